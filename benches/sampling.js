// Medians of measurements that are taken in turn, so that a busy moment hits all of them alike.

export const ROUNDS = 7;

/** @type {(percent: number, values: number[]) => number} */
export function percentile(percent, values) {
  return values.toSorted((a, b) => a - b)[Math.floor((percent * values.length) / 100)] ?? NaN;
}

/** @param {number[]} values */
export function median(values) {
  return percentile(50, values);
}

/**
 * Each measurement's samples, after one round that warms the caches and is not counted.
 * @template {string} Name
 * @template Sample
 * @param {Record<Name, () => Sample>} measurements
 */
export function interleaved(measurements) {
  const names = /** @type {Name[]} */ (Object.keys(measurements));
  const samples = /** @type {Record<Name, Sample[]>} */ ({});
  for (const name of names) {
    measurements[name]();
    samples[name] = [];
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const name of names) samples[name].push(measurements[name]());
  }
  return samples;
}
