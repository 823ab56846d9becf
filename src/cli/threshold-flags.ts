// The flags of src/data/thresholds.ts. The library checks their values.
import type { Command } from 'commander';

const numberOr = (text: string): number | string => (text.trim() === '' || Number.isNaN(+text) ? text : +text);

export function addThresholdFlags(command: Command): Command {
  return command
    .option('--season <rows>', 'auto (the default), none, or the rows in a cycle', (text) =>
      text === 'none' ? false : numberOr(text),
    )
    .option('--direction <way>', 'report only what goes up, or down (default: both)')
    .option('--min-change <size>', "report only what moves this much: 20 in the column's units, or 5%", numberOr);
}
