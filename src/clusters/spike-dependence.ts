// How much a mixture explains of which columns a row has amounts in: of who buys what, apart from how much.
import { Cell } from '../kernels/cluster-kernels.js';
import type { Component } from './component.js';
import { sum, type Vector } from './matrix.js';
import type { RowSet } from './row-set.js';

function probabilityOf(patterns: Uint32Array, pattern: number, spikeShares: Vector): number {
  const d = spikeShares.length;
  let probability = 1;
  for (let j = 0; j < d; j++)
    probability *= patterns[pattern * d + j] === Cell.Spike ? spikeShares[j] : 1 - spikeShares[j];
  return Math.max(probability, 1e-300);
}

/** The nats that the mixture saves on the rows' patterns, over columns that are at their spikes independently. */
export function spikeDependence({ runs, patterns }: RowSet, components: readonly Component[], overall: Vector): number {
  if (runs.length < 2) return 0;
  const rows = sum(components.map(({ count }) => count));
  let [saved, start] = [0, 0];
  for (const { end, pattern } of runs) {
    let mixed = 0;
    for (const { count, spikeShares } of components) mixed += count * probabilityOf(patterns, pattern, spikeShares);
    saved += (end - start) * Math.log(mixed / rows / probabilityOf(patterns, pattern, overall));
    start = end;
  }
  return Math.max(saved, 0);
}
