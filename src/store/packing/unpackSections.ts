import { FLOATS, INTEGERS, STRINGS, type Encoding } from "./encodings.js";
import { FORMAT_VERSION, HEADER_LENGTH } from "./packSections.js";

/** Decodes a section when it is asked for. A missing one is empty. */
export interface Sections {
  integers(name: string): Int32Array;
  floats(name: string): Float64Array;
  strings(name: string): readonly string[];
}

interface EncodedSection {
  readonly code: number;
  readonly count: number;
  readonly data: Uint8Array;
}

/** Reads what `packSections` wrote. */
export function unpackSections(packed: Uint8Array): Sections {
  const sections = locateSections(Buffer.from(packed.buffer, packed.byteOffset, packed.length));

  function decode<Values>(name: string, encoding: Encoding<Values>): Values {
    const section = sections.get(name);
    if (!section) return encoding.decode(packed, 0);
    if (section.code !== encoding.code) {
      throw new Error(`Stored section "${name}" has encoding ${section.code}, not ${encoding.code}.`);
    }
    return encoding.decode(section.data, section.count);
  }

  return {
    integers: (name) => decode(name, INTEGERS),
    floats: (name) => decode(name, FLOATS),
    strings: (name) => decode(name, STRINGS),
  };
}

function locateSections(bytes: Buffer): Map<string, EncodedSection> {
  if (bytes[0] !== FORMAT_VERSION) {
    throw new Error(`Stored data has format ${bytes[0]}, but this release reads format ${FORMAT_VERSION}.`);
  }
  const sections = new Map<string, EncodedSection>();
  for (let offset = 1; offset < bytes.length;) {
    const header = offset + 1 + bytes[offset];
    const start = header + HEADER_LENGTH;
    const end = start > bytes.length ? start : start + bytes.readUInt32LE(header + 5);
    if (end > bytes.length) throw new Error("Stored data ends in the middle of a section.");
    sections.set(bytes.toString("ascii", offset + 1, header), {
      code: bytes[header],
      count: bytes.readUInt32LE(header + 1),
      data: bytes.subarray(start, end),
    });
    offset = end;
  }
  return sections;
}
