#include "watch_binding.h"

#include "../kernels/watch/watch.h"
#include "arguments.h"

namespace mixsift {

Napi::Value callWatch(const Napi::CallbackInfo& info) {
  using watch::kLength;
  const Napi::Env env = info.Env();
  const auto plan = spanOf<double>(info[0], "plan"), state = spanOf<double>(info[1], "state");
  const auto times = spanOf<double>(info[2], "times"), values = spanOf<double>(info[3], "values");
  const auto findings = spanOf<double>(info[4], "findings");
  if (!info[5].IsBoolean()) refuse(env, "a boolean", "writesAll");
  if (plan.size < kLength<watch::Plan> || plan.size > kLength<watch::Plan> + watch::kMaxSeasons) {
    refuse(env, "its fields and up to three periods", "plan");
  }
  if (times.size != values.size) refuse(env, "one for each value", "times");
  if (findings.size / kLength<watch::Finding> < values.size) refuse(env, "room for one a row", "findings");

  watch::Model model;
  std::memcpy(&model.plan, plan.data, sizeof model.plan);
  model.count = static_cast<int>(1 + plan.size - kLength<watch::Plan>);
  std::size_t length = kLength<watch::Column> + model.count * kLength<watch::Forecaster>;
  for (int k = 1; k < model.count; k++) {
    const double period = plan.data[kLength<watch::Plan> + k - 1];
    if (!(period >= 2)) refuse(env, "periods of 2 or more", "plan");
    model.seasons[k] = {period, watch::binsOf(period), length < state.size ? state.data + length : nullptr};
    length += static_cast<std::size_t>(model.seasons[k].bins);
  }
  if (state.size != length) refuse(env, "a length that fits the plan", "state");

  double* const forecasters = state.data + kLength<watch::Column>;
  const std::size_t bytes = model.count * sizeof(watch::Forecaster);
  std::memcpy(&model.column, state.data, sizeof model.column);
  std::memcpy(model.forecasters, forecasters, bytes);
  const std::size_t found =
      watch::watchRows(model, {times.data, values.data, values.size}, findings.data, info[5].As<Napi::Boolean>());
  std::memcpy(state.data, &model.column, sizeof model.column);
  std::memcpy(forecasters, model.forecasters, bytes);
  return Napi::Number::New(env, static_cast<double>(found));
}

}  // namespace mixsift
