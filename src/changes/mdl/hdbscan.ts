// HDBSCAN (Campello, Moulavi and Sander) on a matrix of distances, with clusters chosen by excess of mass.
import type { Steps } from '../../data/steps.js';
import type { ChangeKernels } from '../../kernels/change-kernels.js';
import { WORK_A_STEP } from '../moments.js';

export const NOISE = -1;
/** Points closer than this are at one place, and their density stays finite. */
const LEAST_DISTANCE = 1e-6;

/** Node count + i joins `left[i]` and `right[i]`. The nodes before those are the points. */
interface Dendrogram {
  left: Int32Array;
  right: Int32Array;
  /** One over the distance at which they join: λ. */
  density: Float64Array;
  sizes: Int32Array;
}

function* linkage(squares: Float64Array, count: number, size: number, kernels: ChangeKernels): Steps<Dendrogram> {
  const stretch = Math.ceil(WORK_A_STEP / 4 / count);
  const cores = new Float64Array(count);
  for (let from = 0; from < count; from += stretch) {
    kernels.coreDistances(squares, size, from, Math.min(from + stretch, count), cores);
    yield;
  }
  const reach = new Float64Array(count).fill(Infinity);
  const order = new Int32Array(count);
  const lengths = new Float64Array(count - 1);
  for (let from = 0; from < count - 1; from += stretch) {
    kernels.growTree(squares, cores, from, Math.min(from + stretch, count - 1), reach, order, lengths);
    yield;
  }

  // In Prim's order every cluster is a run of points, so a join needs only the nodes at the runs' ends.
  const edges = Array.from(lengths.keys()).sort((a, b) => lengths[a] - lengths[b]);
  const nodeAt = order.slice();
  const tree: Dendrogram = {
    left: new Int32Array(count - 1),
    right: new Int32Array(count - 1),
    density: new Float64Array(count - 1),
    sizes: new Int32Array(2 * count - 1).fill(1),
  };
  for (const [i, edge] of edges.entries()) {
    const [left, right] = [nodeAt[edge], nodeAt[edge + 1]];
    tree.left[i] = left;
    tree.right[i] = right;
    tree.density[i] = 1 / Math.max(Math.sqrt(lengths[edge]), LEAST_DISTANCE);
    tree.sizes[count + i] = tree.sizes[left] + tree.sizes[right];
    nodeAt[edge + 1 - tree.sizes[left]] = nodeAt[edge + tree.sizes[right]] = count + i;
  }
  return tree;
}

interface Cluster {
  parent: number;
  birth: number;
  stability: number;
}

/** Walks down from the root. A part smaller than `size` leaves its cluster; two larger parts make two new ones. */
function condense({ left, right, density, sizes }: Dendrogram, size: number): [Cluster[], lastCluster: Int32Array] {
  const count = left.length + 1;
  const clusters: Cluster[] = [{ parent: NOISE, birth: 0, stability: 0 }];
  const clusterOf = new Int32Array(sizes.length);
  for (let i = count - 2; i >= 0; i--) {
    const parent = clusterOf[count + i];
    const splits = sizes[left[i]] >= size && sizes[right[i]] >= size;
    for (const child of [left[i], right[i]]) {
      const leaves = splits || (sizes[child] < size && sizes[count + i] >= size);
      if (leaves) clusters[parent].stability += sizes[child] * (density[i] - clusters[parent].birth);
      clusterOf[child] = splits ? clusters.push({ parent, birth: density[i], stability: 0 }) - 1 : parent;
    }
  }
  return [clusters, clusterOf.subarray(0, count)];
}

/**
 * Labels each point with its cluster, or NOISE. All the points together are never a cluster.
 * @param squares The squared distances.
 * @param size The least size of a cluster, and the rank of the neighbour that gives a point's density.
 */
export function* hdbscan(
  squares: Float64Array,
  count: number,
  size: number,
  kernels: ChangeKernels,
): Steps<Int32Array> {
  if (count < 2 * size) return new Int32Array(count).fill(NOISE);
  const [clusters, lastCluster] = condense(yield* linkage(squares, count, size, kernels), size);
  const below = new Float64Array(clusters.length);
  for (let c = clusters.length - 1; c > 0; c--) below[clusters[c].parent] += Math.max(clusters[c].stability, below[c]);
  const chosen = new Int32Array(clusters.length).fill(NOISE);
  for (let c = 1; c < clusters.length; c++) {
    const above = chosen[clusters[c].parent];
    chosen[c] = above === NOISE && clusters[c].stability >= below[c] ? c : above;
  }
  return lastCluster.map((cluster) => chosen[cluster]);
}
