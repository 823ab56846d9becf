#pragma once

#ifdef __linux__
#include <sys/mman.h>
#endif

#include "arguments.h"

namespace mixsift {

// With small pages, each jump in a large state misses the TLB, and each page of new results faults. It is only a hint.
inline void askForHugePages([[maybe_unused]] Span<double> array) {
#ifdef MADV_HUGEPAGE
  constexpr std::uintptr_t kHugePage = 1 << 21;
  const auto address = reinterpret_cast<std::uintptr_t>(array.data);
  const auto first = (address + kHugePage - 1) / kHugePage, last = (address + array.size * sizeof(double)) / kHugePage;
  if (last > first) madvise(reinterpret_cast<void*>(first * kHugePage), (last - first) * kHugePage, MADV_HUGEPAGE);
#endif
}

}  // namespace mixsift
