#include "sift_binding.h"

#include <cmath>
#include <memory>
#include <vector>

#include "../kernels/sift.h"
#include "arguments.h"
#include "background.h"
#include "huge_pages.h"

namespace mixsift {

namespace {

Shape checkedShape(Napi::Env env, const OutlierSettings& settings) {
  const Shape shape{wholeNumber(env, settings.dimensions, 0, kMaxDimensions, "dimensions"),
                    wholeNumber(env, settings.mature.lanes, 2, kMaxLanes, "lanes"),
                    wholeNumber(env, settings.prototypes.count, 0, kMaxPrototypes, "prototypes"),
                    settings.miniBatch != 0, settings.categorical != 0};
  if (shape.miniBatch && shape.prototypes > 0) refuse(env, "none under mini-batch EM", "prototypes");
  if (shape.lanes & (shape.lanes - 1)) refuse(env, "a power of two", "lanes");
  return shape;
}

std::size_t blockCount(Napi::Env env, Span<double> blocks, int blockSize, const char* name) {
  if (blocks.size == 0 || blocks.size % blockSize != 0) {
    refuse(env, "a length that is a multiple of " + std::to_string(blockSize), name);
  }
  return blocks.size / blockSize;
}

const Route* checkedRoutes(Napi::Env env, Span<std::uint32_t> words, const SiftJob& job, std::size_t from) {
  if (words.size != job.resultStride * 3) refuse(env, "three numbers a row", "routes");
  const auto* routes = reinterpret_cast<const Route*>(words.data) + from;
  for (std::size_t row = 0; row < job.rows; ++row) {
    if (routes[row].model >= job.modelCount || routes[row].cell >= job.cellCount) {
      refuse(env, "models and cells that exist", "routes");
    }
  }
  return routes;
}

std::size_t rowArgument(Napi::Value value, std::size_t least, std::size_t most, const char* name) {
  const double row = value.IsNumber() ? value.As<Napi::Number>().DoubleValue() : -1;
  if (!(row >= least && row <= most && row == std::floor(row))) refuse(value.Env(), "a number of rows in range", name);
  return static_cast<std::size_t>(row);
}

// From the arrays and the range of rows. `columns` has room for kMaxDimensions.
SiftJob checkedJob(const Napi::CallbackInfo& info, const double** columns) {
  const Napi::Env env = info.Env();
  napi_value listed[kMaxDimensions];
  const bool isList = info[4].IsArray();
  const int listLength =
      isList ? wholeNumber(env, info[4].As<Napi::Array>().Length(), 0, kMaxDimensions, "columns") : 0;
  for (int j = 0; j < listLength; ++j) listed[j] = info[4].As<Napi::Array>().Get(j);

  const auto settings = spanOf<double>(info[0], "settings");
  const auto models = spanOf<double>(info[1], "models"), cells = spanOf<double>(info[2], "cells");
  // A number of rows stands for results that nobody will read.
  const bool hasResults = !info[5].IsNumber();
  const auto results = hasResults ? spanOf<double>(info[5], "results") : Span<double>();
  if (settings.size != kSizeOf<OutlierSettings>) {
    refuse(env, std::to_string(kSizeOf<OutlierSettings>) + " numbers", "settings");
  }
  if (results.size % kResultFields != 0) refuse(env, "four numbers a row", "results");
  if (models.overlaps(cells) || results.overlaps(models) || results.overlaps(cells) || settings.overlaps(models) ||
      settings.overlaps(cells) || settings.overlaps(results)) {
    refuse(env, "arrays that do not overlap", "settings, models, cells and results");
  }

  SiftJob job{};
  job.settings = reinterpret_cast<const OutlierSettings*>(settings.data);
  job.shape = checkedShape(env, *job.settings);
  job.models = models.data;
  job.modelCount = blockCount(env, models, job.shape.modelSize(), "models");
  job.cells = cells.data;
  job.cellCount = blockCount(env, cells, job.shape.cellSize(), "cells");
  const std::size_t rows = hasResults ? results.size / kResultFields : rowArgument(info[5], 0, ~0u, "results");
  const std::size_t from = info[8].IsUndefined() ? 0 : rowArgument(info[8], 0, rows, "from");
  job.rows = (info[9].IsUndefined() ? rows : rowArgument(info[9], from, rows, "to")) - from;
  job.results = results.size > 0 ? results.data + from : nullptr;
  job.resultStride = rows;
  if (from == 0) askForHugePages(results);
  if (!info[3].IsNull()) job.routes = checkedRoutes(env, spanOf<std::uint32_t>(info[3], "routes"), job, from);

  const int dimensions = job.shape.dimensions;
  if (isList) {
    if (listLength != dimensions) refuse(env, "one array a dimension", "columns");
    for (int j = 0; j < dimensions; ++j) {
      const auto column = spanOf<double>(Napi::Value(env, listed[j]), "each column");
      if (column.size != rows) refuse(env, "one number a row", "each column");
      columns[j] = column.data + from;
    }
  } else {
    const auto packed = spanOf<double>(info[4], "columns");
    if (packed.size != rows * dimensions) refuse(env, "one number a row and dimension", "columns");
    for (int j = 0; j < dimensions; ++j) columns[j] = packed.data + j * rows + from;
  }
  job.columns = columns;
  return job;
}

bool checkedLearns(Napi::Value value) {
  bool learns;
  if (napi_get_value_bool(value.Env(), value, &learns) != napi_ok) refuse(value.Env(), "a boolean", "learns");
  return learns;
}

int checkedThreads(Napi::Value value) { return value.IsUndefined() ? 1 : wholeArgument(value, 1, 256, "threads"); }

// Notices if a buffer has been collected, detached or resized. The reference is weak, since finalizers wait for a turn
// of the event loop, and a long loop over many detectors would keep them all.
class HeldBuffer {
 public:
  explicit HeldBuffer(Napi::Value buffer) : buffer_(Napi::Reference<Napi::Value>::New(buffer, 0)) {
    // Node 20's napi_get_arraybuffer_info refuses a SharedArrayBuffer, and later ones do not.
    if (!buffer.IsArrayBuffer() || napi_get_arraybuffer_info(buffer.Env(), buffer, &data_, &size_) != napi_ok) {
      refuse(buffer.Env(), "memory that is not shared", "each array");
    }
  }

