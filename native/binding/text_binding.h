#pragma once

#include <napi.h>

namespace mixsift {

// The functions of TextKernels in src/kernels/text-kernels.ts.
Napi::Object textKernels(Napi::Env env);

}  // namespace mixsift
