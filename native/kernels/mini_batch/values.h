// Each column's frequent values, so that counts, flags, tiers and zeros are not taken for narrow bells.
//
// A few slots count the values that come again, and the weakest slot goes to a newcomer at each review. A value's share
// widens the components that hold it, and its rarity adds to the score. Far values have slots of their own, which count
// separate visits and not rows: one that keeps coming back is common, and the mixtures see a gap in its place, while a
// burst of one wrong value counts once.
#pragma once

#include "../column_scale.h"
#include "layout.h"

namespace mixsift::mini_batch {

// No row holds this.
constexpr double kNoValue = 2 * kLargestValue;

namespace values {

constexpr double kReviewRows = 32;
constexpr double kFarWear = 1. / 16;

// 0 unless the far value is common.
inline double commonShare(const OutlierSettings& settings, const ValueGroup& group, int c, double value) {
  const double rows = std::min(group.seen[c], settings.calibration.memory);
  for (int slot = 0; slot < kFarValues; ++slot) {
    const double count = group.farCounts[slot][c];
    const bool isCommon = count > settings.batch.leastFarCount + settings.batch.commonShare * rows;
    if (isCommon && group.farValues[slot][c] == value) return count / rows;
  }
  return 0;
}

inline void admit(ValueGroup& group, int c, double value) {
  const int slot = group.vacancy[c] > 0 ? static_cast<int>(std::min(group.vacancy[c], kFrequentValues - 1.)) : 0;
  group.others[c] += group.counts[slot][c];
  group.counts[slot][c] = 0;
  group.values[slot][c] = value;
  const bool isNextFree = slot + 1 < kFrequentValues && group.values[slot + 1][c] == kNoValue;
  group.vacancy[c] = isNextFree ? slot + 1 : kFrequentValues;
}

inline void countFar(const BatchSettings& settings, ValueGroup& group, int c, double value) {
  int least = 0;
  for (int slot = 0; slot < kFarValues; ++slot) {
    if (group.farValues[slot][c] == value) {
      if (group.seen[c] - group.farAt[c] < settings.farSpacing) return;
      group.farCounts[slot][c] += 1;
      group.farAt[c] = group.seen[c];
      return;
    }
    if (group.farCounts[slot][c] < group.farCounts[least][c]) least = slot;
  }
  for (auto& counts : group.farCounts) counts[c] -= kFarWear;
  if (group.farCounts[least][c] >= 1) return;
  group.farValues[least][c] = value;
  group.farCounts[least][c] = 1;
}

inline void review(const OutlierSettings& settings, ValueGroup& group, int c) {
  const auto discount = [](double& count, double keep) { count = count < 1e-30 ? 0 : count * keep; };
  const double keep = std::min(1 / (settings.discount * group.total[c]), 1.);
  for (auto& counts : group.counts) discount(counts[c], keep);
  discount(group.others[c], keep);
  group.total[c] *= keep;
  if (group.seen[c] > settings.calibration.memory) {
    for (auto& counts : group.farCounts) discount(counts[c], 1 - kReviewRows / settings.calibration.memory);
  }
  if (group.values[kFrequentValues - 1][c] == kNoValue) return;
  // Among equals the slots take turns, so that each newcomer has time to come again.
  const double reviews = std::abs(group.seen[c] / kReviewRows);
  const int first = reviews < 1e18 ? static_cast<int>(static_cast<std::int64_t>(reviews) % kFrequentValues) : 0;
  int least = first;
  for (int i = 1, slot = first; i < kFrequentValues; ++i) {
    if (++slot == kFrequentValues) slot = 0;
    if (group.counts[slot][c] < group.counts[least][c]) least = slot;
  }
  group.vacancy[c] = least;
}

}  // namespace values

inline void startValues(Model model) {
  for (int at = 0; at < model.stride; at += kGroup) {
    ValueGroup& group = model.values(at) = {};
    for (auto& slot : group.values) std::fill_n(slot, kGroup, kNoValue);
    for (auto& slot : group.farValues) std::fill_n(slot, kGroup, kNoValue);
    std::fill_n(group.least, kGroup, kNoValue);
    std::fill_n(group.greatest, kGroup, -kNoValue);
  }
}

// The mean, over a column's rows, of the square of the value's share.
inline double usualTies(Model model, int column) {
  const ValueGroup& group = model.values(column);
  double sum = 0;
  for (const auto& counts : group.counts) {
    const double share = counts[column % kGroup] / (group.total[column % kGroup] + 1);
    sum += share * share * share;
  }
  return sum;
}

// So many rarities cannot underflow in one product.
constexpr int kRaritiesAtOnce = 16;

// Takes one row's values, each by itself, and leaves them as the mixtures are to see them. They add
// surprise − rarityWeight·ln(rarity) to the score.
template <bool Learns>
class ValueStep {
  using L = Lanes<kGroup>;

 public:
  double surprise = 0, rarity = 1;
  int gaps = 0;

