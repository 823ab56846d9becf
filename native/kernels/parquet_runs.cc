#include "parquet_runs.h"

#include <algorithm>
#include <array>
#include <cstring>
#include <utility>

namespace mixsift {

namespace {

struct PackedBytes {
  const std::uint8_t* bytes;
  std::size_t size, at = 0;

  bool readVarint(std::uint64_t& value) {
    value = 0;
    for (int shift = 0; shift < 64 && at < size; shift += 7) {
      const std::uint64_t byte = bytes[at++];
      if (shift == 63 && byte > 1) return false;
      value |= (byte & 127) << shift;
      if (byte < 128) return true;
    }
    return false;
  }

  // Up to 64 bits, from `bit` bits after `at`. Beyond the end there are zeros.
  std::uint64_t bitsAt(std::uint64_t bit, int width) const {
    const std::size_t first = at + bit / 8;
    const int shift = bit % 8;
    std::uint64_t word = 0;
    if (first + 8 <= size)
      std::memcpy(&word, bytes + first, 8);
    else if (first < size)
      std::memcpy(&word, bytes + first, size - first);
    word >>= shift;
    if (shift + width > 64 && first + 8 < size) word |= std::uint64_t{bytes[first + 8]} << (64 - shift);
    return width == 64 ? word : word & ((std::uint64_t{1} << width) - 1);
  }
};

// With the width known, every shift and offset in a group of eight is a constant. Reads 8 bytes beyond the last group.
template <class Value, int kWidth>
void unpackGroups(const std::uint8_t* bytes, std::size_t groups, Value* values) {
  for (; groups > 0; --groups, bytes += kWidth, values += 8) {
    std::uint64_t words[8];
    for (int i = 0; i < 8; ++i) std::memcpy(&words[i], bytes + i * kWidth / 8, 8);
    for (int i = 0; i < 8; ++i) {
      values[i] = static_cast<Value>(words[i] >> (i * kWidth % 8) & ((std::uint64_t{1} << kWidth) - 1));
    }
  }
}

template <class Value, int... kWidths>
constexpr auto unpackers(std::integer_sequence<int, kWidths...>) {
  return std::array{&unpackGroups<Value, kWidths>...};
}

std::uint64_t fromZigZag(std::uint64_t value) { return value >> 1 ^ (0 - (value & 1)); }

}  // namespace

template <class Value>
std::int64_t readRuns(const std::uint8_t* bytes, std::size_t size, int width, Value* values, std::size_t count) {
  constexpr int kWidest = 8 * sizeof(Value);
  static constexpr auto kUnpackers = unpackers<Value>(std::make_integer_sequence<int, kWidest + 1>());
  if (width < 0 || width > kWidest) return -1;
  PackedBytes packed{bytes, size};
  for (std::size_t done = 0; done < count;) {
    std::uint64_t header;
    if (!packed.readVarint(header) || header >> 40 != 0) return -1;
    const bool isPacked = header & 1;
    const std::uint64_t length = header >> 1, left = size - packed.at;
    const auto taken = static_cast<std::size_t>(std::min<std::uint64_t>(isPacked ? 8 * length : length, count - done));
    if (std::uint64_t{isPacked ? taken : 1} * width > 8 * left) return -1;
    if (isPacked) {
      const std::size_t groups = left >= taken / 8 * width + 8 ? taken / 8 : left < 8 ? 0 : (left - 8) / width;
      kUnpackers[width](bytes + packed.at, groups, values + done);
      for (std::size_t i = 8 * groups; i < taken; ++i) {
        values[done + i] = static_cast<Value>(packed.bitsAt(std::uint64_t{i} * width, width));
      }
    } else {
      std::fill_n(values + done, taken, static_cast<Value>(packed.bitsAt(0, width)));
    }
    packed.at += static_cast<std::size_t>(std::min<std::uint64_t>(isPacked ? length * width : (width + 7) / 8, left));
    done += taken;
  }
  Value highest = 0;
  for (std::size_t i = 0; i < count; ++i) highest = std::max(highest, values[i]);
  return highest;
}

template std::int64_t readRuns(const std::uint8_t*, std::size_t, int, std::uint8_t*, std::size_t);
template std::int64_t readRuns(const std::uint8_t*, std::size_t, int, std::uint32_t*, std::size_t);

std::int64_t readDeltas(const std::uint8_t* bytes, std::size_t size, std::uint8_t* values, std::size_t count,
                        std::size_t valueBytes) {
  PackedBytes packed{bytes, size};
  std::uint64_t blockLength, parts, total, first;
  if (!packed.readVarint(blockLength) || !packed.readVarint(parts) || !packed.readVarint(total)) return -1;
  if (!packed.readVarint(first) || count == 0 || total < count || blockLength >> 31 != 0) return -1;
  if (parts == 0 || parts > blockLength || blockLength % (8 * parts) != 0) return -1;
  const std::uint64_t partLength = blockLength / parts;
  // Sums wrap around, as the format says.
  std::uint64_t value = fromZigZag(first);
  std::size_t done = 0;
  const auto put = [&] {
    if (valueBytes == 8)
      std::memcpy(values + 8 * done++, &value, 8);
    else
      std::memcpy(values + 4 * done++, &value, 4);
  };
  for (put(); done < count;) {
    std::uint64_t least;
    if (!packed.readVarint(least) || parts > size - packed.at) return -1;
    least = fromZigZag(least);
    const std::uint8_t* widths = bytes + packed.at;
    packed.at += static_cast<std::size_t>(parts);
    for (std::uint64_t part = 0; part < parts && done < count; ++part) {
      const int width = widths[part];
      const std::uint64_t partBytes = partLength / 8 * width;
      if (width > static_cast<int>(8 * valueBytes) || partBytes > size - packed.at) return -1;
      for (std::uint64_t i = 0; i < partLength && done < count; ++i) {
        value += least + packed.bitsAt(i * width, width);
        put();
      }
      packed.at += static_cast<std::size_t>(partBytes);
    }
  }
  return static_cast<std::int64_t>(packed.at);
}

}  // namespace mixsift
