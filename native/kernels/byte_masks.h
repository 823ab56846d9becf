// Looks at 32 bytes at once, and gives a bit for each. Without MIXSIFT_BYTE_MASKS, callers go byte by byte.
#pragma once

#if defined(__SSE2__) && defined(__GNUC__)
#define MIXSIFT_BYTE_MASKS

#include <immintrin.h>

#include <cstdint>

namespace mixsift {

constexpr int kMaskBytes = 32;

#ifdef __AVX2__
using SignedBytes = signed char __attribute__((vector_size(32)));
inline std::uint32_t bitsOf(SignedBytes found) { return _mm256_movemask_epi8(reinterpret_cast<__m256i>(found)); }
#else
using SignedBytes = signed char __attribute__((vector_size(16)));
inline std::uint32_t bitsOf(SignedBytes found) { return _mm_movemask_epi8(reinterpret_cast<__m128i>(found)); }
#endif

// `test` compares SignedBytes, in which any that is not ASCII is negative.
template <class Test>
std::uint32_t placesWhere(const std::uint8_t* at, Test test) {
  std::uint32_t places = 0;
  for (unsigned from = 0; from < kMaskBytes; from += sizeof(SignedBytes)) {
    SignedBytes bytes;
    __builtin_memcpy(&bytes, at + from, sizeof bytes);
    places |= bitsOf(test(bytes)) << from;
  }
  return places;
}

inline std::uint32_t placesOf(signed char byte, const std::uint8_t* at) {
  return placesWhere(at, [byte](SignedBytes bytes) { return bytes == byte; });
}

}  // namespace mixsift
#endif
