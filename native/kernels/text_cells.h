// Reads the cells of CSV or NDJSON as numbers, or as the codes of a dictionary.
#pragma once

#include <vector>

#include "text_dictionary.h"

namespace mixsift {

struct NumberCells {
  std::size_t column;
  // Before the decimals. With 0, only whole numbers are plain.
  char mark;
  // NaN for an empty cell, and +Infinity for any other that is no plain number.
  double* numbers;
  // Gets how many are not plain.
  std::uint32_t* left;
};

struct CodedCells {
  std::size_t column;
  TextDictionary dictionary;
  // kUnknown for a cell that the dictionary lacks.
  std::uint32_t* codes;
  // Gets how many are unknown.
  std::uint32_t* left;
};

// It changes no dictionary, so that calls on several threads may share them. In JSON, null is an empty cell, and a mark
// applies only within quotes.
void readCells(TextRows rows, bool isJson, const std::vector<NumberCells>& numeric,
               const std::vector<CodedCells>& coded);

// Adds the cells whose codes are unknown, in order. Returns whether there was room for all.
bool addCells(TextRows rows, std::size_t column, TextDictionary dictionary, std::uint32_t* codes);

}  // namespace mixsift
