// Numbers the distinct cells of a column by their bytes. src/io/dictionary.ts owns the memory and gives its layout.
#pragma once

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

  std::uint32_t find(Stretch cell, std::size_t readable) const { return search(cell, readable).code; }

  // Gives kUnknown if there is no room.
  std::uint32_t add(Stretch cell, std::size_t readable) {
    const auto [code, slot] = search(cell, readable);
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
  // A cell no longer than this is hashed and compared whole, with no branch on its length.
  static constexpr std::size_t kPiece = 32;

  struct Piece {
    std::uint64_t words[kPiece / 8];
  };

  struct Found {
    std::uint32_t code;
    std::uint32_t* slot;
  };

  // The first `length` bytes, and then zeros.
  static Piece pieceAt(const std::uint8_t* first, std::size_t length, std::size_t readable) {
    static constexpr std::uint64_t kMasks[] = {~0ull, ~0ull, ~0ull, ~0ull, 0, 0, 0, 0};
    Piece piece{}, mask;
    if (readable >= kPiece)
      std::memcpy(&piece, first, kPiece);
    else if (length > 0)
      std::memcpy(&piece, first, length);
    std::memcpy(&mask, reinterpret_cast<const std::uint8_t*>(kMasks) + kPiece - length, kPiece);
    for (std::size_t k = 0; k < kPiece / 8; ++k) piece.words[k] &= mask.words[k];
    return piece;
  }

  static std::uint64_t mixed(std::uint64_t hash, const Piece& piece) {
    for (const std::uint64_t word : piece.words) {
      hash = (hash ^ word) * 0x9e3779b97f4a7c15;
      hash ^= hash >> 32;
    }
    return hash;
  }

  bool holds(std::uint32_t code, Stretch cell, const Piece& last) const {
    const std::size_t from = ends_[code], to = ends_[code + 1];
    if (to != from + cell.length || to > room_) return false;
    if (cell.length > kPiece) return std::memcmp(text_ + from, cell.first, cell.length) == 0;
    const Piece own = pieceAt(text_ + from, cell.length, kPiece);
    std::uint64_t difference = 0;
    for (std::size_t k = 0; k < kPiece / 8; ++k) difference |= own.words[k] ^ last.words[k];
    return difference == 0;
  }

  // For a new cell, the slot that it would take.
  Found search(Stretch cell, std::size_t readable) const {
    std::uint64_t hash = cell.length;
    std::size_t at = 0;
    for (; cell.length - at > kPiece; at += kPiece) hash = mixed(hash, pieceAt(cell.first + at, kPiece, kPiece));
    const Piece last = pieceAt(cell.first + at, cell.length - at, readable - at);
    hash = mixed(hash, last) * 0x9e3779b97f4a7c15 >> 32;
    for (std::size_t probe = 0; probe < 2 * capacity_; ++probe) {
      std::uint32_t* slot = slots_ + ((hash + probe) & (2 * capacity_ - 1));
      const std::uint32_t code = *slot - 1;
      if (code >= capacity_) return {kUnknown, slot};
      if (holds(code, cell, last)) return {code, slot};
    }
    return {kUnknown, nullptr};
  }

  std::size_t capacity_;
  std::uint32_t *count_, *slots_, *ends_;
  std::uint8_t* text_;
  std::size_t room_;
};

}  // namespace mixsift
