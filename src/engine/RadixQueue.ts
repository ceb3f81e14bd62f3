import { grown } from "./grown.js";

const DIGIT_BITS = 5;
const DIGITS = 1 << DIGIT_BITS;
const LOW_LEVELS = 6;
const LEVELS = 11;
/** Keys pass 32 bits, so their digits are read from a low and a high word. */
const LOW_WORD = 2 ** (DIGIT_BITS * LOW_LEVELS);

/**
 * A priority queue for whole keys below 2^53, none less than the last one popped. Equal keys leave in the
 * order they came.
 *
 * An entry waits in the bucket named by the highest base-32 digit in which its key differs from the last
 * popped key. So a bucket of level 0 holds a single key, and an entry moves down at most once per level.
 * Buckets are linked lists of entries, and entry 0 ends a list.
 */
export class RadixQueue {
  /** The key of the last item popped. */
  key = 0;
  size = 0;
  private lowWord = 0;
  private highWord = 0;
  private readonly first = new Int32Array(LEVELS * DIGITS);
  private readonly last = new Int32Array(LEVELS * DIGITS);
  /** Per level, a bit for each bucket in use. */
  private readonly occupied = new Int32Array(LEVELS);
  private keys: Float64Array;
  private items: Int32Array;
  private next: Int32Array;
  private entryCount = 1;
  private firstSpare = 0;

  constructor(expectedSize: number) {
    this.keys = new Float64Array(expectedSize + 1);
    this.items = new Int32Array(expectedSize + 1);
    this.next = new Int32Array(expectedSize + 1);
  }

  push(key: number, item: number): void {
    let entry = this.firstSpare;
    if (entry !== 0) this.firstSpare = this.next[entry];
    else if ((entry = this.entryCount++) === this.keys.length) this.grow();
    this.keys[entry] = key;
    this.items[entry] = item;
    this.size++;
    this.file(entry, key);
  }

  /** The queue must not be empty. */
  pop(): number {
    const { occupied, next } = this;
    if (occupied[0] === 0) this.spreadLowestBucket();
    const bucket = lowestBit(occupied[0]);
    const entry = this.first[bucket];
    if ((this.first[bucket] = next[entry]) === 0) occupied[0] ^= 1 << bucket;
    next[entry] = this.firstSpare;
    this.firstSpare = entry;
    this.size--;
    this.key = this.keys[entry];
    return this.items[entry];
  }

  clear(): void {
    this.first.fill(0);
    this.occupied.fill(0);
    this.key = this.size = this.lowWord = this.highWord = this.firstSpare = 0;
    this.entryCount = 1;
  }

  private file(entry: number, key: number): void {
    const highWord = (key / LOW_WORD) | 0;
    const differsHigh = highWord !== this.highWord;
    const word = differsHigh ? highWord : (key - highWord * LOW_WORD) | 0;
    const difference = word ^ (differsHigh ? this.highWord : this.lowWord);
    const place = ((31 - Math.clz32(difference | 1)) / DIGIT_BITS) | 0;
    const digit = (word >> (place * DIGIT_BITS)) & (DIGITS - 1);
    const level = differsHigh ? place + LOW_LEVELS : place;
    const bucket = level * DIGITS + digit;
    this.next[entry] = 0;
    if (this.first[bucket] === 0) {
      this.first[bucket] = entry;
      this.occupied[level] |= 1 << digit;
    } else this.next[this.last[bucket]] = entry;
    this.last[bucket] = entry;
  }

  private spreadLowestBucket(): void {
    const { occupied, keys, next } = this;
    let level = 1;
    while (occupied[level] === 0) level++;
    const digit = lowestBit(occupied[level]);
    const first = this.first[level * DIGITS + digit];
    this.first[level * DIGITS + digit] = 0;
    occupied[level] ^= 1 << digit;

    let least = keys[first];
    for (let entry = next[first]; entry !== 0; entry = next[entry])
      if (keys[entry] < least) least = keys[entry];
    this.highWord = (least / LOW_WORD) | 0;
    this.lowWord = (least - this.highWord * LOW_WORD) | 0;
    for (let entry = first, following; entry !== 0; entry = following) {
      following = next[entry];
      this.file(entry, keys[entry]);
    }
  }

  private grow(): void {
    const length = 2 * this.keys.length;
    this.keys = grown(this.keys, length);
    this.items = grown(this.items, length);
    this.next = grown(this.next, length);
  }
}

function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}
