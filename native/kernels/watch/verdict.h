// Which forecaster judges a row, and what it finds.
#pragma once

#include "forecaster.h"
#include "reading.h"

namespace mixsift::watch {

constexpr double kPreference = 0.8, kSpareRepeats = 8;
constexpr int kOutOfRange = 1 << kResidual, kJumps = 1 << kInnovation;

inline bool canJudge(const Forecaster& f) { return f.isReady != 0 && hasForecast(f); }

struct Verdict {
  int best = 0, bits;
  bool isExtreme;
  Kind kind;

  Verdict(Model& model, double rounding, bool isNovel) {
    Forecaster* const all = model.forecasters;
    Column::Learning& learned = model.column.learned;
    double share = 1;
    for (int k = 1; k < model.count && !isNovel; k++) {
      if (!canJudge(all[k]) || all[k].rows < model.plan.caution) continue;
      if (!(all[k].loss < kPreference * share * all[k].plainLoss)) continue;
      best = k;
      share = all[k].loss / all[k].plainLoss;
    }
    bits = breaches(all[best], rounding);
    isExtreme = breaches(all[0], kResidual, rounding);
    if (bits != 0 || isExtreme) excuse(model, rounding);

    const double residual = all[best].value[kResidual];
    const bool isOut = isExtreme || (bits & kOutOfRange) != 0;
    if (!isOut && 2 * std::abs(residual) < std::abs(learned.spike)) {
      for (int k = 0; k < model.count; k++) all[k].value[kFast] = all[k].value[kSlow] = all[k].baseline;
      bits = 0;
    }
    learned.spike = isOut ? residual : 0;
    const bool isFlat = all[0].isReady != 0 && learned.repeats > 2 * learned.mostRepeats + kSpareRepeats;
    kind = isOut || (bits & kJumps) != 0 ? kSpike : bits != 0 ? kDrift : isFlat ? kFlat : kNone;
  }

  // What a longer season foresaw is no incident, even if that season is the worse at other times.
  void excuse(const Model& model, double rounding) {
    for (int k = best + 1; k < model.count; k++) {
      const Forecaster& f = model.forecasters[k];
      if (!canJudge(f) || breaches(f, rounding) != 0) continue;
      if (!(2 * std::abs(f.error) < std::abs(model.forecasters[best].error))) continue;
      best = k;
      bits = 0;
      isExtreme = false;
    }
  }

  Finding describe(const Model& model, const Reading& reading, double row) const {
    const Forecaster &f = model.forecasters[best], &plain = model.forecasters[0];
    const double value = reading.value, forecast = f.level + f.season;
    const int channel = kind != kDrift ? kResidual : bits & (1 << kSlow) ? kSlow : kFast;
    double low = forecast + f.spread * f.lower[channel], high = forecast + f.spread * f.upper[channel];
    double expected = kind == kDrift ? forecast : forecast + f.spread * f.baseline;
    const double plainLow = plain.level + plain.lower[kResidual], plainHigh = plain.level + plain.upper[kResidual];
    if (plainLow <= high && plainHigh >= low && (isExtreme || (value >= plainLow && value <= plainHigh))) {
      low = larger(low, plainLow);
      high = smaller(high, plainHigh);
    }
    if ((bits & kJumps) != 0 && value >= low && value <= high) {
      expected = forecast + f.spread * f.carry * f.lagged;
      low = expected + f.spread * f.lower[kInnovation];
      high = expected + f.spread * f.upper[kInnovation];
    }
    const bool isJudged = plain.isReady != 0;
    const double beyond = larger(value - high, low - value);
    const auto inUnits = [&](double number) { return isJudged ? reading.base + reading.gain * number : kNaN; };
    return {row,
            static_cast<double>(kind),
            beyond > 0 ? (high > low ? beyond / (high - low) : beyond) : 0,
            inUnits(clamp(expected, low, high)),
            inUnits(low),
            inUnits(high),
            isJudged && f.scale > 0 ? reading.gain * f.spread * f.scale : kNaN,
            model.column.learned.run};
  }
};

}  // namespace mixsift::watch
