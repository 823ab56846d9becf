#include "byte_masks.h"
#include "csv_text.h"

namespace mixsift {

namespace {

using Byte = std::uint8_t;

// The first of either byte, or `end`.
inline const Byte* findEither(const Byte* at, const Byte* end, Byte one, Byte other) {
#ifdef MIXSIFT_BYTE_MASKS
  for (; end - at >= kMaskBytes; at += kMaskBytes) {
    if (const std::uint32_t places = placesOf(one, at) | placesOf(other, at)) return at + __builtin_ctz(places);
  }
#endif
  while (at < end && *at != one && *at != other) ++at;
  return at;
}

// As splitRow, 64 bytes at a time, for a row that starts with text and has no quote.
inline const Byte* splitPlainRow(const Byte* bytes, const Byte* at, const Byte* end, CsvDialect dialect,
                                 std::int32_t* bounds) {
#ifdef MIXSIFT_BYTE_MASKS
  if (at == end || *at <= ' ' || *at == dialect.delimiter) return nullptr;
  std::int32_t* const last = bounds + dialect.width;
  *bounds++ = static_cast<std::int32_t>(at - bytes);
  for (; end - at >= 64; at += 64) {
    const auto all = [at](Byte byte) { return placesOf(byte, at) | std::uint64_t{placesOf(byte, at + 32)} << 32; };
    const std::uint64_t newlines = all(dialect.newline), own = newlines ^ (newlines - 1);
    if ((all('"') & own) != 0) break;
    const auto after = static_cast<std::int32_t>(at + 1 - bytes);
    for (std::uint64_t delimiters = all(dialect.delimiter) & own; delimiters != 0; delimiters &= delimiters - 1) {
      if (bounds == last) return nullptr;
      *bounds++ = after + __builtin_ctzll(delimiters);
    }
    if (newlines == 0) continue;
    if (bounds != last) break;
    const Byte* next = at + __builtin_ctzll(newlines) + 1;
    *last = static_cast<std::int32_t>(next - bytes) - (next[-2] == '\r');
    return next;
  }
#endif
  return nullptr;
}

// From an opening quote to just after the closing one, or to `end`.
const Byte* skipQuoted(const Byte* at, const Byte* end, Byte newline, std::int32_t& lines) {
  for (++at; (at = findEither(at, end, '"', newline)) < end; ++at) {
    lines += *at == newline;
    if (*at == '"' && (++at == end || *at != '"')) break;
  }
  return at;
}

// Returns the start of the next row, or null if this one is not for us. It counts the line breaks within quotes.
const Byte* splitRow(const Byte* bytes, const Byte* at, const Byte* end, CsvDialect dialect, std::int32_t* bounds,
                     std::int32_t& lines) {
  const auto endsCell = [dialect](Byte byte) { return byte == dialect.delimiter || byte == dialect.newline; };
  bool hasText = false;
  for (std::size_t cell = 0; cell < dialect.width; ++cell, ++at) {
    const Byte* first = at;
    bounds[cell] = static_cast<std::int32_t>(at - bytes);
    while (at < end && *at <= ' ' && !endsCell(*at)) ++at;
    if (at < end && *at == '"') {
      if (at != first) return nullptr;
      at = skipQuoted(at, end, dialect.newline, lines);
      hasText |= at - first > 2 && first[1] > ' ';
      if (end - at > 1 && at[0] == '\r' && at[1] == '\n' && dialect.newline == '\n') ++at;
    } else {
      const Byte* text = at;
      at = findEither(at, end, dialect.delimiter, dialect.newline);
      hasText |= at != text;
    }
    if (at == end || *at != (cell + 1 < dialect.width ? dialect.delimiter : dialect.newline)) return nullptr;
  }
  if (!hasText) return nullptr;
  bounds[dialect.width] = static_cast<std::int32_t>(at - bytes) - (at[-2] == '\r');
  return at;
}

}  // namespace

SplitOutcome splitRows(const Byte* bytes, std::size_t size, CsvDialect dialect, std::size_t capacity,
                       std::int32_t* bounds, std::int32_t* lines) {
  SplitOutcome done;
  for (; done.rows < capacity; ++done.rows, bounds += dialect.width + 1) {
    for (; done.bytes < size && bytes[done.bytes] == dialect.newline; ++done.bytes) ++done.lines;
    std::int32_t linesAfter = lines[done.rows] = done.lines;
    const Byte* next = splitPlainRow(bytes, bytes + done.bytes, bytes + size, dialect, bounds);
    if (next == nullptr) next = splitRow(bytes, bytes + done.bytes, bytes + size, dialect, bounds, linesAfter);
    if (next == nullptr) break;
    done.bytes = next - bytes;
    done.lines = linesAfter + 1;
  }
  return done;
}

}  // namespace mixsift
