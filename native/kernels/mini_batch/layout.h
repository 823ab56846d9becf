// What the steps of mini-batch EM work on. src/kernels/outlier-layout.ts explains each field.
#pragma once

#include <cstdint>

#include "../outlier_layout.h"

namespace mixsift::mini_batch {

template <int W>
struct Mixture {
  double* data;
  int dimensions;

  MIXSIFT_INLINE Lanes<W> get(Field field) const { return Lanes<W>::load(data + field * W); }
  MIXSIFT_INLINE void set(Field field, const Lanes<W>& value) const { value.store(data + field * W); }
  MIXSIFT_INLINE void add(Field field, const Lanes<W>& value) const { set(field, get(field) + value); }
  double* mean() const { return data + kFields * W; }
  double* shift() const { return mean() + dimensions * W; }
  double* ties() const { return shift() + dimensions * W; }
  double* ridge() const { return ties() + dimensions * W; }
  double* precision() const { return ridge() + dimensions * W; }
  double* scatter() const { return precision() + triangle(dimensions) * W; }
};

// The ensemble's mixtures of 1, 2 and 4 components take lanes 0–1, 2–3 and 4–7.
template <int W, bool Ensemble, class Combine>
MIXSIFT_INLINE Lanes<W> acrossMember(const Lanes<W>& values, Combine combine) {
  if constexpr (Ensemble) {
    static constexpr double kLane[8] = {0, 1, 2, 3, 4, 5, 6, 7};
    const Lanes<W> pairs = across<2>(values, combine);
    return select(Lanes<W>::load(kLane) < 4., pairs, combine(pairs, exchange<2>(pairs)));
  } else {
    return across<W>(values, combine);
  }
}

constexpr int kChunkRows = 256;  // taken from the batch at a time
constexpr int kRunRows = 32;     // of one cell, scored and learned together

// A chunk's rows as the mixtures see them.
struct Rows {
  double* values;  // one row after another; a far value that is common has become a gap
  double* ties;    // likewise: the square of each value's share of its column
  int stride;
  int gaps[kChunkRows];
};

// Some of a chunk's rows, in order, that came to one cell while its mixture stood still.
struct Run {
  Cell cell;
  int count;
  bool hasGaps;
  std::uint16_t rows[kRunRows];
};

// By row, how well a cell explains it. Each is a mean over the ensemble's members.
template <int Size>
struct Fits {
  enum Field {
    kScore,
    kLoss,
    kMovement,   // the Hellinger score, in the limit of a small discount
    kFar,        // 1 if no component explains the row
    kRoughLoss,  // under each member's likeliest component
    kFields
  };
  double of[kFields][Size + kPacketWidth];
};
using ChunkFits = Fits<kChunkRows>;

struct Context {
  const OutlierSettings& settings;
  const MixtureSettings& mixture;
  int dimensions;
  double* scratch;
  bool learns;
};

// The builds of mini-batch EM for one number of lanes and of columns.
struct Kernel {
  void (*step)(const Context&, const Run&, const Rows&, ChunkFits&);
  void (*refresh)(const Context&, Model, Cell);
};

}  // namespace mixsift::mini_batch
