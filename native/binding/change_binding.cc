#include "change_binding.h"

#include <algorithm>
#include <climits>
#include <vector>

#include "../kernels/cpmm.h"
#include "../kernels/segment_cost.h"
#include "../kernels/window_distance.h"
#include "arguments.h"
#include "background.h"

namespace mixsift {
namespace {

using changes::Index;
using changes::kMaxColumns;
using changes::kMaxOrder;
using changes::kPadding;
using changes::triangle;

// Takes the arguments in order. None of this runs JavaScript, so the spans stay valid.
class Arguments {
 public:
  explicit Arguments(const Napi::CallbackInfo& info) : info_(info) {}

  bool hasMore() const { return next_ < info_.Length(); }
  Span<double> doubles(const char* name) { return spanOf<double>(info_[next_++], name); }
  Span<std::int32_t> integers(const char* name) { return spanOf<std::int32_t>(info_[next_++], name); }

  Index whole(Index least, Index most, const char* name) {
    double value;
    require(napi_get_value_double(info_.Env(), info_[next_++], &value) == napi_ok, "a number", name);
    return within(value, least, most, name);
  }
  Index within(double value, Index least, Index most, const char* name) const {
    return wholeNumber(info_.Env(), value, static_cast<int>(least),
                       static_cast<int>(std::clamp<Index>(most, -1, INT_MAX)), name);
  }
  void require(bool holds, const char* expected, const char* name) const {
    if (!holds) refuse(info_.Env(), expected, name);
  }
  // How many times `unit` goes into the span, which it must do exactly.
  Index multiple(Span<double> span, Index unit, const char* name) const {
    require(span.size % unit == 0, "a length that fits the other arguments", name);
    return static_cast<Index>(span.size) / unit;
  }
  void length(Span<double> span, Index expected, const char* name) const {
    require(static_cast<Index>(span.size) == expected, "a length that fits the other arguments", name);
  }

