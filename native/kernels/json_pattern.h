// Most lines of NDJSON differ from the one before only in their values. If those are all plain, such a line is as valid
// as that one was, and its values are found without parsing it.
#pragma once

#include <cstring>
#include <string_view>
#include <vector>

#include "byte_masks.h"

namespace mixsift {

template <class Word>
bool haveSameWords(const void* one, const void* other, std::size_t length) {
  const auto differenceAt = [=](std::size_t at) {
    Word words[2];
    std::memcpy(&words[0], static_cast<const char*>(one) + at, sizeof(Word));
    std::memcpy(&words[1], static_cast<const char*>(other) + at, sizeof(Word));
    return words[0] ^ words[1];
  };
  auto difference = differenceAt(0) | differenceAt(length - sizeof(Word));
  for (std::size_t at = sizeof(Word); at + sizeof(Word) < length; at += sizeof(Word)) difference |= differenceAt(at);
  return difference == 0;
}

// Keys are short, and a call to memcmp for each costs more than these few loads, the last of which may overlap.
inline bool haveSameBytes(const void* one, const void* other, std::size_t length) {
  if (length >= 8) return haveSameWords<std::uint64_t>(one, other, length);
  if (length >= 4) return haveSameWords<std::uint32_t>(one, other, length);
  return length == 0 || haveSameWords<std::uint8_t>(one, other, length);
}

class LinePattern {
 public:
  // `bytes` has all the lines, and every place is counted from its start.
  LinePattern(const std::uint8_t* bytes, std::size_t size) : bytes_(bytes), size_(size) {}

  // A valid line gives its start, each of its values in turn with the cell that it fills or 0, and then its end.
  void start(std::size_t first) { gaps_.clear(), last_ = {first, 0, 0}; }
  void add(std::size_t from, std::size_t to, std::size_t cell) {
    gaps_.push_back({last_.first, from - last_.first, cell});
    last_.first = to;
  }
  void finish(std::size_t end) { last_.length = end - last_.first; }

  // Fills in the bounds of the line's values. If it does not match, some may have been filled all the same.
  bool match(std::size_t first, std::size_t end, std::int32_t* bounds) const {
#ifdef MIXSIFT_BYTE_MASKS
    if (last_.length == 0 || size_ - end < kMaskBytes) return false;
    const std::uint8_t *const bytes = bytes_, *at = bytes + first, *const stop = bytes + end;
    for (const Gap gap : gaps_) {
      if (static_cast<std::size_t>(stop - at) <= gap.length || !haveSameBytes(at, bytes + gap.first, gap.length))
        return false;
      const std::uint8_t* const value = at + gap.length;
      if ((at = *value == '"' ? afterString(value, stop) : afterBare(value, stop)) == nullptr) return false;
      if (gap.cell == 0) continue;
      bounds[gap.cell] = static_cast<std::int32_t>(value - bytes);
      bounds[gap.cell + 1] = static_cast<std::int32_t>(at + 1 - bytes);
    }
    return static_cast<std::size_t>(stop - at) == last_.length && haveSameBytes(at, bytes + last_.first, last_.length);
#else
    return false;
#endif
  }

 private:
  // What comes before a value, or after the last.
  struct Gap {
    std::size_t first, length, cell;
  };

#ifdef MIXSIFT_BYTE_MASKS
  // These give null for any other value, and never a place beyond `stop`. This takes visible ASCII with no escape.
  static const std::uint8_t* afterString(const std::uint8_t* at, const std::uint8_t* stop) {
    const auto isSpecial = [](SignedBytes bytes) { return (bytes == '"') | (bytes == '\\') | (bytes < ' '); };
    for (++at; at < stop; at += kMaskBytes) {
      if (const std::uint32_t places = placesWhere(at, isSpecial)) {
        at += __builtin_ctz(places);
        return at < stop && *at == '"' ? at + 1 : nullptr;
      }
    }
    return nullptr;
  }

  static const std::uint8_t* afterDigits(const std::uint8_t* at, const std::uint8_t* stop) {
    const std::uint32_t others = placesWhere(at, [](SignedBytes bytes) { return (bytes < '0') | (bytes > '9'); });
    if (others == 0 || (others & 1) != 0) return nullptr;
    at += __builtin_ctz(others);
    return at < stop ? at : nullptr;
  }

  // A number with no exponent, or one of JSON's words.
  static const std::uint8_t* afterBare(const std::uint8_t* at, const std::uint8_t* stop) {
    if (*at > '9') {
      const std::string_view word = *at == 'n' ? "null" : *at == 't' ? "true" : "false";
      const bool fits = static_cast<std::size_t>(stop - at) > word.size();
      return fits && haveSameBytes(at, word.data(), word.size()) ? at + word.size() : nullptr;
    }
    const std::uint8_t* const first = at + (*at == '-');
    if ((at = afterDigits(first, stop)) == nullptr || ((*first == '0') & (at - first > 1))) return nullptr;
    return *at == '.' ? afterDigits(at + 1, stop) : at;
  }
#endif

  const std::uint8_t* const bytes_;
  const std::size_t size_;
  std::vector<Gap> gaps_;
  // It has no length until a line has been finished.
  Gap last_{};
};

}  // namespace mixsift
