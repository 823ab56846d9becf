// Turns scores into p-values with a discounted histogram of recent scores. docs/outlier-method.md gives the reasoning.
#pragma once

#include <cmath>

#include "outlier_layout.h"

namespace mixsift {

namespace calibration {

constexpr int kBinsBelow = 8;
constexpr double kBinsPerOctave = 4;
constexpr double kLongestPull = 3;

// Estimates how many ordinary rows each bin holds. The top of the histogram is believed only as far as it continues
// the bins before it, so a crowd of outliers beyond a gap does not make itself look common.
inline void rebuildTail(const CalibrationSettings& settings, Calibration& state) {
  double ordinary[kBins];
  double all = 0;
  for (int bin = 0; bin < kBins; ++bin) all += ordinary[bin] = state.counts[bin][0] + state.counts[bin][1];
  if (!(all > 0)) return;
  int anchor = kBins - 1;
  for (double above = ordinary[anchor]; anchor > 1 && above <= settings.trustedShare * all;)
    above += ordinary[--anchor];

  const double weight = settings.priorWeight;
  double decay = std::min((ordinary[anchor] + weight * settings.priorDecay) / (ordinary[anchor - 1] + weight), 1.);
  decay = std::max(decay, settings.priorDecay);
  for (int bin = anchor + 1; bin < kBins; ++bin) {
    const double before = ordinary[bin - 1];
    const double seen = (std::min(ordinary[bin], 2 * before) + weight * decay) / (before + weight);
    decay = std::min({seen, decay * settings.steepestRise, settings.slowestDecay});
    ordinary[bin] = before * decay;
    if (ordinary[bin] < state.counts[bin][0]) {
      // Rows that the model explains are ordinary wherever they fall, and may start a tail of their own.
      ordinary[bin] = state.counts[bin][0];
      decay = std::max(decay, std::min(ordinary[bin] / std::max(before, 1e-100), settings.slowestDecay));
    }
  }

  double above = 1e-100;
  for (int bin = kBins - 1; bin >= 0; --bin) {
    above += ordinary[bin];
    state.tailRoot[bin] = bin > 0 ? std::max(above, settings.tiedShare * ordinary[bin - 1]) : above;
  }
  for (int bin = 0; bin < kBins; bin += kPacketWidth) {
    sqrt(sqrt(sqrt(Wide::load(state.tailRoot + bin) / above))).store(state.tailRoot + bin);
  }
}

MIXSIFT_RARE void endBlock(const CalibrationSettings& settings, Calibration& state) {
  const double rows = state.blockRows;
  state.location +=
      settings.scale * state.pull / rows * std::min(1., rows * std::max(settings.locationRate, 4 / state.rows));
  const double slew = 1 + settings.slew * rows;
  const bool overran = state.alarms > state.allowance * rows;
  // Not std::clamp, which is undefined if the settings put the least above 1.
  const double moved = overran ? state.allowance * slew : state.allowance / slew;
  state.allowance = std::min(std::max(moved, settings.leastAllowance), 1.);
  const double keep = 1 - rows / std::min(state.rows, settings.memory);
  for (auto& counts : state.counts) {
    for (double& count : counts) count = count < 1e-30 ? 0 : count * keep;
  }
  state.pull = state.alarms = 0;
  state.blockRows = std::clamp(std::floor(state.rows / 8), 8., 256.);
  state.blockEnd = state.rows + state.blockRows;
  if (state.blockEnd > settings.warmUp) rebuildTail(settings, state);
}

}  // namespace calibration

// Where scores fall in the histogram, given the locations that they are measured from.
struct Placement {
  Wide position, pull;
};
MIXSIFT_INLINE Placement place(const CalibrationSettings& settings, const Wide& score, const Wide& location) {
  using namespace calibration;
  const Wide excess = (score - location) * (1 / settings.scale);
  // A parabola stands in for log₂ within an octave.
  Wide exponent;
  const Wide part = splitExponent(abs(excess) + 1., exponent) * 2. - 1.;
  const Wide bins = mulAdd(part, mulAdd(part, -0.3465, 1.3465), exponent - 1.) * kBinsPerOctave;
  return {max(select(excess < 0., -bins, bins) + kBinsBelow, 0.), min(max(excess, -kLongestPull), kLongestPull)};
}

inline void startCalibration(const CalibrationSettings& settings, Calibration& state) {
  state = {};
  state.location = settings.startLocation;
  state.allowance = settings.leastAllowance;
  state.blockEnd = state.blockRows = 8;
}

MIXSIFT_INLINE double tailAt(const Calibration& state, double position, int& bin) {
  double root;
  if (position >= 0 && position < kBins - 1) {
    bin = static_cast<int>(position);
    root = state.tailRoot[bin] + (position - bin) * (state.tailRoot[bin + 1] - state.tailRoot[bin]);
  } else {
    bin = kBins - 1;
    root = state.tailRoot[bin] * bin / position;
  }
  // Eighth roots interpolate almost as logarithms do, at the price of three multiplications.
  root *= root;
  root *= root;
  return root * root;
}

// Gives p-values to some of one model's rows, at least one, and returns how many. `scores` is padded by a packet, and
// `far` is 1 where no component of the model explains the row.
template <int MostRows>
MIXSIFT_INLINE int calibrate(const CalibrationSettings& settings, Calibration& state, const double* scores,
                             const double* far, double* pValues, int count, bool learns) {
  double positions[MostRows + kPacketWidth], pulls[MostRows + kPacketWidth];
  for (int i = 0; i < count; i += kPacketWidth) {
    const Placement placement = place(settings, Wide::load(scores + i), state.location);
    placement.position.store(positions + i);
    placement.pull.store(pulls + i);
    // The location moves at the end of a block.
    if (learns && state.rows + i + kPacketWidth >= state.blockEnd) count = std::min(count, i + kPacketWidth);
  }
  int i = 0, bin;
  if (!learns) {
    if (state.rows < settings.warmUp) i = static_cast<int>(std::fill_n(pValues, count, 1.) - pValues);
    for (; i < count; ++i) pValues[i] = tailAt(state, positions[i], bin);
    return count;
  }
  double rows = state.rows, pull = state.pull;
  do {
    const double tail = tailAt(state, positions[i], bin), pValue = pValues[i] = rows < settings.warmUp ? 1 : tail;
    // A burst of alarms counts only up to an allowance, which grows while the alarms last.
    if (pValue >= settings.alarmLevel || ++state.alarms <= state.allowance * state.blockRows + 1) {
      state.counts[bin][far[i] != 0] += 1;
      pull += pulls[i];
    }
    rows += 1;
  } while (++i < count && !(rows >= state.blockEnd));
  state.rows = rows;
  state.pull = pull;
  if (rows >= state.blockEnd) calibration::endBlock(settings, state);
  return i;
}

}  // namespace mixsift
