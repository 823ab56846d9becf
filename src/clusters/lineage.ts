// Which of this step's clusters continue which of the last step's, and what became of the others.
import { type Component, spikeDistance } from './component.js';
import { Cholesky, sum } from './matrix.js';
import { pooled } from './moments.js';

/** Bhattacharyya distances. For equal covariances, these are centres 2 and 6 deviations apart. */
const UNMOVED = 0.5;
const FAR = 4.5;
/** A cluster split off, or merged into, another if this share of the entities that it kept came from or went there. */
const MOSTLY = 0.75;

/** Clusters are given by their places, in the step before or in this one. */
export interface Lineage {
  /** For each cluster now, the one it continues, or −1. */
  continues: number[];
  /** Each new cluster, with the earlier one that it split from, or −1. */
  born: { place: number; parent: number }[];
  /** Each earlier cluster that is gone, with the one that it merged into, or −1. */
  gone: { place: number; heir: number }[];
}

export function distance(a: Component, b: Component): number {
  const average = Cholesky.atOnce(a.covariance.map((value, i) => (value + b.covariance[i]) / 2));
  const own = (Cholesky.atOnce(a.covariance).logDeterminant + Cholesky.atOnce(b.covariance).logDeterminant) / 2;
  return average.mahalanobis(a.mean, b.mean) / 8 + (average.logDeterminant - own) / 2 + spikeDistance(a, b);
}

/** One direction of time. A split is a merge run backwards, so both use this. */
interface Side {
  clusters: readonly Component[];
  /** For each cluster, its partner on the other side, or −1. */
  partners: number[];
  /** The entities that each cluster shares with each on the other side. */
  shared: number[][] | undefined;
}

/** The cluster on the other side that is this one and its partner taken together, or −1. */
function wholeOf(place: number, parts: Side, wholes: Side): number {
  const shared = parts.shared?.[place];
  if (shared !== undefined && sum(shared) >= parts.clusters[place].count / 2) {
    const whole = shared.findIndex((count) => count >= MOSTLY * sum(shared));
    return whole >= 0 && wholes.partners[whole] >= 0 ? whole : -1;
  }
  const gains = wholes.clusters.map((whole, i) => {
    const sibling = parts.clusters[wholes.partners[i]];
    if (sibling === undefined) return 0;
    const together = distance(whole, { ...sibling, ...pooled([sibling, parts.clusters[place]]) });
    const alone = distance(whole, sibling);
    // Where the two are about as close, only the centres tell a split from a neighbour that stayed put.
    const factor = Cholesky.atOnce(whole.covariance);
    const centred = factor.mahalanobis(pooled([sibling, parts.clusters[place]]).mean, whole.mean);
    return together < alone || centred < factor.mahalanobis(sibling.mean, whole.mean) / 4 ? 1 / (together + 1e-9) : 0;
  });
  const best = Math.max(...gains);
  return best > 0 ? gains.indexOf(best) : -1;
}

/** @param moves The entities that went from each earlier cluster to each later one, if they are known. */
export function lineageOf(
  before: readonly Component[],
  now: readonly Component[],
  moves: number[][] | undefined,
): Lineage {
  const past: Side = {
    clusters: before,
    partners: before.map(() => -1),
    shared: moves && before.map((_, a) => moves[a].slice(0, now.length)),
  };
  const present: Side = {
    clusters: now,
    partners: now.map(() => -1),
    shared: moves && now.map((_, b) => before.map((_, a) => moves[a][b])),
  };
  const pairs = before.flatMap((old, a) =>
    now.map((cluster, b) => {
      const apart = distance(old, cluster);
      const kept = moves === undefined ? 0 : moves[a][b] / Math.max(old.count, cluster.count);
      // A cluster that stayed put; then one that kept its members; then the nearest.
      const rank = apart < UNMOVED ? apart - kept - 10 : kept > 1 / 3 ? -kept : apart;
      return { a, b, rank };
    }),
  );
  const matched = pairs
    .sort((x, y) => x.rank - y.rank)
    .filter(({ a, b }) => {
      if (past.partners[a] >= 0 || present.partners[b] >= 0) return false;
      [past.partners[a], present.partners[b]] = [b, a];
      return true;
    });
  const unmatched = (side: Side): number[] => side.partners.flatMap((partner, place) => (partner < 0 ? place : []));
  const born = unmatched(present).map((place) => ({ place, parent: wholeOf(place, present, past) }));
  const gone = unmatched(past).map((place) => ({ place, heir: wholeOf(place, past, present) }));
  for (const { a, b, rank } of matched) {
    const movedByEvent = born.some(({ parent }) => parent === a) || gone.some(({ heir }) => heir === b);
    if (rank < FAR || movedByEvent) continue;
    present.partners[b] = -1;
    born.push({ place: b, parent: -1 });
    gone.push({ place: a, heir: -1 });
  }
  return { continues: present.partners, born, gone };
}
