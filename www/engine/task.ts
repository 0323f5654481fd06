import { signal } from "@preact/signals";

export type TaskState<Value> =
  | { kind: "idle" | "cancelled" }
  | { kind: "running"; progress?: number }
  | { kind: "failed"; message: string }
  | { kind: "done"; value: Value };

/** Work shows its results only through `report` and its value, which are ignored once it is superseded. */
export type Work<Value> = (signal: AbortSignal, report: (progress: number, soFar?: Value) => void) => Promise<Value>;

export const NOT_LOADED =
  "A part of Nabla could not be loaded: the connection is down, or the site has been updated. Reload the page.";

export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return error.name === "ChunkLoadError" ? NOT_LOADED : error.message;
}

/** Long work that the page can watch, cancel and start again. */
export class Task<Value> {
  readonly state = signal<TaskState<Value>>({ kind: "idle" });
  private readonly partial = signal<Value | undefined>(undefined);
  private running: AbortController | undefined;

  constructor(private readonly work: Work<Value>) {}

  get value(): Value | undefined {
    const state = this.state.value;
    return state.kind === "done" ? state.value : undefined;
  }

  /** The value or, until there is one, what the work last reported. Cancelling keeps it. */
  get soFar(): Value | undefined {
    return this.value ?? this.partial.value;
  }

  /** Starts the work unless it has been started before. */
  startOnce(): this {
    if (this.state.peek().kind === "idle") this.start();
    return this;
  }

  start(): void {
    this.running?.abort();
    this.running = new AbortController();
    const abort = this.running.signal;
    const set = (state: TaskState<Value>, soFar = this.partial.peek()): void => {
      if (abort.aborted || this.state.peek().kind !== "running") return;
      this.partial.value = soFar;
      this.state.value = state;
    };
    this.partial.value = undefined;
    this.state.value = { kind: "running" };
    this.work(abort, (progress, soFar) => set({ kind: "running", progress }, soFar)).then(
      (value) => set({ kind: "done", value }),
      (error: unknown) => set({ kind: "failed", message: messageOf(error) }),
    );
  }

  cancel(): void {
    this.running?.abort();
    if (this.state.peek().kind === "running") this.state.value = { kind: "cancelled" };
  }
}
