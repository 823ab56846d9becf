// docs/cluster-method.md derives these. m is the dimension, h a cluster's size, and w(h) = hʰe⁻ʰ/h!.
#include <algorithm>
#include <cmath>
#include <limits>

#include "rnml.h"

namespace mixsift {

namespace {

constexpr double kPi = 3.141592653589793, kLogTwoPi = 1.8378770664093453;

// lnΓ(x) − [(x − ½)·ln x − x + ½·ln 2π]. std::lgamma writes a global, and loses digits where we subtract.
double stirlingRemainder(double x) {
  if (x < 15) return stirlingRemainder(x + 1) + (x + 0.5) * std::log1p(1 / x) - 1;
  const double y = 1 / (x * x);
  return (1. / 12 - y * (1. / 360 - y * (1. / 1260 - y * (1. / 1680 - y / 1188)))) / x;
}

double logGamma(double x) { return (x - 0.5) * std::log(x) - x + kLogTwoPi / 2 + stirlingRemainder(x); }

double logW(double h) { return -(kLogTwoPi + std::log(h)) / 2 - stirlingRemainder(h); }

// The terms of size h·ln h cancel on paper, and are left out.
double logJ(double h, int m) {
  double sum = m * (m + 3.) / 4 * std::log(h / 2) - m * kLogTwoPi / 2 - m * (m - 1.) / 4 * std::log(kPi);
  for (int j = 1; j <= m; ++j) sum -= (h - j - 1) / 2 * std::log1p(-j / h) + j / 2. + stirlingRemainder((h - j) / 2);
  return sum;
}

// ln(w·J) for h = m + 1, m + 2, …. Two steps of h multiply Γ_m by a plain product.
std::vector<double> logTerms(std::size_t count, int m) {
  std::vector<double> logs(count);
  for (std::size_t i = 0; i < count; ++i) {
    const double h = m + 1. + i;
    if (i < 64 + 8 * static_cast<std::size_t>(m) || i % 64 < 2) {
      logs[i] = logJ(h, m);
    } else {
      double product = 1;
      for (int j = 1; j <= m; ++j) product *= 1 - (j + 2) / h;
      logs[i] = logs[i - 2] - m * ((h - 2) / 2 * std::log1p(-2 / h) + 1) - std::log(product);
    }
  }
  for (std::size_t i = 0; i < count; ++i) logs[i] += logW(m + 1. + i);
  return logs;
}

// The tilt under which the terms' mean place is `target`, roughly: Newton's method on its logarithm.
double saddlePoint(const std::vector<double>& logs, double target, double start) {
  const std::size_t stride = 1 + static_cast<std::size_t>(target / 256);
  double tilt = start;
  for (int step = 0; step < 60; ++step) {
    double largest = -std::numeric_limits<double>::infinity(), mass = 0, first = 0, second = 0;
    for (std::size_t i = 0; i < logs.size(); i += stride) largest = std::max(largest, logs[i] - tilt * i);
    for (std::size_t i = 0; i < logs.size(); i += stride) {
      const double term = std::exp(logs[i] - tilt * i - largest), offset = i - target;
      mass += term;
      first += term * offset;
      second += term * offset * offset;
    }
    const double excess = first / mass, variance = second / mass - excess * excess + 1e-9;
    if (excess * excess < 1e-4 * variance) break;
    tilt *= std::exp(std::clamp(excess / (variance * tilt), -0.5, 0.5));
  }
  return tilt;
}

// In place, leaving the result in bit-reversed order.
void fourier(std::vector<double>& real, std::vector<double>& imaginary) {
  const std::size_t size = real.size();
  std::vector<double> cosines(size / 2), sines(size / 2);
  for (std::size_t i = 0; i < size / 2; ++i) {
    cosines[i] = std::cos(2 * kPi * i / size);
    sines[i] = -std::sin(2 * kPi * i / size);
  }
  for (std::size_t half = size / 2; half >= 1; half /= 2) {
    for (std::size_t start = 0; start < size; start += 2 * half) {
      for (std::size_t i = 0, a = start, b = start + half; i < half; ++i, ++a, ++b) {
        const double x = real[a] - real[b], y = imaginary[a] - imaginary[b];
        real[a] += real[b];
        imaginary[a] += imaginary[b];
        real[b] = x * cosines[i] - y * sines[i];
        imaginary[b] = x * sines[i] + y * cosines[i];
      }
    }
    for (std::size_t i = 0; i < half / 2; ++i) {
      cosines[i] = cosines[2 * i];
      sines[i] = sines[2 * i];
    }
  }
}

// The logarithm of the K-fold convolution of w·J, `spare` rows above its least argument.
double logConvolution(int clusters, std::size_t spare, int m) {
  std::vector<double> logs = logTerms(spare + 1, m);
  if (spare == 0) return clusters * logs[0];
  std::size_t size = 64;
  while (size <= 2 * spare) size *= 2;
  const double target = static_cast<double>(spare) / clusters;
  // The extra tilt sinks what wraps around the transform.
  const double tilt = saddlePoint(logs, target, (m * (m + 3.) / 4 + 0.5) / (target + m)) + 30. / size;
  for (std::size_t i = 0; i <= spare; ++i) logs[i] -= tilt * i;
  const double largest = *std::max_element(logs.begin(), logs.end());
  std::vector<double> real(size), imaginary(size);
  double mass = 0, sum = 0;
  for (std::size_t i = 0; i <= spare; ++i) mass += real[i] = std::exp(std::max(logs[i] - largest, -200.));
  fourier(real, imaginary);
  const double least = mass * mass * std::exp(-100. / clusters);
  for (std::size_t i = 0, frequency = 0; i < size; ++i) {
    const double squared = real[i] * real[i] + imaginary[i] * imaginary[i];
    if (squared > least) {
      const double turn = static_cast<double>(static_cast<std::uint64_t>(frequency) * spare % size) / size;
      sum += std::pow(squared / (mass * mass), clusters / 2.) *
             std::cos(clusters * std::atan2(imaginary[i], real[i]) + 2 * kPi * turn);
    }
    std::size_t bit = size / 2;
    for (; frequency & bit; bit /= 2) frequency ^= bit;
    frequency |= bit;
  }
  return std::log(sum / size) + clusters * (largest + std::log(mass)) + tilt * spare;
}

// The same for many rows, where w·J is close to a shifted power of h.
double logExpansion(int clusters, double rows, int m) {
  const double p = m * (m + 3.) / 4 - 0.5, s = clusters * (p + 1);
  double second = 0, third = 0;
  for (int j = 1; j <= m; ++j) {
    const double x = -j / 2.;
    second += x * (x - 1) + 1. / 6;
    third += x * (x - 0.5) * (x - 1);
  }
  const double shift = (second + 1. / 12) / p, bend = 2 * third / 3 + p * shift * shift / 2,
               n = rows - clusters * shift;
  const double constant = -(p + 0.5) * std::log(2.) - (m + 1) * kLogTwoPi / 2 - m * (m - 1.) / 4 * std::log(kPi);
  const double edge =
      m == 1 ? 1.4097528012 * clusters * std::exp(logGamma(s) - logGamma(s - 1.5)) * std::pow(n, -1.5) : 0;
  return clusters * (constant + logGamma(p + 1)) - logGamma(s) + (s - 1) * std::log(n) +
         clusters * bend * (s - 1) * (s - 2) / (p * (p - 1) * n * n) + edge;
}

}  // namespace

double logC1(int clusters, double rows) {
  // C1(2, n) = Σ n!/((n − i)!·nⁱ), whose terms vanish after a few times √n.
  double ratio = 1, term = 1, logarithm = 0;
  for (double i = 0; i < rows && term > 1e-18; ++i) ratio += term *= 1 - i / rows;
  for (int k = 1; k < clusters; ++k) {
    logarithm += std::log(ratio);
    ratio = 1 + rows / (k * ratio);
  }
  return logarithm;
}

double logC2(int clusters, double rows, int m) {
  const double spare = rows - clusters * (m + 1.);
  if (spare < 0) return -std::numeric_limits<double>::infinity();
  if (clusters == 1) return logJ(rows, m);
  const bool many = rows >= 1000. * clusters * std::max(m, 10);
  return (many ? logExpansion(clusters, rows, m) : logConvolution(clusters, static_cast<std::size_t>(spare), m)) -
         logW(rows);
}

}  // namespace mixsift
