#pragma once

#include <napi.h>

namespace mixsift {

// The EM and RNML kernels, as an object of functions.
Napi::Object clusterKernels(Napi::Env env);

}  // namespace mixsift
