// The range that each channel of a forecaster has kept to. The loops over the channels become single instructions.
#pragma once

#include "layout.h"

namespace mixsift::watch {

constexpr double kUsualMemory = 10000, kLeastMargin = 0.1;
constexpr Channels kSpans = {1, 4, 16, 1}, kRootSpans = {1, 2, 4, 1};

inline void clearEnvelopes(Forecaster& f) {
  for (int k = 0; k < kChannels; k++) {
    f.newHigh[k] = f.oldHigh[k] = f.usualHigh[k] = f.usualLower[k] = f.scarHigh[k] = f.lower[k] = -kInfinity;
    f.newLow[k] = f.oldLow[k] = f.usualLow[k] = f.usualUpper[k] = f.scarLow[k] = f.upper[k] = kInfinity;
  }
}

inline void noteExtremes(Forecaster& f) {
  for (int k = 0; k < kChannels; k++) {
    f.newHigh[k] = larger(f.value[k], f.newHigh[k]);
    f.newLow[k] = smaller(f.value[k], f.newLow[k]);
  }
}

// A season's bins take in a new level unevenly, and for some cycles err to the other side.
inline void allowOvershoot(Forecaster& f) {
  for (int k = 0; k < kChannels; k++) {
    const double high = f.newHigh[k], low = f.newLow[k];
    if (!(high >= low)) continue;
    f.newHigh[k] = larger(high, -low / 2);
    f.newLow[k] = smaller(low, -high / 2);
  }
}

// Fades the envelopes, and widens them by the last block.
inline void closeBlock(const Plan& plan, const Column::Learning& learned, Forecaster& f) {
  if (f.isReady != 0) {
    const double healing = kBlockRows / plan.scarMemory;
#pragma GCC unroll 1
    for (int k = 0; k < kChannels; k++) {
      f.usualHigh[k] -= f.usualHigh[k] * (kBlockRows / kUsualMemory);
      f.usualLow[k] -= f.usualLow[k] * (kBlockRows / kUsualMemory);
      f.scarHigh[k] -= (f.scarHigh[k] - f.usualHigh[k]) * healing;
      f.scarLow[k] -= (f.scarLow[k] - f.usualLow[k]) * healing;
    }
  }
#pragma GCC unroll 1
  for (int k = 0; k < kChannels; k++) {
    f.usualHigh[k] = larger(f.usualHigh[k], smaller(f.oldHigh[k], f.usualUpper[k]));
    f.usualLow[k] = smaller(f.usualLow[k], larger(f.oldLow[k], f.usualLower[k]));
    f.scarHigh[k] = larger(larger(f.scarHigh[k], f.oldHigh[k]), f.usualHigh[k]);
    f.scarLow[k] = smaller(smaller(f.scarLow[k], f.oldLow[k]), f.usualLow[k]);
    f.oldHigh[k] = f.newHigh[k];
    f.oldLow[k] = f.newLow[k];
    f.newHigh[k] = -kInfinity;
    f.newLow[k] = kInfinity;
  }
  f.isReady = f.oldRows >= kLeastEnvelopeRows;
  if (f.isReady != 0) {
    const double least = kLeastMargin + (learned.rows < plan.caution ? 1 : 0), leeway = plan.leeway;
    const bool isSparse = learned.mostRepeats >= kLeastEnvelopeRows;
    const double doubt = 1 / std::sqrt(smaller(f.oldRows, kUsualMemory));
#pragma GCC unroll 1
    for (int k = 0; k < kChannels; k++) {
      const double margin = leeway * (least + doubt * kRootSpans[k]), high = f.usualHigh[k], low = f.usualLow[k];
      const double width = isSparse ? f.scarHigh[k] - f.scarLow[k] : high - low;
      f.usualUpper[k] = high + margin * width;
      f.usualLower[k] = low - margin * width;
      f.upper[k] = f.scarHigh[k] + margin * (f.scarHigh[k] - low);
      f.lower[k] = f.scarLow[k] - margin * (high - f.scarLow[k]);
    }
  }
  f.oldRows = f.rows;
}

inline bool breaches(const Forecaster& f, int k, double rounding) {
  const double tolerance = f.upper[kResidual] - f.lower[kResidual] < f.scale ? rounding + 2 * f.scale : rounding;
  return f.value[k] - tolerance > f.upper[k] || f.value[k] + tolerance < f.lower[k];
}

// One bit for each channel that is out of range.
inline int breaches(const Forecaster& f, double rounding) {
  int bits = 0;
  for (int k = 0; k < kChannels; k++) {
    if (breaches(f, k, rounding)) bits |= 1 << k;
  }
  return bits;
}

}  // namespace mixsift::watch
