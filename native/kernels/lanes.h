// A fixed number of doubles held in Eigen's SIMD packets, with the arithmetic that the kernels need.
// Every operation treats all lanes alike and fuses only where asked, so a value never depends on its neighbours.
#pragma once

#include <Eigen/Core>
#include <algorithm>

#if defined(__GNUC__)
#define MIXSIFT_UNROLL _Pragma("GCC unroll 16")
#define MIXSIFT_INLINE inline __attribute__((always_inline))
#define MIXSIFT_RARE inline __attribute__((noinline))
#define MIXSIFT_PREFETCH(address) __builtin_prefetch(address)
#else
#define MIXSIFT_UNROLL
#define MIXSIFT_INLINE __forceinline
#define MIXSIFT_RARE inline __declspec(noinline)
#define MIXSIFT_PREFETCH(address)
#endif

namespace mixsift {

namespace simd = Eigen::internal;

constexpr int kPacketWidth = simd::packet_traits<double>::size;
static_assert(kPacketWidth >= 2, "mixsift needs SSE2, NEON or another SIMD set that Eigen supports for doubles");

template <int Width>
struct Lanes {
  static constexpr int kStep = std::min(Width, kPacketWidth);
  static constexpr int kPackets = Width / kStep;
  using Packet = typename simd::find_best_packet<double, kStep>::type;

  Packet packets[kPackets];

  Lanes() = default;
  MIXSIFT_INLINE Lanes(double value) {
    MIXSIFT_UNROLL
    for (int i = 0; i < kPackets; ++i) packets[i] = simd::pset1<Packet>(value);
  }
  static MIXSIFT_INLINE Lanes load(const double* from) {
    Lanes result;
    MIXSIFT_UNROLL
    for (int i = 0; i < kPackets; ++i) result.packets[i] = simd::ploadu<Packet>(from + i * kStep);
    return result;
  }
  MIXSIFT_INLINE void store(double* to) const {
    MIXSIFT_UNROLL
    for (int i = 0; i < kPackets; ++i) simd::pstoreu(to + i * kStep, packets[i]);
  }
  MIXSIFT_INLINE double first() const { return simd::pfirst(packets[0]); }

#define MIXSIFT_LANEWISE(signature, expression)                        \
  friend MIXSIFT_INLINE Lanes signature {                              \
    Lanes result;                                                      \
    MIXSIFT_UNROLL                                                     \
    for (int i = 0; i < kPackets; ++i) result.packets[i] = expression; \
    return result;                                                     \
  }
#define MIXSIFT_BINARY(name, operation) \
  MIXSIFT_LANEWISE(name(const Lanes& a, const Lanes& b), simd::operation(a.packets[i], b.packets[i]))
#define MIXSIFT_UNARY(name, operation) MIXSIFT_LANEWISE(name(const Lanes& a), simd::operation(a.packets[i]))

  MIXSIFT_BINARY(operator+, padd)
  MIXSIFT_BINARY(operator-, psub)
  MIXSIFT_BINARY(operator*, pmul)
  MIXSIFT_BINARY(operator/, pdiv)
  MIXSIFT_BINARY(min, pmin)
  MIXSIFT_BINARY(max, pmax)
  MIXSIFT_UNARY(operator-, pnegate)
  MIXSIFT_UNARY(abs, pabs)
  MIXSIFT_UNARY(sqrt, psqrt)
  MIXSIFT_UNARY(log, plog)
  // a·b + c
  MIXSIFT_LANEWISE(mulAdd(const Lanes& a, const Lanes& b, const Lanes& c),
                   simd::pmadd(a.packets[i], b.packets[i], c.packets[i]))

