// `--exit-code`, with which a finding can stop a pipeline.
import { Option } from 'commander';

const EXIT_FOUND = 3;

/** @param finding With its article: "an outlier". */
export const exitCodeFlag = (finding: string): Option =>
  new Option('--exit-code', `exit with 3 if there is ${finding}; the output and the state are still written`);

/** For when everything has been written. */
export function setExitCode({ exitCode }: { exitCode?: boolean | undefined }, findings: number): void {
  if (exitCode && findings > 0) process.exitCode = EXIT_FOUND;
}
