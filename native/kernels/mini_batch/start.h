// How a mixture's sums begin. A refresh follows each start.
#pragma once

#include "../start_sample.h"
#include "values.h"

namespace mixsift::mini_batch {

// One Gaussian at the cell's first row, with no spread of its own yet.
inline void startBroad(Model model, Cell cell, const double* row, int dimensions) {
  const Mixture<kYoungLanes> mixture{cell.density(), dimensions};
  std::fill_n(mixture.data, mixtureSize(dimensions, kYoungLanes), 0.);
  mixture.data[kMass * kYoungLanes] = mixture.data[kKeptMass * kYoungLanes] = 1;
  cell.header().epoch = model.header().epoch;
  for (int j = 0; j < dimensions; ++j) {
    mixture.mean()[j * kYoungLanes] = std::isnan(row[j]) ? model.scale(kMean)[j] : row[j];
  }
}

// Each member by k-means over the cell's first rows, with the pooled covariance.
inline void startFromRows(const Context& context, Model model, Cell cell, const double* rows, int lanes) {
  const int dimensions = context.dimensions;
  const StartSample sample(rows, dimensions, model.scale(kVariance));
  Random random(context.settings.seed);
  // Offsets in one lane, to be multiplied by the number of lanes.
  const Mixture<1> offsets{cell.density(), dimensions};
  std::fill_n(cell.density(), mixtureSize(dimensions, lanes), 0.);
  cell.header().refreshedAt = kStartRows;
  for (int first = 0; first < lanes; ++first) {
    if (first > 0 && !(context.mixture.leads[first] > 0)) continue;
    const int count =
        static_cast<int>(std::min<double>(lanes - first, std::max(1., context.mixture.components[first])));
    const MixtureStart start = clusteredStart(sample, count, random);
    for (int k = 0; k < count; ++k) {
      const auto at = [&](const double* place) -> double& {
        return cell.density()[(place - offsets.data) * lanes + first + k];
      };
      const double mass = at(offsets.data + kMass) = at(offsets.data + kKeptMass) = start.weights[k] * kStartRows;
      for (int i = 0; i < dimensions; ++i) {
        at(offsets.mean() + i) = sample.inDataUnits(i, start.means(i, k));
        // As in gaps.h, few values leave a column wide.
        const double doubt = (1 - sample.presentShare[i]) / (sample.presentShare[i] * kStartRows + 1);
        at(offsets.ties() + i) = mass * (usualTies(model, i) + doubt);
        for (int j = 0; j <= i; ++j) {
          at(offsets.scatter() + packedIndex(i, j)) = mass * start.covariance(i, j) * sample.unit[i] * sample.unit[j];
        }
      }
    }
  }
}

}  // namespace mixsift::mini_batch
