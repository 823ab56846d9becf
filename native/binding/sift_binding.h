#pragma once

#include <napi.h>

namespace mixsift {

// sift(settings, models, cells, routes | null, columns, results | rows, learns, threads?, from?, to?)
// `columns` is an array of Float64Arrays, or one that holds them end to end.
void callSift(const Napi::CallbackInfo& info);
// The same as a promise. See background.h for what it asks of the arrays.
Napi::Value callSiftInBackground(const Napi::CallbackInfo& info);

// bindSift(settings, models, cells, route, values, results) gives a function (learns) that sifts what they then hold.
// Checking six arrays takes longer than sifting one record, so this checks them once. The caller keeps them alive.
Napi::Value bindSift(const Napi::CallbackInfo& info);

}  // namespace mixsift
