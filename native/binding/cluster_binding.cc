#include "cluster_binding.h"

#include <limits>

#include "../kernels/em.h"
#include "../kernels/rnml.h"
#include "arguments.h"
#include "background.h"

namespace mixsift {

namespace {

constexpr int kMostColumns = 256, kMostComponents = 1024, kMostThreads = 256, kMostTasks = 4096;
constexpr int kMostRows = std::numeric_limits<int>::max();

template <class T>
Span<T> sizedSpan(Napi::Value value, std::size_t size, const char* name) {
  const Span<T> span = spanOf<T>(value, name);
  if (span.size != size) refuse(value.Env(), std::to_string(size) + " values", name);
  return span;
}

struct Columns {
  std::vector<Napi::Value> arrays;
  std::vector<const double*> data;
};

// Reading an array may run JavaScript, so this comes before any other span is taken.
Columns columnsOf(Napi::Value value, std::size_t rows) {
  if (!value.IsArray() || value.As<Napi::Array>().Length() > kMostColumns) {
    refuse(value.Env(), "an array of at most 256 columns", "columns");
  }
  Columns columns{std::vector<Napi::Value>(value.As<Napi::Array>().Length()), {}};
  for (std::uint32_t j = 0; j < columns.arrays.size(); ++j) columns.arrays[j] = value.As<Napi::Array>().Get(j);
  for (Napi::Value column : columns.arrays) columns.data.push_back(sizedSpan<double>(column, rows, "a column").data);
  return columns;
}

enum class Place { kHere, kBackground };

template <Place kPlace, class Work>
Napi::Value perform(const Napi::CallbackInfo& info, const Columns& columns, Work work) {
  if (kPlace == Place::kBackground) return BackgroundCall::start(info, std::move(work), columns.arrays);
  work();
  return info.Env().Undefined();
}

// The indices are copied as they are checked: an output, or another thread, could otherwise change them later.
struct CheckedRows {
  MixtureRows input;
  Columns columns;
  std::shared_ptr<ThreadPools> pools;
  std::vector<std::uint32_t> order, tasks, patterns;

