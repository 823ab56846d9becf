// A run of rows under mini-batch EM: score them against a mixture that stands still, and add them to its sums.
#pragma once

#include "expect.h"
#include "expect_one.h"
#include "gaps.h"
#include "products.h"

namespace mixsift::mini_batch {

// An odd number of lanes' worth keeps the rows off each other's cache sets.
constexpr int offsetsStride(int dimensions, int lanes) { return (dimensions | 1) * lanes; }

constexpr int stepScratchSize(int dimensions, int lanes) {
  return kRunRows * offsetsStride(dimensions, lanes) + Gaps<2>::scratchSize(dimensions) * lanes / 2;
}

template <int W, bool Ensemble>
class Step {
  using L = Lanes<W>;
  static constexpr int kSquare = std::min({W, kPacketWidth, 4});
  static constexpr int kMostSingly = kPacketWidth / 2;

 public:
  static void run(const Context& context, const Run& run, const Rows& rows, ChunkFits& fits) {
    Step step(context, run, rows);
    step.findDistances();
    if (Ensemble && run.count <= kMostSingly && !run.hasGaps) {
      step.expectEach(fits);
    } else {
      run.hasGaps ? step.expect<true>(fits) : step.expect<false>(fits);
    }
    if (context.learns) step.learn();
  }

 private:
  Step(const Context& context, const Run& run, const Rows& rows)
      : context_(context),
        run_(run),
        rows_(rows),
        count_(run.count),
        padded_(roundUp(count_, kPacketWidth)),
        mixture_{run.cell.density(), context.dimensions},
        offsets_{context.scratch, offsetsStride(context.dimensions, W)},
        gaps_(mixture_, offsets_.row(kRunRows)) {}

  const double* valuesOf(int r) const { return rows_.values + run_.rows[r] * rows_.stride; }
  bool hasGaps(int r) const { return run_.hasGaps && rows_.gaps[run_.rows[r]] > 0; }

  // From one component a lane to one row a lane. The rows that fill the last packet are zeros.
  MIXSIFT_INLINE void turn(double* byRow, double (&byComponent)[W][kRunRows]) const {
    MIXSIFT_UNROLL
    for (int r = 1; r < kPacketWidth; ++r) {
      if (padded_ - r >= count_) L(0.).store(byRow + (padded_ - r) * W);
    }
    transpose<kSquare>(byRow, W, byComponent[0], kRunRows, padded_, W);
  }

  MIXSIFT_INLINE void findDistances() {
    const int count = count_;
    const Offsets offsets = offsets_;
    const double* values[kRunRows];
    for (int r = 0; r < count; ++r) values[r] = valuesOf(r);
    tiles::eachBand(mixture_.dimensions, [&](auto height, int top) {
      L means[decltype(height)::value];
      for (int j = 0; j < height; ++j) means[j] = L::load(mixture_.mean() + (top + j) * W);
      for (int r = 0; r < count; ++r) {
        for (int j = 0; j < height; ++j) (values[r][top + j] - means[j]).store(offsets.row(r) + (top + j) * W);
      }
    });
    if (run_.hasGaps) fillGaps();
    measure(mixture_, offsets_, count_, distances_);
  }

  MIXSIFT_RARE void fillGaps() {
    alignas(64) double peaks[kRunRows * W];
    std::fill_n(expectation_.gapShifts, padded_, 0.);
    for (int r = 0; r < count_; ++r) {
      if (hasGaps(r)) gaps_.fill(valuesOf(r), offsets_.row(r));
      gapCounts_[r] = hasGaps(r) ? gaps_.count : 0;
      (hasGaps(r) ? gaps_.logPeak : 0.).store(peaks + r * W);
      if (hasGaps(r)) expectation_.gapShifts[r] = context_.settings.gapShift[gaps_.count];
    }
    turn(peaks, expectation_.gapPeaks);
  }

  int components() const { return static_cast<int>(std::min<double>(W, std::max(1., context_.mixture.components[0]))); }

