// Scratch space for packets, and a row of numbers in lanes.
#pragma once

#include <memory>

#include "change_layout.h"
#include "lanes.h"

namespace mixsift::changes {

// On the stack for the usual sizes, since most calls are short.
class LaneBuffer {
 public:
  explicit LaneBuffer(Index size) : heap_(size > kOnStack ? new Wide[size] : nullptr) {}
  Wide* data() { return heap_ ? heap_.get() : stack_; }

 private:
  static constexpr Index kOnStack = 256;
  Wide stack_[kOnStack];
  std::unique_ptr<Wide[]> heap_;
};

// first, first + 1, …
MIXSIFT_INLINE Wide counting(Index first) {
  static constexpr double kOffsets[kPadding] = {0, 1, 2, 3, 4, 5, 6, 7};
  return Wide::load(kOffsets) + static_cast<double>(first);
}

constexpr Index packetsFor(Index count) { return (count + kPacketWidth - 1) / kPacketWidth; }

}  // namespace mixsift::changes
