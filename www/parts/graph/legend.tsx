import type { JSX } from "preact";
import { fillOf, inkOn } from "../../picture/colours";

const LEVELS = [8, 7, 6, 5, 4, 3, 2, 1, 0];

/** A colour stands for a share, not a count: 1 of 2 rows looks like 4 of 8. */
export function Legend(): JSX.Element {
  const description = "From 8, pale yellow, through 4, turquoise, to 1, dark blue. 0 is red.";
  return (
    <div class="field" title="A smaller vertex has the colour of its share: 3 of 4 looks like 6 of 8.">
      <span class="legend-name">Rows left, in eighths</span>
      <span class="legend" role="img" aria-label={description}>
        {LEVELS.map((level) => (
          <i key={level} style={`background: ${fillOf(level)}; color: ${inkOn(level)}`}>
            {level}
          </i>
        ))}
      </span>
    </div>
  );
}
