/** @typedef {{ what: string, ratio: number, target: string, met: boolean, detail: string }} Row */

/** @type {(what: string, ratio: number, bound: number, detail: string) => Row} */
export const atMost = (what, ratio, bound, detail) => ({
  what,
  ratio,
  target: `at most ${bound}`,
  met: ratio <= bound,
  detail,
});

/** @type {(what: string, ratio: number, bound: number, detail: string) => Row} */
export const atLeast = (what, ratio, bound, detail) => ({
  what,
  ratio,
  target: `at least ${bound}`,
  met: ratio >= bound,
  detail,
});