 private:
  const Napi::CallbackInfo& info_;
  std::size_t next_ = 0;
};

template <class T>
Index sizeOf(Span<T> span) {
  return static_cast<Index>(span.size);
}

// The rows of the series, less its history and padding.
Index rowsIn(const Arguments& in, Span<double> values, Index columns, Index order) {
  const Index rows = (sizeOf(values) - kPadding) / columns - order;
  in.require(sizeOf(values) >= kPadding && rows >= 0, "room for history and padding", "values");
  return rows;
}

// This and the two like it check their arguments and return the work, which may then run on any thread.
auto runningMoments(Arguments& in) {
  const auto values = in.doubles("values"), clock = in.doubles("clock");
  const Index columns = in.whole(1, kMaxColumns, "columns"), order = in.whole(0, kMaxOrder, "order");
  const auto blocks = in.doubles("blocks");
  const Index blockRows = in.whole(1, INT_MAX, "blockRows");
  const auto cuts = in.integers("cuts");
  const auto totals = in.doubles("totals"), table = in.doubles("table");
  const Index width = (order + 1) * columns, entries = triangle(width + 2), rows = rowsIn(in, values, columns, order);
  const Index stride = in.multiple(table, entries, "table"), blockStride = in.multiple(blocks, entries, "blocks");
  const Index at = in.whole(0, stride - sizeOf(cuts), "at");
  in.length(totals, entries, "totals");
  if (clock.size > 0) in.length(clock, rows, "clock");
  in.require(blockStride == 0 || blockStride > rows / blockRows, "a place for every block", "blocks");
  // A copy, since another thread could change them once they are checked.
  std::vector<std::int32_t> checked(cuts.data, cuts.data + cuts.size);
  in.require(!cuts.overlaps(totals) && !cuts.overlaps(table), "an array of its own", "cuts");
  for (Index i = 0; i < sizeOf(cuts); ++i) {
    in.require(checked[i] >= (i > 0 ? checked[i - 1] : 0) && checked[i] <= rows, "rows in order", "cuts");
  }
  return [=, checked = std::move(checked)] {
    changes::runningMoments({{values.data, columns, width},
                             clock.size > 0 ? clock.data : nullptr,
                             {blocks.data, blockStride},
                             blockRows,
                             checked.data(),
                             sizeOf(cuts),
                             totals.data,
                             {table.data + at, stride}});
  };
}

changes::CostModel readCostModel(Arguments& in) {
  enum { kColumns, kOrder, kLags, kTrend, kShared, kEven, kLeastRows, kPerRow, kFields };
  const auto span = in.doubles("model");
  in.require(span.size > kFields, "all of its fields", "model");
  const double* field = span.data;
  changes::CostModel model{};
  model.columns = in.within(field[kColumns], 1, kMaxColumns, "the model's columns");
  const Index order = in.within(field[kOrder], 0, kMaxOrder, "the model's order");
  model.width = (order + 1) * model.columns;
  model.size = (in.within(field[kLags], 0, order, "the model's lags") + 1) * model.columns;
  model.trend = field[kTrend] == 1;
  model.even = field[kEven] == 1;
  model.leastRows = static_cast<double>(in.within(field[kLeastRows], 1, INT_MAX, "the model's least rows"));
  model.perRow = field[kPerRow];
  const bool shared = field[kShared] == 1;
  const Index extras = kFields + model.size + (shared ? triangle(model.size) : 0);
  model.extraCount = sizeOf(span) - extras;
  in.require(model.extraCount > 0, "its ridges, weights and extra costs", "model");
  model.ridges = field + kFields;
  model.weights = shared ? model.ridges + model.size : nullptr;
  model.extras = field + extras;
  return model;
}

// Also lowers `most` to the number of cuts that can be read.
changes::Cuts readCuts(Arguments& in, Index entries, Index& most) {
  const auto table = in.doubles("each table");
  const Index stride = in.multiple(table, entries, "each table");
  const Index at = in.whole(0, stride - 1, "each place in a table");
  const bool advances = in.whole(0, 1, "each step") == 1;
  if (advances) most = std::min(most, stride - kPadding - at);
  return {{table.data + at, stride}, advances};
}

auto segmentCosts(Arguments& in) {
  const changes::CostModel model = readCostModel(in);
  Index most = INT_MAX;
  const changes::Cuts starts = readCuts(in, triangle(model.width + 2), most);
  const changes::Cuts ends = readCuts(in, triangle(model.width + 2), most);
  const Index count = in.whole(0, most, "count");
  const auto costs = in.doubles("costs");
  in.require(sizeOf(costs) >= count, "a place for each segment", "costs");
  return [=] { changes::segmentCosts(model, starts, ends, count, costs.data); };
}

void fitRegressions(const Napi::CallbackInfo& info) {
  Arguments in(info);
  const Index size = in.whole(2, 1 + kMaxColumns * (kMaxOrder + 1), "size"), columns = in.whole(1, size - 1, "columns");
  const auto means = in.doubles("means"), models = in.doubles("models");
  in.length(models, sizeOf(means), "models");
  changes::fitRegressions(size, columns, in.multiple(means, triangle(size), "means"), means.data, models.data);
}

void rowLosses(const Napi::CallbackInfo& info) {
  Arguments in(info);
  const auto values = in.doubles("values");
  const Index columns = in.whole(1, kMaxColumns, "columns"), order = in.whole(0, kMaxOrder, "order");
  const Index width = (order + 1) * columns, rows = rowsIn(in, values, columns, order);
  const auto model = in.doubles("model");
  const Index from = in.whole(0, rows, "from");
  const auto losses = in.doubles("losses");
  in.length(model, triangle(width + 1), "model");
  in.require(sizeOf(losses) <= rows - from, "no more places than rows", "losses");
  changes::rowLosses({values.data, columns, width}, model.data, from, sizeOf(losses), losses.data);
}

auto windowDivergences(Arguments& in) {
  const auto means = in.doubles("means"), models = in.doubles("models");
  const Index count = in.whole(1, INT_MAX, "count"), from = in.whole(0, count, "from"),
              to = in.whole(from, count, "to");
  const auto matrix = in.doubles("matrix");
  in.length(models, sizeOf(means), "models");
  in.length(matrix, count * count, "matrix");
  const Index width = in.multiple(means, count, "means");
  return [=] { changes::windowDivergences(means.data, models.data, width, count, from, to, matrix.data); };
}

template <auto Check>
void atOnce(const Napi::CallbackInfo& info) {
  Arguments in(info);
  Check(in)();
}

// Takes a kernel's number and its arguments, then the next kernel's, and so on.
Napi::Value runInBackground(const Napi::CallbackInfo& info) {
  enum { kRunningMoments, kSegmentCosts, kWindowDivergences };
  std::vector<std::function<void()>> calls;
  for (Arguments in(info); in.hasMore();) {
    const Index kernel = in.whole(kRunningMoments, kWindowDivergences, "each kernel");
    if (kernel == kRunningMoments)
      calls.emplace_back(runningMoments(in));
    else if (kernel == kSegmentCosts)
      calls.emplace_back(segmentCosts(in));
    else
      calls.emplace_back(windowDivergences(in));
  }
  return BackgroundCall::start(info, [calls = std::move(calls)] {
    for (const auto& call : calls) call();
  });
}

// The side of a square matrix, which has a core distance for each row.
Index sideOf(const Arguments& in, Span<double> matrix, Span<double> cores) {
  const Index count = in.within(static_cast<double>(cores.size), 1, INT_MAX, "the length of cores");
  in.length(matrix, count * count, "matrix");
  return count;
}

void coreDistances(const Napi::CallbackInfo& info) {
  Arguments in(info);
  const auto matrix = in.doubles("matrix");
  const Index rank = in.whole(1, INT_MAX, "rank"), from = in.whole(0, INT_MAX, "from"),
              to = in.whole(from, INT_MAX, "to");
  const auto cores = in.doubles("cores");
  const Index count = sideOf(in, matrix, cores);
  in.require(rank <= count && to <= count, "at most the number of rows", "rank and to");
  changes::coreDistances(matrix.data, count, rank, from, to, cores.data);
}

void growTree(const Napi::CallbackInfo& info) {
  Arguments in(info);
  const auto matrix = in.doubles("matrix"), cores = in.doubles("cores");
  const Index count = sideOf(in, matrix, cores);
  const Index from = in.whole(0, count - 1, "from"), to = in.whole(from, count - 1, "to");
  const auto reach = in.doubles("reach");
  const auto order = in.integers("order");
  const auto lengths = in.doubles("lengths");
  in.length(reach, count, "reach");
  in.length(lengths, count - 1, "lengths");
  in.require(sizeOf(order) == count && !order.overlaps(reach) && !order.overlaps(lengths),
             "an array of its own, with a place for each row", "order");
  in.within(order.data[from], 0, count - 1, "the newest point in order");
  changes::growTree(matrix.data, cores.data, count, from, to, {reach.data, order.data, lengths.data});
}

Index componentsIn(const Arguments& in, Span<double> gates) {
  return in.within(static_cast<double>(gates.size) / 2, 1, changes::kMaxMixtureComponents, "half the length of gates");
}

Napi::Value expectMixture(const Napi::CallbackInfo& info) {
  Arguments in(info);
  const auto values = in.doubles("values");
  const Index columns = in.whole(1, kMaxColumns, "columns"), stride = in.multiple(values, columns, "values");
  const auto gates = in.doubles("gates"), components = in.doubles("components");
  const Index rows = stride - kPadding, from = in.whole(0, rows, "from"), to = in.whole(from, rows, "to");
  const auto moments = in.doubles("moments");
  const auto labels = in.integers("labels");
  const Index count = componentsIn(in, gates);
  in.length(components, count * (1 + 2 * columns + triangle(columns)), "components");
  in.length(moments, count * triangle(columns + 2), "moments");
  in.require(sizeOf(labels) == rows, "a place for each row", "labels");
  return Napi::Number::New(info.Env(),
                           changes::expectMixture({gates.data, count, rows, from, to}, {values.data, stride}, columns,
                                                  components.data, moments.data, labels.data));
}

Napi::Value gateDerivatives(const Napi::CallbackInfo& info) {
  Arguments in(info);
  const auto gates = in.doubles("gates");
  const Index rows = in.whole(0, INT_MAX, "rows"), from = in.whole(0, rows, "from"), to = in.whole(from, rows, "to");
  const auto derivatives = in.doubles("derivatives");
  const Index count = componentsIn(in, gates);
  in.length(derivatives, 2 * count + triangle(2 * count), "derivatives");
  return Napi::Number::New(info.Env(), changes::gateDerivatives({gates.data, count, rows, from, to}, derivatives.data));
}

}  // namespace

Napi::Object changeKernels(Napi::Env env) {
  Napi::Object kernels = Napi::Object::New(env);
  kernels["runningMoments"] = Napi::Function::New<guarded<atOnce<runningMoments>>>(env);
  kernels["segmentCosts"] = Napi::Function::New<guarded<atOnce<segmentCosts>>>(env);
  kernels["fitRegressions"] = Napi::Function::New<guarded<fitRegressions>>(env);
  kernels["rowLosses"] = Napi::Function::New<guarded<rowLosses>>(env);
  kernels["windowDivergences"] = Napi::Function::New<guarded<atOnce<windowDivergences>>>(env);
  kernels["coreDistances"] = Napi::Function::New<guarded<coreDistances>>(env);
  kernels["growTree"] = Napi::Function::New<guarded<growTree>>(env);
  kernels["expectMixture"] = Napi::Function::New<guarded<expectMixture>>(env);
  kernels["gateDerivatives"] = Napi::Function::New<guarded<gateDerivatives>>(env);
  kernels["runInBackground"] = Napi::Function::New<guarded<runInBackground>>(env);
  return kernels;
}

}  // namespace mixsift
