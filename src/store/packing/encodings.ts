/** How one kind of array is written as bytes. A `code` is stored with the data, so it never changes. */
export interface Encoding<Values> {
  readonly code: number;
  encode(values: Values): Uint8Array;
  decode(bytes: Uint8Array, count: number): Values;
}

/** Each difference from the entry before, zigzagged, seven bits to a byte. Sorted lists take about a byte each. */
export const INTEGERS: Encoding<Int32Array> = {
  code: 1,
  encode(values) {
    const bytes = Buffer.allocUnsafe(5 * values.length);
    let length = 0;
    let previous = 0;
    for (let i = 0; i < values.length; i++) {
      const difference = (values[i] - previous) | 0;
      previous = values[i];
      let rest = (difference << 1) ^ (difference >> 31);
      for (; rest >>> 7 !== 0; rest >>>= 7) bytes[length++] = (rest & 0x7f) | 0x80;
      bytes[length++] = rest;
    }
    return bytes.subarray(0, length);
  },
  decode(bytes, count) {
    const values = new Int32Array(count);
    let offset = 0;
    let previous = 0;
    for (let i = 0; i < count; i++) {
      let zigzag = 0;
      for (let shift = 0, byte = 0x80; byte & 0x80; shift += 7) {
        byte = bytes[offset++];
        zigzag |= (byte & 0x7f) << shift;
      }
      previous = values[i] = (previous + ((zigzag >>> 1) ^ -(zigzag & 1))) | 0;
    }
    return values;
  },
};

/** IEEE 754 doubles, little-endian. */
export const FLOATS: Encoding<Float64Array> = {
  code: 2,
  encode(values) {
    const view = new DataView(new ArrayBuffer(8 * values.length));
    for (let i = 0; i < values.length; i++) view.setFloat64(8 * i, values[i], true);
    return new Uint8Array(view.buffer);
  },
  decode(bytes, count) {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const values = new Float64Array(count);
    for (let i = 0; i < count; i++) values[i] = view.getFloat64(8 * i, true);
    return values;
  },
};

/** A JSON array in UTF-8, which keeps even unpaired surrogates. */
export const STRINGS: Encoding<readonly string[]> = {
  code: 3,
  encode: (values) => Buffer.from(JSON.stringify(values)),
  decode: (bytes, count) => (count === 0 ? [] : (JSON.parse(new TextDecoder().decode(bytes)) as string[])),
};
