import type { JSX } from "preact";
import { fillOf, inkOn } from "../../picture/colours";

const COUNTS = [8, 7, 6, 5, 4, 3, 2, 1, 0];

export function Legend(): JSX.Element {
  const description = "From 8, pale yellow, through 4, turquoise, to 1, dark blue. 0 is red.";
  return (
    <div class="field">
      <span class="legend-name">Rows left</span>
      <span class="legend" role="img" aria-label={description}>
        {COUNTS.map((count) => (
          <i key={count} style={`background: ${fillOf(count)}; color: ${inkOn(count)}`}>
            {count}
          </i>
        ))}
      </span>
    </div>
  );
}
