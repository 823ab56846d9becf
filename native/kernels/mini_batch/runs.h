// The rows of a chunk that wait, cell by cell, to be scored together.
#pragma once

#include "layout.h"

namespace mixsift::mini_batch {

struct WaitingRun : Run {
  // Of the model's pooled cell, and how many of these rows wait there too.
  WaitingRun* pool;
  int pooledRows;
};

class WaitingRuns {
 public:
  void clear(int rows) {
    count_ = 0;
    for (mask_ = 7; mask_ < 4u * rows - 1;) mask_ = 2 * mask_ + 1;
    std::fill_n(slots_, 8, 0);
    if (mask_ > 7) std::fill_n(slots_, mask_ + 1, 0);
  }

  // A row opens two at most: its cell's and the pool's.
  MIXSIFT_INLINE WaitingRun& of(Cell cell) {
    std::uint16_t& slot = slotOf(cell);
    if (slot != 0) return runs_[slot - 1];
    WaitingRun& run = runs_[(slot = ++count_) - 1];
    run.cell = cell;
    run.count = run.pooledRows = 0;
    run.hasGaps = false;
    run.pool = nullptr;
    return run;
  }

  WaitingRun* find(Cell cell) {
    const int slot = slotOf(cell);
    return slot == 0 ? nullptr : runs_ + slot - 1;
  }

  WaitingRun* begin() { return runs_; }
  WaitingRun* end() { return runs_ + count_; }

 private:
  MIXSIFT_INLINE std::uint16_t& slotOf(Cell cell) {
    auto at =
        static_cast<unsigned>(std::uint64_t{reinterpret_cast<std::uintptr_t>(cell.data)} * 0x9e3779b97f4a7c15 >> 40);
    while (slots_[at &= mask_] != 0 && runs_[slots_[at] - 1].cell.data != cell.data) ++at;
    return slots_[at];
  }

  WaitingRun runs_[2 * kChunkRows];
  std::uint16_t slots_[4 * kChunkRows], count_;
  unsigned mask_;
};

}  // namespace mixsift::mini_batch
