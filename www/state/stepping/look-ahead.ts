import { SLICE_MS } from "../../engine/slices";

/** The timeline is worked out this many steps ahead. */
const HORIZON = 200_000;
const TOP_UP_BELOW = HORIZON / 4;
/** A slice may share its frame with a step. */
const LOOK_AHEAD_MS = SLICE_MS / 2;

interface Extensible {
  readonly position: number;
  readonly length: number;
  readonly complete: boolean;
  lookAhead(step: number, milliseconds: number): void;
}

/** Works out a run's timeline in time slices, and tells when a stretch of it is done. */
export class LookAhead {
  private next: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly run: Extensible,
    private readonly onDone: () => void,
  ) {}

  topUp(): void {
    if (this.run.length - this.run.position >= TOP_UP_BELOW) return;
    this.stop();
    if (!this.run.complete) this.slice(this.run.position + HORIZON);
  }

  stop(): void {
    clearTimeout(this.next);
  }

  private slice(horizon: number): void {
    this.run.lookAhead(horizon, LOOK_AHEAD_MS);
    if (this.run.complete || this.run.length >= horizon) this.onDone();
    else this.next = setTimeout(() => this.slice(horizon));
  }
}
