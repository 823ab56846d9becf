// Gives each column with no amount its expected sums, by regression on those that have one. Lanes run along the
// columns.
#pragma once

#include "marginals.h"

namespace mixsift {

class Imputer {
 public:
  explicit Imputer(int d) : known_(d), whitened_(d), slopes_(d), rest_(d), allSlopes_(d * wholePackets(d)) {}

  // `first` and `second` are the sums over the columns with an amount. Fills those of every column in `sums`.
  void impute(Marginals& mixture, int k, const double* first, const double* second, double* sums) {
    const MixtureLayout& at = mixture.at;
    const int d = at.d, width = mixture.width;
    const double *covariance = mixture.component(k) + at.covariance, *inverse = mixture.whitening(k);
    const double count = sums[at.count];
    const int stride = wholePackets(d);
    // With B the slopes and Σₒ the covariance's rows that have an amount: Bᵀ(S·B − count·Σₒ) + count·Σ.
    for (int j = 0; j < d; j += kPacketWidth) {
      for (int a = 0; a < width; ++a) {
        known_[a] = loadPart(covariance + mixture.present[a] * d + j, d - j);
        whitened_[a] = combine(inverse + lowerAt(a, 0), 1, known_.data(), a + 1);
        slopes_[a] = 0.;
        for (int b = 0; b <= a; ++b) slopes_[b] = mulAdd(whitened_[a], inverse[lowerAt(a, b)], slopes_[b]);
      }
      for (int a = 0; a < width; ++a) {
        slopes_[a].store(&allSlopes_[a * stride + j]);
        rest_[a] = mulAdd(known_[a], -count, combine(second + a * width, 1, slopes_.data(), width));
      }
      storePart(combine(first, 1, slopes_.data(), width), sums + at.first + j, d - j);
      for (int l = 0; l < std::min(d, j + kPacketWidth); ++l) {
        const Wide explained = combine(&allSlopes_[l], stride, rest_.data(), width);
        storePart(mulAdd(loadPart(covariance + l * d + j, d - j), count, explained), sums + at.second + l * d + j,
                  d - j);
      }
    }
    for (int l = 0; l < d; ++l) {
      for (int j = 0; j < l; ++j) sums[at.second + l * d + j] = sums[at.second + j * d + l];
    }
  }

 private:
  std::vector<Wide> known_, whitened_, slopes_, rest_;
  std::vector<double> allSlopes_;

  static MIXSIFT_INLINE Wide combine(const double* weights, int stride, const Wide* packets, int count) {
    Wide sum = 0.;
    for (int i = 0; i < count; ++i) sum = mulAdd(packets[i], weights[i * stride], sum);
    return sum;
  }

  static MIXSIFT_INLINE Wide loadPart(const double* from, int count) {
    if (count >= kPacketWidth) return Wide::load(from);
#ifdef EIGEN_VECTORIZE_AVX512
    Wide part;
    part.packets[0] = _mm512_maskz_loadu_pd(static_cast<__mmask8>((1 << count) - 1), from);
    return part;
#else
    double values[kPacketWidth];
    for (int i = 0; i < kPacketWidth; ++i) values[i] = i < count ? from[i] : 0;
    return Wide::load(values);
#endif
  }

  static MIXSIFT_INLINE void storePart(const Wide& packet, double* to, int count) {
    if (count >= kPacketWidth) return packet.store(to);
#ifdef EIGEN_VECTORIZE_AVX512
    _mm512_mask_storeu_pd(to, static_cast<__mmask8>((1 << count) - 1), packet.packets[0]);
#else
    double values[kPacketWidth];
    packet.store(values);
    for (int i = 0; i < kPacketWidth; ++i) {
      if (i < count) to[i] = values[i];
    }
#endif
  }
};

}  // namespace mixsift
