// Symmetric matrices, one in each of W lanes, stored as packed lower triangles: entry (i, j) of lane l is at
// (i(i+1)/2 + j)·W + l. A vector's entry i is at i·W + l.
#pragma once

#include "lanes.h"

namespace mixsift {

constexpr int triangle(int size) { return size * (size + 1) / 2; }
constexpr int packedIndex(int i, int j) { return i >= j ? triangle(i) + j : triangle(j) + i; }

namespace detail {

// Rows [top, top + Rows) of one packet of lanes. Each entry is loaded once and serves both of its positions.
// With Updates, it first takes its part of gain · outer · outerᵀ, rounded exactly as in addOuterRows.
template <int W, int Rows, bool Updates>
MIXSIFT_INLINE void multiplyRows(double* matrix, const double* vector, double* product, const double* outer,
                                 const double* gain, int top) {
  using L = Lanes<Lanes<W>::kStep>;
  double* rows[Rows];
  L own[Rows], sums[Rows], scaled[Rows];
  const auto outerAt = [&](int at) { return Updates ? L::load(outer + at) : L(0.); };
  const auto entryAt = [&](int r, int at, const L& factor) {
    if constexpr (!Updates) return L::load(rows[r] + at);
    const L entry = mulAdd(scaled[r], factor, L::load(rows[r] + at));
    entry.store(rows[r] + at);
    return entry;
  };
  MIXSIFT_UNROLL
  for (int r = 0; r < Rows; ++r) {
    const int diagonal = (top + r) * W;
    rows[r] = matrix + triangle(top + r) * W;
    own[r] = L::load(vector + diagonal);
    if constexpr (Updates) scaled[r] = L::load(gain) * outerAt(diagonal);
    sums[r] = entryAt(r, diagonal, outerAt(diagonal)) * own[r];
    MIXSIFT_UNROLL
    for (int c = 0; c < r; ++c) {
      const L entry = entryAt(r, (top + c) * W, outerAt((top + c) * W));
      sums[r] = mulAdd(entry, own[c], sums[r]);
      sums[c] = mulAdd(entry, own[r], sums[c]);
    }
  }
  for (int j = 0; j < top * W; j += W) {
    const L other = L::load(vector + j), factor = outerAt(j);
    L sum = L::load(product + j);
    MIXSIFT_UNROLL
    for (int r = 0; r < Rows; ++r) {
      const L entry = entryAt(r, j, factor);
      sums[r] = mulAdd(entry, other, sums[r]);
      sum = mulAdd(entry, own[r], sum);
    }
    sum.store(product + j);
  }
  MIXSIFT_UNROLL
  for (int r = 0; r < Rows; ++r) sums[r].store(product + (top + r) * W);
}

// Visits each packet of lanes with the top of every four rows, past the odd ones. An entry's packets share a cache
// line, so a matrix too large for the cache is gone through once, and not once for each packet.
template <int W, class Visit>
MIXSIFT_INLINE void eachFourRows(int size, Visit visit) {
  const int band = size > 64 ? 4 : size;
  for (int first = size & 3; first < size; first += band) {
    for (int lane = 0; lane < W; lane += Lanes<W>::kStep) {
      for (int top = first; top < std::min(first + band, size); top += 4) visit(lane, top);
    }
  }
}

// Size, unless it is 0, is `size` known at compile time.
template <int W, bool Updates, int Size = 0>
void multiplyAll(double* matrix, const double* vector, double* product, const double* outer, const double* gain,
                 int size) {
  if constexpr (Size > 0) size = Size;
  for (int l = 0; l < W; l += Lanes<W>::kStep) {
    // The odd rows go first, where they are shortest.
    if (size & 1) multiplyRows<W, 1, Updates>(matrix + l, vector + l, product + l, outer + l, gain + l, 0);
    if (size & 2) multiplyRows<W, 2, Updates>(matrix + l, vector + l, product + l, outer + l, gain + l, size & 1);
    if constexpr (Size > 0) {
      MIXSIFT_UNROLL
      for (int top = Size & 3; top < Size; top += 4) {
        multiplyRows<W, 4, Updates>(matrix + l, vector + l, product + l, outer + l, gain + l, top);
      }
    }
  }
  if constexpr (Size == 0) {
    eachFourRows<W>(size, [=](int l, int top) {
      multiplyRows<W, 4, Updates>(matrix + l, vector + l, product + l, outer + l, gain + l, top);
    });
  }
}

template <int W, int Rows>
MIXSIFT_INLINE void addOuterRows(double* matrix, const double* vector, const double* gain, int top) {
  using L = Lanes<Lanes<W>::kStep>;
  double* rows[Rows];
  L scaled[Rows];
  MIXSIFT_UNROLL
  for (int r = 0; r < Rows; ++r) {
    rows[r] = matrix + triangle(top + r) * W;
    scaled[r] = L::load(gain) * L::load(vector + (top + r) * W);
  }
  for (int j = 0; j < top * W; j += W) {
    const L other = L::load(vector + j);
    MIXSIFT_UNROLL
    for (int r = 0; r < Rows; ++r) mulAdd(scaled[r], other, L::load(rows[r] + j)).store(rows[r] + j);
  }
  MIXSIFT_UNROLL
  for (int c = 0; c < Rows; ++c) {
    const int j = (top + c) * W;
    const L other = L::load(vector + j);
    MIXSIFT_UNROLL
    for (int r = c; r < Rows; ++r) mulAdd(scaled[r], other, L::load(rows[r] + j)).store(rows[r] + j);
  }
}

}  // namespace detail

// product = matrix · vector
template <int W>
void multiply(double* matrix, const double* vector, double* product, int size) {
  detail::multiplyAll<W, false>(matrix, vector, product, vector, vector, size);
}

// matrix += gain · vector · vectorᵀ
template <int W>
void addOuter(double* matrix, const double* vector, const Lanes<W>& gain, int size) {
  double gains[W];
  gain.store(gains);
  for (int lane = 0; lane < W; lane += Lanes<W>::kStep) {
    if (size & 1) detail::addOuterRows<W, 1>(matrix + lane, vector + lane, gains + lane, 0);
    if (size & 2) detail::addOuterRows<W, 2>(matrix + lane, vector + lane, gains + lane, size & 1);
  }
  detail::eachFourRows<W>(
      size, [&](int lane, int top) { detail::addOuterRows<W, 4>(matrix + lane, vector + lane, gains + lane, top); });
}

// An addOuter put off so that it can share one pass over the matrix with the next multiply. The result is the same to
// the bit, provided that `flush` comes before any other use of the matrix.
class DeferredOuter {
 public:
  // `memory` holds two vectors of the largest number of lanes in use.
  DeferredOuter(double* memory, int size, int lanes) : outer_(memory), product_(memory + size * lanes), size_(size) {}

