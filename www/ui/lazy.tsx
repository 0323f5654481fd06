import { signal } from "@preact/signals";
import type { ComponentType, FunctionComponent } from "preact";
import { NOT_LOADED } from "../engine/task";
import { Boundary, Failure } from "./boundary";

/** A component whose code is fetched when it is first shown. If it fails, it fails alone. */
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
    if (Loaded === "failed") return <Failure message={NOT_LOADED} onRetry={ask} />;
    return Loaded ? (
      <Boundary>
        <Loaded {...props} />
      </Boundary>
    ) : null;
  };
}
