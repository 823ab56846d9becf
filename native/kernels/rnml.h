// The two costly parts of the RNML code length: each label's moments, and the normalisers C1 and C2.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace mixsift {

// src/kernels/cluster-kernels.ts documents the arguments. Rows whose label is not in [0, count) are passed over.
void labelMoments(const std::vector<const double*>& columns, std::size_t rows, const double* inverseScales,
                  const std::int32_t* labels, int count, double* moments);

double logC1(int clusters, double rows);
double logC2(int clusters, double rows, int dimensions);

}  // namespace mixsift
