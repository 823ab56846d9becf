// One row in each lane. Neighbouring rows favour the same few components, so the rest are skipped a packet at a time.
#include "cpmm.h"

#include "lane_buffer.h"

namespace mixsift::changes {
namespace {

// A share below e⁻³⁶ does not show in a sum of doubles.
constexpr double kNegligible = -36;

struct Shares {
  Wide values[kMaxMixtureComponents];
  int active[kMaxMixtureComponents];
  int activeCount;

  // Turns logarithms into shares that sum to `weight`, and returns their log normaliser.
  Wide normalise(Index count, const Wide& weight) {
    Wide greatest = values[0], sum = 0.;
    for (Index g = 1; g < count; ++g) greatest = max(greatest, values[g]);
    activeCount = 0;
    for (int g = 0; g < count; ++g) {
      const Wide gap = values[g] - greatest, matters = Wide(kNegligible) < gap;
      if (!any(matters)) continue;
      active[activeCount++] = g;
      values[g] = expOfNegative(gap) & matters;
      sum = sum + values[g];
    }
    const Wide scale = weight / sum;
    for (int k = 0; k < activeCount; ++k) values[active[k]] = values[active[k]] * scale;
    return greatest + log(sum);
  }
};

MIXSIFT_INLINE Wide timesAt(const GatedRows& job, Index row) {
  return counting(row) * (2. / static_cast<double>(std::max<Index>(job.rows - 1, 1))) - 1.;
}

// 1 for each row before the job's end, else 0.
MIXSIFT_INLINE Wide weightsAt(const GatedRows& job, Index row) {
  return (counting(row) < static_cast<double>(job.to)) & Wide(1.);
}

void addTotals(const Wide* sums, Index count, double* to) {
  for (Index i = 0; i < count; ++i) to[i] += total(sums[i]);
}

}  // namespace

double expectMixture(const GatedRows& job, Table<const double> values, Index columns, const double* components,
                     double* moments, std::int32_t* labels) {
  const Index entries = triangle(columns + 2);
  LaneBuffer buffer(job.components * entries);
  Wide *sums = buffer.data(), likelihood = 0., z[kMaxColumns + 2], residual[kMaxColumns];
  std::fill_n(sums, job.components * entries, Wide(0.));
  Shares priors, shares;
  z[0] = 1.;
  for (Index row = job.from; row < job.to; row += kPacketWidth) {
    const Wide t = z[1] = timesAt(job, row), weight = weightsAt(job, row);
    for (Index j = 0; j < columns; ++j) z[j + 2] = Wide::load(values.data + j * values.stride + row);
    const double* parameter = components;
    Wide best = 0., greatest = 0.;
    for (Index g = 0; g < job.components; ++g) {
      priors.values[g] = mulAdd(t, job.gates[2 * g + 1], job.gates[2 * g]);
      Wide term = priors.values[g] + *parameter++;
      for (Index j = 0; j < columns; ++j) residual[j] = z[j + 2] - mulAdd(t, parameter[columns + j], parameter[j]);
      parameter += 2 * columns;
      for (Index a = 0; a < columns; ++a) {
        Wide white = 0.;
        for (Index b = 0; b <= a; ++b) white = mulAdd(residual[b], *parameter++, white);
        term = mulAdd(white * -0.5, white, term);
      }
      shares.values[g] = term;
      if (g == 0) greatest = term;
      best = select(greatest < term, Wide(static_cast<double>(g)), best);
      greatest = max(greatest, term);
    }
    const Wide logLikelihood = shares.normalise(job.components, weight) - priors.normalise(job.components, weight);
    likelihood = mulAdd(logLikelihood, weight, likelihood);
    double chosen[kPacketWidth];
    best.store(chosen);
    for (Index k = 0; k < std::min<Index>(kPacketWidth, job.to - row); ++k) {
      labels[row + k] = static_cast<std::int32_t>(chosen[k]);
    }
    for (int k = 0; k < shares.activeCount; ++k) {
      Wide* sum = sums + shares.active[k] * entries;
      for (Index a = 0; a < columns + 2; ++a) {
        const Wide weighted = shares.values[shares.active[k]] * z[a];
        for (Index b = 0; b <= a; ++b, ++sum) *sum = mulAdd(weighted, z[b], *sum);
      }
    }
  }
  addTotals(sums, job.components * entries, moments);
  return total(likelihood);
}

double gateDerivatives(const GatedRows& job, double* derivatives) {
  const Index size = 2 * job.components, count = size + triangle(size);
  LaneBuffer buffer(count);
  Wide *sums = buffer.data(), normalisers = 0.;
  std::fill_n(sums, count, Wide(0.));
  Shares shares;
  for (Index row = job.from; row < job.to; row += kPacketWidth) {
    const Wide t = timesAt(job, row), weight = weightsAt(job, row);
    for (Index g = 0; g < job.components; ++g) shares.values[g] = mulAdd(t, job.gates[2 * g + 1], job.gates[2 * g]);
    normalisers = mulAdd(shares.normalise(job.components, weight), weight, normalisers);
    for (int k = 0; k < shares.activeCount; ++k) {
      const Index g = shares.active[k];
      const Wide share = shares.values[g];
      sums[2 * g] = sums[2 * g] + share;
      sums[2 * g + 1] = mulAdd(share, t, sums[2 * g + 1]);
      Wide *intercept = sums + size + triangle(2 * g), *slope = sums + size + triangle(2 * g + 1);
      for (int l = 0; l <= k; ++l) {
        const Index h = shares.active[l];
        const Wide curvature = share * (Wide(h == g ? 1. : 0.) - shares.values[h]), timed = curvature * t;
        intercept[2 * h] = intercept[2 * h] + curvature;
        if (h < g) intercept[2 * h + 1] = intercept[2 * h + 1] + timed;
        slope[2 * h] = slope[2 * h] + timed;
        slope[2 * h + 1] = mulAdd(timed, t, slope[2 * h + 1]);
      }
    }
  }
  addTotals(sums, count, derivatives);
  return total(normalisers);
}

}  // namespace mixsift::changes
