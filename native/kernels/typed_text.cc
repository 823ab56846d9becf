#include "typed_text.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstring>

#include "number_text.h"

namespace mixsift {

namespace {

// Most texts are short, and a copy of a fixed length is one or two instructions.
constexpr std::size_t kShort = 32;
// Room for any value but a cell, and for what a short copy writes beyond its text.
constexpr std::size_t kSpare = 64;

template <class T>
T valueAt(const std::uint8_t* values, std::size_t index) {
  T value;
  std::memcpy(&value, values + index * sizeof value, sizeof value);
  return value;
}

char* copyText(const void* from, std::size_t length, std::size_t readable, char* at) {
  if (length <= kShort && readable >= kShort) {
    char held[kShort];
    std::memcpy(held, from, kShort);
    std::memcpy(at, held, kShort);
  } else if (length > 0) {
    std::memmove(at, from, length);
  }
  return at + length;
}

std::uint64_t powerOfTen(int digits) {
  std::uint64_t power = 1;
  while (digits-- > 0) power *= 10;
  return power;
}

template <class T>
char* writeWhole(T value, char* at) {
  return std::to_chars(at, at + 20, value).ptr;
}

char* writePadded(std::uint64_t value, int digits, char* at) {
  for (int i = digits; i-- > 0; value /= 10) at[i] = static_cast<char>('0' + value % 10);
  return at + digits;
}

char* writeField(char before, unsigned value, char* at) {
  at[0] = before;
  at[1] = static_cast<char>('0' + value / 10);
  at[2] = static_cast<char>('0' + value % 10);
  return at + 3;
}

char* writeScaled(std::int64_t value, int digits, char* at) {
  if (digits == 0) return writeWhole(value, at);
  if (value < 0) *at++ = '-';
  const std::uint64_t size = value < 0 ? 0 - static_cast<std::uint64_t>(value) : value, one = powerOfTen(digits);
  at = writeWhole(size / one, at);
  *at++ = '.';
  return writePadded(size % one, digits, at);
}

// Rounds down, and leaves a remainder that is never negative.
std::int64_t divide(std::int64_t value, std::int64_t divisor, std::int64_t& remainder) {
  const std::int64_t quotient = value / divisor;
  remainder = value % divisor;
  if (remainder >= 0) return quotient;
  remainder += divisor;
  return quotient - 1;
}

// Howard Hinnant's civil_from_days, whose years start in March and repeat after 400.
char* writeDate(std::int64_t days, char* at) {
  std::int64_t remainder;
  const std::int64_t era = divide(days + 719468, 146097, remainder);
  const auto dayOfEra = static_cast<unsigned>(remainder);
  const unsigned yearOfEra = (dayOfEra - dayOfEra / 1460 + dayOfEra / 36524 - dayOfEra / 146096) / 365;
  const unsigned dayOfYear = dayOfEra - (365 * yearOfEra + yearOfEra / 4 - yearOfEra / 100);
  const unsigned sinceMarch = (5 * dayOfYear + 2) / 153;
  const std::int64_t year = 400 * era + yearOfEra + (sinceMarch >= 10);
  if (year < 0 || year > 9999) *at++ = year < 0 ? '-' : '+';
  const std::uint64_t size = year < 0 ? -year : year;
  at = size > 9999 ? writeWhole(size, at) : writePadded(size, 4, at);
  at = writeField('-', sinceMarch < 10 ? sinceMarch + 3 : sinceMarch - 9, at);
  return writeField('-', dayOfYear - (153 * sinceMarch + 2) / 5 + 1, at);
}

char* writeTimestamp(std::int64_t ticks, int digits, char* at) {
  std::int64_t fraction, ofDay;
  at = writeDate(divide(divide(ticks, powerOfTen(digits), fraction), 86400, ofDay), at);
  const auto seconds = static_cast<unsigned>(ofDay);
  at = writeField(':', seconds % 60, writeField(':', seconds / 60 % 60, writeField('T', seconds / 3600, at)));
  if (fraction == 0) return at;
  for (; fraction % 1000 == 0; fraction /= 1000) digits -= 3;
  *at++ = '.';
  return writePadded(fraction, digits, at);
}

char* writeQuote(bool isJson, char* at) {
  *at = '"';
  return at + isJson;
}

char* writeNull(bool isJson, char* at) { return isJson ? std::copy_n("null", 4, at) : at; }

// JSON has no NaN or Infinity, so they become strings.
template <class Float>
char* writeFloat(Float value, bool isJson, char* at) {
  if (std::isfinite(value)) return writeNumber(value, at);
  at = writeQuote(isJson, at);
  return writeQuote(isJson, std::isnan(value) ? std::copy_n("NaN", 3, at) : writeNumber(value, at));
}

char* writeValue(const PrintedColumn& column, std::size_t row, bool isJson, char* at) {
  const std::uint8_t* values = column.values;
  if (column.present != nullptr && column.present[row] == 0) return writeNull(isJson, at);
  switch (column.kind) {
    case PrintedKind::kDoubleOrGap:
      if (std::isnan(valueAt<double>(values, row))) return writeNull(isJson, at);
      [[fallthrough]];
    case PrintedKind::kDouble:
      return writeFloat(valueAt<double>(values, row), isJson, at);
    case PrintedKind::kFloat:
      return writeFloat(valueAt<float>(values, row), isJson, at);
    case PrintedKind::kInt32:
      return writeWhole(valueAt<std::int32_t>(values, row), at);
    case PrintedKind::kUint32:
      return writeWhole(valueAt<std::uint32_t>(values, row), at);
    case PrintedKind::kScaled:
      return writeScaled(valueAt<std::int64_t>(values, row), column.digits, at);
    case PrintedKind::kUint64:
      return writeWhole(valueAt<std::uint64_t>(values, row), at);
    case PrintedKind::kDate:
      return writeQuote(isJson, writeDate(valueAt<std::int32_t>(values, row), writeQuote(isJson, at)));
    default:
      at = writeTimestamp(valueAt<std::int64_t>(values, row), column.digits, writeQuote(isJson, at));
      if (column.kind == PrintedKind::kUtcTimestamp) *at++ = 'Z';
      return writeQuote(isJson, at);
  }
}

}  // namespace

std::ptrdiff_t printRows(const PrintedRows& rows, std::size_t first, std::size_t count, std::uint32_t* ends,
                         std::uint8_t* text, std::size_t capacity) {
  // All that a row takes but for its cells, and the text between its values with room to read a short copy.
  std::size_t fixed = rows.after.size() + kSpare;
  std::string between;
  for (const PrintedColumn& column : rows.columns) {
    fixed += column.before.size() + (column.kind == PrintedKind::kCells ? 0 : kSpare);
    between += column.before;
  }
  between.append(rows.after).append(kShort, ' ');

  char* const start = reinterpret_cast<char*>(text);
  char* at = start;
  for (std::size_t done = 0; done < count; ++done) {
    std::size_t room = capacity - (at - start);
    if (room < fixed) return done;
    room -= fixed;
    const char* before = between.data();
    for (const PrintedColumn& column : rows.columns) {
      const std::size_t length = column.before.size();
      if (length > 0) at = copyText(before, length, kShort, at);
      before += length;
      if (column.kind != PrintedKind::kCells) {
        at = writeValue(column, first + done, rows.isJson, at);
        continue;
      }
      const std::size_t cell = valueAt<std::uint32_t>(column.values, first + done);
      if (cell >= column.cellCount) return -1;
      const std::size_t from = valueAt<std::uint32_t>(column.offsets, cell);
      const std::size_t to = valueAt<std::uint32_t>(column.offsets, cell + 1);
      if (from > to || to > column.cellBytes) return -1;
      if (to - from > room) return done;
      room -= to - from;
      at = copyText(column.cells + from, to - from, column.cellBytes - from, at);
    }
    at = copyText(before, rows.after.size(), kShort, at);
    ends[done] = static_cast<std::uint32_t>(at - start);
  }
  return count;
}

}  // namespace mixsift
