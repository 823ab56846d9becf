#include "text_binding.h"

#include <algorithm>

#include "../kernels/csv_text.h"
#include "../kernels/json_text.h"
#include "../kernels/text_cells.h"
#include "arguments.h"
#include "background.h"

namespace mixsift {

namespace {

constexpr int kMostTextColumns = 1 << 20;
constexpr int kDeepestKey = 8;

// What a call does, once its arguments have been checked. It returns nothing, so that it can run on any thread.
using TextWork = std::function<void()>;

template <TextWork (*Prepare)(const Napi::CallbackInfo&)>
void callAtOnce(const Napi::CallbackInfo& info) {
  Prepare(info)();
}

template <TextWork (*Prepare)(const Napi::CallbackInfo&)>
Napi::Value callInBackground(const Napi::CallbackInfo& info) {
  return BackgroundCall::start(info, Prepare(info));
}

Span<std::uint8_t> bytesOf(Napi::Value value, const char* name = "bytes") {
  const auto bytes = spanOf<std::uint8_t>(value, name);
  if (bytes.size >= 1 << 30) refuse(value.Env(), "less than 1 GB", name);
  return bytes;
}

template <class T>
T* exactly(std::size_t size, Napi::Value value, const char* name) {
  const auto span = spanOf<T>(value, name);
  if (span.size != size) refuse(value.Env(), "a length of " + std::to_string(size), name);
  return span.data;
}

// The first three arguments: bytes, bounds, width.
TextRows textRowsOf(const Napi::CallbackInfo& info) {
  const auto bytes = bytesOf(info[0]);
  const auto bounds = spanOf<std::int32_t>(info[1], "bounds");
  const std::size_t width = wholeArgument(info[2], 1, kMostTextColumns, "width");
  return {bytes.data, bytes.size, bounds.data, bounds.size / (width + 1), width};
}

TextDictionary dictionaryOf(Napi::Value value) {
  const auto words = spanOf<std::uint32_t>(value, "dictionary");
  if (!TextDictionary::fits(words.data, words.size)) refuse(value.Env(), "room for its capacity", "dictionary");
  return {words.data, words.size};
}

// Texts end to end, and pairs of where each ends and a number of its own.
std::vector<std::pair<std::string, int>> namesOf(Napi::Value textValue, Napi::Value pairsValue) {
  const auto text = bytesOf(textValue, "names");
  const auto pairs = spanOf<std::int32_t>(pairsValue, "pairs");
  std::vector<std::pair<std::string, int>> names;
  for (int from = 0; 2 * names.size() + 1 < pairs.size;) {
    const std::int32_t* pair = pairs.data + 2 * names.size();
    const int to = wholeNumber(textValue.Env(), pair[0], from, static_cast<int>(text.size), "the end of a name");
    names.emplace_back(std::string(text.data + from, text.data + to), pair[1]);
    from = to;
  }
  return names;
}

Napi::Value callSplitRows(const Napi::CallbackInfo& info) {
  const auto bytes = bytesOf(info[0]);
  const auto bounds = spanOf<std::int32_t>(info[1], "bounds");
  CsvDialect dialect;
  dialect.width = wholeArgument(info[2], 1, kMostTextColumns, "width");
  dialect.delimiter = wholeArgument(info[3], 1, 127, "delimiter");
  dialect.newline = wholeArgument(info[4], 1, 127, "newline");
  const auto lines = spanOf<std::int32_t>(info[5], "lines");
  const auto capacity = std::min(lines.size, bounds.size / (dialect.width + 1));
  const auto done = splitRows(bytes.data, bytes.size, dialect, capacity, bounds.data, lines.data);
  Napi::Object outcome = Napi::Object::New(info.Env());
  outcome["rows"] = static_cast<double>(done.rows);
  outcome["bytes"] = static_cast<double>(done.bytes);
  outcome["lines"] = done.lines;
  return outcome;
}

TextWork prepareSplitRecords(const Napi::CallbackInfo& info) {
  const auto bytes = bytesOf(info[0]);
  const auto bounds = spanOf<std::int32_t>(info[1], "bounds");
  std::vector<JsonKey> keys;
  std::vector<int> depths;
  for (auto& [name, parent] : namesOf(info[2], info[3])) {
    wholeNumber(info.Env(), parent, JsonKey::kRecord, static_cast<int>(keys.size()) - 1, "a key's parent");
    const int depth = parent == JsonKey::kRecord ? 1 : depths[parent] + 1;
    depths.push_back(wholeNumber(info.Env(), depth, 1, kDeepestKey, "a key's depth"));
    keys.push_back({std::move(name), parent});
  }
  if (keys.empty()) refuse(info.Env(), "at least one key", "names");
  const auto lines = spanOf<std::int32_t>(info[4], "lines");
  // The kernel trusts a line that the parser has passed to stay as it was.
  if (bytes.overlaps(bounds) || bytes.overlaps(lines)) refuse(info.Env(), "memory of its own", "bytes");
  const auto outcome = exactly<std::int32_t>(4, info[5], "outcome");
  const auto capacity = std::min(lines.size, bounds.size / (recordWidth(keys.size()) + 1));
  return [=, keys = std::move(keys)] {
    const auto done = splitRecords(bytes.data, bytes.size, keys, capacity, bounds.data, lines.data);
    outcome[0] = static_cast<std::int32_t>(done.rows);
    outcome[1] = static_cast<std::int32_t>(done.bytes);
    outcome[2] = done.lines;
    outcome[3] = done.hasOtherKeys;
  };
}

TextWork prepareReadCells(const Napi::CallbackInfo& info) {
  if (!info[6].IsArray()) refuse(info.Env(), "an array", "dictionaries");
  const auto list = info[6].As<Napi::Array>();
  std::vector<Napi::Value> dictionaries(wholeNumber(info.Env(), list.Length(), 0, kMostTextColumns, "dictionaries"));
  for (std::uint32_t k = 0; k < dictionaries.size(); ++k) dictionaries[k] = list.Get(k);
  const TextRows rows = textRowsOf(info);
  const bool isJson = wholeArgument(info[3], 0, 1, "isJson");
  const auto marks = bytesOf(info[5], "marks");
  const std::size_t count = marks.size + dictionaries.size();
  const auto columns = exactly<std::int32_t>(count, info[4], "columns");
  const auto numbers = exactly<double>(marks.size * rows.rows, info[7], "numbers");
  const auto codes = exactly<std::uint32_t>(dictionaries.size() * rows.rows, info[8], "codes");
  const auto left = exactly<std::uint32_t>(count, info[9], "left");
  std::vector<NumberCells> numeric;
  std::vector<CodedCells> coded;
  for (std::size_t k = 0; k < count; ++k) {
    const std::size_t column = wholeNumber(info.Env(), columns[k], 0, static_cast<int>(rows.width) - 1, "columns");
    if (k < marks.size) {
      const auto mark = static_cast<char>(wholeNumber(info.Env(), marks.data[k], 0, 127, "marks"));
      numeric.push_back({column, mark, numbers + k * rows.rows, left + k});
    } else {
      coded.push_back({column, dictionaryOf(dictionaries[coded.size()]), codes + coded.size() * rows.rows, left + k});
    }
  }
  return [=, numeric = std::move(numeric), coded = std::move(coded)] { readCells(rows, isJson, numeric, coded); };
}

Napi::Value callAddCells(const Napi::CallbackInfo& info) {
  const TextRows rows = textRowsOf(info);
  const int column = wholeArgument(info[3], 0, static_cast<int>(rows.width) - 1, "column");
  const auto codes = exactly<std::uint32_t>(rows.rows, info[5], "codes");
  return Napi::Boolean::New(info.Env(), addCells(rows, column, dictionaryOf(info[4]), codes));
}

TextWork prepareJoinRows(const Napi::CallbackInfo& info) {
  const TextRows rows = textRowsOf(info);
  const auto delimiter = static_cast<char>(wholeArgument(info[3], 1, 127, "delimiter"));
  const auto numbers = spanOf<double>(info[4], "numbers");
  const auto text = bytesOf(info[5], "text");
  const auto length = exactly<std::int32_t>(1, info[6], "length");
  const std::size_t columns = rows.rows == 0 ? 0 : numbers.size / rows.rows;
  return [=] {
    *length = static_cast<std::int32_t>(joinRows(rows, delimiter, numbers.data, columns, text.data, text.size));
  };
}

TextWork prepareExtendRecords(const Napi::CallbackInfo& info) {
  const TextRows rows = textRowsOf(info);
  auto keys = namesOf(info[3], info[4]);
  const auto numbers = exactly<double>(keys.size() * rows.rows, info[5], "numbers");
  const auto text = bytesOf(info[6], "text");
  const auto length = exactly<std::int32_t>(1, info[7], "length");
  std::vector<JsonMember> members;
  for (auto& [key, isBoolean] : keys)
    members.push_back({std::move(key), isBoolean != 0, numbers + members.size() * rows.rows});
  return [=, members = std::move(members)] {
    *length = static_cast<std::int32_t>(extendRecords(rows, members, text.data, text.size));
  };
}

template <TextWork (*Prepare)(const Napi::CallbackInfo&)>
void addBothForms(Napi::Object kernels, const std::string& name) {
  kernels[name] = Napi::Function::New<guarded<callAtOnce<Prepare>>>(kernels.Env(), name);
  const std::string other = name + "InBackground";
  kernels[other] = Napi::Function::New<guarded<callInBackground<Prepare>>>(kernels.Env(), other);
}

}  // namespace

Napi::Object textKernels(Napi::Env env) {
  Napi::Object kernels = Napi::Object::New(env);
  kernels["splitRows"] = Napi::Function::New<guarded<callSplitRows>>(env, "splitRows");
  kernels["addCells"] = Napi::Function::New<guarded<callAddCells>>(env, "addCells");
  addBothForms<prepareSplitRecords>(kernels, "splitRecords");
  addBothForms<prepareReadCells>(kernels, "readCells");
  addBothForms<prepareJoinRows>(kernels, "joinRows");
  addBothForms<prepareExtendRecords>(kernels, "extendRecords");
  return kernels;
}

}  // namespace mixsift
