// Memory for blocks, used again and again. Left to the collector, every 32 MB of it would cost a full collection.

/** Less is not worth keeping. */
const LEAST_BYTES = 1 << 15;
const MOST_IDLE_BYTES = 1 << 25;

const idle: ArrayBufferLike[] = [];
let idleBytes = 0;
/** How many bytes of each have yet to be given back. */
const lent = new WeakMap<ArrayBufferLike, number>();

/** Its bytes are not cleared. Any that are never given back leave it to the collector. */
export function borrow(length: number): Buffer {
  if (length < LEAST_BYTES) return Buffer.allocUnsafeSlow(length);
  const place = idle.findLastIndex(({ byteLength }) => byteLength >= length && byteLength <= 1.5 * length);
  // The next block may be a little larger.
  const memory = place < 0 ? Buffer.allocUnsafeSlow(length + (length >> 3)).buffer : idle.splice(place, 1)[0];
  if (place >= 0) idleBytes -= memory.byteLength;
  lent.set(memory, length);
  return Buffer.from(memory, 0, length);
}

interface ArrayType<Numbers> {
  BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBufferLike, offset: number, length: number): Numbers;
}

export const borrowArray = <Numbers>(Type: ArrayType<Numbers>, length: number): Numbers =>
  new Type(borrow(length * Type.BYTES_PER_ELEMENT).buffer, 0, length);

/** Each part of what was borrowed may be given back once, by its last user. Other memory is ignored. */
export function giveBack({ buffer, byteLength }: ArrayBufferView): void {
  const left = (lent.get(buffer) ?? NaN) - byteLength;
  if (left > 0) lent.set(buffer, left);
  if (left !== 0) return;
  lent.delete(buffer);
  idle.push(buffer);
  for (idleBytes += buffer.byteLength; idleBytes > MOST_IDLE_BYTES; ) idleBytes -= idle.shift()?.byteLength ?? 0;
}

/** The first `length` bytes. The rest are given back. */
export function shortened(bytes: Buffer, length: number): Buffer {
  if (length < bytes.length) giveBack(bytes.subarray(length));
  return bytes.subarray(0, length);
}
