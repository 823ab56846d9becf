// Weighted sums of a block's rows and of their products, about a given centre. Each lane sums rows of its own.
#pragma once

#include <vector>

#include "lanes.h"

namespace mixsift {

constexpr int kBlockRows = 128;
// A block holds one column after another. The padding keeps them out of each other's cache sets.
constexpr int kBlockStride = kBlockRows + 8;

// A packet that straddles two cache lines takes twice as long to load.
using AlignedDoubles = std::vector<double, Eigen::aligned_allocator<double>>;

// The place of (a, b), b ≤ a, in a lower triangle stored by rows.
constexpr int lowerAt(int a, int b) { return a * (a + 1) / 2 + b; }

constexpr int wholePackets(int rows) { return (rows + kPacketWidth - 1) / kPacketWidth * kPacketWidth; }

struct MomentBlock {
  const double* values;
  const double* weights;
  // A whole number of packets.
  int rows;
  const double* centre;
  Wide* sums;
  // A lower triangle.
  Wide* products;
};

namespace tiles {

// As many columns as let a tile's sums stay in registers.
constexpr int kTile = kPacketWidth == 8 ? 4 : 3;

// Columns [top, top + Height) against [left, left + kTile), or against themselves.
template <int Height, bool Diagonal>
void addTile(const MomentBlock& block, int top, int left) {
  constexpr int kWidth = Diagonal ? Height : kTile;
  Wide sums[Height], products[Height][kWidth], topCentre[Height], leftCentre[kWidth];
  const auto eachEntry = [&](auto visit) {
    MIXSIFT_UNROLL
    for (int a = 0; a < Height; ++a) {
      MIXSIFT_UNROLL
      for (int b = 0; b < (Diagonal ? a + 1 : kWidth); ++b) visit(a, b);
    }
  };
  eachEntry([&](int a, int b) {
    products[a][b] = block.products[lowerAt(top + a, left + b)];
    sums[a] = block.sums[top + a];
    topCentre[a] = block.centre[top + a];
    leftCentre[b] = block.centre[left + b];
  });
  const double *topValues = block.values + top * kBlockStride, *leftValues = block.values + left * kBlockStride;
  for (int i = 0; i < block.rows; i += kPacketWidth) {
    const Wide weight = Wide::load(block.weights + i);
    Wide across[kWidth], weighted;
    MIXSIFT_UNROLL
    for (int b = 0; b < kWidth; ++b) across[b] = Wide::load(leftValues + b * kBlockStride + i) - leftCentre[b];
    eachEntry([&](int a, int b) {
      if (b == 0) {
        weighted = weight * (Diagonal ? across[a] : Wide::load(topValues + a * kBlockStride + i) - topCentre[a]);
        if (Diagonal) sums[a] = sums[a] + weighted;
      }
      products[a][b] = mulAdd(weighted, across[b], products[a][b]);
    });
  }
  eachEntry([&](int a, int b) {
    block.products[lowerAt(top + a, left + b)] = products[a][b];
    if (Diagonal) block.sums[top + a] = sums[a];
  });
}

template <int Height>
void addBand(const MomentBlock& block, int top, int columnsLeft) {
  if constexpr (Height > 1) {
    if (columnsLeft < Height) return addBand<Height - 1>(block, top, columnsLeft);
  }
  for (int left = 0; left < top; left += kTile) addTile<Height, false>(block, top, left);
  addTile<Height, true>(block, top, top);
}

}  // namespace tiles

inline void addMoments(const MomentBlock& block, int columns) {
  for (int top = 0; top < columns; top += tiles::kTile) tiles::addBand<tiles::kTile>(block, top, columns - top);
}

}  // namespace mixsift
