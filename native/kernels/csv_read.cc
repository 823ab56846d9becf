#if defined(__SSE2__) && defined(__GNUC__)
#include <emmintrin.h>
#define MIXSIFT_SSE2_TEXT
#endif

#include "csv_text.h"

namespace mixsift {

namespace {

using Byte = std::uint8_t;

// The first of either byte, or `end`.
inline const Byte* findEither(const Byte* at, const Byte* end, Byte one, Byte other) {
#ifdef MIXSIFT_SSE2_TEXT
  const auto placesIn = [one, other](const Byte* from) {
    const __m128i bytes = _mm_loadu_si128(reinterpret_cast<const __m128i*>(from));
    const __m128i found =
        _mm_or_si128(_mm_cmpeq_epi8(bytes, _mm_set1_epi8(one)), _mm_cmpeq_epi8(bytes, _mm_set1_epi8(other)));
    return static_cast<unsigned>(_mm_movemask_epi8(found));
  };
  // Nearly every cell ends within one step, so that its length costs no wrong guess at a branch.
  for (; end - at >= 32; at += 32) {
    if (const unsigned places = placesIn(at) | placesIn(at + 16) << 16) return at + __builtin_ctz(places);
  }
#endif
  while (at < end && *at != one && *at != other) ++at;
  return at;
}

// From an opening quote to just after the closing one, or to `end`.
const Byte* skipQuoted(const Byte* at, const Byte* end, Byte newline, std::int32_t& lines) {
  for (++at; (at = findEither(at, end, '"', newline)) < end; ++at) {
    lines += *at == newline;
    if (*at == '"' && (++at == end || *at != '"')) break;
  }
  return at;
}

// Returns the start of the next row, or null if this one is not for us.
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
  ++lines;
  return at;
}

}  // namespace

SplitOutcome splitRows(const Byte* bytes, std::size_t size, CsvDialect dialect, std::size_t capacity,
                       std::int32_t* bounds, std::int32_t* lines) {
  SplitOutcome done;
  for (; done.rows < capacity; ++done.rows, bounds += dialect.width + 1) {
    for (; done.bytes < size && bytes[done.bytes] == dialect.newline; ++done.bytes) ++done.lines;
    std::int32_t linesAfter = lines[done.rows] = done.lines;
    const Byte* next = splitRow(bytes, bytes + done.bytes, bytes + size, dialect, bounds, linesAfter);
    if (next == nullptr) break;
    done.bytes = next - bytes;
    done.lines = linesAfter;
  }
  return done;
}

}  // namespace mixsift
