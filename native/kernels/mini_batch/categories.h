// SDLE over a chunk of rows. Only the counts pass from row to row, so its divisions and roots wait for a vector pass.
#pragma once

#include "../sdle.h"
#include "layout.h"

namespace mixsift::mini_batch {

class Categories {
 public:
  // What a packet of rows gets from its cells.
  struct Outcome {
    Wide probability, hellinger, overlap;
    Wide cells;  // not counting the shared one
  };

  Categories(const OutlierSettings& settings, double logKeep, std::size_t rows)
      : keep_(1 - settings.cellDiscount),
        prior_(settings.cellPrior),
        logKeep_(logKeep),
        lapses_(static_cast<int>(std::min<std::size_t>(rows - 1, kMostLapses))) {
    std::fill_n(kept_, lapses_, 0.);
  }

  template <bool Learns>
  MIXSIFT_INLINE void step(ModelHeader& model, CellHeader& cell, unsigned ordinal, int i) {
    using L = Lanes<kExactCells>;
    static constexpr double kOrdinals[kExactCells] = {0, 1, 2, 3, 4, 5, 6, 7};
    const double cells = cells_[i] = std::max(model.cellCount, ordinal + 1.), total = totals_[i] = model.cellTotal;
    // Both are worked out, since which one a row needs cannot be predicted.
    const double counted[2] = {cell.count * keptAfter(ordinal < kExactCells ? 0 : model.rows - cell.countedAt),
                               model.counts[ordinal % kExactCells]};
    const double count = counts_[i] = counted[ordinal < kExactCells];
    const auto sumOver = [&](auto lanes) {
      using Some = decltype(lanes);
      const Some places = Some::load(kOrdinals), before = Some::load(model.counts);
      const Some after = before * keep_ + ((places == ordinal) & 1.);
      const Some moved = sqrt((after + prior_) * (1 / (keep_ * total + 1 + cells * prior_))) -
                         sqrt((before + prior_) * (1 / (total + cells * prior_)));
      return mixsift::total((places < cells) & (moved * moved));
    };
    exactSums_[i] = cells > kExactCells ? 0 : cells <= 2 ? sumOver(Lanes<2>(0.)) : sumOver(L(0.));
    if (!Learns) return;
    // The tiny addend keeps an idle cell's count from becoming a denormal.
    (L::load(model.counts) * keep_ + select(L::load(kOrdinals) == ordinal, 1., 1e-100)).store(model.counts);
    model.cellCount = cells;
    model.cellTotal = keep_ * total + 1;
    const double isLapsing = ordinal >= kExactCells;
    cell.count = isLapsing * (keep_ * count + 1);
    cell.countedAt = isLapsing * (model.rows + 1);
  }

  void skip(int i) { counts_[i] = totals_[i] = exactSums_[i] = cells_[i] = 1; }

  MIXSIFT_INLINE Outcome outcomeAt(int i) const {
    const Wide count = Wide::load(counts_ + i), total = Wide::load(totals_ + i), cells = Wide::load(cells_ + i);
    const Wide probability = (count + prior_) / (total + cells * prior_);
    const Wide next = (count * keep_ + 1. + prior_) / (total * keep_ + 1. + cells * prior_);
    const Wide root = sqrt(probability), nextRoot = sqrt(next), isLumped = 1. * kExactCells < cells;
    Wide hellinger = Wide::load(exactSums_ + i);
    if (any(isLumped)) {
      // All other cells count as one, as in sdle.h.
      const Wide own = nextRoot - root, rest = sqrt(1. - next) - sqrt(1. - probability);
      hellinger = select(isLumped, own * own + rest * rest, hellinger);
    }
    return {probability, hellinger, root * nextRoot, max(cells - 1., 1.)};
  }

 private:
  static constexpr int kMostLapses = 256;

  // The share of a count that is left after so many rows.
  MIXSIFT_INLINE double keptAfter(double lapse) {
    const auto compute = [&] { return std::exp(std::max(lapse * logKeep_, kLeastExponent)); };
    if (!(lapse >= 0 && lapse < lapses_)) return lapse == 0 ? 1 : compute();
    double& kept = kept_[static_cast<int>(lapse)];
    return kept == 0 ? kept = compute() : kept;
  }

  const double keep_, prior_, logKeep_;
  const int lapses_;
  double kept_[kMostLapses];
  double counts_[kChunkRows], totals_[kChunkRows], cells_[kChunkRows], exactSums_[kChunkRows];
};

}  // namespace mixsift::mini_batch
