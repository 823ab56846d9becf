// Decompression, by the vendored libraries. Each says whether the bytes were sound and filled exactly `length`.
#pragma once

#include <cstddef>
#include <cstdint>

namespace mixsift {

bool unpackSnappy(const std::uint8_t* bytes, std::size_t size, std::uint8_t* unpacked, std::size_t length);
bool unpackZstd(const std::uint8_t* bytes, std::size_t size, std::uint8_t* unpacked, std::size_t length);

}  // namespace mixsift
