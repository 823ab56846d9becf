// The E step, from distances to scores and weights. Here the lanes hold rows, so nothing crosses between lanes.
#pragma once

#include "layout.h"

namespace mixsift::mini_batch {

// What the E step reads and writes, by component and then by row of the run.
template <int W>
struct Expectation {
  alignas(64) double distances[W][kRunRows];
  alignas(64) double gains[W][kRunRows];  // the row's weight in the component's counts
  // Set only in a run with gaps: Gaps::logPeak; and by row, what to add to a distance to make it as rare among full
  // rows.
  alignas(64) double gapPeaks[W][kRunRows];
  alignas(64) double gapShifts[kRunRows];
  Fits<kRunRows> fits;
  double longest;  // of the distances
};

// One mixture of an ensemble: K components from lane First on, or as many as it is told if K is 0.
template <int First, int K>
struct Member {
  int components = K;
};

template <int W, bool HasGaps>
class EStep {
  using L = Wide;

 public:
  template <class... Members>
  static MIXSIFT_INLINE void run(const Context& context, Cell cell, int count, Expectation<W>& rows,
                                 Members... members) {
    EStep step(context, cell, count, rows);
    (step.add(members), ...);
    step.finish(1. / sizeof...(members), cell.header().logUnit);
  }

 private:
  MIXSIFT_INLINE EStep(const Context& context, Cell cell, int count, Expectation<W>& rows)
      : context_(context), settings_(context.settings), mixture_(cell.density()), count_(count), rows_(rows) {
    (1. / max(Lanes<W>::load(&field(kWeight, 0)), 1e-30)).store(perWeight_);
  }

  double& field(Field field, int lane) const { return mixture_[field * W + lane]; }

  template <int First, int K>
  MIXSIFT_INLINE void add(Member<First, K> member) {
    constexpr int kMost = K > 0 ? K : W;
    const int components = K > 0 ? K : member.components, count = count_;
    const bool learns = context_.learns;
    const GateSettings& gate = settings_.gate;
    const double sharpness = 1 - settings_.smoothing * settings_.discount,
                 smoothing = context_.mixture.smoothing[First];
    const double farGain = field(kOpening, First) * (1 - gate.leak) + gate.leak, knee = field(kKnee, First);
    const double leastSpread = context_.dimensions + 2;
    L farRows = 0., strayRows = 0., longest = longest_;

    for (int r = 0; r < count; r += kPacketWidth) {
      const auto join = [r](double* sofar, const L& own, auto combine) {
        (First == 0 ? own : combine(L::load(sofar + r), own)).store(sofar + r);
      };
      L distance[kMost], density[kMost], gapLoss[kMost], top = 0., nearest = 0.;
      MIXSIFT_UNROLL
      for (int k = 0; k < components; ++k) {
        const L measured = distance[k] = L::load(rows_.distances[First + k] + r);
        L peak = field(kLogPeak, First + k);
        if constexpr (HasGaps) {
          const L shift = L::load(rows_.gapShifts + r), gapPeak = L::load(rows_.gapPeaks[First + k] + r);
          const L added = mulAdd(sqrt(measured), shift + shift, shift * shift);
          distance[k] = measured + added;
          gapLoss[k] = added * 0.5 - gapPeak;
          peak = peak - gapPeak;
        }
        density[k] = mulAdd(measured, -0.5, peak);
        top = k == 0 ? density[0] : max(top, density[k]);
        const L penalised = distance[k] + field(kPenalty, First + k);
        nearest = k == 0 ? penalised : min(nearest, penalised);
        longest = max(longest, measured);
      }
      join(tops_, top, kSum);
      join(nearest_, nearest, kLeast);
      const L sum = exponentiate<K>(density, components, top), perSum = K == 1 ? 1. : 1. / sum;
      join(product_, sum, kProduct);
      const L isFar = gate.farLimit < nearest, admitted = learns ? select(isFar, farGain, 1.) : 0.;
      L level = top, movements[kMost];
      MIXSIFT_UNROLL
      for (int k = 0; k < components; ++k) {
        const L posterior = density[k] * perSum, responsibility = mulAdd(posterior, sharpness, smoothing);
        if constexpr (HasGaps) level = level - posterior * gapLoss[k];
        const L capped = min(distance[k], 1e50), spread = mulAdd(capped, capped, leastSpread);
        movements[k] = responsibility * responsibility * perWeight_[First + k] * spread;
        if (learns) (responsibility * admitted).store(rows_.gains[First + k] + r);
      }
      for (int k = 0; k + 1 < components; k += 2) movements[k] = movements[k] + movements[k + 1];
      for (int k = 2; k < components; k += 2) movements[0] = movements[0] + movements[k];
      join(movement_, movements[0], kSum);
      join(straight_, max(level, knee), kSum);
      join(bent_, min(max(knee - level, 0.) * perKneeScale_, 1e90) + 1., kProduct);
      if (!learns) continue;
      static constexpr double kPlaces[8] = {0, 1, 2, 3, 4, 5, 6, 7};
      const L counts = (L::load(kPlaces) < static_cast<double>(count - r)) & 1.;
      farRows = farRows + (isFar & counts);
      strayRows = strayRows + ((gate.strayLimit < nearest) & counts);
    }
    longest_ = longest;
    if (!learns) return;
    const double far = total(farRows), strays = total(strayRows);
    for (int lane = First; lane < First + components; ++lane) {
      field(kFarRows, lane) += far;
      field(kStrayRows, lane) += strays;
    }
  }

