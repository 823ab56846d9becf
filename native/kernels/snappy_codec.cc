// The library's sources, with the settings that its own build would find.
#ifdef __GNUC__
#define HAVE_ATTRIBUTE_ALWAYS_INLINE 1
#define HAVE_BUILTIN_CTZ 1
#define HAVE_BUILTIN_EXPECT 1
#define HAVE_BUILTIN_PREFETCH 1
#pragma GCC diagnostic ignored "-Wsign-compare"
#endif
#ifdef __SSSE3__
#define SNAPPY_HAVE_SSSE3 1
#endif
// It would otherwise take BMI2 for granted with AVX2, and the loader does not ask for it.
#define SNAPPY_HAVE_BMI2 0
#ifndef NDEBUG
#define NDEBUG
#endif

#include "../vendor/snappy/snappy-sinksource.cc"
#include "../vendor/snappy/snappy-stubs-internal.cc"
#include "../vendor/snappy/snappy.cc"
#include "codecs.h"

bool mixsift::unpackSnappy(const std::uint8_t* bytes, std::size_t size, std::uint8_t* unpacked, std::size_t length) {
  const auto* from = reinterpret_cast<const char*>(bytes);
  std::size_t stated;
  return size > 0 && length > 0 && snappy::GetUncompressedLength(from, size, &stated) && stated == length &&
         snappy::RawUncompress(from, size, reinterpret_cast<char*>(unpacked));
}
