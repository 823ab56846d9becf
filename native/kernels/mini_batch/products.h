// The matrix work of a run of rows, with one component in each of W lanes. It goes in tiles that fit the registers, so
// a matrix is read once for the run. Every sum keeps one order, so no result depends on where a run ends.
#pragma once

#include "layout.h"

namespace mixsift::mini_batch {

// By row of the run, δ = row − mean: entry j of row r is at r·stride + j·W.
struct Offsets {
  double* data;
  int stride;

  double* row(int r) const { return data + r * stride; }
};

// By row of the run, its weight in the counts, in the sums of δ, and in those of δδᵀ; and its ties.
struct Gains {
  const double *mass, *shift, *scatter;
  const double* const* ties;
};

namespace tiles {

constexpr int kBand = 3, kSide = 4;

template <int W>
using Packet = Lanes<Lanes<W>::kStep>;

// Calls visit(height, top) for each band of a matrix's rows. The odd rows go first, where they are shortest.
template <class Visit>
MIXSIFT_INLINE void eachBand(int size, Visit visit) {
  if (size % kBand == 1) visit(std::integral_constant<int, 1>(), 0);
  if (size % kBand == 2) visit(std::integral_constant<int, 2>(), 0);
  for (int top = size % kBand; top < size; top += kBand) visit(std::integral_constant<int, kBand>(), top);
}

// Adds half of what a band gives to δᵀ · matrix · δ, for Count rows and one packet of lanes. The last band doubles it.
template <int W, int Height, int Count>
MIXSIFT_INLINE void addHalfForms(const double* matrix, int top, const double* offsets, int stride, double* halves,
                                 bool isLast) {
  using L = Packet<W>;
  const auto offset = [&](int r, int j) { return L::load(offsets + r * stride + j * W); };
  const double* band[Height];
  L sums[Height][Count];
  MIXSIFT_UNROLL
  for (int i = 0; i < Height; ++i) {
    band[i] = matrix + triangle(top + i) * W;
    const L diagonal = L::load(band[i] + (top + i) * W) * 0.5;
    MIXSIFT_UNROLL
    for (int r = 0; r < Count; ++r) {
      sums[i][r] = diagonal * offset(r, top + i);
      MIXSIFT_UNROLL
      for (int j = 0; j < i; ++j) sums[i][r] = mulAdd(L::load(band[i] + (top + j) * W), offset(r, top + j), sums[i][r]);
    }
  }
  for (int j = 0; j < top; ++j) {
    L entries[Height];
    MIXSIFT_UNROLL
    for (int i = 0; i < Height; ++i) entries[i] = inRegisters(L::load(band[i] + j * W));
    MIXSIFT_UNROLL
    for (int r = 0; r < Count; ++r) {
      const L other = inRegisters(offset(r, j));
      MIXSIFT_UNROLL
      for (int i = 0; i < Height; ++i) sums[i][r] = mulAdd(entries[i], other, sums[i][r]);
    }
  }
  MIXSIFT_UNROLL
  for (int r = 0; r < Count; ++r) {
    L half = top == 0 ? 0. : L::load(halves + r * W);
    MIXSIFT_UNROLL
    for (int i = 0; i < Height; ++i) half = mulAdd(sums[i][r], offset(r, top + i), half);
    (isLast ? abs(half + half) : half).store(halves + r * W);
  }
}

// Adds the rows' products to a band's entries in Width columns, for one packet of lanes.
template <int W, int Height, int Width>
MIXSIFT_INLINE void addProducts(double* matrix, int top, const double* scaled, const double* offsets, int stride,
                                int count) {
  using L = Packet<W>;
  L sums[Height][Width];
  MIXSIFT_UNROLL
  for (int at = 0; at < Height * Width; ++at) {
    sums[at / Width][at % Width] = L::load(matrix + (triangle(top + at / Width) + at % Width) * W);
  }
  for (int r = 0; r < count; ++r, scaled += kBand * W, offsets += stride) {
    L own[Height];
    MIXSIFT_UNROLL
    for (int i = 0; i < Height; ++i) own[i] = inRegisters(L::load(scaled + i * W));
    MIXSIFT_UNROLL
    for (int j = 0; j < Width; ++j) {
      const L other = inRegisters(L::load(offsets + j * W));
      MIXSIFT_UNROLL
      for (int i = 0; i < Height; ++i) sums[i][j] = mulAdd(own[i], other, sums[i][j]);
    }
  }
  MIXSIFT_UNROLL
  for (int at = 0; at < Height * Width; ++at) {
    sums[at / Width][at % Width].store(matrix + (triangle(top + at / Width) + at % Width) * W);
  }
}

// Adds rows [from, to) to a band's shifts and ties, and to its part of the scatter that lies on the diagonal. Leaves
// gain · δ in `scaled`.
template <int W, int Height>
MIXSIFT_INLINE void addDiagonal(Mixture<W> mixture, int top, int lane, Offsets offsets, const Gains gains, int from,
                                int to, double* scaled) {
  using L = Packet<W>;
  double *shiftAt = mixture.shift() + top * W + lane, *tiesAt = mixture.ties() + top * W + lane;
  const auto entry = [&](int i, int j) { return mixture.scatter() + (triangle(top + i) + top + j) * W + lane; };
  L shift[Height], ties[Height], sums[Height][Height];
  MIXSIFT_UNROLL
  for (int i = 0; i < Height; ++i) {
    shift[i] = L::load(shiftAt + i * W);
    ties[i] = L::load(tiesAt + i * W);
    MIXSIFT_UNROLL
    for (int j = 0; j <= i; ++j) sums[i][j] = L::load(entry(i, j));
  }
  for (int r = from; r < to; ++r, scaled += kBand * W) {
    const double* offset = offsets.row(r) + top * W + lane;
    const int at = r * W + lane;
    MIXSIFT_UNROLL
    for (int i = 0; i < Height; ++i) {
      const L own = L::load(offset + i * W), product = L::load(gains.scatter + at) * own;
      product.store(scaled + i * W);
      shift[i] = mulAdd(L::load(gains.shift + at), own, shift[i]);
      ties[i] = mulAdd(L::load(gains.mass + at), gains.ties[r][top + i], ties[i]);
      MIXSIFT_UNROLL
      for (int j = 0; j <= i; ++j) sums[i][j] = mulAdd(product, L::load(offset + j * W), sums[i][j]);
    }
  }
  MIXSIFT_UNROLL
  for (int i = 0; i < Height; ++i) {
    shift[i].store(shiftAt + i * W);
    ties[i].store(tiesAt + i * W);
    MIXSIFT_UNROLL
    for (int j = 0; j <= i; ++j) sums[i][j].store(entry(i, j));
  }
}

}  // namespace tiles

// Each row's squared Mahalanobis distances, W a row.
template <int W>
void measure(Mixture<W> mixture, Offsets offsets, int count, double* distances) {
  using namespace tiles;
  eachBand(mixture.dimensions, [&](auto height, int top) {
    const auto add = [&](auto rows, int r) {
      for (int lane = 0; lane < W; lane += Lanes<W>::kStep) {
        addHalfForms<W, decltype(height)::value, decltype(rows)::value>(
            mixture.precision() + lane, top, offsets.row(r) + lane, offsets.stride, distances + r * W + lane,
            top + height == mixture.dimensions);
      }
    };
    int r = 0;
    for (; r + kSide <= count; r += kSide) add(std::integral_constant<int, kSide>(), r);
    for (; r < count; ++r) add(std::integral_constant<int, 1>(), r);
  });
}

// Adds rows [from, to) to the sums of δ, of the ties and of δδᵀ.
template <int W>
void addToSums(Mixture<W> mixture, Offsets offsets, const Gains& gains, int from, int to) {
  using namespace tiles;
  alignas(64) double scaled[kRunRows * kBand * W];
  eachBand(mixture.dimensions, [&](auto height, int top) {
    constexpr int kHeight = decltype(height)::value, kStep = Lanes<W>::kStep;
    for (int lane = 0; lane < W; lane += kStep) {
      addDiagonal<W, kHeight>(mixture, top, lane, offsets, gains, from, to, scaled + lane);
    }
    const auto add = [&](auto width, int j) {
      for (int lane = 0; lane < W; lane += kStep) {
        addProducts<W, kHeight, decltype(width)::value>(mixture.scatter() + j * W + lane, top, scaled + lane,
                                                        offsets.row(from) + j * W + lane, offsets.stride, to - from);
      }
    };
    if constexpr (kHeight == kBand) {
      if (top & 1) add(std::integral_constant<int, 1>(), 0);
      if (top & 2) add(std::integral_constant<int, 2>(), top & 1);
      for (int j = top % kSide; j < top; j += kSide) add(std::integral_constant<int, kSide>(), j);
    }
  });
}

}  // namespace mixsift::mini_batch
