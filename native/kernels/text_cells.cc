#include "text_cells.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <string_view>

#include "../vendor/fast_float/fast_float_all.h"

namespace mixsift {

namespace {

constexpr double kNotPlain = std::numeric_limits<double>::infinity();
constexpr double kEmpty = std::numeric_limits<double>::quiet_NaN();
// Few enough that their text stays in the first-level cache from one column to the next.
constexpr std::size_t kTileRows = 64;

double parseCell(Stretch cell, bool isJson, char mark) {
  if (!cell.isSound) return kNotPlain;
  const char* first = reinterpret_cast<const char*>(cell.first);
  const char* last = first + cell.length;
  if (cell.length >= 2 && *first == '"')
    ++first, --last;
  else if (isJson) {
    if (std::string_view(first, cell.length) == "null") return kEmpty;
    mark = '.';
  }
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

constexpr std::uint64_t kEachByte = 0x0101010101010101;

// Of 8 digits, one in each byte, with the first in the lowest.
inline std::int32_t valueOf(std::uint64_t digits) {
  digits = (digits * 10 + (digits >> 8)) & 0x00ff00ff00ff00ff;
  const auto half = [](std::uint32_t pairs) { return (pairs & 0xff) * 100 + (pairs >> 16); };
  const std::uint32_t first = half(static_cast<std::uint32_t>(digits));
  return static_cast<std::int32_t>(first * 10000 + half(static_cast<std::uint32_t>(digits >> 32)));
}

// Most numbers are a sign, and up to 8 bytes of digits and one mark. Those are taken a word each, in a loop with no
// branch, which the compiler puts in lanes. The digits and the power of ten are exact, so their quotient is correctly
// rounded. Returns how many cells are not plain.
std::int32_t readNumberTile(const TextRows rows, std::size_t from, std::size_t count, bool isJson, NumberCells own) {
  std::uint64_t words[kTileRows], flaws[kTileRows];
  std::int32_t signs[kTileRows];
  for (std::size_t i = 0; i < count; ++i) {
    const Stretch cell = rows.cell(from + i, own.column);
    words[i] = ~0ull, signs[i] = 0;
    if (rows.readable(cell) <= 8) continue;
    const bool isNegative = *cell.first == '-';
    const std::size_t length = cell.length - isNegative;
    if (length - 1 >= 8) continue;
    const std::uint64_t word = fast_float::read_u64(reinterpret_cast<const char*>(cell.first + isNegative));
    words[i] = (word ^ '0' * kEachByte) << (64 - 8 * length), signs[i] = isNegative;
  }
  const char mark = isJson ? '.' : own.mark;
  const std::uint64_t marks = mark == 0 ? 0 : (mark ^ '0') * kEachByte;
  double* const numbers = own.numbers + from;
  std::uint64_t anyFlaw = 0;
  for (std::size_t i = 0; i < count; ++i) {
    const std::uint64_t word = words[i], others = ((word + 0x76 * kEachByte) | word) >> 7 & kEachByte;
    // A mark at the very end may be all that there is.
    flaws[i] = (others & (others - 1)) | ((word ^ marks) & ((others << 8) - others)) | others >> 56;
    anyFlaw |= flaws[i];
    const std::uint64_t isWhole = (others - 1) >> 63;
    const std::uint64_t before = others - 1 + isWhole, after = ~(before | ((others << 8) - others));
    // As a digit, the mark's 1 has as many zeros after it as the number has decimals.
    const double size = valueOf((word & after) | (word & before) << 8) / double(valueOf(others | isWhole << 56));
    numbers[i] = size * (1 - 2 * signs[i]);
  }
  std::int32_t notPlain = 0;
  for (std::size_t i = 0; anyFlaw != 0 && i < count; ++i) {
    if (flaws[i] == 0) continue;
    notPlain += (numbers[i] = parseCell(rows.cell(from + i, own.column), isJson, own.mark)) == kNotPlain;
  }
  return notPlain;
}

// Returns how many cells are unknown.
template <std::size_t Words>
std::int32_t readCodeTile(const TextRows rows, std::size_t from, std::size_t count, const CodedCells own) {
  std::int32_t unknown = 0;
  for (std::size_t row = from; row < from + count; ++row) {
    const Stretch cell = rows.cell(row, own.column);
    unknown += (own.codes[row] = own.dictionary.find<Words>(cell, rows.readable(cell))) == TextDictionary::kUnknown;
  }
  return unknown;
}

}  // namespace

void readCells(const TextRows rows, bool isJson, const std::vector<NumberCells>& numeric,
               const std::vector<CodedCells>& coded) {
  std::vector<decltype(&readCodeTile<1>)> readers;
  for (const NumberCells& own : numeric) *own.left = 0;
  for (const CodedCells& own : coded) {
    const std::size_t words = own.dictionary.usualWords();
    readers.push_back(words <= 1 ? readCodeTile<1> : words == 2 ? readCodeTile<2> : readCodeTile<4>);
    *own.left = 0;
  }
  for (std::size_t from = 0; from < rows.rows; from += kTileRows) {
    const std::size_t count = std::min(kTileRows, rows.rows - from);
    for (const NumberCells& own : numeric) *own.left += readNumberTile(rows, from, count, isJson, own);
    for (std::size_t k = 0; k < coded.size(); ++k) *coded[k].left += readers[k](rows, from, count, coded[k]);
  }
}

bool addCells(TextRows rows, std::size_t column, TextDictionary dictionary, std::uint32_t* codes) {
  for (std::size_t row = 0; row < rows.rows; ++row) {
    if (codes[row] != TextDictionary::kUnknown) continue;
    if ((codes[row] = dictionary.add(rows.cell(row, column))) == TextDictionary::kUnknown) return false;
  }
  return true;
}

}  // namespace mixsift
