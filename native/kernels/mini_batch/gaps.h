// A row with missing values is scored by the marginal of what is there. Each component learns its own expectation of
// the rest, with the uncertainty of that expectation.
#pragma once

#include "../density.h"
#include "layout.h"

namespace mixsift::mini_batch {

// One set of missing columns. The mixture stands still during a run, so rows in turn that have the same set share this.
template <int W>
class Gaps {
  using L = Lanes<W>;

 public:
  int count = -1;
  // ln of each component's density at the expectation of the missing values.
  L logPeak;

  static constexpr int scratchSize(int dimensions) { return (2 * dimensions + triangle(dimensions)) * W; }

  Gaps(Mixture<W> mixture, double* scratch)
      : mixture_(mixture),
        pivots_(scratch),
        column_(pivots_ + mixture.dimensions * W),
        conditional_(column_ + mixture.dimensions * W) {}

  void turnTo(const double* row) {
    int found = 0;
    bool isSame = true;
    for (int i = 0; i < mixture_.dimensions; ++i) {
      // The mixture leaves a constant column out anyway.
      if (!std::isnan(row[i]) || !(precision(i, i).first() > 0)) continue;
      isSame = isSame && found < count && columns_[found] == i;
      columns_[found++] = i;
    }
    if (isSame && found == count) return;
    count = found;
    // The inverse of the precision's missing block is the covariance of the missing values given the others.
    for (int a = 0; a < count; ++a) {
      for (int b = 0; b <= a; ++b) precision(columns_[a], columns_[b]).store(conditional_ + packedIndex(a, b) * W);
      max(L::load(conditional_ + packedIndex(a, a) * W) * 1e-14, 1e-300).store(pivots_ + a * W);
    }
    invert<W>(conditional_, pivots_, column_, count);
    hasLogPeak_ = false;
  }

  // Writes the row's δ, with each component's expectation in the gaps.
  void fill(const double* row, double* offset) {
    turnTo(row);
    if (!hasLogPeak_) logPeak = sumOfLogs<W>(pivots_, count) * 0.5 - count * kHalfLogTwoPi;
    hasLogPeak_ = true;
    for (int i = 0; i < mixture_.dimensions; ++i) {
      (std::isnan(row[i]) ? L(0.) : row[i] - L::load(mixture_.mean() + i * W)).store(offset + i * W);
    }
    for (int a = 0; a < count; ++a) {
      L pull = 0.;
      for (int j = 0; j < mixture_.dimensions; ++j) {
        pull = mulAdd(precision(columns_[a], j), L::load(offset + j * W), pull);
      }
      (-pull).store(column_ + a * W);
    }
    for (int a = 0; a < count; ++a) {
      L expected = 0.;
      for (int b = 0; b < count; ++b) expected = mulAdd(conditional(a, b), L::load(column_ + b * W), expected);
      expected.store(offset + columns_[a] * W);
    }
  }

  // Comes after the row has been added to the sums, and to the mass.
  void learn(const double* row, const L& gain, const L& mass) {
    turnTo(row);
    const L massShare = gain / max(mass, 1e-300);
    for (int a = 0; a < count; ++a) {
      // The ridge is no part of the data's spread, and must not be learned as such.
      const L variance = max(conditional(a, a) - L::load(mixture_.ridge() + columns_[a] * W), 0.);
      for (int b = 0; b <= a; ++b) {
        double* entry = mixture_.scatter() + packedIndex(columns_[a], columns_[b]) * W;
        mulAdd(gain, b < a ? conditional(a, b) : variance, L::load(entry)).store(entry);
      }
      double* ties = mixture_.ties() + columns_[a] * W;
      // The extra 1 widens a component by the column's variance over the number of values that it has seen there.
      mulAdd(massShare, L::load(ties) + 1., L::load(ties)).store(ties);
    }
  }

 private:
  L precision(int i, int j) const { return L::load(mixture_.precision() + packedIndex(i, j) * W); }
  L conditional(int a, int b) const { return L::load(conditional_ + packedIndex(a, b) * W); }

  const Mixture<W> mixture_;
  double *const pivots_, *const column_, *const conditional_;
  int columns_[kMaxDimensions];
  bool hasLogPeak_ = false;
};

}  // namespace mixsift::mini_batch
