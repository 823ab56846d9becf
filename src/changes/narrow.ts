// Keeps the changes that matter to the user.
import { matters, narrows } from '../data/thresholds.js';
import type { Findings } from './analyse.js';
import type { Settings } from './options.js';
import { searchOf } from './report.js';
import type { ChangeEffect } from './results.js';
import type { SeriesChange } from './search.js';

/** With `direction` or `minChange`, a change keeps the effects that pass, and goes if none does. */
export function narrow(findings: Findings, settings: Settings): SeriesChange[] {
  const { changes, used } = findings;
  if (!narrows(settings)) return changes;
  return changes.flatMap((change, i) => {
    const [from, to] = [changes[i - 1]?.at ?? 0, changes[i + 1]?.at ?? used.all];
    const passes = ({ kind, columns: [name], before, after, isRate }: ChangeEffect): boolean => {
      if (kind === 'level' || (kind === 'trend' && isRate)) return matters(settings, before, after - before);
      const { level, trend } = searchOf(findings, name).describe(name, from, change.at);
      // A new slope counts by how far it has carried the column from its old course at the segment's end.
      if (kind === 'trend') return matters(settings, level, (after - before) * (to - change.at));
      return (
        kind === 'spread' && settings.direction === 'both' && matters(settings, isRate ? trend : level, after - before)
      );
    };
    const effects = change.effects.filter(passes);
    return effects.length > 0 ? [{ ...change, effects }] : [];
  });
}
