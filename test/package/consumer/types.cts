// Type-checked as CommonJS against the installed package, never run.
import { MixsiftError, OutlierDetector, type OutlierResult } from 'mixsift';
import { openTable } from 'mixsift/io';
import type { KafkaOptions } from 'mixsift/kafka';
import { OutlierReport } from 'mixsift/report';

const detector: OutlierDetector = new OutlierDetector();
export const result: OutlierResult = detector.update({ x: 1 });
export const report = new OutlierReport(detector);
export const brokers: KafkaOptions['brokers'] = [];
export const codeOf = (error: unknown): string => (error instanceof MixsiftError ? error.code : '');

export async function namesIn(path: string): Promise<readonly string[]> {
  await using table = await openTable(path);
  return table.names;
}

// @ts-expect-error A score is a number.
export const score: string = result.score;
