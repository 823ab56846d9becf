// SDLE, the paper's figure 1: a discounted Laplace estimate of each cell's probability, in constant time a record.
// The first cells' counts lie side by side in the model; the others lie in their cells and are discounted when next
// seen.
#pragma once

#include <cmath>

#include "outlier_layout.h"

namespace mixsift {

struct CellOutcome {
  double probability = 1;
  double hellinger = 0;  // Σ(√q − √q′)² over all cells
  double overlap = 1;    // √(q·q′) of the record's cell
};

// `logKeep` is ln(1 − the cells' discount).
inline double lapsedCount(const ModelHeader& model, const CellHeader& cell, double logKeep) {
  return cell.count * std::exp(std::max((model.rows - cell.countedAt) * logKeep, kLeastExponent));
}

// Before a cell passes to another category, what it counted moves to the shared cell, which is number 0.
inline void retireCell(ModelHeader& model, const CellHeader& cell, unsigned ordinal, double logKeep) {
  if (ordinal >= kExactCells) {
    model.counts[0] += lapsedCount(model, cell, logKeep);
  } else if (ordinal > 0) {
    model.counts[0] += model.counts[ordinal];
    model.counts[ordinal] = 0;
  }
}

MIXSIFT_INLINE CellOutcome stepSdle(const OutlierSettings& settings, double logKeep, ModelHeader& model,
                                    CellHeader& cell, unsigned ordinal, bool learns) {
  using L = Lanes<kExactCells>;
  static constexpr double kOrdinals[kExactCells] = {0, 1, 2, 3, 4, 5, 6, 7};
  const double keep = 1 - settings.cellDiscount, prior = settings.cellPrior;
  const double cells = std::max(model.cellCount, ordinal + 1.);
  const double count = ordinal < kExactCells ? model.counts[ordinal] : lapsedCount(model, cell, logKeep);
  const double nextCount = keep * count + 1, nextTotal = keep * model.cellTotal + 1;
  const double unit = 1 / (model.cellTotal + cells * prior), nextUnit = 1 / (nextTotal + cells * prior);

  const L ordinals = L::load(kOrdinals), counts = L::load(model.counts);
  // The tiny addend keeps an idle cell's count from becoming a denormal.
  const L nextCounts = counts * keep + select(abs(ordinals - ordinal) < 0.5, 1., 1e-100);

  CellOutcome outcome;
  outcome.probability = (count + prior) * unit;
  const double next = (nextCount + prior) * nextUnit;
  outcome.overlap = std::sqrt(outcome.probability * next);
  if (cells <= kExactCells) {
    const L moved = sqrt((nextCounts + prior) * nextUnit) - sqrt((counts + prior) * unit);
    outcome.hellinger = total((ordinals < cells) & (moved * moved));
  } else {
    // All other cells count as one, which lowers the Hellinger score by at most about 1/16.
    const double own = std::sqrt(next) - std::sqrt(outcome.probability);
    const double rest = std::sqrt(1 - next) - std::sqrt(1 - outcome.probability);
    outcome.hellinger = own * own + rest * rest;
  }

  if (!learns) return outcome;
  nextCounts.store(model.counts);
  model.cellCount = cells;
  model.cellTotal = nextTotal;
  if (ordinal >= kExactCells) {
    cell.count = nextCount;
    cell.countedAt = model.rows + 1;
  }
  return outcome;
}

}  // namespace mixsift
