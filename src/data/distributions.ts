/** The χ² distribution function, by the series of the incomplete gamma function. */
export function chiSquaredCdf(x: number, degrees: number): number {
  if (x > 3 * degrees + 100) return 1;
  const odd = degrees % 2 === 1;
  let term = Math.exp(-x / 2) * (odd ? Math.sqrt((2 * x) / Math.PI) : 1);
  let order = odd ? 1 : 0;
  for (; order < degrees; order += 2) term *= x / (order + 2);
  let sum = 0;
  for (; term > sum * 1e-17; order += 2) {
    sum += term;
    term *= x / (order + 2);
  }
  return Math.min(sum, 1);
}

export function normalCdf(z: number): number {
  return 0.5 + (Math.sign(z) * chiSquaredCdf(z * z, 1)) / 2;
}

/** Where a rising function reaches `target`, between `low` and `high`. */
export function bisect(rising: (x: number) => number, target: number, low: number, high: number): number {
  for (let step = 0; step < 40; step++) {
    const middle = low + (high - low) / 2;
    if (rising(middle) < target) low = middle;
    else high = middle;
  }
  return low + (high - low) / 2;
}

export function chiSquaredQuantile(probability: number, degrees: number): number {
  return bisect((x) => chiSquaredCdf(x, degrees), probability, 0, 3 * degrees + 100);
}

/** lnΓ(x) − [(x − ½)·ln x − x + ½·ln 2π], for x > 0: what Stirling's formula leaves over. */
export function stirlingRemainder(x: number): number {
  if (x < 15) return stirlingRemainder(x + 1) + (x + 0.5) * Math.log1p(1 / x) - 1;
  const y = 1 / (x * x);
  return (1 / 12 - y * (1 / 360 - y * (1 / 1260 - y * (1 / 1680 - y / 1188)))) / x;
}

export function logGamma(x: number): number {
  return (x - 0.5) * Math.log(x) - x + 0.9189385332046728 + stirlingRemainder(x);
}

export function digamma(x: number): number {
  if (x < 10) return digamma(x + 1) - 1 / x;
  const y = 1 / (x * x);
  return Math.log(x) - 0.5 / x - y * (1 / 12 - y * (1 / 120 - y * (1 / 252 - y / 240)));
}

export function trigamma(x: number): number {
  if (x < 10) return trigamma(x + 1) + 1 / (x * x);
  const y = 1 / (x * x);
  return (1 + 0.5 / x + y * (1 / 6 - y * (1 / 30 - y * (1 / 42 - y / 30)))) / x;
}

/** Within 0.0005, by formula 26.2.23 of Abramowitz and Stegun. */
export function normalQuantile(probability: number): number {
  const t = Math.sqrt(-2 * Math.log(Math.min(probability, 1 - probability)));
  const z = t - (2.515517 + t * (0.802853 + t * 0.010328)) / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308)));
  return probability < 0.5 ? -z : z;
}
