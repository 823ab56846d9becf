// libFuzzer's entry to the CSV and NDJSON kernels. Each array has its exact size, so that AddressSanitizer sees any
// overrun.
#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <cstring>
#include <map>
#include <string>
#include <vector>

#include "../kernels/csv_text.h"
#include "../kernels/json_text.h"
#include "../kernels/text_cells.h"
#include "../vendor/yyjson/yyjson.h"

namespace {

using namespace mixsift;

void require(bool holds) {
  if (!holds) std::abort();
}

// The C library is the judge of what a cell means, and of what we write.
void checkNumber(std::string cell, char mark, double number) {
  if (!std::isfinite(number)) return;
  if (cell[0] == '"') cell = cell.substr(1, cell.size() - 2);
  cell.erase(cell.find_last_not_of(' ') + 1);
  std::replace(cell.begin(), cell.end(), mark, '.');
  char* end = nullptr;
  const double expected = std::strtod(cell.c_str(), &end);
  require(end == cell.c_str() + cell.size() && std::memcmp(&expected, &number, sizeof number) == 0);
}

void checkWriting(double number) {
  const std::int32_t bounds[] = {0, 1};
  std::vector<std::uint8_t> text(kNumberBytes + 1);
  const auto length = joinRows({nullptr, 0, bounds, 1, 1}, ',', &number, 1, text.data(), text.size());
  require(length >= 2);
  checkNumber({text.begin() + 1, text.begin() + length - 1}, '.', number);
}

std::string textOf(Stretch stretch) {
  require(stretch.isSound);
  return {stretch.first, stretch.first + stretch.length};
}

// A map is the judge of which cells are alike. The dictionary is small, so that it fills up.
void checkCodes(TextRows rows, std::size_t column) {
  std::vector<std::uint32_t> words(64), added(rows.rows, TextDictionary::kUnknown), found(rows.rows);
  words[0] = 8;
  const TextDictionary dictionary(words.data(), words.size());
  const bool hasAll = addCells(rows, column, dictionary, added.data());
  std::uint32_t left;
  readCells(rows, false, {}, {{column, dictionary, found.data(), &left}});
  require(hasAll == (left == 0));
  std::map<std::string, std::uint32_t> codes;
  for (std::size_t row = 0; row < rows.rows; ++row) {
    const std::uint32_t code = codes.emplace(textOf(rows.cell(row, column)), codes.size()).first->second;
    require(found[row] == (code < words[1] ? code : TextDictionary::kUnknown));
    require(!hasAll || added[row] == code);
  }
}

struct Parsed {
  explicit Parsed(const std::string& text)
      : document(yyjson_read(text.data(), text.size(), YYJSON_READ_NUMBER_AS_RAW)) {}
  ~Parsed() { yyjson_doc_free(document); }
  yyjson_val* root() const { return yyjson_doc_get_root(document); }
  yyjson_doc* const document;
};

// A cell, parsed by itself, must be what a look-up finds in its record.
void checkValue(const std::string& cell, yyjson_val* expected) {
  require(cell.empty() == (expected == nullptr));
  if (cell.empty()) return;
  const Parsed own(cell);
  require(cell.front() > ' ' && cell.back() > ' ' && yyjson_get_type(own.root()) == yyjson_get_type(expected));
  require(yyjson_get_len(own.root()) == yyjson_get_len(expected));
  require(yyjson_is_ctn(expected) || yyjson_equals(own.root(), expected));
}

void checkRecords(const std::vector<std::uint8_t>& bytes, std::size_t capacity) {
  const std::vector<JsonKey> keys{{"a", JsonKey::kRecord}, {"\"", JsonKey::kRecord}, {"", 0}, {"a", 2}};
  const std::size_t width = recordWidth(keys.size());
  std::vector<std::int32_t> bounds(capacity * (width + 1)), lines(capacity);
  const auto done = splitRecords(bytes.data(), bytes.size(), keys, capacity, bounds.data(), lines.data());
  require(done.rows <= capacity && done.bytes <= bytes.size());
  require(done.lines == std::count(bytes.begin(), bytes.begin() + done.bytes, '\n'));
  const TextRows rows{bytes.data(), done.bytes, bounds.data(), done.rows, width};
  std::vector<double> numbers(done.rows);
  std::uint32_t left;
  readCells(rows, true, {{1, '.', numbers.data(), &left}}, {});
  checkCodes(rows, 1);
  const std::string key = "\"n\":";
  std::vector<std::uint8_t> text(done.bytes + done.rows * (key.size() + kNumberBytes));
  require(extendRecords(rows, {{key, false, numbers.data()}}, text.data(), text.size()) >= 0);
  auto written = text.begin();
  for (std::size_t row = 0; row < done.rows; ++row) {
    const Parsed record(textOf(rows.whole(row)));
    require(yyjson_is_obj(record.root()));
    std::vector<yyjson_val*> values;
    for (const auto& [name, parent] : keys) {
      values.push_back(yyjson_obj_get(parent == JsonKey::kRecord ? record.root() : values[parent], name.c_str()));
      checkValue(textOf(rows.cell(row, 2 * values.size() - 1)), values.back());
    }
    checkNumber(textOf(rows.cell(row, 1)), '.', numbers[row]);
    const auto end = std::find(written, text.end(), '\n');
    require(yyjson_obj_size(Parsed({written, end}).root()) == yyjson_obj_size(record.root()) + 1);
    written = end + 1;
  }
}

void checkRows(const std::vector<std::uint8_t>& bytes, CsvDialect dialect, char mark, std::size_t capacity) {
  const std::size_t stride = dialect.width + 1;
  std::vector<std::int32_t> bounds(capacity * stride), lines(capacity);
  const auto done = splitRows(bytes.data(), bytes.size(), dialect, capacity, bounds.data(), lines.data());
  require(done.rows <= capacity && done.bytes <= bytes.size());
  require(done.lines == std::count(bytes.begin(), bytes.begin() + done.bytes, dialect.newline));
  const TextRows rows{bytes.data(), done.bytes, bounds.data(), done.rows, dialect.width};
  std::vector<double> numbers(done.rows * dialect.width);
  for (std::size_t column = 0; column < dialect.width; ++column) {
    std::uint32_t left;
    readCells(rows, false, {{column, mark, numbers.data() + column * done.rows, &left}}, {});
    checkCodes(rows, column);
    for (std::size_t row = 0; row < done.rows; ++row) {
      const std::int32_t* cell = &bounds[row * stride + column];
      require(cell[0] >= 0 && cell[0] < cell[1] && static_cast<std::size_t>(cell[1]) <= done.bytes);
      checkNumber({bytes.begin() + cell[0], bytes.begin() + cell[1] - 1}, mark, numbers[column * done.rows + row]);
    }
  }
  std::vector<std::uint8_t> text(done.bytes + numbers.size() * kNumberBytes + done.rows);
  require(joinRows(rows, dialect.delimiter, numbers.data(), dialect.width, text.data(), text.size()) >= 0);
}

}  // namespace

// The first two bytes choose the dialect.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size < 2) return 0;
  const CsvDialect dialect{static_cast<std::uint8_t>(",;\t "[data[0] & 3]),
                           static_cast<std::uint8_t>(data[0] & 4 ? '\r' : '\n'), std::size_t{1} + (data[0] >> 6)};
  checkRows({data + 2, data + size}, dialect, ".,\0."[data[0] >> 3 & 3], data[1]);
  checkRecords({data + 2, data + size}, data[1]);
  for (std::size_t at = 2; at + sizeof(double) <= std::min<std::size_t>(size, 34); at += sizeof(double)) {
    double number;
    std::memcpy(&number, data + at, sizeof number);
    checkWriting(number);
  }
  return 0;
}
