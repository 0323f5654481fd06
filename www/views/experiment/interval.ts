const Z_95 = 1.96;

/** Wilson's 95% interval for a share, which stays sensible at 0 and 1. */
export function wilson(hits: number, trials: number): [low: number, high: number] {
  const centre = hits + Z_95 ** 2 / 2;
  const spread = Z_95 * Math.sqrt((hits * (trials - hits)) / trials + Z_95 ** 2 / 4);
  const scale = trials + Z_95 ** 2;
  return [Math.max(0, (centre - spread) / scale), Math.min(1, (centre + spread) / scale)];
}
