// Loops over a decoded column.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>

namespace mixsift {

// An index beyond the entries gives the last, of which there must be one.
inline void lookUp(const double* entries, std::size_t size, const std::uint32_t* indexes, double* numbers,
                   std::size_t count) {
  for (std::size_t i = 0; i < count; ++i) numbers[i] = entries[std::min<std::size_t>(indexes[i], size - 1)];
}

inline std::size_t countLevel(const std::uint8_t* levels, std::size_t size, std::uint8_t level) {
  std::size_t count = 0;
  // Short sums fit in a byte, and so in the narrowest lanes.
  for (std::size_t start = 0; start < size; start += 224) {
    std::uint8_t sum = 0;
    for (std::size_t i = start, end = std::min(size, start + 224); i < end; ++i) sum += levels[i] == level;
    count += sum;
  }
  return count;
}

// Gives each row that is present the next of `dense`, and each other row `gap`. A value has kWords words.
template <std::size_t kWords>
void spread(const std::uint32_t* dense, std::size_t size, const std::uint8_t* present, std::uint32_t gap,
            std::uint32_t* values, std::size_t rows) {
  std::size_t used = 0;
  for (std::size_t row = 0; row < rows; ++row) {
    // With no branch, since gaps come at random.
    const std::uint32_t mask = 0u - (present[row] != 0);
    for (std::size_t k = 0; k < kWords; ++k) {
      const std::uint32_t next = used < size ? dense[kWords * used + k] : gap;
      values[kWords * row + k] = (next & mask) | (gap & ~mask);
    }
    used += mask & 1;
  }
}

}  // namespace mixsift
