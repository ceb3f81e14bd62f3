import { FLOATS, INTEGERS, STRINGS } from "./encodings.js";

export type Section = Int32Array | Float64Array | readonly string[];
export type Packed = Uint8Array<ArrayBuffer>;

export const FORMAT_VERSION = 1;
/** The bytes between a section's name and its data. */
export const HEADER_LENGTH = 9;

/**
 * Packs named arrays into one value for a `bytea` column: a byte for the format version, then for each
 *
 *     name length (1 byte), name (ASCII), encoding (1), entries (4), data length (4), data
 *
 * with numbers little-endian. Empty arrays are left out. Readers take a missing section as empty and
 * ignore those they do not ask for, so a new section needs no new version.
 */
export function packSections(sections: Readonly<Record<string, Section | undefined>>): Packed {
  const parts: Uint8Array[] = [Uint8Array.of(FORMAT_VERSION)];
  for (const [name, values] of Object.entries(sections)) {
    if (!values?.length) continue;
    const [code, data] = encode(values);
    const header = Buffer.allocUnsafe(1 + name.length + HEADER_LENGTH);
    header.writeUInt8(name.length);
    let offset = 1 + header.write(name, 1, "ascii");
    offset = header.writeUInt8(code, offset);
    offset = header.writeUInt32LE(values.length, offset);
    header.writeUInt32LE(data.length, offset);
    parts.push(header, data);
  }
  return join(parts);
}

function encode(values: Section): [code: number, data: Uint8Array] {
  if (!ArrayBuffer.isView(values)) return [STRINGS.code, STRINGS.encode(values)];
  if (values instanceof Int32Array) return [INTEGERS.code, INTEGERS.encode(values)];
  return [FLOATS.code, FLOATS.encode(values)];
}

/** `Buffer.concat` may return a slice of a shared pool, all of which would be copied between threads. */
function join(parts: readonly Uint8Array[]): Packed {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}
