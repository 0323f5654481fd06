import type { ComponentChildren, JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import type { Formula } from "../../engine/formula";
import { place } from "../../state/address/state";
import { Controls, steppingKeys } from "../transport/controls";
import { useKeys } from "../../ui/keys";
import type { Root } from "../../engine/workers/analysis";
import { counterpart, unfold, walkOn } from "./ring";
import { RingPicture } from "./ring-picture";
import "./ring.css";
import { walkSentence } from "./walk-sentence";
import { Walker } from "./walker";

export interface Exhibit {
  formula: Formula;
  heading?: ComponentChildren;
}

interface Props {
  /** Formulas that all have this cycle, with the same counts on it. They are walked together. */
  exhibits: Exhibit[];
  cycle: number[];
  root: Root;
  /** Told each time a lap of the first ring is completed. */
  onLap?: () => void;
  /** More buttons. */
  children?: ComponentChildren;
}

export function WalkView({ exhibits, cycle, root, onLap, children }: Props): JSX.Element {
  const walker = useMemo(() => new Walker(root), []);
  useEffect(() => () => walker.pause(), []);
  const formulas = exhibits.map(({ formula }) => formula);
  const walks = useMemo(() => {
    const unfolded = formulas.map((formula) => ({ formula, ring: unfold(formula, cycle) }));
    const twins = unfolded.map(({ ring }) => ring);
    return unfolded.map(({ formula, ring }) => ({
      formula,
      ring,
      walk: walkOn(formula, ring, counterpart(walker.root.value, ring, twins), walker.direction.value),
    }));
  }, [...formulas, walker.root.value, walker.direction.value]);
  walker.end = Math.max(...walks.map(({ walk }) => walk.stops.length - 1));
  const stop = walker.stop.value;
  useEffect(() => {
    if (stop === cycle.length) onLap?.();
  }, [stop]);
  useKeys(steppingKeys(walker, place.value.view === "hole" || place.value.mode === "present"));

  return (
    <div class="walk">
      <div class="exhibits">
        {walks.map(({ formula, ring, walk }, index) => {
          const reached = Math.min(stop, walk.stops.length - 1);
          return (
            <figure key={index} data-ring={formula.source.example ?? "own"}>
              {exhibits[index]?.heading}
              <RingPicture
                formula={formula}
                ring={ring}
                walk={walk}
                stop={reached}
                animated={walker.animated.value && reached === stop}
                onRoot={(picked) => walker.startFrom(picked)}
              />
              <figcaption aria-live="polite">{walkSentence(formula, ring, walk, reached)}</figcaption>
            </figure>
          );
        })}
      </div>
      <div class="transport">
        <div class="buttons" role="group" aria-label="Walk">
          <Controls of={walker} atStart={stop === 0} canGoOn={stop < walker.end} playing={walker.playing.value} />
          <button aria-pressed={walker.direction.value < 0} onClick={() => walker.reverse()}>
            Reverse
          </button>
          {children}
        </div>
        <span class="note wide-only">Click any row to start from it.</span>
      </div>
    </div>
  );
}
