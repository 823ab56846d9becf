// The arrays of the kernel that watches one column. src/kernels/watch-kernel.ts documents every field.
#pragma once

#include <cmath>
#include <cstddef>
#include <limits>

namespace mixsift::watch {

constexpr int kMaxSeasons = 3;
constexpr double kMaxBins = 2016, kBlockRows = 8, kLeastEnvelopeRows = 16;
constexpr double kInfinity = std::numeric_limits<double>::infinity(), kNaN = std::numeric_limits<double>::quiet_NaN();

enum Channel { kResidual, kFast, kSlow, kInnovation, kChannels };
enum Kind { kNone, kSpike, kDrift, kFlat };

using Channels = double[kChannels];

struct Plan {
  double origin, step, leeway, calm, patience, caution, scarMemory, levelMemory, novelFrom, novelTo;
};

struct Column {
  double rows, firstSlot, zero, unit, last, lastAt, earlier, earlierAt, rises, falls, isTotal;
  struct Learning {
    double rows, previous, repeats, mostRepeats, pendingRepeats, mayRepeat, held, quiet, tick, spike, run, side;
  } learned;
};

struct Forecaster {
  Channels value, newHigh, newLow, oldHigh, oldLow, usualHigh, usualLow, usualUpper, usualLower, scarHigh, scarLow,
      upper, lower;
  double level, rows, oldRows, isReady, season, error, spread, bin, binSum, binRows, scale, seasonMean, seasonVariance,
      covariance, slope, lagged, lagSquare, lagProduct, carry, loss, plainLoss, baseline;
};

struct Finding {
  double row, kind, excess, expected, low, high, scale, run;
};

template <class Fields>
constexpr std::size_t kLength = sizeof(Fields) / sizeof(double);

// Unlike std::max and std::min, these take the second argument if either is NaN, as the twin does.
inline double larger(double a, double b) { return a > b ? a : b; }
inline double smaller(double a, double b) { return a < b ? a : b; }
inline double clamp(double value, double least, double most) { return smaller(larger(value, least), most); }

struct Season {
  double period, bins;
  double* table;
};

inline double binsOf(double period) { return std::floor(smaller(period, kMaxBins) + 0.5); }

// The state, less its tables, is copied here for a call, where nothing else can alias it.
struct Model {
  Plan plan;
  Column column;
  // The plain level is first, and has no season.
  int count;
  Forecaster forecasters[1 + kMaxSeasons];
  Season seasons[1 + kMaxSeasons];
};

}  // namespace mixsift::watch
