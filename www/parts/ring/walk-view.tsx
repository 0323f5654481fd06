import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Formula } from "../../engine/formula";
import type { Root } from "../../engine/workers/analysis";
import type { WalkState } from "../../state/screen/walk";
import { type Slot, within } from "../../state/slot";
import { useStage } from "../../state/stage";
import { Slides } from "../../state/stepping/slides";
import { bringIntoView } from "../../ui/narrow";
import { TaskStatus, useTask } from "../../ui/task-status";
import { Transport } from "../transport/transport";
import { longWalk } from "./long-walk";
import { type RingWalk, type Walked, walksOf } from "./ring";
import { RingPicture } from "./ring-picture";
import "./ring.css";
import { walkSentence } from "./walk-sentence";

export interface ShownRing {
  formula: Formula;
  /** It heads its sentences, where another ring stands beside it. */
  name?: string;
  heading?: ComponentChildren;
}

interface Props<State> {
  /** Formulas that all have this cycle, with the same counts on it. They are walked together. */
  rings: ShownRing[];
  cycle: number[];
  root: Root;
  state: Slot<State>;
  /** Only stepping: the walk can be neither reversed nor started from another row. */
  plain?: boolean | undefined;
  /** What stands between the rings and the buttons. */
  below?: ComponentChildren;
  /** Takes that place once the first lap is done. */
  conclusion?: ComponentChildren;
  /** More buttons. */
  children?: ComponentChildren;
}

/** A walk that is home waits there for the longer one beside it. */
const reached = ({ stops }: RingWalk, stop: number): number => Math.min(stop, stops.length - 1);

function Walks<State extends WalkState>(props: Props<State> & { walked: Walked[] }): JSX.Element {
  const { rings, walked, state, plain, below, conclusion, children } = props;
  const { reversed } = state.value;
  const restart = (change: Partial<WalkState>): void => {
    state.value = { ...state.peek(), ...change, step: 0 };
  };
  const formulas = rings.map(({ formula }) => formula);
  const names = rings.map(({ name }) => name);
  const { walks, slides } = useMemo(() => {
    const walks = formulas.map((formula, index) => {
      const { ring, walk } = walked[index] as Walked;
      const sentence = (stop: number): string => walkSentence(formula, ring, walk, reached(walk, stop));
      return { formula, ring, walk, sentence };
    });
    const line = (name: string | undefined, sentence: string): string => (name ? `${name}: ${sentence}` : sentence);
    const script = {
      length: Math.max(...walks.map(({ walk }) => walk.stops.length - 1)),
      sentence: (stop: number) => walks.map(({ sentence }, index) => line(names[index], sentence(stop))).join("\n"),
    };
    return { walks, slides: new Slides(script, within<WalkState, "step">(state, "step")) };
  }, [walked, ...names]);
  const picture = useStage({ title: formulas[0]?.source.title ?? "", formula: formulas[0], steppable: slides });
  const { position, beat } = slides;

  return (
    <div class="walk" style={beat > 0 ? `--beat: ${beat}ms` : undefined} onClick={bringIntoView}>
      <div ref={picture} class="exhibits">
        {walks.map(({ formula, ring, walk, sentence }, index) => (
          <figure key={index} aria-label={names[index]}>
            {rings[index]?.heading}
            <RingPicture
              formula={formula}
              ring={ring}
              walk={walk}
              stop={reached(walk, position)}
              animated={beat > 0 && reached(walk, position) === position}
              onRoot={plain ? undefined : (picked) => restart({ from: picked })}
            />
            {ring.some(({ unreached }) => unreached > 0) && (
              <p class="note">Only the rows that the walk reaches are drawn.</p>
            )}
            <figcaption aria-live="polite" aria-atomic="true">
              {names[index] && <b>{names[index]}: </b>}
              {sentence(position)}
            </figcaption>
          </figure>
        ))}
      </div>
      {(position >= props.cycle.length && conclusion) || below}
      <Transport of={slides} size="handful">
        {!plain && (
          <button aria-pressed={reversed} onClick={() => restart({ reversed: !reversed })}>
            Reverse
          </button>
        )}
        {children}
      </Transport>
    </div>
  );
}

export function WalkView<State extends WalkState>(props: Props<State>): JSX.Element {
  const { rings, cycle, root, state } = props;
  const { from, reversed } = state.value;
  const formulas = rings.map(({ formula }) => formula);
  const request = { cycle, root, from, reversed };
  const inputs = [...formulas, root.vertex, root.row, from?.vertex, from?.row, reversed];
  const isLarge = formulas.some(({ tier }) => tier === "tiles");
  const atOnce = useMemo(() => (isLarge ? undefined : walksOf(formulas, request)), inputs);
  const task = useTask(
    async (signal) => atOnce ?? Promise.all(formulas.map((formula) => longWalk(formula, request, signal))),
    inputs,
  );
  const walked = atOnce ?? task.value;
  return walked ? <Walks {...props} walked={walked} /> : <TaskStatus task={task} doing="Walking the loop" />;
}
