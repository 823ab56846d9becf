// JSON.stringify writes a typed array as an object with a key for each element, and refuses a bigint.

function plain(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (ArrayBuffer.isView(value)) return Array.from(value as Float64Array);
  if (Array.isArray(value)) return value.map(plain);
  return typeof value === 'object' && value !== null && !('toJSON' in value) ? plainFields(value) : value;
}

const plainFields = (object: object): object =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, plain(value)]));

const TO_JSON: PropertyDescriptor = {
  value(this: object): object {
    return plainFields(this);
  },
  configurable: true,
  writable: true,
};

/** The method is not enumerable, so the result is still compared, spread and cloned as plain data. */
export const withToJson = <Result extends object>(result: Result): Result =>
  Object.defineProperty(result, 'toJSON', TO_JSON);
