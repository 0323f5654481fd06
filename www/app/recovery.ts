import { batch, signal } from "@preact/signals";
import { Formula } from "../engine/formula";
import { resetStepper } from "../engine/stepper";
import { messageOf } from "../engine/task";
import { problem } from "../state/arrival";
import { opened, show } from "../state/opened";
import { changed, screen } from "../state/screen/screen";
import { Player } from "../state/stepping/player";
import { retries } from "../ui/boundary";

/** One trap sets off several errors, which get one restart between them. */
const SAME_TRAP_MS = 1000;

/** Goes up each time the engine is restarted, when everything that holds one of its objects must go. */
export const generation = signal(0);

let lastTrap = -Infinity;

/** A trap leaves the wasm's memory in doubt, so the engine starts afresh on the same formula. */
function restartEngine(): void {
  if (performance.now() - lastTrap < SAME_TRAP_MS) return;
  lastTrap = performance.now();
  resetStepper();
  const before = opened.peek();
  batch(() => {
    if (before) {
      const { source, reading } = before.player.formula;
      show(changed(screen.peek(), { explore: { beside: undefined } }), {
        player: new Player(new Formula(source, reading)),
      });
    }
    generation.value++;
    problem.value = {
      message: "The engine failed and has been restarted. Your formula is safe, and the run is back at its start.",
    };
  });
}

function recoverFrom(error: unknown): void {
  if (error instanceof WebAssembly.RuntimeError) restartEngine();
  else if (error instanceof Error) problem.value = { message: `That failed: ${messageOf(error)}` };
}

/** Reports what nothing else has caught, and gives the parts that failed another try on each new screen. */
export function recoverFromErrors(): void {
  screen.subscribe(() => (retries.value = retries.peek() + 1));
  addEventListener("error", (event) => recoverFrom(event.error));
  addEventListener("unhandledrejection", (event) => recoverFrom(event.reason));
}
