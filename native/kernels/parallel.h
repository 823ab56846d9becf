// Shares numbered tasks between the calling thread and helpers that it owns. No helper touches a job after its call.
#pragma once

#include <algorithm>
#include <atomic>
#include <chrono>
#include <condition_variable>
#include <exception>
#include <functional>
#include <memory>
#include <mutex>
#include <thread>
#include <vector>
#ifdef __linux__
#include <pthread.h>
#include <sched.h>
#endif

namespace mixsift {

class ThreadPool {
 public:
  ~ThreadPool() {
    announce([&] { stopping_ = true; });
    for (std::thread& helper : helpers_) helper.join();
  }

  // Calls `work(thread, task)` once for each task, with `thread` below `threads`. It must not throw.
  template <class Work>
  void run(int threads, int tasks, Work work) {
    std::atomic<int> next{0};
    const std::function<void(int)> drain = [&](int thread) {
      for (int task; (task = next.fetch_add(1, std::memory_order_relaxed)) < tasks;) work(thread, task);
    };
    try {
      while (static_cast<int>(helpers_.size()) < threads - 1) {
        helpers_.emplace_back(&ThreadPool::help, this, static_cast<int>(helpers_.size()) + 1);
        callersCore_ = -1;
      }
    } catch (const std::exception&) {
      // The threads that did start do all the work.
    }
    keepHelpersOffThisCore();
    announce([&] { job_ = &drain, wanted_ = threads; });
    drain(0);
    // A helper that is slow to wake is not waited for.
    {
      const std::lock_guard<std::mutex> lock(mutex_);
      job_ = nullptr;
    }
    while (busy_.load(std::memory_order_acquire) > 0) std::this_thread::yield();
  }

 private:
  // On a virtual machine, waking an idle core can take longer than a call. EM's next call usually comes within this.
  static constexpr std::chrono::microseconds kStayAwake{1000};

  std::vector<std::thread> helpers_;
  std::mutex mutex_;
  std::condition_variable announced_;
  std::atomic<unsigned> announcements_{0};
  std::atomic<int> busy_{0};
  const std::function<void(int)>* job_ = nullptr;
  int wanted_ = 0;
  bool stopping_ = false;
  int callersCore_ = -1;

  // A scheduler may leave a woken thread on its waker's core for longer than a whole fit lasts.
  void keepHelpersOffThisCore() {
#ifdef __linux__
    const int here = sched_getcpu();
    cpu_set_t cores;
    if (here == callersCore_ || here < 0 || here >= CPU_SETSIZE || sched_getaffinity(0, sizeof cores, &cores)) return;
    callersCore_ = here;
    if (CPU_COUNT(&cores) > 1) CPU_CLR(here, &cores);
    for (std::thread& helper : helpers_) pthread_setaffinity_np(helper.native_handle(), sizeof cores, &cores);
#endif
  }

  template <class Change>
  void announce(Change change) {
    {
      const std::lock_guard<std::mutex> lock(mutex_);
      change();
      ++announcements_;
    }
    announced_.notify_all();
  }

  void help(int thread) {
    bool wasWanted = true;
    for (unsigned seen = 0;;) {
      const auto hasNews = [&] { return announcements_ != seen; };
      const auto bedtime = std::chrono::steady_clock::now() + kStayAwake;
      while (wasWanted && !hasNews() && std::chrono::steady_clock::now() < bedtime) std::this_thread::yield();
      std::unique_lock<std::mutex> lock(mutex_);
      announced_.wait(lock, hasNews);
      if (stopping_) return;
      seen = announcements_;
      wasWanted = thread < wanted_;
      if (job_ == nullptr || !wasWanted) continue;
      const auto& job = *job_;
      ++busy_;
      lock.unlock();
      job(thread);
      busy_.fetch_sub(1, std::memory_order_release);
    }
  }
};

// A pool serves one call at a time, and calls in the background overlap. So each borrows one.
class ThreadPools {
 public:
  // As ThreadPool::run, from any thread. If `work` runs out of memory, the tasks left are skipped and the caller is
  // told.
  template <class Work>
  void run(int threads, int tasks, Work work) {
    if (threads == 1 || tasks <= 1) {
      for (int task = 0; task < tasks; ++task) work(0, task);
      return;
    }
    std::unique_ptr<ThreadPool> pool = borrow();
    std::atomic<bool> hasFailed{false};
    pool->run(std::min(threads, tasks), tasks, [&](int thread, int task) {
      try {
        if (!hasFailed) work(thread, task);
      } catch (const std::bad_alloc&) {
        hasFailed = true;
      }
    });
    const std::lock_guard<std::mutex> lock(mutex_);
    idle_.push_back(std::move(pool));
    if (hasFailed) throw std::bad_alloc();
  }

 private:
  std::unique_ptr<ThreadPool> borrow() {
    const std::lock_guard<std::mutex> lock(mutex_);
    if (idle_.empty()) return std::make_unique<ThreadPool>();
    std::unique_ptr<ThreadPool> pool = std::move(idle_.back());
    idle_.pop_back();
    return pool;
  }

  std::mutex mutex_;
  std::vector<std::unique_ptr<ThreadPool>> idle_;
};

}  // namespace mixsift
