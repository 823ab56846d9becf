// The running spread of each column, which sets the floor under every covariance and the unit of the score.
// A value that repeats the one before says nothing about spread and is skipped; otherwise the spread of a column that
// is mostly zero would shrink without end.
#pragma once

#include <cmath>

#include "outlier_layout.h"

namespace mixsift {

// Within these two bounds no squared distance can overflow.
constexpr double kLargestValue = 1e70;
constexpr double kLeastVariance = 1e-140;
constexpr double kLogLeastSpread = -161.1809565095832;

namespace column_scale {

constexpr double kClipSquared = 25;
constexpr double kFirstClipped = 4;
constexpr double kLastRestart = 8;
constexpr double kLastUnit = 20;

inline void sumUnits(Model model, int dimensions) {
  ModelHeader& header = model.header();
  header.logUnit = header.constantColumns = 0;
  for (int j = 0; j < dimensions; ++j) {
    header.logUnit += model.scale(kLogUnit)[j];
    header.constantColumns += model.scale(kChanges)[j] < 2;
  }
}

inline void restart(Model model, int j, double value) {
  model.scale(kMean)[j] = model.scale(kPrevious)[j] = value;
  model.scale(kVariance)[j] = kLeastVariance;
  model.scale(kChanges)[j] = 1;
  model.scale(kRestartEpoch)[j] = ++model.header().epoch;
}

// The whole rule for one column, with the cases that the vector path leaves out.
inline void observeOne(Model model, int dimensions, int j, double value, double discount) {
  double &mean = model.scale(kMean)[j], &variance = model.scale(kVariance)[j];
  double &previous = model.scale(kPrevious)[j], &changes = model.scale(kChanges)[j];
  const double step = std::abs(value - previous);
  if (!(step > 0)) return;
  if (changes == 0) return restart(model, j, value);
  if (changes <= kLastRestart) {
    // Two steps this small show that the spread so far came from one wild value.
    const double larger = std::max(step, model.scale(kLastStep)[j]);
    if (changes > 2 && larger * larger < 1e-4 * variance) restart(model, j, previous);
    model.scale(kLastStep)[j] = step;
  }
  if (changes == 1) ++model.header().epoch;
  double deviation = value - mean;
  if (changes >= kFirstClipped && deviation * deviation > kClipSquared * variance) {
    deviation = std::copysign(std::sqrt(kClipSquared * variance), deviation);
  }
  const double rate = std::max(discount, 1 / ++changes);
  mean += rate * deviation;
  variance = std::max((1 - rate) * (variance + rate * (deviation * deviation)), kLeastVariance);
  previous = value;
  if (changes <= kLastUnit) {
    model.scale(kLogUnit)[j] = 0.5 * std::log(variance);
    sumUnits(model, dimensions);
  }
}

// Four columns from `first` on. Returns how many are missing.
MIXSIFT_RARE int observeEach(Model model, int dimensions, int first, double* row, double discount) {
  int gaps = 0;
  for (int j = first; j < std::min(first + 4, dimensions); ++j) {
    gaps += std::isnan(row[j]);
    row[j] = std::clamp(row[j], -kLargestValue, kLargestValue);
    observeOne(model, dimensions, j, row[j], discount);
  }
  return gaps;
}

}  // namespace column_scale

inline void startColumnScales(Model model, int dimensions) {
  std::fill_n(model.scale(kVariance), dimensions, kLeastVariance);
  std::fill_n(model.scale(kPrevious), dimensions, 2 * kLargestValue);
  model.header().constantColumns = dimensions;
}

// Takes in four values of a row, from column `at` on, and clamps them. Returns how many are missing.
MIXSIFT_INLINE int observeFour(Model model, int dimensions, int at, double* row, double discount) {
  using namespace column_scale;
  using L = Lanes<4>;
  const L value = L::load(row + at), previous = L::load(model.scale(kPrevious) + at);
  const L mean = L::load(model.scale(kMean) + at), variance = L::load(model.scale(kVariance) + at);
  const L changes = L::load(model.scale(kChanges) + at);
  const L changed = 0. < abs(value - previous), deviation = value - mean, squared = deviation * deviation;
  const L unusual = (changes < kLastUnit) | (variance * kClipSquared < squared);
  if (any((changed & unusual) | lessOrNaN(kLargestValue, abs(value)))) {
    return observeEach(model, dimensions, at, row, discount);
  }
  const L rate = changed & (any(changed & (changes * discount < 2.)) ? max(discount, 1. / (changes + 1.)) : discount);
  (changes + (changed & 1.)).store(model.scale(kChanges) + at);
  (mean + rate * deviation).store(model.scale(kMean) + at);
  max((1. - rate) * (variance + rate * squared), kLeastVariance).store(model.scale(kVariance) + at);
  value.store(model.scale(kPrevious) + at);
  return 0;
}

// The same for a whole row, padded with zeros to the model's stride.
MIXSIFT_INLINE int observeColumns(Model model, int dimensions, double* row, double discount) {
  int gaps = 0;
  for (int at = 0; at < dimensions; at += 4) gaps += observeFour(model, dimensions, at, row, discount);
  return gaps;
}

}  // namespace mixsift
