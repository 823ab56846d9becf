#pragma once

#include <napi.h>

namespace mixsift {

// The change-point kernels, as an object of functions.
Napi::Object changeKernels(Napi::Env env);

}  // namespace mixsift
