// Song and Wang's on-line mixture, as the cluster paper describes it: cluster each step afresh, and merge each new
// component into an old one whose covariance and mean pass tests of equality. The rest are added, and none is removed.
import { GaussianMixture } from 'mixsift';
import { Cholesky } from '../../dist/clusters/matrix.js';
import { pooled } from '../../dist/clusters/moments.js';
import { chiSquaredCdf } from '../../dist/data/distributions.js';
import { runSteps } from '../../dist/data/steps.js';
import { range } from '../report.js';

const LEVEL = 0.05;

/** Ledoit and Wolf's W for the covariance, then Hotelling's T² for the mean, both against their large-sample χ². */
function isSame(old, { count, mean, covariance }) {
  const d = mean.length;
  const whitened = runSteps(Cholesky.atOnce(old.covariance).whitenMatrix(covariance));
  const trace = range(d).reduce((sum, j) => sum + whitened[j * (d + 1)], 0);
  const squares = whitened.reduce((sum, value, i) => sum + (value - Number(i % (d + 1) === 0)) ** 2, 0);
  const w = squares / d - (d / count) * (trace / d) ** 2 + d / count;
  if (chiSquaredCdf(Math.max((count * w * d) / 2, 0), (d * (d + 1)) / 2) > 1 - LEVEL) return false;
  return chiSquaredCdf(count * Cholesky.atOnce(covariance).mahalanobis(mean, old.mean), d) <= 1 - LEVEL;
}

/** Returns a function from a step's columns to the number of components so far. */
export function songWang(criterion, seed) {
  const components = [];
  return (columns) => {
    const mixture = new GaussianMixture({
      criterion,
      seed,
      robust: false,
      maxComponents: 8,
      threads: 1,
      onWarning() {},
    });
    const { clusters, means, covariances } = mixture.fit(columns);
    const earlier = components.length;
    for (const [k, { size }] of clusters.entries()) {
      const fresh = { count: size, mean: means[k], covariance: covariances[k].flat() };
      const match = components.slice(0, earlier).findIndex((old) => isSame(old, fresh));
      if (match < 0) components.push(fresh);
      else components[match] = pooled([components[match], fresh]);
    }
    return components.length;
  };
}
