export { IncidentDetector } from './detector.js';
export type { IncidentLoadOptions, IncidentOptions } from './options.js';
export type { Incident, IncidentColumn, IncidentResult } from './results.js';
