// The expectation step of EM, and labelling. src/kernels/cluster-kernels.ts documents the arguments and layouts.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "parallel.h"

namespace mixsift {

enum CellKind : std::uint32_t { kAmount, kSpike, kMissing };

struct MixtureLayout {
  explicit MixtureLayout(int d) : d(d) {}
  int d;
  // The model: each column's centre and inverse scale, then a block for each component.
  int components = 2 * d;
  static constexpr int logWeight = 0, freedom = 1, mean = 2;
  int covariance = mean + d, logSpike = covariance + d * d, logAmount = logSpike + d, logNorm = logAmount + d;
  int componentSize = logNorm + d + 1;
  // The sums: the log-likelihood, then a block for each component.
  static constexpr int count = 0, weight = 1, distance = 2, tail = 3, first = 4;
  int second = first + d, spikes = second + d * d, widths = spikes + d;
  int sumsSize = widths + d + 1;
};

struct MixtureRows {
  std::vector<const double*> columns;
  std::size_t rows;
  const std::uint32_t* order;
  const std::uint32_t* tasks;
  int taskCount;
  const std::uint32_t* patterns;
  const double* model;
  int components;
  int threads;
  ThreadPools* pool;
};

struct LabelOutput {
  int clusters;
  std::int32_t* labels;
  double* probabilities;
  double* logDensity;
};

void expect(const MixtureRows& input, bool hard, double* sums);
void label(const MixtureRows& input, const LabelOutput& output);

}  // namespace mixsift
