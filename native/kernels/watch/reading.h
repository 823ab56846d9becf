// Turns a value into what is learned: free of units, and for a running total, its growth in a step.
#pragma once

#include <algorithm>

#include "envelope.h"

namespace mixsift::watch {

constexpr double kTotalRises = 12, kLeastFalls = 3, kRisesAFall = 10, kLongestGap = 4;
constexpr double kLargestValue = 1e300, kLargestReading = 1e80, kRounding = 0x1p-44;

inline void restart(Model& model) {
  model.column.learned = {};
  for (int k = 0; k < model.count; k++) {
    model.forecasters[k] = {};
    clearEnvelopes(model.forecasters[k]);
    if (k > 0) std::fill_n(model.seasons[k].table, static_cast<int>(model.seasons[k].bins), kNaN);
  }
}

struct Reading {
  // The column's value is base + gain * value.
  double value, base, gain, rounding;
  bool followsOn;

  // False if the row can be neither judged nor learned. `at` is its time, in steps.
  bool take(Model& model, double given, double at) {
    Column& c = model.column;
    const double raw = clamp(given, -kLargestValue, kLargestValue);
    if (c.rows++ == 0) {
      c.zero = c.last = c.earlier = raw;
      c.lastAt = at;
      restart(model);
    }
    const double last = c.last;
    if (c.unit == 0) c.unit = std::abs(raw - last);
    c.rises += static_cast<int>(raw > last);
    c.falls += static_cast<int>(raw < last);
    const bool wasTotal = c.isTotal != 0;
    const bool isTotal =
        wasTotal ? c.falls < kLeastFalls || c.falls * kRisesAFall < c.rises : c.falls == 0 && c.rises >= kTotalRises;
    if (isTotal != wasTotal) restart(model);
    c.isTotal = isTotal;

    const bool recovers = isTotal && last < c.earlier && raw >= c.earlier;
    const double steps = at - (recovers ? c.earlierAt : c.lastAt), unit = c.unit > 0 ? c.unit : 1;
    base = !isTotal ? c.zero : recovers ? c.earlier : last;
    gain = isTotal && steps > 0 ? unit * steps : unit;
    value = clamp((raw - base) / gain, -kLargestReading, kLargestReading);
    rounding = kRounding * (std::abs(raw) + std::abs(base)) / gain;
    followsOn = std::abs(steps) <= kLongestGap;
    c.earlier = last;
    c.earlierAt = c.lastAt;
    c.last = raw;
    c.lastAt = at;
    return !isTotal || followsOn || raw < last;
  }
};

}  // namespace mixsift::watch
