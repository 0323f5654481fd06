import { batch, signal } from "@preact/signals";
import type { Steppable } from "../transport/controls";
import type { Root } from "../../engine/workers/analysis";

const STOP_MS = 1400;

/** Where a walk starts, which way it goes, and how far it has come. One walker can drive several rings. */
export class Walker implements Steppable {
  readonly root;
  readonly direction = signal<1 | -1>(1);
  readonly stop = signal(0);
  /** Whether the stop was reached by a step forward. */
  readonly animated = signal(false);
  readonly playing = signal(false);
  /** The last stop of the longest walk. */
  end = 0;
  private timer = 0;

  constructor(root: Root) {
    this.root = signal(root);
  }

  step(): void {
    this.pause();
    this.goTo(this.stop.peek() + 1);
  }

  back(): void {
    this.pause();
    this.goTo(this.stop.peek() - 1);
  }

  reset(): void {
    this.pause();
    this.goTo(0);
  }

  play(): void {
    this.step();
    this.playing.value = this.stop.peek() < this.end;
    if (this.playing.peek()) this.timer = window.setTimeout(() => this.play(), STOP_MS);
  }

  pause(): void {
    clearTimeout(this.timer);
    this.playing.value = false;
  }

  startFrom(root: Root): void {
    this.reset();
    this.root.value = root;
  }

  reverse(): void {
    this.reset();
    this.direction.value = this.direction.peek() > 0 ? -1 : 1;
  }

  private goTo(stop: number): void {
    if (stop < 0 || stop > this.end) return;
    batch(() => {
      this.animated.value = stop > this.stop.peek();
      this.stop.value = stop;
    });
  }
}
