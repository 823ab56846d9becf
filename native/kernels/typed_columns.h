// Loops over a decoded column.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>

namespace mixsift {

// An index beyond the entries gives the last, of which there must be one. Returns the highest index.
template <class Value>
std::uint32_t lookUp(const Value* entries, std::size_t size, const std::uint32_t* indexes, Value* values,
                     std::size_t count) {
  std::uint32_t highest = 0;
  for (std::size_t i = 0; i < count; ++i) {
    const std::uint32_t index = indexes[i];
    highest = std::max(highest, index);
    values[i] = entries[std::min<std::size_t>(index, size - 1)];
  }
  return highest;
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
    // Gaps are rare in most columns, so eight rows often go at once.
    while (row + 8 < rows && used + 8 <= size && std::memcmp(present + row, "\1\1\1\1\1\1\1\1", 8) == 0) {
      std::uint32_t held[8 * kWords];
      std::memcpy(held, dense + kWords * used, sizeof held);
      std::memcpy(values + kWords * row, held, sizeof held);
      row += 8;
      used += 8;
    }
    const std::uint32_t mask = 0u - (present[row] != 0);
    for (std::size_t k = 0; k < kWords; ++k) {
      const std::uint32_t next = used < size ? dense[kWords * used + k] : gap;
      values[kWords * row + k] = (next & mask) | (gap & ~mask);
    }
    used += mask & 1;
  }
}

}  // namespace mixsift
