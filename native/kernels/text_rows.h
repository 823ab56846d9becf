// Rows of CSV or NDJSON, as places among a file's bytes. The text kernels have no twins: whatever they pass over goes
// to the general code in src/io.
#pragma once

#include <cstddef>
#include <cstdint>

namespace mixsift {

// Whatever the bounds say, it lies within the bytes. It is empty if they are wrong.
struct Stretch {
  const std::uint8_t* first;
  std::size_t length;
  bool isSound;
};

// Each row has width + 1 bounds. Cell j runs from bound j up to the byte before bound j + 1.
struct TextRows {
  const std::uint8_t* bytes;
  std::size_t size;
  const std::int32_t* bounds;
  std::size_t rows, width;

  Stretch cell(std::size_t row, std::size_t column) const { return between(row, column, column + 1); }
  Stretch whole(std::size_t row) const { return between(row, 0, width); }
  // How many bytes may be read from the start of a stretch.
  std::size_t readable(Stretch stretch) const { return bytes + size - stretch.first; }

 private:
  Stretch between(std::size_t row, std::size_t from, std::size_t to) const {
    const std::int32_t* own = bounds + row * (width + 1);
    const std::int64_t first = own[from], last = std::int64_t{own[to]} - 1;
    if (first < 0 || first > last || last > static_cast<std::int64_t>(size)) return {bytes, 0, false};
    return {bytes + first, static_cast<std::size_t>(last - first), true};
  }
};

struct SplitOutcome {
  std::size_t rows = 0, bytes = 0;
  std::int32_t lines = 0;
};

// The most that one number and its delimiter take.
constexpr std::size_t kNumberBytes = 26;

}  // namespace mixsift
