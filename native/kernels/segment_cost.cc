#include "segment_cost.h"

#include <limits>

#include "lane_buffer.h"

namespace mixsift::changes {
namespace {

// How far rounding may have moved a difference of running sums, relative to the sums.
constexpr double kRounding = 1e-15;

// Sums of a packet of x times 1, t and each of x. A row lies whole in memory, so nothing is gathered.
class RowSums {
 public:
  explicit RowSums(const MomentsJob& job)
      : job_(job),
        packets_(packetsFor(job.rows.width)),
        height_(job.rows.width + 2 + kGroup),
        buffer_(packets_ * height_) {}

  void add(Index from, Index to) {
    if (from >= to) return;
    const Index width = job_.rows.width;
    Wide* sums = buffer_.data();
    double times = 0, squares = 0;
    for (Index p = 0; p < packets_; ++p) {
      const Index first = p * kPacketWidth;
      Wide plain = 0., timed = 0.;
      times = squares = 0;
      for (Index row = from; row < to; ++row) {
        const double t = job_.clock ? job_.clock[row] : static_cast<double>(row);
        const Wide x = Wide::load(job_.rows.values + row * job_.rows.columns + first);
        plain = plain + x;
        timed = mulAdd(x, t, timed);
        times += t;
        squares += t * t;
      }
      sums[p * height_] = plain;
      sums[p * height_ + 1] = timed;
      const Index last = std::min(first + kPacketWidth, width);
      for (Index b = 0; b < last; b += kGroup) addProducts(from, to, first, b, sums + p * height_ + 2 + b);
    }
    double* total = job_.totals;
    *total++ += static_cast<double>(to - from);
    *total++ += times;
    *total++ += squares;
    for (Index a = 0; a < width; ++a) {
      const double* lane = reinterpret_cast<const double*>(sums + a / kPacketWidth * height_) + a % kPacketWidth;
      for (Index b = 0; b < a + 3; ++b) *total++ += lane[b * kPacketWidth];
    }
  }

 private:
  // Independent sums, to hide the latency of each.
  static constexpr int kGroup = 4;

  MIXSIFT_INLINE void addProducts(Index from, Index to, Index first, Index b, Wide* out) const {
    Wide sums[kGroup] = {0., 0., 0., 0.};
    const double* x = job_.rows.values + from * job_.rows.columns;
    for (Index row = from; row < to; ++row, x += job_.rows.columns) {
      const Wide own = Wide::load(x + first);
      MIXSIFT_UNROLL
      for (int k = 0; k < kGroup; ++k) sums[k] = mulAdd(own, x[b + k], sums[k]);
    }
    MIXSIFT_UNROLL
    for (int k = 0; k < kGroup; ++k) out[k] = sums[k];
  }

  const MomentsJob& job_;
  Index packets_, height_;
  LaneBuffer buffer_;
};

MIXSIFT_INLINE Wide entryOf(const Cuts& cuts, Index entry, Index i) {
  const double* row = cuts.table.data + entry * cuts.table.stride;
  return cuts.advances ? Wide::load(row + i) : Wide(*row);
}

// ln|Σ| of the last variables given the rest, by elimination in place.
Wide logDeterminant(const CostModel& model, Wide* work) {
  Wide sum = 0., product = 1.;
  for (Index k = 0; k < model.size; ++k) {
    const Wide pivot = max(work[triangle(k) + k], model.ridges[k]);
    if (k >= model.size - model.columns) product = product * pivot;
    if (k % 8 == 7 || k == model.size - 1) {
      sum = sum + log(product);
      product = 1.;
    }
    if (k == model.size - 1) break;
    const Wide inverse = Wide(-1.) / pivot;
    for (Index a = k + 1; a < model.size; ++a) {
      Wide* row = work + triangle(a);
      const Wide factor = row[k] * inverse;
      for (Index b = k + 1, other = triangle(b) + k; b <= a; other += ++b) row[b] = mulAdd(factor, work[other], row[b]);
    }
  }
  return sum;
}

}  // namespace

void runningMoments(const MomentsJob& job) {
  const Index entries = triangle(job.rows.width + 2);
  RowSums sums(job);
  for (Index i = 0; i < job.cutCount; ++i) {
    Index from = job.cuts[i > 0 ? i - 1 : 0];
    const Index to = job.cuts[i];
    if (job.blocks.stride > 0 && to - from >= job.blockRows) {
      const Index first = (from + job.blockRows - 1) / job.blockRows, last = to / job.blockRows;
      if (first < last) {
        sums.add(from, first * job.blockRows);
        const double* block = job.blocks.data;
        for (Index e = 0; e < entries; ++e, block += job.blocks.stride) job.totals[e] += block[last] - block[first];
        from = last * job.blockRows;
      }
    }
    sums.add(from, to);
    for (Index e = 0; e < entries; ++e) job.table.data[e * job.table.stride + i] = job.totals[e];
  }
}

// One segment in each lane.
void segmentCosts(const CostModel& model, Cuts starts, Cuts ends, Index count, double* costs) {
  const Index size = model.size, unused = model.width - size, entries = triangle(size);
  const double longest = static_cast<double>(model.extraCount - 1);
  LaneBuffer buffer(entries + 2 * size);
  Wide *work = buffer.data(), *means = work + entries, *tilts = means + size;
  for (Index i = 0; i < count; i += kPacketWidth) {
    const auto sum = [&](Index entry) { return entryOf(ends, entry, i) - entryOf(starts, entry, i); };
    const Wide rows = sum(0), share = Wide(1.) / max(rows, 1.), time = sum(1) * share;
    Wide timePrecision = 0.;
    if (model.trend) {
      Wide variance = (rows * rows - 1.) / 12.;
      if (!model.even) {
        variance = max(variance, (entryOf(ends, 2, i) * (1 + kRounding) - entryOf(starts, 2, i)) * share - time * time);
      }
      timePrecision = Wide(1.) / variance;
    }
    for (Index a = 0, at = 0; a < size; ++a) {
      const Index row = triangle(unused + a + 2);
      const Wide mean = means[a] = sum(row) * share;
      for (Index b = 0; b <= a; ++b) work[at + b] = mulAdd(-mean, means[b], sum(row + 2 + unused + b) * share);
      if (model.trend) {
        tilts[a] = sum(row + 1) * share - mean * time;
        const Wide slope = -tilts[a] * timePrecision;
        for (Index b = 0; b <= a; ++b) work[at + b] = mulAdd(slope, tilts[b], work[at + b]);
      }
      at += a + 1;
      work[at - 1] = max(work[at - 1], 0.) + model.ridges[a];
    }
    Wide perRow = model.perRow;
    if (model.weights) {
      for (Index at = 0; at < entries; ++at) perRow = mulAdd(work[at], model.weights[at], perRow);
    } else {
      perRow = mulAdd(logDeterminant(model, work), 0.5, perRow);
    }
    if (i + kPacketWidth <= count && !any(lessOrNaN(rows, std::max(longest, model.leastRows)))) {
      (rows * perRow + model.extras[model.extraCount - 1]).store(costs + i);
      continue;
    }
    double counts[kPacketWidth], totals[kPacketWidth];
    rows.store(counts);
    (rows * perRow).store(totals);

    for (Index k = 0; k < std::min<Index>(kPacketWidth, count - i); ++k) {
      costs[i + k] = counts[k] >= model.leastRows
                         ? totals[k] + model.extras[static_cast<Index>(std::min(counts[k], longest))]
                         : std::numeric_limits<double>::infinity();
    }
  }
}

}  // namespace mixsift::changes
