// The ensemble's E step for a single row with no gaps, which would leave most of expect.h's lanes empty. Here the lanes
// hold the components. Each number is rounded exactly as it is there.
#pragma once

#include "layout.h"

namespace mixsift::mini_batch {

// Writes the row's fit, and returns its weight in each component's counts.
MIXSIFT_INLINE Lanes<8> expectOne(const Context& context, Cell cell, const Lanes<8>& distance, ChunkFits& fits,
                                  int row) {
  using L = Lanes<8>;
  static constexpr double kRoles[8] = {2, 0, 2, 1, 2, 1, 1, 1};  // 2 leads its member, and 0 is spare
  const OutlierSettings& settings = context.settings;
  const GateSettings& gate = settings.gate;
  const Mixture<8> mixture{cell.density(), context.dimensions};
  const L active = 0. < L::load(kRoles), leads = 1. < L::load(kRoles);
  const L exponent = select(active, mulAdd(distance, -0.5, mixture.get(kLogPeak)), -HUGE_VAL);
  const L top = acrossMember<8, true>(exponent, kGreatest);
  const L density = active & expOfNegative(exponent - top), sum = acrossMember<8, true>(density, kSum);
  const L nearest = acrossMember<8, true>(select(active, distance + mixture.get(kPenalty), HUGE_VAL), kLeast);
  const L responsibility =
      mulAdd(density * (1. / sum), 1 - settings.smoothing * settings.discount, L::load(context.mixture.smoothing));

  const L knee = mixture.get(kKnee), capped = min(distance, 1e50);
  const double tops = total(leads & top), share = 1. / 3;
  const double logProduct = logOfPositive(Lanes<2>(across<8>(select(leads, sum, 1.), kProduct).first())).first();
  double level = tops;
  if (any(leads & (top < knee))) {
    const L beyond = min(max(knee - top, 0.) * (1 / settings.batch.kneeScale), 1e90);
    const Lanes<2> bent = across<8>((leads & beyond) + 1., kProduct).first();
    level = total(leads & max(top, knee)) - logOfPositive(bent).first() * settings.batch.kneeScale;
  }
  const L movement = responsibility * responsibility * (1. / max(mixture.get(kWeight), 1e-30)) *
                     mulAdd(capped, capped, context.dimensions + 2.);
  fits.of[ChunkFits::kScore][row] = (level + logProduct) * -share - cell.header().logUnit;
  fits.of[ChunkFits::kLoss][row] = (tops + logProduct) * -share;
  fits.of[ChunkFits::kMovement][row] = std::max(total(active & movement) * (share / 8) - 0.25, 0.);
  fits.of[ChunkFits::kFar][row] = !any(nearest < gate.strayLimit);
  fits.of[ChunkFits::kRoughLoss][row] = tops * -share;
  if (!context.learns) return 0.;

  const L isFar = active & (gate.farLimit < nearest);
  mixture.add(kFarRows, isFar & 1.);
  mixture.add(kStrayRows, active & (gate.strayLimit < nearest) & 1.);
  return active & (responsibility * select(isFar, mixture.get(kOpening) * (1 - gate.leak) + gate.leak, 1.));
}

}  // namespace mixsift::mini_batch
