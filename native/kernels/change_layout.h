// What the change-point kernels share. src/kernels/change-kernels.ts documents the layouts and every kernel.
#pragma once

#include <cstddef>
#include <cstdint>

namespace mixsift::changes {

using Index = std::ptrdiff_t;

constexpr int kPadding = 8;
constexpr int kMaxColumns = 64;
constexpr int kMaxOrder = 64;
constexpr int kMaxMixtureComponents = 32;

constexpr Index triangle(Index size) { return size * (size + 1) / 2; }

struct Rows {
  const double* values;
  Index columns;
  // The numbers in a row and its lags.
  Index width;
};

template <class Number>
struct Table {
  Number* data;
  Index stride;
};

}  // namespace mixsift::changes
