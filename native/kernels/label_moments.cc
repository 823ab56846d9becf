#include "block_moments.h"
#include "rnml.h"

namespace mixsift {

// Rows are dealt into a small block for each label, and a full block is summed as EM sums its own.
void labelMoments(const std::vector<const double*>& columns, std::size_t rows, const double* inverseScales,
                  const std::int32_t* labels, int count, double* moments) {
  constexpr int kDealt = 64, kLabelsABlock = kBlockRows / kDealt, kAhead = 256;
  const int d = static_cast<int>(columns.size());
  const std::size_t laneSize = d + lowerAt(d, 0), size = 1 + 2 * d + d * d;
  AlignedDoubles blocks((count / kLabelsABlock + 1) * static_cast<std::size_t>(d) * kBlockStride), zeros(d);
  std::vector<Wide> lanes(count * laneSize, Wide(0.));
  std::vector<int> filled(count);
  const auto blockOf = [&](std::size_t k) {
    return blocks.data() + k / kLabelsABlock * d * kBlockStride + k % kLabelsABlock * kDealt;
  };
  alignas(64) double ones[kDealt];
  std::fill_n(ones, kDealt, 1.);
  const auto flush = [&](int k) {
    double *block = blockOf(k), *own = moments + k * size;
    const int padded = wholePackets(filled[k]);
    for (int j = 0; j < d; ++j) {
      double* column = block + j * kBlockStride;
      if (own[0] == 0) own[1 + j] = column[0];
      std::fill(column + filled[k], column + padded, own[1 + j]);
      const Wide origin = own[1 + j], inverseScale = inverseScales[j];
      for (int i = 0; i < padded; i += kPacketWidth)
        ((Wide::load(column + i) - origin) * inverseScale).store(column + i);
    }
    addMoments({block, ones, padded, zeros.data(), lanes.data() + k * laneSize, lanes.data() + k * laneSize + d}, d);
    own[0] += filled[k];
    filled[k] = 0;
  };

  // Places are worked out for a stretch of rows, and then filled one column at a time. A full block ends the stretch.
  std::size_t places[kBlockRows];
  for (std::size_t from = 0; from < rows;) {
    int length = 0, full = -1;
    for (const int most = static_cast<int>(std::min<std::size_t>(kBlockRows, rows - from));
         length < most && full < 0;) {
      const std::int32_t k = labels[from + length];
      const bool isKept = k >= 0 && k < count;
      places[length++] = (isKept ? blockOf(k) + filled[k] : blockOf(count)) - blocks.data();
      if (isKept && ++filled[k] == kDealt) full = k;
    }
    for (int j = 0; j < d; ++j) {
      const double* source = columns[j] + from;
      double* into = blocks.data() + j * kBlockStride;
      for (int i = 0; i < length && from + i + kAhead < rows; i += 8) MIXSIFT_PREFETCH(source + i + kAhead);
      MIXSIFT_UNROLL
      for (int i = 0; i < length; ++i) into[places[i]] = source[i];
    }
    if (full >= 0) flush(full);
    from += length;
  }
  for (int k = 0; k < count; ++k) {
    if (filled[k] > 0) flush(k);
    double* sums = moments + k * size + 1 + d;
    const Wide* own = lanes.data() + k * laneSize;
    for (int a = 0; a < d; ++a) {
      sums[a] += total(own[a]);
      for (int b = 0; b <= a; ++b) sums[d + a * d + b] += total(own[d + lowerAt(a, b)]);
    }
  }
}

}  // namespace mixsift
