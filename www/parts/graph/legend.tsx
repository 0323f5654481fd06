import type { JSX } from "preact";
import { fillOf } from "../../picture/colours";

const LEVELS = [8, 7, 6, 5, 4, 3, 2, 1, 0];

/** A colour stands for a share, not a count: 1 of 2 rows looks like 4 of 8. */
export function Legend(): JSX.Element {
  const description = "From all, pale yellow, through half, turquoise, to an eighth, dark blue. None is red.";
  return (
    <div class="field legend-field">
      Share of rows:
      <span class="legend" role="img" aria-label={description}>
        all
        {LEVELS.map((level) => (
          <i key={level} style={`background: ${fillOf(level)}`} />
        ))}
        none
      </span>
    </div>
  );
}
