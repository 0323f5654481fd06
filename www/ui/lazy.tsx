import { signal } from "@preact/signals";
import type { ComponentType, FunctionComponent } from "preact";

/** A component whose code is fetched when it is first shown. */
export function lazy<Props extends object>(load: () => Promise<ComponentType<Props>>): FunctionComponent<Props> {
  const loaded = signal<ComponentType<Props> | "failed" | undefined>(undefined);
  let asked = false;
  const ask = (): void => {
    asked = true;
    load().then(
      (component) => (loaded.value = component),
      () => (loaded.value = "failed"),
    );
  };
  return (props) => {
    if (!asked) ask();
    const Loaded = loaded.value;
    if (Loaded !== "failed") return Loaded ? <Loaded {...props} /> : null;
    return (
      <p class="note" role="alert">
        This part of Nabla could not be loaded.{" "}
        <button class="link" onClick={ask}>
          Try again
        </button>
      </p>
    );
  };
}
