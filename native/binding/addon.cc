// The addon's exports. The same sources are built once for each CPU level.
#include "../kernels/finite_sum.h"
#include "arguments.h"
#include "change_binding.h"
#include "cluster_binding.h"
#include "huge_pages.h"
#include "sift_binding.h"
#include "text_binding.h"
#include "typed_binding.h"
#include "watch_binding.h"

namespace mixsift {

namespace {

#if defined(__AVX512F__)
constexpr const char* kLevel = "avx512";
#elif defined(__AVX2__)
constexpr const char* kLevel = "avx2";
#else
constexpr const char* kLevel = "baseline";
#endif

// The levels that this CPU and its operating system can run, lowest first.
Napi::Value cpuLevels(const Napi::CallbackInfo& info) {
  Napi::Array levels = Napi::Array::New(info.Env());
  levels[0u] = "baseline";
#if defined(__x86_64__) && defined(__GNUC__)
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) {
    levels[1u] = "avx2";
    if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl")) {
      levels[2u] = "avx512";
    }
  }
#endif
  return levels;
}

// Readies a new Float64Array to hold state, and returns how many doubles lie before its first cache line.
Napi::Value prepareMemory(const Napi::CallbackInfo& info) {
  const auto array = spanOf<double>(info[0], "array");
  const auto address = reinterpret_cast<std::uintptr_t>(array.data);
  askForHugePages(array);
  return Napi::Number::New(info.Env(), static_cast<double>((0 - address) % 64 / sizeof(double)));
}

Napi::Value callHasFiniteSum(const Napi::CallbackInfo& info) {
  const auto values = spanOf<double>(info[0], "values");
  return Napi::Boolean::New(info.Env(), hasFiniteSum(values.data, values.size));
}

Napi::Object initialise(Napi::Env env, Napi::Object exports) {
  exports["level"] = kLevel;
  exports["cpuLevels"] = Napi::Function::New<cpuLevels>(env, "cpuLevels");
  exports["prepareMemory"] = Napi::Function::New<prepareMemory>(env, "prepareMemory");
  exports["hasFiniteSum"] = Napi::Function::New<callHasFiniteSum>(env, "hasFiniteSum");
  exports["sift"] = Napi::Function::New<guarded<callSift>>(env, "sift");
  exports["siftInBackground"] = Napi::Function::New<guarded<callSiftInBackground>>(env, "siftInBackground");
  exports["bindSift"] = Napi::Function::New<guarded<bindSift>>(env, "bindSift");
  exports["clusters"] = clusterKernels(env);
  exports["changes"] = changeKernels(env);
  exports["watch"] = Napi::Function::New<guarded<callWatch>>(env, "watch");
  exports["text"] = textKernels(env);
  exports["typed"] = typedKernels(env);
  return exports;
}

}  // namespace

NODE_API_MODULE(mixsift, initialise)

}  // namespace mixsift
