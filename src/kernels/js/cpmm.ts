// The twin of native/kernels/cpmm.cc: the passes over the rows of EM for a mixture of regressions gated by time.
import { type ChangeKernels, triangle } from '../change-kernels.js';

/** A share below e⁻³⁶ does not show in a sum of doubles. */
const NEGLIGIBLE = -36;

const timeStep = (rows: number): number => 2 / Math.max(rows - 1, 1);

/** Turns logarithms into shares that sum to 1, in place. Their log normaliser goes in the place after them. */
function normalise(terms: Float64Array, count: number): number {
  let best = 0;
  for (let g = 1; g < count; g++) if (terms[g] > terms[best]) best = g;
  const greatest = terms[best];
  let sum = 0;
  for (let g = 0; g < count; g++) {
    const gap = terms[g] - greatest;
    terms[g] = gap < NEGLIGIBLE ? 0 : Math.exp(gap);
    sum += terms[g];
  }
  for (let g = 0; g < count; g++) terms[g] /= sum;
  terms[count] = greatest + Math.log(sum);
  return best;
}

export const expectMixture: ChangeKernels['expectMixture'] = (
  values,
  columns,
  gates,
  components,
  from,
  to,
  moments,
  labels,
) => {
  const count = gates.length >> 1;
  const stride = (values.length / columns) | 0;
  const step = timeStep(labels.length);
  const priors = new Float64Array(count + 1);
  const shares = new Float64Array(count + 1);
  const residual = new Float64Array(columns);
  const z = new Float64Array(columns + 2).fill(1);
  let likelihood = 0;
  for (let row = from; row < to; row++) {
    const t = row * step - 1;
    z[1] = t;
    for (let j = 0; j < columns; j++) z[j + 2] = values[j * stride + row];
    for (let g = 0, at = 0; g < count; g++) {
      priors[g] = gates[2 * g] + gates[2 * g + 1] * t;
      let term = priors[g] + components[at++];
      for (let j = 0; j < columns; j++) residual[j] = z[j + 2] - components[at + j] - components[at + columns + j] * t;
      at += 2 * columns;
      for (let a = 0; a < columns; a++) {
        let white = 0;
        for (let b = 0; b <= a; b++) white += components[at++] * residual[b];
        term -= 0.5 * white * white;
      }
      shares[g] = term;
    }
    normalise(priors, count);
    labels[row] = normalise(shares, count);
    likelihood += shares[count] - priors[count];
    for (let g = 0; g < count; g++) {
      if (shares[g] === 0) continue;
      for (let a = 0, entry = g * triangle(z.length); a < z.length; a++) {
        const weighted = shares[g] * z[a];
        for (let b = 0; b <= a; b++) moments[entry++] += weighted * z[b];
      }
    }
  }
  return likelihood;
};

export const gateDerivatives: ChangeKernels['gateDerivatives'] = (gates, rows, from, to, derivatives) => {
  const count = gates.length >> 1;
  const step = timeStep(rows);
  const shares = new Float64Array(count + 1);
  let sum = 0;
  for (let row = from; row < to; row++) {
    const t = row * step - 1;
    for (let g = 0; g < count; g++) shares[g] = gates[2 * g] + gates[2 * g + 1] * t;
    normalise(shares, count);
    sum += shares[count];
    for (let g = 0; g < count; g++) {
      if (shares[g] === 0) continue;
      derivatives[2 * g] += shares[g];
      derivatives[2 * g + 1] += shares[g] * t;
      const intercept = gates.length + triangle(2 * g);
      const slope = gates.length + triangle(2 * g + 1);
      for (let h = 0; h <= g; h++) {
        if (shares[h] === 0) continue;
        const curvature = shares[g] * ((h === g ? 1 : 0) - shares[h]);
        derivatives[intercept + 2 * h] += curvature;
        if (h < g) derivatives[intercept + 2 * h + 1] += curvature * t;
        derivatives[slope + 2 * h] += curvature * t;
        derivatives[slope + 2 * h + 1] += curvature * t * t;
      }
    }
  }
  return sum;
};
