import type { JSX } from "preact";
import { fillOf, inkOn } from "./colours";

const LEVELS = [8, 7, 6, 5, 4, 3, 2, 1, 0];

export function Legend(): JSX.Element {
  return (
    <div class="field">
      Rows left
      <span class="legend" role="img" aria-label="From 8, pale yellow, to 1, dark blue. An empty vertex is red.">
        {LEVELS.map((level) => (
          <span key={level} style={`background: ${fillOf(level)}; color: ${inkOn(level)}`}>
            {level}
          </span>
        ))}
      </span>
    </div>
  );
}
