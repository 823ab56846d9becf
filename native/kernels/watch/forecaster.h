// A level, plus a table with a bin for each part of a season.
#pragma once

#include "envelope.h"

namespace mixsift::watch {

constexpr double kLeastBinRate = 0.2, kMostError = 4, kMomentMemory = 512, kMostSpread = 2;

// Looks up the season at `slot`. A bin learns once it is left, so that it never forecasts its own rows.
inline void enterBin(Forecaster& f, const Season& season, double slot, double firstSlot) {
  const double turns = (slot + 0.5) / season.period;
  const double phase = std::floor((turns - std::floor(turns)) * season.bins);
  const double bin = phase >= 0 && phase < season.bins ? phase : 0;
  if (bin != f.bin && f.binRows > 0 && f.bin >= 0 && f.bin < season.bins) {
    double& place = season.table[static_cast<int>(f.bin)];
    const double mean = f.binRows == 1 ? f.binSum : f.binSum / f.binRows, age = slot - 1 - firstSlot;
    const double rate = age > 5 * season.period
                            ? kLeastBinRate
                            : larger(1 / larger(std::floor(age / season.period) + 1, 2), kLeastBinRate);
    place = std::isnan(place) ? mean : place + mean * rate;
    f.binSum = f.binRows = 0;
  }
  f.bin = bin;
  f.season = season.table[static_cast<int>(bin)];
}

inline bool hasForecast(const Forecaster& f) { return !std::isnan(f.season); }

inline void fillChannels(Forecaster& f, double value, bool followsOn) {
  f.error = value - f.level - f.season;
  f.spread = clamp(1 + f.slope * (f.season - f.seasonMean), 1 / kMostSpread, kMostSpread);
  const double residual = f.error / f.spread;
  f.value[kResidual] = residual;
  f.value[kFast] += (residual - f.value[kFast]) / kSpans[kFast];
  f.value[kSlow] += (residual - f.value[kSlow]) / kSpans[kSlow];
  f.value[kInnovation] = followsOn ? residual - f.carry * f.lagged : 0;
}

inline double momentRate(const Forecaster& f) { return f.rows < kMomentMemory ? 1 / f.rows : 1 / kMomentMemory; }

// Learns what the plain level and the seasons have in common, and returns the error within its limit.
inline double learnMoments(Forecaster& f, bool isFound) {
  f.rows++;
  const double rate = momentRate(f);
  const double limit = f.rows > kBlockRows && f.scale > 0 ? kMostError * f.scale * f.spread : kInfinity;
  const double error = clamp(f.error, -limit, limit);
  if (!isFound) f.scale += rate * (std::abs(error) - f.scale);
  f.lagSquare += rate * (f.lagged * f.lagged - f.lagSquare);
  f.lagProduct += rate * (f.lagged * f.value[kResidual] - f.lagProduct);
  f.lagged = f.value[kResidual];
  noteExtremes(f);
  return error;
}

inline void learnLevel(const Plan& plan, Forecaster& f, bool isFound) {
  learnMoments(f, isFound);
  if (!isFound) f.level += f.error / smaller(f.rows, plan.levelMemory);
}

inline void learnSeason(const Plan& plan, Forecaster& f, double period, double value, double plainError, bool isFound) {
  f.binRows++;
  if (!hasForecast(f)) {
    f.binSum += value - f.level;
    return;
  }
  const double scale = f.scale, error = learnMoments(f, isFound);
  const double learned = scale > 0 ? error : 0;
  f.binSum += learned;
  if (!isFound) f.level += learned / larger(period, kBlockRows);

  const double rate = momentRate(f), before = f.season - f.seasonMean, after = before - rate * before;
  f.seasonMean += rate * before;
  f.seasonVariance += rate * (before * after - f.seasonVariance);
  f.covariance += rate * (after * (std::abs(error) - scale) - f.covariance);

  const double lossRate = 1 / smaller(f.rows, plan.levelMemory);
  f.loss += lossRate * (std::abs(f.error) - f.loss);
  f.plainLoss += lossRate * (std::abs(plainError) - f.plainLoss);
}

inline void solveRegressions(Forecaster& f) {
  const double spread = f.seasonVariance * f.scale;
  f.slope = spread > 0 ? f.covariance / spread : 0;
  f.carry = f.lagSquare > 0 ? clamp(f.lagProduct / f.lagSquare, 0, 1) : 0;
}

}  // namespace mixsift::watch
