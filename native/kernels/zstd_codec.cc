// The library's sources, with the settings of its own single-file decoder. None of its symbols leaves the addon.
#define DEBUGLEVEL 0
#define DYNAMIC_BMI2 0
#define XXH_INLINE_ALL
#define XXH_NAMESPACE ZSTD_
#define XXH_PRIVATE_API
#define ZSTD_DEPS_NEED_MALLOC
#define ZSTD_DISABLE_ASM 1
#define ZSTD_LEGACY_SUPPORT 0
#define ZSTD_STRIP_ERROR_STRINGS
#define ZSTD_TRACE 0
#define ZSTDERRORLIB_VISIBLE
#define ZSTDLIB_VISIBLE
// The other way of decoding pays only on windows of many megabytes, and doubles the time to compile.
#define ZSTD_FORCE_DECOMPRESS_SEQUENCES_SHORT

#include "../vendor/zstd/common/entropy_common.c"
#include "../vendor/zstd/common/error_private.c"
#include "../vendor/zstd/common/fse_decompress.c"
#include "../vendor/zstd/common/zstd_common.c"
#include "../vendor/zstd/decompress/huf_decompress.c"
#include "../vendor/zstd/decompress/zstd_ddict.c"
#include "../vendor/zstd/decompress/zstd_decompress.c"
#include "../vendor/zstd/decompress/zstd_decompress_block.c"
#include "codecs.h"

bool mixsift::unpackZstd(const std::uint8_t* bytes, std::size_t size, std::uint8_t* unpacked, std::size_t length) {
  return size > 0 && length > 0 && ZSTD_decompress(unpacked, length, bytes, size) == length;
}
