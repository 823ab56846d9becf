#pragma once

#include <napi.h>

namespace mixsift {

// The functions of TypedKernels in src/kernels/typed-kernels.ts.
Napi::Object typedKernels(Napi::Env env);

}  // namespace mixsift