  // Turns log densities into densities relative to the `top` one, and returns their sum.
  template <int K>
  static MIXSIFT_INLINE L exponentiate(L* density, int components, const L& top) {
    if constexpr (K == 1) {
      return density[0] = 1.;
    } else if constexpr (K == 2 || K == 4) {
      // The greater of a pair has the pair's own top, and of two pairs' tops one is `top`: so K − 1 exponentials do.
      L tops[2];
      if constexpr (K == 4) {
        for (int pair = 0; pair < 2; ++pair) tops[pair] = max(density[2 * pair], density[2 * pair + 1]);
        const L firstLeads = tops[1] < tops[0], other = expOfNegative(min(tops[0], tops[1]) - top);
        tops[0] = select(firstLeads, 1., other);
        tops[1] = select(firstLeads, other, 1.);
      } else {
        tops[0] = 1.;
      }
      L sum = 0.;
      MIXSIFT_UNROLL
      for (int k = 0; k < K; k += 2) {
        const L firstLeads = density[k + 1] < density[k], other = expOfNegative(min(density[k], density[k + 1]) - top);
        density[k] = select(firstLeads, tops[k / 2], other);
        density[k + 1] = select(firstLeads, other, tops[k / 2]);
        sum = k == 0 ? tops[0] + other : sum + (tops[1] + other);
      }
      return sum;
    } else {
      L sum = 0.;
      for (int k = 0; k < components; ++k) sum = sum + (density[k] = expOfNegative(density[k] - top));
      return sum;
    }
  }

  MIXSIFT_INLINE void finish(double share, double logUnit) {
    using F = Fits<kRunRows>;
    auto& fits = rows_.fits.of;
    for (int r = 0; r < count_; r += kPacketWidth) {
      const L tops = L::load(tops_ + r), logProduct = logOfPositive(L::load(product_ + r)), bent = L::load(bent_ + r);
      // Past the knee, a score grows as the logarithm of the distance.
      L level = L::load(straight_ + r);
      if (any(1. < bent)) level = level - logOfPositive(bent) * settings_.batch.kneeScale;
      ((level + logProduct) * -share - logUnit).store(fits[F::kScore] + r);
      ((tops + logProduct) * -share).store(fits[F::kLoss] + r);
      max(L::load(movement_ + r) * (share / 8) - 0.25, 0.).store(fits[F::kMovement] + r);
      unless(L::load(nearest_ + r) < settings_.gate.strayLimit, 1.).store(fits[F::kFar] + r);
      (tops * -share).store(fits[F::kRoughLoss] + r);
    }
    rows_.longest = across<kPacketWidth>(longest_, kGreatest).first();
  }

  const Context& context_;
  const OutlierSettings& settings_;
  double* const mixture_;
  const int count_;
  Expectation<W>& rows_;
  const double perKneeScale_ = 1 / settings_.batch.kneeScale;
  L longest_ = 0.;
  double perWeight_[W];
  // Over the members, by row. The log density is tops + ln(product).
  alignas(64) double tops_[kRunRows], product_[kRunRows], straight_[kRunRows], bent_[kRunRows], movement_[kRunRows],
      nearest_[kRunRows];
};

}  // namespace mixsift::mini_batch