  // Returns matrix · vector, which lasts until the next call.
  template <int W, int Size = 0>
  MIXSIFT_INLINE const double* multiply(double* matrix, const double* vector) {
    if (matrix == matrix_) {
      detail::multiplyAll<W, true, Size>(matrix, vector, product_, outer_, gain_, size_);
      matrix_ = nullptr;
    } else {
      flush();
      mixsift::multiply<W>(matrix, vector, product_, size_);
    }
    return product_;
  }

  // matrix += gain · product · productᵀ, for the product last returned.
  template <int W>
  MIXSIFT_INLINE void addOuterOfProduct(double* matrix, const Lanes<W>& gain) {
    std::swap(outer_, product_);
    matrix_ = matrix;
    gain.store(gain_);
    apply_ = [](DeferredOuter& self) {
      addOuter<W>(self.matrix_, self.outer_, Lanes<W>::load(self.gain_), self.size_);
    };
  }

  void flush() {
    if (matrix_) apply_(*this);
    matrix_ = nullptr;
  }

 private:
  alignas(64) double gain_[32];
  double *matrix_ = nullptr, *outer_, *product_;
  void (*apply_)(DeferredOuter&) = nullptr;
  const int size_;
};

// Inverts in place by the sweep operator, and leaves the pivots, whose product is the determinant, in `pivots`.
// On entry `pivots` holds the least that each may be; raising one is the same as adding to the diagonal, so the
// result is positive definite even when the matrix is singular. `column` is scratch.
template <int W>
void invert(double* matrix, double* pivots, double* column, int size) {
  using L = Lanes<W>;
  for (int k = 0; k < size; ++k) {
    for (int i = 0; i < size; ++i) L::load(matrix + packedIndex(i, k) * W).store(column + i * W);
    const L pivot = max(L::load(column + k * W), L::load(pivots + k * W));
    pivot.store(pivots + k * W);
    const L reciprocal = 1. / pivot;
    L(0.).store(column + k * W);
    addOuter<W>(matrix, column, -reciprocal, size);
    L(-1.).store(column + k * W);
    for (int i = 0; i < size; ++i) (L::load(column + i * W) * reciprocal).store(matrix + packedIndex(i, k) * W);
  }
  for (int at = 0; at < triangle(size) * W; at += W) (-L::load(matrix + at)).store(matrix + at);
}

template <int W>
Lanes<W> sumOfLogs(const double* vector, int size) {
  Lanes<W> sum = 0.;
  for (int i = 0; i < size; ++i) sum = sum + log(Lanes<W>::load(vector + i * W));
  return sum;
}

}  // namespace mixsift