  bool is(Napi::Value buffer) const { return buffer_.Value().StrictEquals(buffer); }

  bool isIntact(napi_env env) const {
    napi_value buffer;
    void* data;
    std::size_t size;
    return napi_get_reference_value(env, buffer_, &buffer) == napi_ok && buffer != nullptr &&
           napi_get_arraybuffer_info(env, buffer, &data, &size) == napi_ok && data == data_ && size == size_;
  }

 private:
  Napi::Reference<Napi::Value> buffer_;
  void* data_ = nullptr;
  std::size_t size_ = 0;
};

struct BoundJob {
  SiftJob job;
  std::vector<const double*> columns;
  std::vector<HeldBuffer> buffers;
};

void callBound(const Napi::CallbackInfo& info) {
  BoundJob& bound = *static_cast<BoundJob*>(info.Data());
  bound.job.learns = checkedLearns(info[0]);
  for (const HeldBuffer& buffer : bound.buffers) {
    if (!buffer.isIntact(info.Env())) refuse(info.Env(), "memory that is as it was bound", "each array");
  }
  siftInOrder(bound.job);
}

}  // namespace

void callSift(const Napi::CallbackInfo& info) {
  const double* columns[kMaxDimensions];
  SiftJob job = checkedJob(info, columns);
  job.learns = checkedLearns(info[6]);
  sift(job, checkedThreads(info[7]), *poolsOf(info.Env()));
}

Napi::Value callSiftInBackground(const Napi::CallbackInfo& info) {
  std::vector<const double*> columns(kMaxDimensions);
  SiftJob job = checkedJob(info, columns.data());
  job.learns = checkedLearns(info[6]);
  const int threads = checkedThreads(info[7]);
  return BackgroundCall::start(info, [job, columns, threads, pools = poolsOf(info.Env())]() mutable {
    job.columns = columns.data();
    sift(job, threads, *pools);
  });
}

Napi::Value bindSift(const Napi::CallbackInfo& info) {
  auto bound = std::make_unique<BoundJob>();
  spanOf<std::uint32_t>(info[3], "routes");
  spanOf<double>(info[4], "columns");
  spanOf<double>(info[5], "results");
  const double* columns[kMaxDimensions];
  bound->job = checkedJob(info, columns);
  bound->columns.assign(columns, columns + bound->job.shape.dimensions);
  bound->job.columns = bound->columns.data();
  for (int i = 0; i < 6; ++i) {
    const Napi::Value buffer = info[i].As<Napi::TypedArray>().ArrayBuffer();
    const auto isSame = [buffer](const HeldBuffer& held) { return held.is(buffer); };
    if (std::none_of(bound->buffers.begin(), bound->buffers.end(), isSame)) bound->buffers.emplace_back(buffer);
  }
  Napi::Function function = Napi::Function::New<guarded<callBound>>(info.Env(), "siftBound", bound.get());
  function.AddFinalizer([](Napi::Env, BoundJob* finished) { delete finished; }, bound.get());
  bound.release();
  return function;
}

}  // namespace mixsift
