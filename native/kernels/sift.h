// SmartSifter over a batch of rows: the one entry point of the outlier kernels.
#pragma once

#include <cstddef>
#include <cstdint>

#include "outlier_layout.h"

namespace mixsift {

// Which model and cell a row belongs to. src/kernels/outlier-layout.ts explains the flags.
struct Route {
  std::uint32_t model, cell, tag;

  static constexpr std::uint32_t kNewModel = 1, kNewCell = 2, kEmpty = 4;
  unsigned ordinal() const { return tag >> 3; }
};

constexpr int kResultFields = 4;  // score, log loss, Hellinger score, p-value

struct SiftJob {
  const OutlierSettings* settings;
  Shape shape;
  double* models;
  std::size_t modelCount;
  double* cells;
  std::size_t cellCount;
  const Route* routes;  // null when every row belongs to the first model and cell
  const double* const* columns;
  std::size_t rows;
  double* results;  // one field after another, `resultStride` apart; null if none are wanted
  std::size_t resultStride;
  bool learns;
};

class ThreadPools;

// The results and the state are the same bits as from `siftInOrder`, on any number of threads.
void sift(const SiftJob& job, int threads, ThreadPools& pools);
void siftInOrder(const SiftJob& job);

namespace mini_batch {
void sift(const SiftJob& job);
}

}  // namespace mixsift