  explicit CheckedRows(const Napi::CallbackInfo& info) {
    const Napi::Env env = info.Env();
    input.rows = wholeArgument(info[1], 0, kMostRows, "rows");
    columns = columnsOf(info[0], input.rows);
    input.columns = columns.data;
    const std::size_t d = input.columns.size();
    const MixtureLayout at(static_cast<int>(d));
    const bool ordered = !info[2].IsNull();
    const auto givenOrder = ordered ? spanOf<std::uint32_t>(info[2], "order") : Span<std::uint32_t>();
    const auto givenTasks = spanOf<std::uint32_t>(info[3], "tasks"), cells = spanOf<std::uint32_t>(info[4], "patterns");
    const auto model = spanOf<double>(info[5], "model");
    if (givenTasks.size % 3 != 0 || givenTasks.size > 3 * kMostTasks) refuse(env, "up to 4096 triples", "tasks");
    if (model.size < 2 * d || (model.size - 2 * d) % at.componentSize != 0) refuse(env, "whole components", "model");
    input.components = wholeNumber(env, (model.size - 2 * d) / at.componentSize, 1, kMostComponents, "the components");
    input.threads = wholeArgument(info[6], 1, kMostThreads, "threads");
    pools = poolsOf(env);
    input.pool = pools.get();

    tasks.assign(givenTasks.data, givenTasks.data + givenTasks.size);
    std::size_t reached = 0, lastPattern = cells.size + 1;
    for (std::size_t i = 0; i < tasks.size(); i += 3) {
      const std::size_t from = tasks[i], to = tasks[i + 1], pattern = tasks[i + 2];
      if (from < reached || to < from || to > (ordered ? givenOrder.size : input.rows)) {
        refuse(env, "rising ranges within the rows", "tasks");
      }
      if ((pattern + 1) * d > cells.size) refuse(env, "patterns that exist", "tasks");
      if (pattern != lastPattern)
        patterns.insert(patterns.end(), cells.data + pattern * d, cells.data + (pattern + 1) * d);
      tasks[i + 2] = d == 0 ? 0 : static_cast<std::uint32_t>(patterns.size() / d - 1);
      reached = to;
      lastPattern = pattern;
      if (!ordered) continue;
      tasks[i] = static_cast<std::uint32_t>(order.size());
      order.insert(order.end(), givenOrder.data + from, givenOrder.data + to);
      tasks[i + 1] = static_cast<std::uint32_t>(order.size());
    }
    for (const std::uint32_t row : order) {
      if (row >= input.rows) refuse(env, "rows that exist", "order");
    }
    input.order = ordered ? order.data() : nullptr;
    input.tasks = tasks.data();
    input.taskCount = static_cast<int>(tasks.size() / 3);
    input.patterns = patterns.data();
    input.model = model.data;
  }
};

template <Place kPlace>
Napi::Value callExpect(const Napi::CallbackInfo& info) {
  const std::shared_ptr<const CheckedRows> rows(new CheckedRows(info));
  const std::size_t size = MixtureLayout(static_cast<int>(rows->input.columns.size())).sumsSize;
  const auto sums = sizedSpan<double>(info[8], 1 + rows->input.components * size, "sums");
  const bool hard = wholeArgument(info[7], 0, 1, "hard") == 1;
  return perform<kPlace>(info, rows->columns, [=] { expect(rows->input, hard, sums.data); });
}

template <Place kPlace>
Napi::Value callLabel(const Napi::CallbackInfo& info) {
  const std::shared_ptr<const CheckedRows> rows(new CheckedRows(info));
  const std::size_t size = rows->input.rows;
  LabelOutput output{};
  output.clusters = wholeArgument(info[7], 1, rows->input.components, "clusters");
  output.labels = sizedSpan<std::int32_t>(info[8], size, "labels").data;
  if (!info[9].IsNull())
    output.probabilities = sizedSpan<double>(info[9], size * output.clusters, "probabilities").data;
  if (!info[10].IsNull()) output.logDensity = sizedSpan<double>(info[10], size, "logDensity").data;
  return perform<kPlace>(info, rows->columns, [=] { label(rows->input, output); });
}

template <Place kPlace>
Napi::Value callLabelMoments(const Napi::CallbackInfo& info) {
  const std::size_t rows = spanOf<std::int32_t>(info[2], "labels").size;
  const auto columns = columnsOf(info[0], rows);
  const std::size_t d = columns.data.size(), size = 1 + 2 * d + d * d;
  const auto inverseScales = sizedSpan<double>(info[1], d, "inverseScales");
  const auto labels = sizedSpan<std::int32_t>(info[2], rows, "labels");
  const auto moments = spanOf<double>(info[3], "moments");
  if (moments.size % size != 0) refuse(info.Env(), "a whole block for each label", "moments");
  const int count = wholeNumber(info.Env(), moments.size / size, 1, kMostComponents, "the number of labels");
  return perform<kPlace>(info, columns, [=, data = columns.data] {
    labelMoments(data, labels.size, inverseScales.data, labels.data, count, moments.data);
  });
}

Napi::Value callLogC1(const Napi::CallbackInfo& info) {
  const int clusters = wholeArgument(info[0], 1, kMostComponents, "clusters");
  return Napi::Number::New(info.Env(), logC1(clusters, wholeArgument(info[1], 1, kMostRows, "rows")));
}

auto checkedLogC2(const Napi::CallbackInfo& info) {
  const int clusters = wholeArgument(info[0], 1, kMostComponents, "clusters");
  const int rows = wholeArgument(info[1], 1, kMostRows, "rows");
  const int dimensions = wholeArgument(info[2], 1, kMostColumns, "dimensions");
  return [=] { return logC2(clusters, rows, dimensions); };
}

Napi::Value callLogC2(const Napi::CallbackInfo& info) { return Napi::Number::New(info.Env(), checkedLogC2(info)()); }

Napi::Value startLogC2(const Napi::CallbackInfo& info) {
  const auto work = checkedLogC2(info);
  const auto result = sizedSpan<double>(info[3], 1, "result");
  return BackgroundCall::start(info, [=] { result.data[0] = work(); });
}

}  // namespace

Napi::Object clusterKernels(Napi::Env env) {
  Napi::Object kernels = Napi::Object::New(env);
  kernels["expect"] = Napi::Function::New<guarded<callExpect<Place::kHere>>>(env, "expect");
  kernels["label"] = Napi::Function::New<guarded<callLabel<Place::kHere>>>(env, "label");
  kernels["labelMoments"] = Napi::Function::New<guarded<callLabelMoments<Place::kHere>>>(env, "labelMoments");
  kernels["expectInBackground"] =
      Napi::Function::New<guarded<callExpect<Place::kBackground>>>(env, "expectInBackground");
  kernels["labelInBackground"] = Napi::Function::New<guarded<callLabel<Place::kBackground>>>(env, "labelInBackground");
  kernels["labelMomentsInBackground"] =
      Napi::Function::New<guarded<callLabelMoments<Place::kBackground>>>(env, "labelMomentsInBackground");
  kernels["logC1"] = Napi::Function::New<guarded<callLogC1>>(env, "logC1");
  kernels["logC2"] = Napi::Function::New<guarded<callLogC2>>(env, "logC2");
  kernels["logC2InBackground"] = Napi::Function::New<guarded<startLogC2>>(env, "logC2InBackground");
  return kernels;
}

}  // namespace mixsift
