// Runs a kernel on libuv's threads, so that the event loop stays free.
#pragma once

#include <napi.h>

#include <functional>
#include <memory>

#include "../kernels/parallel.h"

namespace mixsift {

// Each Node worker has its own. A call in the background shares them, since it may outlast a worker that exits.
inline std::shared_ptr<ThreadPools> poolsOf(Napi::Env env) {
  using Shared = std::shared_ptr<ThreadPools>;
  if (env.GetInstanceData<Shared>() == nullptr) env.SetInstanceData(new Shared(new ThreadPools));
  return *env.GetInstanceData<Shared>();
}

class BackgroundCall : public Napi::AsyncWorker {
 public:
  // Returns a promise, and keeps the arguments alive until it settles. Nothing can stop JavaScript from transferring a
  // buffer meanwhile, so `work` must use only arrays that no user's code can reach.
  // `items` are the arrays that came in a list, which may not hold on to them.
  static Napi::Value start(const Napi::CallbackInfo& info, std::function<void()> work,
                           const std::vector<Napi::Value>& items = {}) {
    auto* call = new BackgroundCall(info, std::move(work));
    for (const Napi::Value item : items) call->held_.push_back(Napi::Persistent(item.As<Napi::Object>()));
    call->Queue();
    return call->done_.Promise();
  }

 private:
  BackgroundCall(const Napi::CallbackInfo& info, std::function<void()> work)
      : AsyncWorker(info.Env(), "mixsift"), done_(info.Env()), work_(std::move(work)) {
    for (std::size_t i = 0; i < info.Length(); ++i) {
      if (info[i].IsObject()) held_.push_back(Napi::Persistent(info[i].As<Napi::Object>()));
    }
  }

  void Execute() override { work_(); }
  void OnOK() override { done_.Resolve(Env().Undefined()); }
  void OnError(const Napi::Error& error) override { done_.Reject(error.Value()); }

  const Napi::Promise::Deferred done_;
  const std::function<void()> work_;
  std::vector<Napi::ObjectReference> held_;
};

}  // namespace mixsift
