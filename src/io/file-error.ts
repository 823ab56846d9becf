import { getSystemErrorMap } from 'node:util';
import { MixsiftError, messageOf } from '../data/errors.js';

/** The reader of our output has gone, as after `| head`. */
export class OutputClosed extends Error {}

/** Among several files, one like this is passed over. */
export class EmptyFile extends MixsiftError {
  constructor(file: string, expected: string) {
    super('INVALID_INPUT', `${file} is empty: expected ${expected}`);
  }
}

export function systemCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Words a failure of the file system by the user's path, not by a temporary one. */
export function fileError(action: 'read' | 'write', path: string, cause: unknown): MixsiftError {
  if (cause instanceof MixsiftError) return cause;
  const known = getSystemErrorMap().get((cause as NodeJS.ErrnoException).errno ?? 0);
  const reason = known !== undefined && known[0] === systemCode(cause) ? known[1] : messageOf(cause);
  return new MixsiftError('FILE_ERROR', `cannot ${action} ${path}: ${reason}`, { cause });
}

class Unsupported extends Error {}

/** For `blaming` to report something that a sound file may have, but that we cannot read. */
export const unsupported = (what: string): Error => new Unsupported(what);

/** Whatever else a format's library throws while it decodes, the cause is the file. */
export function blaming(file: string, format: string, cause: unknown, place = ''): Error {
  if (cause instanceof MixsiftError || cause instanceof OutputClosed) return cause;
  const what = cause instanceof Unsupported ? 'an unsupported kind of' : 'a damaged or cut-off';
  return new MixsiftError('INVALID_INPUT', `${file} is ${what} ${format} file: ${place}${messageOf(cause)}`, { cause });
}

/** @param place Where in the file, in words. */
export function decoding<Result>(file: string, format: string, decode: () => Result, place?: () => string): Result {
  try {
    return decode();
  } catch (cause) {
    throw blaming(file, format, cause, place === undefined || cause instanceof Unsupported ? '' : `${place()}: `);
  }
}
