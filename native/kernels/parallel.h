// Shares numbered tasks among threads that last for one call, so that none outlives its worker or its data.
#pragma once

#include <atomic>
#include <system_error>
#include <thread>
#include <vector>

namespace mixsift {

// Calls `work(thread, task)` once for each task. It must not throw.
template <class Work>
void inParallel(int threads, int tasks, Work work) {
  std::atomic<int> next{0};
  const auto drain = [&](int thread) {
    for (int task; (task = next.fetch_add(1, std::memory_order_relaxed)) < tasks;) work(thread, task);
  };
  std::vector<std::thread> helpers;
  helpers.reserve(threads);
  try {
    for (int thread = 1; thread < threads; ++thread) helpers.emplace_back(drain, thread);
  } catch (const std::exception&) {
    // The threads that did start do all the work.
  }
  drain(0);
  for (std::thread& helper : helpers) helper.join();
}

}  // namespace mixsift
