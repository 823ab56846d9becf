#include "typed_binding.h"

#include <vector>

#include "../kernels/codecs.h"
#include "../kernels/parquet_runs.h"
#include "../kernels/typed_columns.h"
#include "../kernels/typed_text.h"
#include "arguments.h"
#include "background.h"

namespace mixsift {

namespace {

constexpr int kMostPrintedColumns = 1 << 16;
constexpr int kMostPrintedRows = 1 << 30;
constexpr std::size_t kArraysEach = 5;

template <auto Unpack>
Napi::Value callUnpack(const Napi::CallbackInfo& info) {
  const auto bytes = spanOf<std::uint8_t>(info[0], "bytes"), unpacked = spanOf<std::uint8_t>(info[1], "unpacked");
  if (bytes.overlaps(unpacked)) refuse(info.Env(), "memory of its own", "unpacked");
  return Napi::Boolean::New(info.Env(), Unpack(bytes.data, bytes.size, unpacked.data, unpacked.size));
}

template <class Value>
Napi::Value callReadRuns(const Napi::CallbackInfo& info) {
  const auto bytes = spanOf<std::uint8_t>(info[0], "bytes");
  const int width = wholeArgument(info[1], 0, 8 * sizeof(Value), "width");
  const auto values = spanOf<Value>(info[2], "values");
  const auto highest = readRuns(bytes.data, bytes.size, width, values.data, values.size);
  return Napi::Number::New(info.Env(), static_cast<double>(highest));
}

Napi::Value callReadDeltas(const Napi::CallbackInfo& info) {
  const auto bytes = spanOf<std::uint8_t>(info[0], "bytes");
  const std::size_t valueBytes = wholeArgument(info[1], 4, 8, "valueBytes");
  if (valueBytes % 4 != 0) refuse(info.Env(), "4 or 8", "valueBytes");
  const auto values = spanOf<std::uint8_t>(info[2], "values");
  const auto used = readDeltas(bytes.data, bytes.size, values.data, values.size / valueBytes, valueBytes);
  return Napi::Number::New(info.Env(), static_cast<double>(used));
}

Napi::Value callCountLevel(const Napi::CallbackInfo& info) {
  const auto levels = spanOf<std::uint8_t>(info[0], "levels");
  const auto level = static_cast<std::uint8_t>(wholeArgument(info[1], 0, 255, "level"));
  return Napi::Number::New(info.Env(), static_cast<double>(countLevel(levels.data, levels.size, level)));
}

void callSpread(const Napi::CallbackInfo& info) {
  const auto dense = spanOf<std::uint32_t>(info[0], "dense");
  const std::size_t words = wholeArgument(info[1], 1, 2, "words");
  const auto present = spanOf<std::uint8_t>(info[2], "present");
  const std::uint32_t gap = wholeArgument(info[3], 0, INT32_MAX, "gap");
  const auto values = spanOf<std::uint32_t>(info[4], "values");
  if (values.size != words * present.size) refuse(info.Env(), "one for each row", "values");
  const auto kernel = words == 1 ? &spread<1> : &spread<2>;
  kernel(dense.data, dense.size / words, present.data, gap, values.data, present.size);
}

template <class Value>
Napi::Value callLookUp(const Napi::CallbackInfo& info) {
  const auto entries = spanOf<Value>(info[0], "entries");
  const auto indexes = spanOf<std::uint32_t>(info[1], "indexes");
  const auto values = spanOf<Value>(info[2], "values");
  if (entries.size == 0) refuse(info.Env(), "at least one", "entries");
  if (values.size != indexes.size) refuse(info.Env(), "one for each index", "values");
  return Napi::Number::New(info.Env(), lookUp(entries.data, entries.size, indexes.data, values.data, values.size));
}

std::string textIn(Napi::Value value) {
  const auto bytes = spanOf<std::uint8_t>(value, "arrays");
  return {bytes.data, bytes.data + bytes.size};
}

PrintedColumn printedColumn(Napi::Env env, const std::int32_t* layout, const Napi::Value* arrays, std::size_t rows) {
  PrintedColumn column;
  const int lastKind = static_cast<int>(PrintedKind::kUtcTimestamp);
  column.kind = static_cast<PrintedKind>(wholeNumber(env, layout[0], 0, lastKind, "a kind"));
  column.digits = wholeNumber(env, layout[1], 0, kMostPrintedDigits, "digits");
  if (column.kind >= PrintedKind::kTimestamp && (column.digits > 9 || column.digits % 3 != 0)) {
    refuse(env, "0, 3, 6 or 9", "digits");
  }
  column.before = textIn(arrays[0]);
  const auto values = spanOf<std::uint8_t>(arrays[1], "arrays"), present = spanOf<std::uint8_t>(arrays[2], "arrays");
  const auto cells = spanOf<std::uint8_t>(arrays[3], "arrays"), offsets = spanOf<std::uint8_t>(arrays[4], "arrays");
  if (values.size / bytesEach(column.kind) < rows || (present.size > 0 && present.size < rows)) {
    refuse(env, "a value for each row", "arrays");
  }
  column.values = values.data;
  column.present = present.size > 0 ? present.data : nullptr;
  column.cells = cells.data;
  column.cellBytes = cells.size;
  column.offsets = offsets.data;
  column.cellCount = offsets.size < 4 ? 0 : offsets.size / 4 - 1;
  return column;
}

template <bool kInBackground>
Napi::Value callPrintRows(const Napi::CallbackInfo& info) {
  const Napi::Env env = info.Env();
  if (!info[1].IsArray()) refuse(env, "an array", "arrays");
  const auto list = info[1].As<Napi::Array>();
  const std::size_t width = wholeNumber(env, list.Length() / kArraysEach, 1, kMostPrintedColumns, "the columns");
  std::vector<Napi::Value> arrays(kArraysEach * width);
  for (std::uint32_t i = 0; i < arrays.size(); ++i) arrays[i] = list.Get(i);

  const auto layout = spanOf<std::int32_t>(info[0], "layout");
  if (layout.size != 2 * width) refuse(env, "two numbers for each column", "layout");
  if (!info[3].IsBoolean()) refuse(env, "true or false", "isJson");
  PrintedRows rows{{}, textIn(info[2]), info[3].As<Napi::Boolean>().Value()};
  const std::size_t first = wholeArgument(info[4], 0, kMostPrintedRows, "first");
  const auto ends = spanOf<std::uint32_t>(info[5], "ends");
  const auto text = spanOf<std::uint8_t>(info[6], "text");
  if (text.size > UINT32_MAX) refuse(env, "less than 4 GB", "text");
  const auto done = spanOf<std::int32_t>(info[7], "done");
  if (done.size != 1) refuse(env, "one number", "done");
  for (std::size_t j = 0; j < width; ++j) {
    rows.columns.push_back(printedColumn(env, layout.data + 2 * j, &arrays[kArraysEach * j], first + ends.size));
  }
  const auto print = [=, rows = std::move(rows)] {
    done.data[0] = static_cast<std::int32_t>(printRows(rows, first, ends.size, ends.data, text.data, text.size));
  };
  if constexpr (kInBackground) return BackgroundCall::start(info, print);
  print();
  return env.Undefined();
}

}  // namespace

Napi::Object typedKernels(Napi::Env env) {
  Napi::Object kernels = Napi::Object::New(env);
  kernels["unpackSnappy"] = Napi::Function::New<guarded<callUnpack<unpackSnappy>>>(env, "unpackSnappy");
  kernels["unpackZstd"] = Napi::Function::New<guarded<callUnpack<unpackZstd>>>(env, "unpackZstd");
  kernels["readLevels"] = Napi::Function::New<guarded<callReadRuns<std::uint8_t>>>(env, "readLevels");
  kernels["readIndexes"] = Napi::Function::New<guarded<callReadRuns<std::uint32_t>>>(env, "readIndexes");
  kernels["readDeltas"] = Napi::Function::New<guarded<callReadDeltas>>(env, "readDeltas");
  kernels["countLevel"] = Napi::Function::New<guarded<callCountLevel>>(env, "countLevel");
  kernels["spread"] = Napi::Function::New<guarded<callSpread>>(env, "spread");
  kernels["lookUp"] = Napi::Function::New<guarded<callLookUp<double>>>(env, "lookUp");
  kernels["recode"] = Napi::Function::New<guarded<callLookUp<std::uint32_t>>>(env, "recode");
  kernels["printRows"] = Napi::Function::New<guarded<callPrintRows<false>>>(env, "printRows");
  kernels["printRowsInBackground"] = Napi::Function::New<guarded<callPrintRows<true>>>(env, "printRowsInBackground");
  return kernels;
}

}  // namespace mixsift
