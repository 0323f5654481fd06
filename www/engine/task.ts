import { signal } from "@preact/signals";

export type TaskState<Value> =
  | { kind: "idle" | "cancelled" }
  | { kind: "running"; progress?: number }
  | { kind: "failed"; message: string }
  | { kind: "done"; value: Value };

export type Work<Value> = (signal: AbortSignal, report: (progress: number) => void) => Promise<Value>;

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Lets the browser paint and take input before the work goes on. */
export async function breathe(signal?: AbortSignal): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve));
  signal?.throwIfAborted();
}

/** Long work that the page can watch, cancel and start again. */
export class Task<Value> {
  readonly state = signal<TaskState<Value>>({ kind: "idle" });
  private running: AbortController | undefined;

  constructor(private readonly work: Work<Value>) {}

  get value(): Value | undefined {
    const state = this.state.value;
    return state.kind === "done" ? state.value : undefined;
  }

  /** Starts the work unless it has been started before. */
  want(): this {
    if (this.state.peek().kind === "idle") this.start();
    return this;
  }

  start(): void {
    this.running?.abort();
    const { signal } = (this.running = new AbortController());
    const set = (state: TaskState<Value>): void => {
      if (!signal.aborted && this.state.peek().kind === "running") this.state.value = state;
    };
    this.state.value = { kind: "running" };
    this.work(signal, (progress) => set({ kind: "running", progress })).then(
      (value) => set({ kind: "done", value }),
      (error: unknown) => set({ kind: "failed", message: messageOf(error) }),
    );
  }

  cancel(): void {
    this.running?.abort();
    if (this.state.peek().kind === "running") this.state.value = { kind: "cancelled" };
  }
}
