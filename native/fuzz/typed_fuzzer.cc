// libFuzzer's entry to the kernels for Parquet and Arrow. Each array has its exact size, so that AddressSanitizer sees
// any overrun.
#include <algorithm>
#include <cstdlib>
#include <vector>

#include "../kernels/codecs.h"
#include "../kernels/parquet_runs.h"
#include "../kernels/typed_text.h"

namespace {

using namespace mixsift;
using Bytes = std::vector<std::uint8_t>;

void require(bool holds) {
  if (!holds) std::abort();
}

// Runs as the format describes them, a bit at a time. It is called only on those that the kernel has accepted.
std::vector<std::uint32_t> runsBitByBit(const Bytes& bytes, int width, std::size_t count) {
  std::vector<std::uint32_t> values;
  for (std::size_t at = 0; values.size() < count;) {
    std::uint64_t header = 0;
    for (int shift = 0; shift == 0 || bytes.at(at - 1) > 127; shift += 7) {
      header |= std::uint64_t{bytes.at(at++) & 127u} << shift;
    }
    const std::uint64_t isPacked = header & 1, length = header >> 1;
    for (std::uint64_t i = 0; i < (isPacked ? 8 * length : length) && values.size() < count; ++i) {
      std::uint32_t value = 0;
      for (int k = 0; k < width; ++k) {
        const std::uint64_t bit = isPacked * i * width + k;
        value |= (bytes.at(at + bit / 8) >> bit % 8 & 1u) << k;
      }
      values.push_back(value);
    }
    at += isPacked ? length * width : (width + 7) / 8;
  }
  return values;
}

template <class Value>
void checkRuns(const Bytes& bytes, int width, std::size_t count) {
  std::vector<Value> values(count);
  const auto highest = readRuns(bytes.data(), bytes.size(), width, values.data(), count);
  if (highest < 0 || count == 0) return;
  const auto expected = runsBitByBit(bytes, width, count);
  require(std::equal(values.begin(), values.end(), expected.begin()));
  require(highest == *std::max_element(values.begin(), values.end()));
}

void checkDeltas(const Bytes& bytes, std::size_t valueBytes, std::size_t count) {
  Bytes values(count * valueBytes);
  const auto used = readDeltas(bytes.data(), bytes.size(), values.data(), count, valueBytes);
  require(used <= static_cast<std::int64_t>(bytes.size()));
}

// The bytes are at once the values, the cells and their offsets.
void checkPrinting(const Bytes& bytes, int choice, std::size_t capacity) {
  const auto kind = static_cast<PrintedKind>(choice % (static_cast<int>(PrintedKind::kUtcTimestamp) + 1));
  const int digits = kind >= PrintedKind::kTimestamp ? 3 * (choice % 4) : choice % (kMostPrintedDigits + 1);
  const std::size_t cells = std::max<std::size_t>(bytes.size() / 4, 1) - 1;
  const std::uint8_t* all = bytes.data();
  const PrintedColumn column{kind, digits, ",", all, choice & 64 ? all : nullptr, all, all, bytes.size(), cells};
  std::vector<std::uint32_t> ends(bytes.size() / bytesEach(kind));
  Bytes text(capacity);
  const auto done =
      printRows({{column, column}, "\n", choice > 127}, 0, ends.size(), ends.data(), text.data(), capacity);
  for (std::ptrdiff_t row = 0; row < done; ++row) require(text.at(ends.at(row) - 1) == '\n');
}

}  // namespace

// The first byte chooses the kernel, the second a width or a kind, and the next two a length.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size < 4) return 0;
  const Bytes bytes(data + 4, data + size);
  const std::size_t length = data[2] + 256 * (data[3] & 7);
  Bytes unpacked(length);
  const int kernel = data[0] % 6;
  if (kernel == 0) checkRuns<std::uint8_t>(bytes, data[1] % 10, length);
  if (kernel == 1) checkRuns<std::uint32_t>(bytes, data[1] % 34, length);
  if (kernel == 2) checkDeltas(bytes, data[1] & 1 ? 4 : 8, length);
  if (kernel == 3) checkPrinting(bytes, data[1], length);
  if (kernel == 4) unpackSnappy(bytes.data(), bytes.size(), unpacked.data(), length);
  if (kernel == 5) unpackZstd(bytes.data(), bytes.size(), unpacked.data(), length);
  return 0;
}
