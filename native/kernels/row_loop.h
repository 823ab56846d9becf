// What both outlier models do with a batch: take its rows in chunks, find each row's state, and calibrate the scores.
#pragma once

#include <vector>

#include "calibration.h"
#include "sift.h"

namespace mixsift {

template <int Chunk>
class RowLoop {
 protected:
  // The model gets `memorySize` doubles of its own, at `memory_`.
  RowLoop(const SiftJob& job, std::size_t memorySize)
      : job_(job),
        settings_(*job.settings),
        dimensions_(job.shape.dimensions),
        stride_(job.shape.stride()),
        modelSize_(job.shape.modelSize()),
        cellSize_(job.shape.cellSize()),
        rows_(workspace(Chunk * stride_ + memorySize)),
        memory_(rows_ + Chunk * stride_) {}

  // Calls sift(first, count) for each chunk. It must write the first three results, if any are wanted, and set
  // `ranked_` and `far_`.
  template <class Sift>
  MIXSIFT_INLINE void eachChunk(Sift sift) {
    for (std::size_t first = 0; first < job_.rows; first += Chunk) {
      const int count = static_cast<int>(std::min<std::size_t>(Chunk, job_.rows - first));
      gather(first, count);
      if (job_.routes || first == 0) {
        for (int i = 0; i < count; ++i) routes_[i] = routeOf(first + i);
      }
      sift(first, count);
      double unread[Chunk];
      double* last = job_.results ? job_.results + 3 * job_.resultStride + first : unread;
      if (settings_.calibrates != 0) {
        writePValues(count, last);
      } else {
        std::copy_n(far_, count, last);
      }
    }
  }

  // The end of the rows from `i` on that go to one model, none of them empty or the first of a new one.
  int endOfModel(int i, int count) const {
    if (!job_.routes) return count;
    const auto continues = [&](Route route) {
      return route.model == routes_[i].model && !(route.tag & (Route::kEmpty | Route::kNewModel));
    };
    return static_cast<int>(std::find_if_not(routes_ + i + 1, routes_ + count, continues) - routes_);
  }

  // The blocks of a row a little way ahead. Left as a function of its own, this has no effect that GCC can see, and is
  // dropped.
  MIXSIFT_INLINE void prefetchAfter(int i, int count) const {
    const int ahead = i + 4;
    if (job_.modelCount == 1 || ahead >= count || routes_[ahead].cell == routes_[ahead - 1].cell) return;
    const Route route = routes_[ahead];
    // The scales, and the calibration as far as the counts of ordinary scores.
    const int modelPart = Model::calibrationOffset(stride_) + 96;
    for (int at = 0; at < std::min(modelPart, 192); at += 8) MIXSIFT_PREFETCH(modelOf(route).data + at);
    for (int at = 0; at < std::min(cellSize_, 192); at += 8) MIXSIFT_PREFETCH(cellOf(route).data + at);
  }

  double* rowAt(int i) const { return rows_ + i * stride_; }
  Model modelOf(Route route) const { return {job_.models + std::size_t{route.model} * modelSize_, stride_}; }
  Cell cellOf(Route route) const { return {job_.cells + std::size_t{route.cell} * cellSize_}; }

  const SiftJob job_;
  const OutlierSettings& settings_;
  const int dimensions_, stride_, modelSize_, cellSize_;
  const double perSquaredDiscount_ = 1 / (settings_.discount * settings_.discount);
  const double logKeep_ = job_.shape.categorical ? std::log1p(-settings_.cellDiscount) : 0;
  double *const rows_, *const memory_;
  static constexpr int kPadded = Chunk + kPacketWidth;
  Route routes_[Chunk];
  double ranked_[kPadded], far_[kPadded];

 private:
  // Memory that one thread reuses from call to call.
  static double* workspace(std::size_t size) {
    thread_local std::vector<double> memory;
    if (memory.size() < size + 8) memory.resize(size + 8);
    return memory.data() + (-reinterpret_cast<std::uintptr_t>(memory.data()) % 64) / sizeof(double);
  }

  // The clamps hold even if another thread rewrites the routes after the binding has checked them.
  Route routeOf(std::size_t row) const {
    if (!job_.routes) return {0, 0, 0};
    Route route = job_.routes[row];
    route.model = static_cast<std::uint32_t>(std::min<std::size_t>(route.model, job_.modelCount - 1));
    route.cell = static_cast<std::uint32_t>(std::min<std::size_t>(route.cell, job_.cellCount - 1));
    return route;
  }

  // Turns columns into rows, padded with zeros, a square of values at a time.
  void gather(std::size_t first, int count) {
    using L = Lanes<Lanes<4>::kStep>;
    static constexpr double kZeros[Chunk] = {};
    for (int j = 0; j < stride_; j += L::kStep) {
      const double* columns[L::kStep];
      for (int c = 0; c < L::kStep; ++c) columns[c] = j + c < dimensions_ ? job_.columns[j + c] + first : kZeros;
      int i = 0;
      for (; i + L::kStep <= count; i += L::kStep) {
        simd::PacketBlock<L::Packet, L::kStep> square;
        for (int c = 0; c < L::kStep; ++c) square.packet[c] = L::load(columns[c] + i).packets[0];
        simd::ptranspose(square);
        for (int r = 0; r < L::kStep; ++r) simd::pstoreu(rows_ + (i + r) * stride_ + j, square.packet[r]);
      }
      for (; i < count; ++i) {
        for (int c = 0; c < L::kStep; ++c) rows_[i * stride_ + j + c] = columns[c][i];
      }
    }
  }

  void writePValues(int count, double* pValues) {
    const CalibrationSettings settings = settings_.calibration;
    Wide(0.).store(ranked_ + count);
    for (int i = 0, end = 0; i < count;) {
      const Route route = routes_[i];
      Calibration& calibration = modelOf(route).calibration();
      if ((route.tag & (Route::kEmpty | Route::kNewModel)) || calibration.rows == 0) {
        if ((route.tag & Route::kEmpty) || !job_.learns) {
          pValues[i++] = route.tag & Route::kEmpty ? NAN : 1;
          continue;
        }
        startCalibration(settings, calibration);
      }
      if (end <= i) end = endOfModel(i, count);
      i += calibrate<Chunk>(settings, calibration, ranked_ + i, far_ + i, pValues + i, end - i, job_.learns);
    }
  }
};

}  // namespace mixsift
