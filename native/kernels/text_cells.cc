#include "text_cells.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "../vendor/fast_float/fast_float_all.h"

namespace mixsift {

namespace {

constexpr double kNotPlain = std::numeric_limits<double>::infinity();
constexpr double kEmpty = std::numeric_limits<double>::quiet_NaN();
// Few enough that their text stays in the first-level cache from one column to the next.
constexpr std::size_t kTileRows = 64;

double parseAnyNumber(const char* first, const char* last, char mark) {
  while (first < last && *first == ' ') ++first;
  while (first < last && last[-1] == ' ') --last;
  if (first == last) return kEmpty;
  const auto isDigit = [](char character) { return character >= '0' && character <= '9'; };
  if (mark == 0 && !std::all_of(first + (*first == '-'), last, isDigit)) return kNotPlain;
  double number = 0;
  const fast_float::parse_options options(fast_float::chars_format::general, mark == 0 ? '.' : mark);
  const auto [stop, error] = fast_float::from_chars_advanced(first, last, number, options);
  return error == std::errc() && stop == last && std::isfinite(number) ? number : kNotPlain;
}

// From 1 to 8 bytes of digits and at most one mark, taken as one word so that no branch depends on their length.
// The digits and the power of ten are exact as doubles, so their quotient is correctly rounded.
inline bool parseShortNumber(const char* first, std::size_t length, char mark, double& number) {
  static constexpr double kPowers[] = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7};
  constexpr std::uint64_t kEach = 0x0101010101010101, kTops = 0x80 * kEach;
  const std::uint64_t digits = (fast_float::read_u64(first) ^ '0' * kEach) << (64 - 8 * length);
  const std::uint64_t others = ((digits + 0x76 * kEach) | digits) & kTops;
  const std::uint64_t place = others >> 7, before = place - (place != 0), own = place * 0xff;
  const std::uint64_t marks = static_cast<std::uint8_t>(mark ^ '0') * (mark == 0 || length == 1 ? 0 : kEach);
  if (((others & (others - 1)) | ((digits ^ marks) & own)) != 0) return false;
  const std::uint64_t after = ~(before | own);
  const std::size_t decimals = ((after & kEach) * kEach >> 56) & 7;
  const std::uint64_t whole = (digits & after) | (digits & before) << 8;
  number = fast_float::parse_eight_digits_unrolled(whole + '0' * kEach) / kPowers[decimals];
  return true;
}

inline double parseCell(Stretch cell, std::size_t readable, bool isJson, char mark) {
  if (!cell.isSound) return kNotPlain;
  const char* first = reinterpret_cast<const char*>(cell.first);
  const char* last = first + cell.length;
  if (cell.length >= 2 && *first == '"')
    ++first, --last;
  else if (isJson) {
    if (cell.length == 4 && std::memcmp(first, "null", 4) == 0) return kEmpty;
    mark = '.';
  }
  if (readable >= 10) {
    const bool isNegative = *first == '-';
    const std::size_t length = last - first - isNegative;
    double size;
    if (length - 1 < 8 && parseShortNumber(first + isNegative, length, mark, size))
      return std::copysign(size, 0.5 - isNegative);
  }
  return parseAnyNumber(first, last, mark);
}

}  // namespace

void readCells(const TextRows rows, bool isJson, const std::vector<NumberCells>& numeric,
               const std::vector<CodedCells>& coded) {
  std::vector<std::int32_t> left(numeric.size() + coded.size());
  for (std::size_t from = 0; from < rows.rows; from += kTileRows) {
    const std::size_t to = std::min(from + kTileRows, rows.rows);
    std::int32_t* count = left.data();
    for (NumberCells own : numeric) {
      std::int32_t notPlain = 0;
      for (std::size_t row = from; row < to; ++row) {
        const Stretch cell = rows.cell(row, own.column);
        notPlain += (own.numbers[row] = parseCell(cell, rows.readable(cell), isJson, own.mark)) == kNotPlain;
      }
      *count++ += notPlain;
    }
    for (CodedCells own : coded) {
      std::int32_t unknown = 0;
      for (std::size_t row = from; row < to; ++row) {
        const Stretch cell = rows.cell(row, own.column);
        unknown += (own.codes[row] = own.dictionary.find(cell, rows.readable(cell))) == TextDictionary::kUnknown;
      }
      *count++ += unknown;
    }
  }
  const std::int32_t* count = left.data();
  for (const NumberCells& own : numeric) *own.left = *count++;
  for (const CodedCells& own : coded) *own.left = *count++;
}

bool addCells(TextRows rows, std::size_t column, TextDictionary dictionary, std::uint32_t* codes) {
  for (std::size_t row = 0; row < rows.rows; ++row) {
    if (codes[row] != TextDictionary::kUnknown) continue;
    const Stretch cell = rows.cell(row, column);
    if ((codes[row] = dictionary.add(cell, rows.readable(cell))) == TextDictionary::kUnknown) return false;
  }
  return true;
}

}  // namespace mixsift
