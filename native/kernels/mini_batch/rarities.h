// ValueStep for many rows that are only scored, with the rows in the lanes.
#pragma once

#include "values.h"

namespace mixsift::mini_batch {

namespace values {

// Multiplies each row's rarity in one column into `product`, and marks the rows that need more than that.
inline void scoreColumn(const OutlierSettings& settings, Model model, int column, const double* values, int count,
                        double* product, double* unusual) {
  const ValueGroup& group = model.values(column);
  const int c = column % kGroup;
  int listed[kFrequentValues], common[kFarValues], listedCount = 0, commonCount = 0;
  for (int slot = 0; slot < kFrequentValues; ++slot) {
    if (group.counts[slot][c] != 0) listed[listedCount++] = slot;
  }
  for (int slot = 0; slot < kFarValues; ++slot) {
    if (commonShare(settings, group, c, group.farValues[slot][c]) > 0) common[commonCount++] = slot;
  }
  const bool isConstant = model.scale(kChanges)[column] < 2;
  const Wide centre = isConstant ? model.scale(kMean)[column] : 0, reach = isConstant ? 0 : kLargestValue;
  const Wide others = group.others[c], perTotal = 1 / (group.total[c] + 1);
  for (int i = 0; i < count; i += kPacketWidth) {
    const Wide value = Wide::load(values + i);
    Wide seen = 0., marks = lessOrNaN(reach, abs(value - centre));
    for (int k = 0; k < listedCount; ++k) {
      seen = seen | ((value == group.values[listed[k]][c]) & group.counts[listed[k]][c]);
    }
    for (int k = 0; k < commonCount; ++k) marks = marks | (value == group.farValues[common[k]][c]);
    (Wide::load(product + i) * ((seen + others + 1.) * perTotal)).store(product + i);
    (Wide::load(unusual + i) | (marks & 1.)).store(unusual + i);
  }
}

}  // namespace values

// Gives ValueStep's bits for `count` rows, a whole number of packets, but where it sets `unusual`: those rows are left
// for ValueStep itself.
inline void scoreValues(const OutlierSettings& settings, Model model, const double* const* columns, int dimensions,
                        std::size_t first, int count, double* surprise, double* rarity, double* unusual) {
  double products[kGroup][kChunkRows];
  std::fill_n(surprise, count, 0.);
  std::fill_n(unusual, count, 0.);
  for (int at = 0; at < dimensions; at += kRaritiesAtOnce) {
    for (int i = 0; at > 0 && i < count; ++i) surprise[i] -= settings.batch.rarityWeight * std::log(rarity[i]);
    for (double* product : products) std::fill_n(product, count, 1.);
    for (int j = at; j < std::min(at + kRaritiesAtOnce, dimensions); ++j) {
      values::scoreColumn(settings, model, j, columns[j] + first, count, products[j % kGroup], unusual);
    }
    for (int i = 0; i < count; ++i) rarity[i] = (products[0][i] * products[1][i]) * (products[2][i] * products[3][i]);
  }
}

}  // namespace mixsift::mini_batch
