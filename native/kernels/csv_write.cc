#include <cstring>

#include "csv_text.h"
#include "number_text.h"

namespace mixsift {

std::ptrdiff_t joinRows(TextRows rows, char delimiter, const double* numbers, std::size_t columns, std::uint8_t* text,
                        std::size_t capacity) {
  char* const start = reinterpret_cast<char*>(text);
  char* at = start;
  for (std::size_t row = 0; row < rows.rows; ++row) {
    const auto [first, length, isSound] = rows.whole(row);
    if (!isSound || length + columns * kNumberBytes + 1 > capacity - (at - start)) return -1;
    if (length > 0) std::memmove(at, first, length);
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
