// Numbers as JavaScript writes them.
#pragma once

#include <algorithm>
#include <charconv>
#include <cmath>

#include "../vendor/dragonbox/dragonbox.h"

namespace mixsift {

inline auto shortestDecimal(double number) { return jkj::dragonbox::to_decimal(number); }

// A tie goes as in toPrecision, by which src/io/values.ts shortens a float.
inline auto shortestDecimal(float number) {
  return jkj::dragonbox::to_decimal(number, jkj::dragonbox::policy::binary_to_decimal_rounding::away_from_zero);
}

// The shortest digits that read back the same, laid out by the rules of JavaScript's Number.prototype.toString.
template <class Float>
char* writeNumber(Float number, char* at) {
  if (std::isnan(number)) return at;
  if (std::signbit(number)) *at++ = '-';
  number = std::fabs(number);
  if (std::isinf(number)) return std::copy_n("Infinity", 8, at);
  if (number < (sizeof number == 8 ? 1e9 : 1e7) && number == static_cast<int>(number))
    return std::to_chars(at, at + 9, static_cast<int>(number)).ptr;
  const auto decimal = shortestDecimal(number);
  char digits[20];
  const int count = static_cast<int>(std::to_chars(digits, digits + sizeof digits, decimal.significand).ptr - digits);
  const int point = count + decimal.exponent;
  if (point >= count && point <= 21) return std::fill_n(std::copy_n(digits, count, at), point - count, '0');
  if (point <= 0 && point > -6) return std::copy_n(digits, count, std::copy_n("0.00000", 2 - point, at));
  const bool isScientific = point <= 0 || point > 21;
  const int whole = isScientific ? 1 : point;
  at = std::copy_n(digits, whole, at);
  if (count > whole) *at++ = '.';
  at = std::copy(digits + whole, digits + count, at);
  if (!isScientific) return at;
  *at++ = 'e';
  if (point > 0) *at++ = '+';
  return std::to_chars(at, at + 4, point - 1).ptr;
}

}  // namespace mixsift
