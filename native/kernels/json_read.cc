#include <algorithm>
#include <cstring>
#include <map>
#include <string_view>

#include "json_pattern.h"
#include "json_text.h"

// Compiled here, as C++ and with its reader alone, so that no build needs a second compiler or flags of its own.
#define YYJSON_DISABLE_WRITER 1
#define YYJSON_DISABLE_UTILS 1
#define YYJSON_DISABLE_NON_STANDARD 1
#define YYJSON_DISABLE_FAST_FP_CONV 1
#define yyjson_api
#include "../vendor/yyjson/yyjson.c"

namespace mixsift {

namespace {

// The parser's memory is twelve times a line's length.
constexpr std::size_t kLongestLine = 1 << 20;
// Numbers are checked, and read later if they are wanted.
constexpr yyjson_read_flag kJsonFlags = YYJSON_READ_INSITU | YYJSON_READ_NUMBER_AS_RAW;

bool isJsonSpace(std::uint8_t byte) { return byte == ' ' || byte == '\t' || byte == '\r'; }

// yyjson judges a line, in a copy that it may write to. It leaves each key where it was, and the values lie between.
class RecordSplitter {
 public:
  bool hasOtherKeys = false;

  RecordSplitter(const std::uint8_t* bytes, std::size_t size, const std::vector<JsonKey>& keys)
      : bytes_(bytes), pattern_(bytes, size), keys_(keys), hasChildren_(keys.size()), successors_(keys.size() + 1) {
    for (const JsonKey& key : keys) {
      if (key.parent != JsonKey::kRecord) hasChildren_[key.parent] = true;
    }
  }

  bool split(std::size_t first, std::size_t end, std::int32_t* bounds) {
    bounds[0] = static_cast<std::int32_t>(first);
    bounds[recordWidth(keys_.size())] = static_cast<std::int32_t>(end + 1);
    empty(bounds);
    return pattern_.match(first, end, bounds) || parse(first, end, bounds);
  }

 private:
  static constexpr int kUnlisted = -1;

  void empty(std::int32_t* bounds) const {
    for (std::size_t k = 0, count = keys_.size(); k < count; ++k) bounds[2 * k + 1] = 0, bounds[2 * k + 2] = 1;
  }

  bool parse(std::size_t first, std::size_t end, std::int32_t* bounds) {
    const std::size_t length = end - first;
    if (length > kLongestLine || std::memchr(bytes_ + first, '\r', length)) return false;
    if (copy_.size() < length + YYJSON_PADDING_SIZE) {
      copy_.resize(2 * length + YYJSON_PADDING_SIZE);
      memory_.resize(yyjson_read_max_memory_usage(copy_.size(), kJsonFlags));
    }
    std::memcpy(copy_.data(), bytes_ + first, length);
    std::memset(copy_.data() + length, 0, YYJSON_PADDING_SIZE);
    yyjson_alc pool;
    yyjson_alc_pool_init(&pool, memory_.data(), memory_.size());
    yyjson_doc* document = yyjson_read_opts(copy_.data(), length, kJsonFlags, &pool, nullptr);
    if (!yyjson_is_obj(yyjson_doc_get_root(document))) return false;
    first_ = first, bounds_ = bounds, previous_ = keys_.size(), isFlat_ = true;
    empty(bounds);
    pattern_.start(first);
    if (!place(yyjson_doc_get_root(document), JsonKey::kRecord, end - 1)) return false;
    if (isFlat_) pattern_.finish(end);
    return true;
  }

  // Just after its opening quote.
  std::size_t startOf(yyjson_val* key) const { return first_ + (unsafe_yyjson_get_str(key) - copy_.data()); }

  // The line is valid, so what is not visible between its tokens is space.
  std::size_t lessSpace(std::size_t end) const {
    while (bytes_[end - 1] <= ' ') --end;
    return end;
  }

