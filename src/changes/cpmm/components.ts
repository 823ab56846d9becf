// The four models of a mixture of regressions on time, and the M step for their components.
import { packed, triangle } from '../../kernels/change-kernels.js';
import { addTo, fitLines, halfLogDeterminant, type LineFit, solveWith, whitener } from '../algebra.js';

/** Of the means and then the covariances, V lets them vary between segments and E keeps them equal. */
export const MIXTURE_MODELS = ['trend', 'VV', 'VE', 'EV'] as const;
export type MixtureModel = (typeof MIXTURE_MODELS)[number];

const COMMON_MEAN_ROUNDS = 4;
/** Keeps a slope finite when a component's rows are all at one time. */
const LEAST_TIME_VARIANCE = 1e-14;

export function mixtureParameters(model: MixtureModel, components: number, columns: number): number {
  const means = { trend: 2 * components, VV: components, VE: components, EV: 1 }[model];
  return means * columns + (model === 'VE' ? 1 : components) * triangle(columns) + 2 * (components - 1);
}

function about(fit: LineFit, mean: Float64Array): Float64Array {
  const covariance = fit.covariance.slice();
  for (let a = 0, at = 0; a < mean.length; a++) {
    for (let b = 0; b <= a; b++) covariance[at++] += (fit.means[a] - mean[a]) * (fit.means[b] - mean[b]);
  }
  return covariance;
}

/** The likeliest common mean weighs each component by its precision, which in turn depends on that mean. */
function shareMean(fits: LineFit[], rows: number): void {
  const columns = fits[0].means.length;
  let mean: Float64Array = new Float64Array(columns);
  for (const fit of fits) addTo(mean, fit.means, fit.rows / rows);
  for (let round = 0; round < COMMON_MEAN_ROUNDS; round++) {
    const precision = new Float64Array(triangle(columns));
    const pull = new Float64Array(columns);
    for (const fit of fits) {
      const white = whitener(about(fit, mean), columns);
      addTo(pull, solveWith(white, fit.means), fit.rows);
      for (let r = 0, own = 0; r < columns; own += ++r) {
        for (let a = 0, at = 0; a <= r; a++) {
          for (let b = 0; b <= a; b++) precision[at++] += fit.rows * white[own + a] * white[own + b];
        }
      }
    }
    mean = solveWith(whitener(precision, columns), pull);
  }
  for (const fit of fits) Object.assign(fit, { covariance: about(fit, mean), means: mean });
}

export interface Components {
  /** In the kernel's layout. */
  parameters: Float64Array;
  /** Of the rows under their components, less a constant a row. */
  loss: number;
}

/** @param moments Each component's weighted moments of [1, t, y]. */
export function fitComponents(model: MixtureModel, moments: Float64Array[], floors: Float64Array): Components {
  const columns = floors.length;
  const fits = moments.map((own) => fitLines(own, 0, columns, model === 'trend', LEAST_TIME_VARIANCE));
  const rows = fits.reduce((sum, fit) => sum + fit.rows, 0);
  for (const { covariance } of fits) for (let j = 0; j < columns; j++) covariance[packed(j, j)] += floors[j];
  if (model === 'EV') shareMean(fits, rows);
  if (model === 'VE') {
    const pooled = new Float64Array(triangle(columns));
    for (const fit of fits) addTo(pooled, fit.covariance, fit.rows / rows);
    for (const fit of fits) fit.covariance = pooled;
  }
  const size = 1 + 2 * columns + triangle(columns);
  const parameters = new Float64Array(fits.length * size);
  let loss = 0;
  for (const [g, fit] of fits.entries()) {
    const white = whitener(fit.covariance, columns);
    const at = g * size;
    parameters[at] = -halfLogDeterminant(white, columns);
    for (let j = 0; j < columns; j++) parameters[at + 1 + j] = fit.means[j] - fit.slopes[j] * fit.time;
    parameters.set(fit.slopes, at + 1 + columns);
    parameters.set(white, at + 1 + 2 * columns);
    loss -= fit.rows * parameters[at];
  }
  return { parameters, loss };
}
