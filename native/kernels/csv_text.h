// Well-formed CSV: cutting it into cells, and writing rows back with numbers added.
#pragma once

#include "text_rows.h"

namespace mixsift {

struct CsvDialect {
  std::uint8_t delimiter, newline;
  std::size_t width;
};

// Stops before the first row that is unfinished, all empty, of another width or oddly quoted.
// `lines` gets the number of line breaks before each row.
SplitOutcome splitRows(const std::uint8_t* bytes, std::size_t size, CsvDialect dialect, std::size_t capacity,
                       std::int32_t* bounds, std::int32_t* lines);

// `numbers` holds `columns` columns end to end. They are written as JavaScript writes them, and NaN as nothing.
// Returns the bytes written, or -1 if the bounds are wrong or `capacity` is too small.
std::ptrdiff_t joinRows(TextRows rows, char delimiter, const double* numbers, std::size_t columns, std::uint8_t* text,
                        std::size_t capacity);

}  // namespace mixsift
