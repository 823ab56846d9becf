#pragma once

#include <napi.h>

namespace mixsift {

// The `Watch` of src/kernels/watch-kernel.ts.
Napi::Value callWatch(const Napi::CallbackInfo& info);

}  // namespace mixsift
