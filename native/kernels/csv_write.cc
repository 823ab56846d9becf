#include <cstring>

#include "csv_text.h"
#include "number_text.h"

namespace mixsift {

std::ptrdiff_t joinRows(CsvRows rows, char delimiter, const double* numbers, std::size_t columns, std::uint8_t* text,
                        std::size_t capacity) {
  char* const start = reinterpret_cast<char*>(text);
  char* at = start;
  for (std::size_t row = 0; row < rows.rows; ++row) {
    const std::int32_t* bounds = rows.bounds + row * (rows.width + 1);
    const std::int64_t first = bounds[0], last = std::int64_t{bounds[rows.width]} - 1;
    if (first < 0 || first > last || last > static_cast<std::int64_t>(rows.size)) return -1;
    const auto length = static_cast<std::size_t>(last - first);
    if (length + columns * kNumberBytes + 1 > capacity - (at - start)) return -1;
    if (length > 0) std::memmove(at, rows.bytes + first, length);
    at += length;
    for (std::size_t column = 0; column < columns; ++column) {
      *at++ = delimiter;
      at = writeNumber(numbers[column * rows.rows + row], at);
    }
    *at++ = '\n';
  }
  return at - start;
}

}  // namespace mixsift