  MIXSIFT_INLINE void expectEach(ChunkFits& fits) {
    if constexpr (Ensemble) {
      for (int r = 0; r < count_; ++r) {
        const L distance = L::load(distances_ + r * W);
        expectOne(context_, run_.cell, distance, fits, run_.rows[r]).store(gains_ + r * W);
        hasSpikes_ |= any(context_.mixture.spikeLimit < distance);
      }
    }
  }

  template <bool HasGaps>
  MIXSIFT_RARE void expect(ChunkFits& fits) {
    turn(distances_, expectation_.distances);
    using E = EStep<W, HasGaps>;
    if constexpr (Ensemble) {
      E::run(context_, run_.cell, count_, expectation_, Member<0, 1>(), Member<2, 2>(), Member<4, 4>());
    } else if (W == 2 && components() == 1) {
      E::run(context_, run_.cell, count_, expectation_, Member<0, 1>());
    } else {
      E::run(context_, run_.cell, count_, expectation_, Member<0, 0>{components()});
    }
    handOut(fits);
    if (!context_.learns) return;
    hasSpikes_ = context_.mixture.spikeLimit < expectation_.longest;
    for (int spare = Ensemble ? 1 : components(); spare < (Ensemble ? 2 : W); ++spare) {
      Lanes<kRunRows>(0.).store(expectation_.gains[spare]);
    }
    transpose<kSquare>(expectation_.gains[0], kRunRows, gains_, W, W, count_);
  }

  MIXSIFT_INLINE void handOut(ChunkFits& fits) const {
    const int first = run_.rows[0];
    const int whole = run_.rows[count_ - 1] - first == count_ - 1 ? count_ / kPacketWidth * kPacketWidth : 0;
    const auto& own = expectation_.fits.of;
    for (int r = 0; r < whole; r += kPacketWidth) {
      for (int field = 0; field < ChunkFits::kFields; ++field) {
        Wide::load(own[field] + r).store(fits.of[field] + first + r);
      }
    }
    for (int r = whole; r < count_; ++r) {
      for (int field = 0; field < ChunkFits::kFields; ++field) fits.of[field][run_.rows[r]] = own[field][r];
    }
  }

  MIXSIFT_INLINE void learn() {
    alignas(64) double shift[kRunRows * W], scatter[kRunRows * W];
    const double *mass = gains_, *ties[kRunRows];
    // The gate has trimmed the spread, as far as it is shut; refresh.h moves it.
    const double spikeLimit = context_.mixture.spikeLimit;
    const bool hasSpikes = hasSpikes_;
    const L opening = mixture_.get(kOpening);
    for (int r = 0; r < count_; ++r) {
      const double trim = context_.settings.trimCorrection[run_.hasGaps ? gapCounts_[r] : 0];
      const L gain = L::load(mass + r * W);
      L scattered = gain * mulAdd(opening, 1 - trim, trim);
      if (hasSpikes) {
        const L clipped = spikeLimit / max(L::load(distances_ + r * W), spikeLimit);
        (gain * sqrt(clipped)).store(shift + r * W);
        scattered = scattered * clipped;
      }
      scattered.store(scatter + r * W);
      ties[r] = rows_.ties + run_.rows[r] * rows_.stride;
    }

    const Gains gains{mass, hasSpikes ? shift : mass, scatter, ties};
    L total = mixture_.get(kMass);
    for (int from = 0, to = 0; from < count_; from = to) {
      do total = total + L::load(mass + to * W);
      while (!hasGaps(to++) && to < count_);
      addToSums(mixture_, offsets_, gains, from, to);
      if (hasGaps(to - 1)) gaps_.learn(valuesOf(to - 1), L::load(mass + (to - 1) * W), total);
    }
    mixture_.set(kMass, total);
  }

  const Context& context_;
  const Run& run_;
  const Rows& rows_;
  const int count_, padded_;
  const Mixture<W> mixture_;
  const Offsets offsets_;
  Gaps<W> gaps_;
  int gapCounts_[kRunRows];
  alignas(64) double distances_[kRunRows * W], gains_[kRunRows * W];
  bool hasSpikes_ = false;
  Expectation<W> expectation_;
};

}  // namespace mixsift::mini_batch
