#include <algorithm>
#include <cmath>
#include <cstring>

#include "json_text.h"
#include "number_text.h"

namespace mixsift {

namespace {

char* writeJsonValue(double number, bool isBoolean, char* at) {
  if (std::isnan(number)) return std::copy_n("null", 4, at);
  if (isBoolean) return number != 0 ? std::copy_n("true", 4, at) : std::copy_n("false", 5, at);
  if (std::isfinite(number)) return writeNumber(number, at);
  *at++ = '"';
  at = writeNumber(number, at);
  *at++ = '"';
  return at;
}

}  // namespace

std::ptrdiff_t extendRecords(TextRows rows, const std::vector<JsonMember>& members, std::uint8_t* text,
                             std::size_t capacity) {
  std::size_t mostAdded = 1;
  for (const JsonMember& member : members) mostAdded += member.key.size() + kNumberBytes;
  char* const start = reinterpret_cast<char*>(text);
  char* at = start;
  for (std::size_t row = 0; row < rows.rows; ++row) {
    const Stretch record = rows.whole(row);
    if (record.length < 2 || record.length + mostAdded > capacity - (at - start)) return -1;
    std::size_t length = record.length - 1;
    while (length > 1 && record.first[length - 1] <= ' ') --length;
    std::memmove(at, record.first, length);
    at += length;
    bool needsComma = length > 1;
    for (const JsonMember& member : members) {
      if (needsComma) *at++ = ',';
      at = writeJsonValue(member.numbers[row], member.isBoolean, std::copy(member.key.begin(), member.key.end(), at));
      needsComma = true;
    }
    at = std::copy_n("}\n", 2, at);
  }
  return at - start;
}

}  // namespace mixsift
