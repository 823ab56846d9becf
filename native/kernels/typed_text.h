// Prints typed columns as rows of CSV or JSON, in the very bytes that src/io/values.ts gives for each value.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace mixsift {

// In the order of PRINTED_KINDS in src/kernels/typed-kernels.ts.
enum class PrintedKind {
  kCells,
  kDouble,
  kDoubleOrGap,
  kFloat,
  kInt32,
  kUint32,
  kScaled,
  kUint64,
  kDate,
  kTimestamp,
  kUtcTimestamp,
};

constexpr int kMostPrintedDigits = 18;

constexpr std::size_t bytesEach(PrintedKind kind) {
  using Kind = PrintedKind;
  const bool isShort = kind == Kind::kCells || kind == Kind::kFloat || kind == Kind::kInt32 || kind == Kind::kUint32;
  return isShort || kind == Kind::kDate ? 4 : 8;
}

// No array need be aligned.
struct PrintedColumn {
  PrintedKind kind;
  // After the point: of a scaled integer, up to kMostPrintedDigits; of a timestamp's seconds, 0, 3, 6 or 9.
  int digits;
  std::string before;
  // One for each row. Those of kCells choose a cell.
  const std::uint8_t* values;
  // Zero for a missing value. It may be null.
  const std::uint8_t* present;
  // Cell i is the text from the 32-bit offset i up to the next.
  const std::uint8_t *cells, *offsets;
  std::size_t cellBytes, cellCount;
};

struct PrintedRows {
  std::vector<PrintedColumn> columns;
  std::string after;
  bool isJson;
};

// Prints up to `count` rows, starting at `first`, and notes in `ends` where the text of each ends. Returns how many
// there was room for, or -1 if a row's cell does not exist.
std::ptrdiff_t printRows(const PrintedRows& rows, std::size_t first, std::size_t count, std::uint32_t* ends,
                         std::uint8_t* text, std::size_t capacity);

}  // namespace mixsift