  MIXSIFT_INLINE ValueStep(const OutlierSettings& settings, int dimensions, Model model, double* row, double* ties)
      : settings_(settings), dimensions_(dimensions), model_(model), row_(row), ties_(ties) {
    static constexpr double kColumns[kGroup] = {0, 1, 2, 3};
    L rarities = 1.;
    for (int at = 0; at < dimensions; at += kGroup) {
      if (at % kRaritiesAtOnce == 0 && at > 0) {
        surprise -= settings_.batch.rarityWeight * std::log(across<kGroup>(rarities, kProduct).first());
        rarities = 1.;
      }
      rarities = rarities * stepGroup(at, L::load(kColumns) < static_cast<double>(dimensions - at));
    }
    rarity = across<kGroup>(rarities, kProduct).first();
  }

 private:
  struct Flags {
    double of[kGroup];
    explicit Flags(const L& mask) { (mask & 1.).store(of); }
  };

  // Returns each value's rarity.
  MIXSIFT_INLINE L stepGroup(int at, const L& isColumn) {
    ValueGroup& group = model_.values(at);
    L value = L::load(row_ + at), present = isColumn;
    if (any(lessOrNaN(kLargestValue, abs(value)))) {
      present = isColumn & (value == value);
      value = select(present, min(max(value, -kLargestValue), kLargestValue), value);
      value.store(row_ + at);
    }
    L listed = 0., count = 0.;
    MIXSIFT_UNROLL
    for (int slot = 0; slot < kFrequentValues; ++slot) listed = listed | (value == L::load(group.values[slot]));
    const bool anyListed = any(listed);
    if (anyListed) {
      MIXSIFT_UNROLL
      for (int slot = 0; slot < kFrequentValues; ++slot) {
        const L matches = value == L::load(group.values[slot]), counted = L::load(group.counts[slot]);
        count = count | (matches & counted);
        if (Learns) (counted + (matches & 1.)).store(group.counts[slot]);
      }
    }
    const L total = L::load(group.total), others = L::load(group.others), perTotal = 1. / (total + 1.);
    const L share = count * perTotal;
    if (Learns) (share * share).store(ties_ + at);
    L rarities = select(present, (count + others + 1.) * perTotal, 1.);

    const L deviation = value - L::load(model_.scale(kMean) + at), changes = L::load(model_.scale(kChanges) + at);
    const L far =
        (1.5 < changes) & (L::load(model_.scale(kVariance) + at) * settings_.batch.farValue < deviation * deviation);
    const L departs = (changes < 2.) & (0. < abs(deviation)), missing = unless(present, isColumn);
    if (Learns) observeFour(model_, dimensions_, at, row_, settings_.discount);
    if (any(far | departs | missing)) rarities = readEach(at, rarities, Flags(far), Flags(departs));
    if (!Learns) return rarities;

    const L unlisted = unless(listed, present), seen = L::load(group.seen) + (present & 1.);
    (others + (unlisted & 1.)).store(group.others);
    (total + (present & 1.)).store(group.total);
    seen.store(group.seen);
    const L least = L::load(group.least), greatest = L::load(group.greatest);
    if (any((value < least) | (greatest < value))) {
      select(value < least, value, least).store(group.least);
      select(greatest < value, value, greatest).store(group.greatest);
    }
    const L admits = unlisted & (L::load(group.vacancy) < static_cast<double>(kFrequentValues));
    const L reviews = seen * (1 / values::kReviewRows), due = present & (reviews == (reviews + 0x1.8p52) - 0x1.8p52);
    const L seeds = present & (seen < settings_.batch.seedValues + 0.5);
    if (any(admits | far | due | seeds)) countEach(at, value, Flags(admits), Flags(far), Flags(due), Flags(seeds));
    return rarities;
  }

  MIXSIFT_RARE L readEach(int at, const L& rarities, const Flags& far, const Flags& departs) {
    const ValueGroup& group = model_.values(at);
    const BatchSettings& batch = settings_.batch;
    double each[kGroup];
    rarities.store(each);
    for (int c = 0; c < kGroup; ++c) {
      double& value = row_[at + c];
      // A constant column has no spread to measure by. Its first other value counts as one spread for each row so far.
      if (departs.of[c] != 0) {
        surprise += batch.kneeScale * std::log1p(group.seen[c] * group.seen[c] / (2 * batch.kneeScale));
      }
      if (const double share = far.of[c] != 0 ? values::commonShare(settings_, group, c, value) : 0; share > 0) {
        surprise -= batch.commonWeight * std::log(share);
        value = NAN;
        ties_[at + c] = 0;
        each[c] = 1;
      }
      gaps += std::isnan(value);
    }
    return L::load(each);
  }

  MIXSIFT_RARE void countEach(int at, const L& raw, const Flags& admits, const Flags& far, const Flags& due,
                              const Flags& seeds) {
    ValueGroup& group = model_.values(at);
    double value[kGroup];
    raw.store(value);
    for (int c = 0; c < kGroup; ++c) {
      if (admits.of[c] != 0) values::admit(group, c, value[c]);
      if (far.of[c] != 0) values::countFar(settings_.batch, group, c, value[c]);
      if (due.of[c] != 0) values::review(settings_, group, c);
      if (seeds.of[c] != 0) model_.scale(kRestartEpoch)[at + c] = ++model_.header().epoch;
    }
  }

  const OutlierSettings& settings_;
  const int dimensions_;
  const Model model_;
  double *const row_, *const ties_;
};

}  // namespace mixsift::mini_batch