  // Comparisons give masks, for `select`, `unless`, `any`, `&` and `|`.
  MIXSIFT_BINARY(operator<, pcmp_lt)
  MIXSIFT_BINARY(operator==, pcmp_eq)
  MIXSIFT_BINARY(lessOrNaN, pcmp_lt_or_nan)
  MIXSIFT_BINARY(operator&, pand)
  MIXSIFT_BINARY(operator|, por)
  MIXSIFT_LANEWISE(unless(const Lanes& mask, const Lanes& a), simd::pandnot(a.packets[i], mask.packets[i]))
  MIXSIFT_LANEWISE(select(const Lanes& mask, const Lanes& yes, const Lanes& no),
                   simd::pselect(mask.packets[i], yes.packets[i], no.packets[i]))

#undef MIXSIFT_UNARY
#undef MIXSIFT_BINARY
#undef MIXSIFT_LANEWISE
};

// The widest packet of this CPU level.
using Wide = Lanes<kPacketWidth>;

// What Eigen 3.4 lacks, or has only in a slow form: a portable version, then one for each x86 width.
namespace packet {

template <class Packet>
MIXSIFT_INLINE bool any(const Packet& mask) {
  return simd::predux(simd::pand(mask, simd::pset1<Packet>(1))) > 0;
}
template <int Distance, class Packet>
MIXSIFT_INLINE Packet exchange(const Packet& a) {
  static_assert(simd::unpacket_traits<Packet>::size == 2);
  return simd::preverse(a);
}
// 2^n, given n + kRounder.
constexpr double kRounder = 6755399441055744.0 + 1023;
template <class Packet>
MIXSIFT_INLINE Packet powerOfTwo(const Packet& shifted) {
  return simd::pldexp(simd::pset1<Packet>(1), simd::psub(shifted, simd::pset1<Packet>(kRounder)));
}
// ⌊log₂⌋ of a positive, normal number.
template <class Packet>
MIXSIFT_INLINE Packet octave(const Packet& a) {
  Packet exponent;
  simd::pfrexp(a, exponent);
  return simd::psub(exponent, simd::pset1<Packet>(1));
}

#ifdef EIGEN_VECTORIZE_SSE2
MIXSIFT_INLINE __m128d octave(const __m128d& a) {
  const __m128d biased = _mm_castsi128_pd(_mm_srli_epi64(_mm_castpd_si128(a), 52));
  return _mm_sub_pd(_mm_or_pd(biased, _mm_set1_pd(0x1p52)), _mm_set1_pd(0x1p52 + 1023));
}
MIXSIFT_INLINE bool any(const __m128d& mask) { return _mm_movemask_pd(mask) != 0; }
MIXSIFT_INLINE __m128d powerOfTwo(const __m128d& a) {
  return _mm_castsi128_pd(_mm_slli_epi64(_mm_castpd_si128(a), 52));
}
#endif
#ifdef EIGEN_VECTORIZE_AVX2
MIXSIFT_INLINE __m256d octave(const __m256d& a) {
  const __m256d biased = _mm256_castsi256_pd(_mm256_srli_epi64(_mm256_castpd_si256(a), 52));
  return _mm256_sub_pd(_mm256_or_pd(biased, _mm256_set1_pd(0x1p52)), _mm256_set1_pd(0x1p52 + 1023));
}
MIXSIFT_INLINE bool any(const __m256d& mask) { return _mm256_movemask_pd(mask) != 0; }
MIXSIFT_INLINE __m256d powerOfTwo(const __m256d& a) {
  return _mm256_castsi256_pd(_mm256_slli_epi64(_mm256_castpd_si256(a), 52));
}
template <int Distance>
MIXSIFT_INLINE __m256d exchange(const __m256d& a) {
  return Distance == 1 ? _mm256_permute_pd(a, 0x5) : _mm256_permute2f128_pd(a, a, 0x1);
}
#endif
#ifdef EIGEN_VECTORIZE_AVX512
MIXSIFT_INLINE __m512d octave(const __m512d& a) { return _mm512_getexp_pd(a); }
MIXSIFT_INLINE bool any(const __m512d& mask) { return _mm512_movepi64_mask(_mm512_castpd_si512(mask)) != 0; }
MIXSIFT_INLINE __m512d powerOfTwo(const __m512d& a) {
  return _mm512_castsi512_pd(_mm512_slli_epi64(_mm512_castpd_si512(a), 52));
}
template <int Distance>
MIXSIFT_INLINE __m512d exchange(const __m512d& a) {
  if constexpr (Distance == 1) return _mm512_permute_pd(a, 0x55);
  if constexpr (Distance == 2) return _mm512_permutex_pd(a, 0x4e);
  return _mm512_shuffle_f64x2(a, a, 0x4e);
}
#endif

}  // namespace packet

template <int Width>
MIXSIFT_INLINE bool any(const Lanes<Width>& mask) {
  auto merged = mask.packets[0];
  MIXSIFT_UNROLL
  for (int i = 1; i < Lanes<Width>::kPackets; ++i) merged = simd::por(merged, mask.packets[i]);
  return packet::any(merged);
}

// GCC would rather load a value again for each use, and wide loads are scarcer than registers.
template <int Width>
MIXSIFT_INLINE Lanes<Width> inRegisters(Lanes<Width> a) {
#if defined(__GNUC__) && defined(EIGEN_VECTORIZE_AVX)
  MIXSIFT_UNROLL
  for (int i = 0; i < Lanes<Width>::kPackets; ++i) asm("" : "+v"(a.packets[i]));
#endif
  return a;
}

// Lane i takes the value of lane i xor Distance.
template <int Distance, int Width>
MIXSIFT_INLINE Lanes<Width> exchange(const Lanes<Width>& a) {
  using L = Lanes<Width>;
  L result;
  MIXSIFT_UNROLL
  for (int i = 0; i < L::kPackets; ++i) {
    if constexpr (Distance < L::kStep) {
      result.packets[i] = packet::exchange<Distance>(a.packets[i]);
    } else {
      result.packets[i] = a.packets[i ^ (Distance / L::kStep)];
    }
  }
  return result;
}

// Combines the lanes of each aligned group of `Group`, and gives every lane its group's result.
template <int Group, int Width, class Combine>
MIXSIFT_INLINE Lanes<Width> across(const Lanes<Width>& a, Combine combine) {
  if constexpr (Group == 1) {
    return a;
  } else {
    const Lanes<Width> halves = across<Group / 2>(a, combine);
    return combine(halves, exchange<Group / 2>(halves));
  }
}

constexpr auto kSum = [](const auto& a, const auto& b) { return a + b; };
constexpr auto kProduct = [](const auto& a, const auto& b) { return a * b; };
constexpr auto kLeast = [](const auto& a, const auto& b) { return min(a, b); };
constexpr auto kGreatest = [](const auto& a, const auto& b) { return max(a, b); };

template <int Width>
MIXSIFT_INLINE double total(const Lanes<Width>& a) {
  return across<Width>(a, kSum).first();
}

// Splits a positive number into a fraction in [½, 1) and a power of two.
MIXSIFT_INLINE Wide splitExponent(const Wide& value, Wide& exponent) {
  Wide fraction;
  fraction.packets[0] = simd::pfrexp(value.packets[0], exponent.packets[0]);
  return fraction;
}

// exp(x) for x ≤ 0, to a relative 1e-14, and never below exp(kLeastExponent) so that no denormal follows.
// It sits on the chain from one record to the next, where Eigen's exp, with its division, takes twice as long.
constexpr double kLeastExponent = -300;
template <int Width>
MIXSIFT_INLINE Lanes<Width> expOfNegative(const Lanes<Width>& exponent) {
  using L = Lanes<Width>;
  const L x = max(exponent, kLeastExponent);
  const L shifted = mulAdd(x, 1.4426950408889634, packet::kRounder);
  const L t = mulAdd(shifted - packet::kRounder, -0.6931471805599453, x);
  L scale;
  MIXSIFT_UNROLL
  for (int i = 0; i < L::kPackets; ++i) scale.packets[i] = packet::powerOfTwo(shifted.packets[i]);
  // The Taylor series in Estrin's order.
  const L t2 = t * t, t4 = t2 * t2;
  const L low = mulAdd(mulAdd(t, 1. / 6, 1. / 2), t2, t + 1.);
  const L middle = mulAdd(mulAdd(t, 1. / 5040, 1. / 720), t2, mulAdd(t, 1. / 120, 1. / 24));
  const L high = mulAdd(mulAdd(t, 1. / 39916800, 1. / 3628800), t2, mulAdd(t, 1. / 362880, 1. / 40320));
  return mulAdd(high, t4 * t4, mulAdd(middle, t4, low)) * scale;
}

// ln(x) for x from 1e-300 to 1e300, to 1e-15, in half the time of Eigen's, which takes any number.
template <int Width>
MIXSIFT_INLINE Lanes<Width> logOfPositive(const Lanes<Width>& x) {
  using L = Lanes<Width>;
  static_assert(L::kPackets == 1);
  L octave, scale;
  octave.packets[0] = packet::octave((x * 1.4142135623730951).packets[0]);
  scale.packets[0] = packet::powerOfTwo((octave + packet::kRounder).packets[0]);
  // Twice the series of atanh.
  const L s = (x - scale) / (x + scale), z = s * s, z2 = z * z, z4 = z2 * z2;
  const L low = mulAdd(mulAdd(z, 2. / 7, 2. / 5), z2, mulAdd(z, 2. / 3, 2.));
  const L high = mulAdd(mulAdd(z, 2. / 15, 2. / 13), z2, mulAdd(z, 2. / 11, 2. / 9));
  return mulAdd(octave, 0.6931471805599453, s * mulAdd(mulAdd(z4, 2. / 17, high), z4, low));
}

// to[j·toStride + i] = from[i·fromStride + j], for whole squares of Side rows and columns.
template <int Side>
MIXSIFT_INLINE void transpose(const double* from, int fromStride, double* to, int toStride, int rows, int columns) {
  using L = Lanes<Side>;
  static_assert(L::kPackets == 1);
  for (int i = 0; i < rows; i += Side) {
    for (int j = 0; j < columns; j += Side) {
      simd::PacketBlock<typename L::Packet, Side> square;
      for (int k = 0; k < Side; ++k) square.packet[k] = L::load(from + (i + k) * fromStride + j).packets[0];
      simd::ptranspose(square);
      for (int k = 0; k < Side; ++k) simd::pstoreu(to + (j + k) * toStride + i, square.packet[k]);
    }
  }
}

}  // namespace mixsift
