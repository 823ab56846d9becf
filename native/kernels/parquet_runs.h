// Parquet's two packed encodings. Each returns -1 for damage, which its twin in src/io/parquet/runs.ts then words.
#pragma once

#include <cstddef>
#include <cstdint>

namespace mixsift {

// Fills `values` from runs of repeated or of packed numbers, each of `width` bits. Returns the highest.
template <class Value>
std::int64_t readRuns(const std::uint8_t* bytes, std::size_t size, int width, Value* values, std::size_t count);

// Decodes DELTA_BINARY_PACKED into `count` integers of `valueBytes` each, 4 or 8. Returns the bytes that they took.
std::int64_t readDeltas(const std::uint8_t* bytes, std::size_t size, std::uint8_t* values, std::size_t count,
                        std::size_t valueBytes);

}  // namespace mixsift
