// The clock of the time slices. It stands still unless a test lets it run, so no result depends on the machine's speed.

let now = 0;
let tick = 0;

export function installClock() {
  performance.now = () => (now += tick);
}

/** For the rest of the test, each look at the clock takes this long, and timers wait for `context.mock.timers`. */
export function letTimePass(context, millisecondsPerLook) {
  tick = millisecondsPerLook;
  context.mock.timers.enable({ apis: ["setTimeout"] });
  context.after(() => (tick = 0));
}
