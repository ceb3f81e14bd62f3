/** Returns `pick`: `pick(n)` is a whole number from 0 to n - 1, and the sequence depends on `seed` alone. */
export function seededRandom(seed) {
  let counter = Math.imul(seed, 0x2c1b3c6d);
  return (count) => {
    counter = (counter + 0x9e3779b9) | 0;
    let bits = Math.imul(counter ^ (counter >>> 16), 0x7feb352d);
    bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b);
    return Math.floor((((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32) * count);
  };
}