  std::size_t valueAfter(yyjson_val* key) const {
    std::size_t at = startOf(key);
    if (unsafe_yyjson_get_subtype(key) == YYJSON_SUBTYPE_NOESC)
      at += unsafe_yyjson_get_len(key);
    else
      while (bytes_[at] != '"') at += bytes_[at] == '\\' ? 2 : 1;
    for (++at; bytes_[at] != ':';) ++at;
    for (++at; bytes_[at] <= ' ';) ++at;
    return at;
  }

  // Most records have their keys in the order of the one before.
  int numberOf(std::string_view name, int parent) {
    int& guess = successors_[previous_];
    const JsonKey& key = keys_[guess];
    if (key.parent != parent || key.name.size() != name.size() ||
        !haveSameBytes(key.name.data(), name.data(), name.size())) {
      for (std::size_t k = 0, count = numbers_.empty() ? keys_.size() : 0; k < count; ++k)
        numbers_.emplace(std::pair<int, std::string_view>(keys_[k].parent, keys_[k].name), static_cast<int>(k));
      const auto found = numbers_.find({parent, name});
      if (found == numbers_.end()) return kUnlisted;
      guess = found->second;
    }
    previous_ = guess;
    return guess;
  }

  // `close` is the place of the object's last bracket.
  bool place(yyjson_val* object, int parent, std::size_t close) {
    yyjson_val* next = unsafe_yyjson_get_first(object);
    for (std::size_t left = unsafe_yyjson_get_len(object); left > 0; --left) {
      yyjson_val *key = next, *value = key + 1;
      next = unsafe_yyjson_get_next(value);
      const int k = numberOf({unsafe_yyjson_get_str(key), unsafe_yyjson_get_len(key)}, parent);
      const std::size_t first = valueAfter(key);
      const std::size_t end = lessSpace(left == 1 ? close : lessSpace(startOf(next) - 1) - 1);
      if (unsafe_yyjson_is_ctn(value)) isFlat_ = false;
      if (isFlat_) pattern_.add(first, end, k == kUnlisted ? 0 : 2 * k + 1);
      if (k == kUnlisted) {
        if (parent != JsonKey::kRecord) continue;
        if (unsafe_yyjson_get_subtype(key) != YYJSON_SUBTYPE_NOESC) return false;
        hasOtherKeys = true;
        continue;
      }
      if (bounds_[2 * k + 1] != 0) return false;
      bounds_[2 * k + 1] = static_cast<std::int32_t>(first);
      bounds_[2 * k + 2] = static_cast<std::int32_t>(end + 1);
      if (hasChildren_[k] && unsafe_yyjson_is_obj(value) && !place(value, k, end - 1)) return false;
    }
    return true;
  }

  const std::uint8_t* const bytes_;
  LinePattern pattern_;
  const std::vector<JsonKey>& keys_;
  std::vector<char> hasChildren_, copy_, memory_;
  std::vector<int> successors_;
  std::map<std::pair<int, std::string_view>, int> numbers_;
  std::size_t first_ = 0, previous_ = 0;
  std::int32_t* bounds_ = nullptr;
  bool isFlat_ = false;
};

}  // namespace

RecordsOutcome splitRecords(const std::uint8_t* bytes, std::size_t size, const std::vector<JsonKey>& keys,
                            std::size_t capacity, std::int32_t* bounds, std::int32_t* lines) {
  RecordSplitter splitter(bytes, size, keys);
  RecordsOutcome done;
  while (done.rows < capacity && done.bytes < size) {
    const void* found = std::memchr(bytes + done.bytes, '\n', size - done.bytes);
    if (found == nullptr) break;
    const std::size_t lineEnd = static_cast<const std::uint8_t*>(found) - bytes;
    std::size_t first = done.bytes, end = lineEnd;
    while (first < end && isJsonSpace(bytes[first])) ++first;
    while (first < end && isJsonSpace(bytes[end - 1])) --end;
    if (first < end) {
      if (!splitter.split(first, end, bounds + done.rows * (recordWidth(keys.size()) + 1))) break;
      lines[done.rows++] = done.lines;
    }
    done.bytes = lineEnd + 1;
    ++done.lines;
  }
  done.hasOtherKeys = splitter.hasOtherKeys;
  return done;
}

}  // namespace mixsift
