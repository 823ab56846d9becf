#include "window_distance.h"

#include <cmath>
#include <limits>
#include <vector>

#include "lane_buffer.h"

namespace mixsift::changes {
namespace {

constexpr double kLeastPivot = 1e-14;
constexpr double kInfinity = std::numeric_limits<double>::infinity();

// The inverse of a packed matrix's Cholesky factor, row by row.
void invertFactor(const double* matrix, Index size, double* inverse, double* row) {
  for (Index a = 0; a < size; ++a) {
    const Index own = triangle(a);
    double pivot = matrix[own + a];
    for (Index b = 0; b < a; ++b) {
      double sum = 0;
      for (Index k = 0; k <= b; ++k) sum += inverse[triangle(b) + k] * matrix[own + k];
      row[b] = sum;
      pivot -= sum * sum;
    }
    const double scale = 1 / std::sqrt(std::max(pivot, kLeastPivot));
    for (Index k = 0; k < a; ++k) {
      double sum = 0;
      for (Index b = k; b < a; ++b) sum += row[b] * inverse[triangle(b) + k];
      inverse[own + k] = -sum * scale;
    }
    inverse[own + a] = scale;
  }
}

// Puts windows `first` onwards in lanes, repeating the last window where they run out.
void transpose(const double* windows, Index width, Index first, Index count, Wide* lanes) {
  double* out = reinterpret_cast<double*>(lanes);
  for (Index lane = 0; lane < kPacketWidth; ++lane) {
    const double* window = windows + std::min(first + lane, count - 1) * width;
    for (Index k = 0; k < width; ++k) out[k * kPacketWidth + lane] = window[k];
  }
}

MIXSIFT_INLINE void storeSome(const Wide& value, Index count, double* to) {
  if (count >= kPacketWidth) return value.store(to);
  double lanes[kPacketWidth];
  value.store(lanes);
  std::copy_n(lanes, count, to);
}

}  // namespace

void fitRegressions(Index size, Index columns, Index count, const double* means, double* models) {
  const Index entries = triangle(size);
  std::vector<double> inverse(entries), row(size);
  std::fill_n(models, count * entries, 0.);
  for (Index i = 0; i < count; ++i, means += entries, models += entries) {
    invertFactor(means, size, inverse.data(), row.data());
    for (Index r = size - columns; r < size; ++r) {
      const double* white = inverse.data() + triangle(r);
      for (Index a = 0, entry = 0; a <= r; ++a) {
        for (Index b = 0; b < a; ++b) models[entry++] += white[a] * white[b];
        models[entry++] += 0.5 * white[a] * white[a];
      }
      models[0] -= std::log(white[r]);
    }
  }
}

// One row in each lane.
void rowLosses(Rows rows, const double* model, Index from, Index count, double* losses) {
  constexpr Index kChunk = 256;
  const Index lags = rows.width / rows.columns - 1, stride = kChunk + lags + kPadding;
  std::vector<double> byColumn(rows.columns * stride);
  std::vector<const double*> x(rows.width);
  for (Index a = 0; a < rows.width; ++a) x[a] = byColumn.data() + a % rows.columns * stride + a / rows.columns;
  for (Index done = 0; done < count; done += kChunk) {
    const Index length = std::min(kChunk, count - done);
    const double* values = rows.values + (from + done) * rows.columns;
    for (Index j = 0; j < rows.columns; ++j) {
      for (Index i = 0; i < length + lags; ++i) byColumn[j * stride + i] = values[i * rows.columns + j];
    }
    for (Index i = 0; i < length; i += kPacketWidth) {
      const double* weight = model;
      Wide loss = *weight++;
      for (Index a = 0; a < rows.width; ++a) {
        Wide sum = *weight++;
        for (Index b = 0; b <= a; ++b) sum = mulAdd(Wide::load(x[b] + i), *weight++, sum);
        loss = mulAdd(sum, Wide::load(x[a] + i), loss);
      }
      storeSome(loss, length - i, losses + done + i);
    }
  }
}

// Both halves are computed, as that is faster than writing down columns. They agree to the bit.
void windowDivergences(const double* means, const double* models, Index width, Index count, Index from, Index to,
                       double* matrix) {
  constexpr int kRows = 4;
  // A tile of columns stays in the cache while the rows go by, and makes each row's writes one long run.
  constexpr Index kTileDoubles = 1 << 14;
  const Index tile = std::min(std::max<Index>(kTileDoubles / (2 * (width + 1) * kPacketWidth), 1), packetsFor(count));
  LaneBuffer buffer(2 * width * tile);
  for (Index first = 0; first < count; first += tile * kPacketWidth) {
    const Index last = std::min(first + tile * kPacketWidth, count);
    Wide* other = buffer.data();
    for (Index j = first; j < last; j += kPacketWidth, other += 2 * width) {
      transpose(means, width, j, count, other);
      transpose(models, width, j, count, other + width);
    }
    for (Index i = from; i < to; i += kRows) {
      Index rows[kRows];
      for (int r = 0; r < kRows; ++r) rows[r] = std::min(i + r, to - 1);
      other = buffer.data();
      for (Index j = first; j < last; j += kPacketWidth, other += 2 * width) {
        Wide sums[kRows] = {0., 0., 0., 0.};
        for (Index k = 0; k < width; ++k) {
          MIXSIFT_UNROLL
          for (int r = 0; r < kRows; ++r) {
            const Index at = rows[r] * width + k;
            sums[r] = mulAdd(Wide(means[at]) - other[k], other[width + k] - models[at], sums[r]);
          }
        }
        MIXSIFT_UNROLL
        for (int r = 0; r < kRows; ++r) storeSome(max(sums[r], 0.), count - j, matrix + rows[r] * count + j);
      }
    }
  }
}

void coreDistances(const double* matrix, Index count, Index rank, Index from, Index to, double* cores) {
  std::vector<double> least(rank);
  for (Index i = from; i < to; ++i) {
    const double* row = matrix + i * count;
    std::fill(least.begin(), least.end(), kInfinity);
    for (Index j = 0; j < count; j += kPacketWidth) {
      if (j + kPacketWidth <= count && !any(Wide::load(row + j) < least.back())) continue;
      for (Index at = j; at < std::min(j + kPacketWidth, count); ++at) {
        if (!(row[at] < least.back())) continue;
        Index k = rank - 1;
        for (; k > 0 && least[k - 1] > row[at]; --k) least[k] = least[k - 1];
        least[k] = row[at];
      }
    }
    cores[i] = least.back();
  }
}

void growTree(const double* matrix, const double* cores, Index count, Index from, Index to, Tree tree) {
  const Index whole = count / kPacketWidth * kPacketWidth;
  for (Index step = from; step < to; ++step) {
    const Index newest = tree.order[step];
    const double *row = matrix + newest * count, core = cores[newest];
    tree.reach[newest] = -1;
    Index nearest = 0;
    double least = kInfinity;
    const auto consider = [&](Index j) {
      if (tree.reach[j] >= 0 && tree.reach[j] < least) least = tree.reach[nearest = j];
    };
    for (Index j = 0; j < whole; j += kPacketWidth) {
      const Wide reach = min(Wide::load(tree.reach + j), max(max(Wide::load(row + j), core), Wide::load(cores + j)));
      reach.store(tree.reach + j);
      if (!any((reach < least) & (Wide(-0.5) < reach))) continue;
      for (Index k = 0; k < kPacketWidth; ++k) consider(j + k);
    }
    for (Index j = whole; j < count; ++j) {
      tree.reach[j] = std::min(tree.reach[j], std::max({row[j], core, cores[j]}));
      consider(j);
    }
    tree.order[step + 1] = static_cast<std::int32_t>(nearest);
    tree.lengths[step] = least;
  }
}

}  // namespace mixsift::changes
