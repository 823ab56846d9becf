// How well found changes match true ones. A change is the 0-based first row of a segment.
import { mean } from '../report.js';

/** How many of `truth` have a change of their own in `found` within `margin` rows. Each takes the nearest left. */
export function matches(truth, found, margin) {
  const left = new Set(found);
  let count = 0;
  for (const row of [...truth].sort((a, b) => a - b)) {
    const distance = (other) => Math.abs(other - row);
    const [nearest] = [...left].filter((other) => distance(other) <= margin).sort((a, b) => distance(a) - distance(b));
    if (left.delete(nearest)) count++;
  }
  return count;
}

const harmonic = (precision, recall) => (precision + recall > 0 ? (2 * precision * recall) / (precision + recall) : 0);

/** TCPDBench's F1: row 0 counts as a change, precision is against all annotators together, recall is their mean. */
export function annotatedF1(annotations, found, margin = 5) {
  const ours = new Set([0, ...found]);
  const truths = annotations.map((rows) => new Set([0, ...rows]));
  const precision = matches(new Set([0, ...annotations.flat()]), ours, margin) / ours.size;
  return harmonic(precision, mean(truths.map((truth) => matches(truth, ours, margin) / truth.size)));
}

function segmentsOf(changes, rows) {
  const bounds = [...new Set([0, ...changes, rows])].sort((a, b) => a - b);
  return bounds.slice(1).map((end, i) => [bounds[i], end]);
}

const overlap = ([a, b], [c, d]) => Math.max(Math.min(b, d) - Math.max(a, c), 0);
const size = ([start, end]) => end - start;

/** Each true segment's best Jaccard index with a found one, weighted by its length, averaged over annotators. */
export function covering(annotations, found, rows) {
  const ours = segmentsOf(found, rows);
  const jaccard = (a, b) => overlap(a, b) / (size(a) + size(b) - overlap(a, b));
  const covered = (segment) => size(segment) * Math.max(...ours.map((other) => jaccard(segment, other)));
  return mean(annotations.map((truth) => segmentsOf(truth, rows).reduce((sum, part) => sum + covered(part), 0) / rows));
}

/** Precision, recall and F1 with the matches pooled over `runs`, each a `{ truth, found }`. */
export function pooled(runs, margin) {
  const sum = (count) => runs.reduce((total, run) => total + count(run), 0);
  const hits = sum(({ truth, found }) => matches(truth, found, margin));
  const precision =
    hits /
    Math.max(
      sum(({ found }) => found.length),
      1,
    );
  const recall = hits / sum(({ truth }) => truth.length);
  return { precision, recall, f1: harmonic(precision, recall) };
}

/** Hubert and Arabie's adjusted Rand index between two segmentations. */
export function adjustedRand(truth, found, rows) {
  const pairs = (count) => (count * (count - 1)) / 2;
  const within = (segments) => segments.reduce((sum, segment) => sum + pairs(size(segment)), 0);
  const [ours, theirs] = [segmentsOf(found, rows), segmentsOf(truth, rows)];
  const together = ours.flatMap((a) => theirs.map((b) => pairs(overlap(a, b)))).reduce((a, b) => a + b);
  const expected = (within(ours) * within(theirs)) / pairs(rows);
  const most = (within(ours) + within(theirs)) / 2;
  return most === expected ? 1 : (together - expected) / (most - expected);
}
