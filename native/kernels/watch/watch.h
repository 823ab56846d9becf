// The row loop of the kernel that watches one column.
#pragma once

#include <cstring>

#include "verdict.h"

namespace mixsift::watch {

inline void forecastAll(Model& model, const Reading& reading, double slot) {
  Column::Learning& learned = model.column.learned;
  if (learned.rows++ == 0) {
    model.column.firstSlot = slot;
    for (int k = 0; k < model.count; k++) model.forecasters[k].level = reading.value;
  } else {
    learned.repeats = reading.value == learned.previous ? learned.repeats + 1 : 0;
  }
  learned.previous = reading.value;
  fillChannels(model.forecasters[0], reading.value, reading.followsOn);
  for (int k = 1; k < model.count; k++) {
    Forecaster& f = model.forecasters[k];
    enterBin(f, model.seasons[k], slot, model.column.firstSlot);
    if (hasForecast(f)) fillChannels(f, reading.value, reading.followsOn);
  }
}

// With no branch, since noise would send it either way.
inline void countRun(Column::Learning& learned, const Forecaster& best) {
  const double residual = best.value[kResidual];
  const int side = (2 * std::abs(residual) > best.scale) * (2 * (residual > 0) - 1);
  const int goesOn = (learned.repeats > 0) | ((side != 0) & (side == learned.side));
  const double runs[] = {1, learned.run + 1};
  learned.run = runs[goesOn];
  learned.side = side;
}

// The envelopes stand still through an episode, so that its end can be seen, and then take it in.
inline void advance(Model& model, bool isFound) {
  Column::Learning& learned = model.column.learned;
  learned.pendingRepeats = larger(learned.pendingRepeats, learned.repeats);
  learned.quiet = isFound ? 0 : learned.quiet + 1;
  int blocks = 0;
  if (isFound || learned.held > 0) {
    if (++learned.held < model.plan.patience && learned.quiet < model.plan.calm) return;
    learned.held = 0;
    blocks = 2;
    for (int k = 1; k < model.count && isFound; k++) allowOvershoot(model.forecasters[k]);
  } else if (++learned.tick >= kBlockRows) {
    blocks = 1;
  }
  if (blocks == 2 || model.forecasters[0].isReady == 0) learned.mayRepeat = 1;
  if (learned.repeats == 0) learned.mayRepeat = 0;
  if (learned.repeats == 0 || learned.mayRepeat != 0) learned.mostRepeats = learned.pendingRepeats;
  if (blocks > 0) learned.tick = 0;
  for (int k = 0; k < model.count; k++) {
    Forecaster& f = model.forecasters[k];
    f.baseline = f.value[kSlow];
    if (blocks > 0) solveRegressions(f);
    for (int block = 0; block < blocks; block++) closeBlock(model.plan, learned, f);
  }
}

struct Rows {
  const double *times, *values;
  std::size_t count;
};

// Returns how many findings it wrote.
inline std::size_t watchRows(Model& model, Rows rows, double* findings, bool writesAll) {
  const Plan& plan = model.plan;
  std::size_t found = 0;
  const auto write = [&](Finding finding) {
    std::memcpy(findings + found++ * kLength<Finding>, &finding, sizeof finding);
  };
  for (std::size_t row = 0; row < rows.count; row++) {
    const double steps = (rows.times[row] - plan.origin) / plan.step;
    Reading reading;
    if (std::isnan(rows.values[row]) || !reading.take(model, rows.values[row], steps)) {
      model.column.learned.run++;
      if (writesAll) write({static_cast<double>(row), kNone, kNaN, kNaN, kNaN, kNaN, kNaN, kNaN});
      continue;
    }
    const double slot = std::floor(steps + 0.5);
    forecastAll(model, reading, slot);
    const Verdict verdict(model, reading.rounding, slot >= plan.novelFrom && slot < plan.novelTo);
    countRun(model.column.learned, model.forecasters[verdict.best]);
    const bool isFound = verdict.kind != kNone;
    if (writesAll || isFound) write(verdict.describe(model, reading, static_cast<double>(row)));
    learnLevel(plan, model.forecasters[0], isFound);
    for (int k = 1; k < model.count; k++) {
      learnSeason(plan, model.forecasters[k], model.seasons[k].period, reading.value, model.forecasters[0].error,
                  isFound);
    }
    advance(model, isFound);
  }
  return found;
}

}  // namespace mixsift::watch
