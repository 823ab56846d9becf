// NDJSON: finding the fields of each line's object, and writing it back with numbers added.
#pragma once

#include <string>
#include <vector>

#include "text_rows.h"

namespace mixsift {

// A key of a record, or of the object under an earlier one.
struct JsonKey {
  static constexpr int kRecord = -1;
  std::string name;
  int parent;
};

// A record is a row of this many cells. Key k's value is cell 2k + 1, which is empty if the record lacks it.
constexpr std::size_t recordWidth(std::size_t keys) { return 2 * keys + 1; }

struct RecordsOutcome : SplitOutcome {
  // Whether any record has a key of its own that is not listed.
  bool hasOtherKeys = false;
};

// Stops before the first line that is unfinished, very long, or no object in strict JSON; or that has a carriage return
// within it, repeats a listed key, or has an escape in an unlisted one. `lines` is as for splitRows.
RecordsOutcome splitRecords(const std::uint8_t* bytes, std::size_t size, const std::vector<JsonKey>& keys,
                            std::size_t capacity, std::int32_t* bounds, std::int32_t* lines);

struct JsonMember {
  // In quotes, and with its colon.
  std::string key;
  bool isBoolean;
  const double* numbers;
};

// Puts the members before each record's last bracket. NaN is null, and an infinity a string. Each takes at most its key
// and kNumberBytes. Returns the bytes written, or -1 if the bounds are wrong or `capacity` is too small.
std::ptrdiff_t extendRecords(TextRows rows, const std::vector<JsonMember>& members, std::uint8_t* text,
                             std::size_t capacity);

}  // namespace mixsift
