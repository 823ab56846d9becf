// What a model tells its caller without refusing the input.

export type WarningCode =
  /** Rows with a missing value were left out. */
  | 'MIXSIFT_INCOMPLETE_ROWS'
  /** The number of clusters reached its cap. */
  | 'MIXSIFT_MAX_COMPONENTS'
  /** Rows were sorted by their times. */
  | 'MIXSIFT_TIMES_SORTED'
  /** Some rows of a series share a time, and keep their order. */
  | 'MIXSIFT_TIMES_REPEATED'
  /** Some rows came after rows of a later time, and were taken as they came. */
  | 'MIXSIFT_LATE_ROWS'
  /** A key was forgotten, to stay within `maxKeys`. */
  | 'MIXSIFT_KEY_EVICTED'
  /** A request to Kafka keeps failing, or a partition must be restored again. */
  | 'MIXSIFT_KAFKA_RETRY'
  /** A Kafka record went to the dead-letter topic. */
  | 'MIXSIFT_RECORD_REJECTED'
  /** A column was in none of the first records. */
  | 'MIXSIFT_ABSENT_FIELD'
  /** Columns were guessed, and some were not used. */
  | 'MIXSIFT_COLUMNS_LEFT_OUT'
  /** Someone else moved a Kafka group's offset. */
  | 'MIXSIFT_OFFSET_MOVED';

export interface MixsiftWarning {
  code: WarningCode;
  message: string;
}

export type Warn = (warning: MixsiftWarning) => void;

export function emitWarning({ code, message }: MixsiftWarning): void {
  process.emitWarning(`mixsift: ${message}.`, { code });
}
