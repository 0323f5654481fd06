import { SLICE_MS } from "./steppable";

/** The timeline is worked out this far ahead, and topped up once three quarters are used. */
const HORIZON = 200_000;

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
    if (this.run.length - this.run.position >= HORIZON / 4) return;
    this.stop();
    if (!this.run.complete) this.slice(this.run.position + HORIZON);
  }

  stop(): void {
    clearTimeout(this.next);
  }

  private slice(horizon: number): void {
    this.run.lookAhead(horizon, SLICE_MS / 2);
    if (this.run.complete || this.run.length >= horizon) this.onDone();
    else this.next = setTimeout(() => this.slice(horizon));
  }
}
