// Numbers the distinct cells of a column by their bytes. src/io/dictionary.ts owns the memory and gives its layout.
#pragma once

#include <algorithm>
#include <cstring>

#include "text_rows.h"

namespace mixsift {

class TextDictionary {
 public:
  static constexpr std::uint32_t kUnknown = 0xffffffff;

  static bool fits(const std::uint32_t* words, std::size_t size) {
    const std::uint64_t capacity = size > 0 ? words[0] : 0;
    return capacity > 0 && (capacity & (capacity - 1)) == 0 && 3 * capacity + 3 + kPiece / 4 <= size && size < 1 << 30;
  }

  // The words must pass `fits`. Nothing else in them is trusted.
  TextDictionary(std::uint32_t* words, std::size_t size)
      : capacity_(words[0]),
        count_(words + 1),
        slots_(words + 2),
        ends_(slots_ + 2 * capacity_),
        text_(reinterpret_cast<std::uint8_t*>(ends_ + capacity_ + 1)),
        room_(4 * (size - 3 * capacity_ - 3) - kPiece) {}

  // How many words of 8 bytes the first few labels take at most.
  std::size_t usualWords() const {
    std::size_t longest = 0;
    for (std::size_t code = 0; code < std::min<std::size_t>({*count_, capacity_, 64}); ++code)
      longest = std::max<std::size_t>(longest, ends_[code + 1] - ends_[code]);
    return (longest + 7) / 8;
  }

  // It is quickest for a cell of up to so many words, since nothing then branches on its length.
  template <std::size_t Words>
  std::uint32_t find(Stretch cell, std::size_t readable) const {
    if (cell.length > 8 * Words || readable < 8 * Words) return search(cell).code;
    static constexpr std::uint64_t kMasks[] = {~0ull, ~0ull, ~0ull, ~0ull, 0, 0, 0, 0};
    const std::uint8_t* mask = reinterpret_cast<const std::uint8_t*>(kMasks) + kPiece - cell.length;
    std::uint64_t hash = 0;
    for (std::size_t k = 0; k < Words; ++k) hash += (wordAt(cell.first, k) & wordAt(mask, k)) * kFactors[k];
    const auto isSame = [&](const std::uint8_t* text) {
      std::uint64_t difference = 0;
      for (std::size_t k = 0; k < Words; ++k) difference |= (wordAt(cell.first, k) ^ wordAt(text, k)) & wordAt(mask, k);
      return difference == 0;
    };
    return probe(hash, cell.length, isSame).code;
  }

  // Gives kUnknown if there is no room.
  std::uint32_t add(Stretch cell) {
    const auto [code, slot] = search(cell);
    const std::uint32_t count = *count_;
    if (code != kUnknown || slot == nullptr || count >= capacity_) return code;
    const std::size_t used = ends_[count];
    if (used + cell.length > room_) return kUnknown;
    if (cell.length > 0) std::memmove(text_ + used, cell.first, cell.length);
    ends_[count + 1] = static_cast<std::uint32_t>(used + cell.length);
    *count_ = *slot = count + 1;
    return count;
  }

 private:
  // A cell is hashed so many bytes at a time, with zeros after its end. The text is followed by as many spare bytes.
  static constexpr std::size_t kPiece = 32;
  static constexpr std::uint64_t kFactors[] = {0x9e3779b97f4a7c15, 0xc2b2ae3d27d4eb4f, 0xd6e8feb86659fd93,
                                               0xff51afd7ed558ccd};

  struct Found {
    std::uint32_t code;
    // For a new cell, the one that it would take.
    std::uint32_t* slot;
  };

  static std::uint64_t wordAt(const std::uint8_t* bytes, std::size_t index) {
    std::uint64_t word;
    std::memcpy(&word, bytes + 8 * index, 8);
    return word;
  }

  static std::uint64_t stirred(std::uint64_t hash) { return (hash ^ hash >> 32) * kFactors[0]; }

  template <class IsSame>
  Found probe(std::uint64_t hash, std::size_t length, IsSame isSame) const {
    for (std::size_t at = stirred(hash) >> 32, last = at + 2 * capacity_; at < last; ++at) {
      std::uint32_t* slot = slots_ + (at & (2 * capacity_ - 1));
      const std::uint32_t code = *slot - 1;
      if (code >= capacity_) return {kUnknown, slot};
      const std::size_t from = ends_[code], to = ends_[code + 1];
      if (to == from + length && to <= room_ && isSame(text_ + from)) return {code, slot};
    }
    return {kUnknown, nullptr};
  }

  Found search(Stretch cell) const {
    std::uint64_t hash = 0;
    for (std::size_t at = 0; at < cell.length; at += kPiece) {
      std::uint8_t piece[kPiece] = {};
      std::memcpy(piece, cell.first + at, std::min(cell.length - at, kPiece));
      hash = stirred(hash);
      for (std::size_t k = 0; k < kPiece / 8; ++k) hash += wordAt(piece, k) * kFactors[k];
    }
    const auto isSame = [cell](const std::uint8_t* text) { return std::equal(text, text + cell.length, cell.first); };
    return probe(hash, cell.length, isSame);
  }

  std::size_t capacity_;
  std::uint32_t *count_, *slots_, *ends_;
  std::uint8_t* text_;
  std::size_t room_;
};

}  // namespace mixsift
