// The reader's own proof: split, merge, let ∇ run, undo.
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { VERTICES_UP_TO } from "../../engine/layout/strategies";
import type { Formula } from "../../engine/formula";
import type { HandMove, ProofSize, Root } from "../../engine/workers/proofs";
import { NOT_LOADED } from "../../engine/task";
import { shortName } from "../../picture/text";
import { HAND, type HandState } from "../../state/screen/proof";
import type { Slot } from "../../state/slot";
import { useStage } from "../../state/stage";
import { play, seek } from "../../state/stepping/playback";
import { TaskStatus, useTask } from "../../ui/task-status";
import { vertexName } from "../../words/names";
import { Control } from "../transport/control";
import { Sentence } from "../transport/sentence";
import { EarlierProofs } from "./earlier-proofs";
import { type Drawn, type DrawnFindings, findProofs } from "./finding";
import { keptProofs } from "./kept-proofs";
import { momentAt } from "./moment";
import { ProofControls, type TransportSize } from "./proof-controls";
import type { Picking } from "./proof-graph";
import { ProofPicture } from "./proof-picture";
import { movesOf, movesText } from "./proof-words";
import { type Attempting, type Shown, useAttempt } from "./use-attempt";
import { useSlides } from "./use-slides";

/** With more variables than this to split on, they go in a menu. */
const SPLIT_BUTTONS = 8;
/** A move that makes more steps than this is not played out. */
const PLAYED_STEPS = 8;
const OPENINGS = {
  both: "Make a vertex empty in every case. To merge two neighbours, press one and then the other.",
  merge: "Make a vertex empty.",
  split: "Make a vertex empty in both cases.",
};

export interface ProofProgress {
  complete: boolean;
  /** Splits and merges. */
  moves: number;
  /** The steps in which it is shown. */
  steps: number;
  /** The moves of the engine's best proof, once that is known. */
  enginesMoves: number | undefined;
}

interface Props {
  formula: Formula;
  root?: Root | undefined;
  state: Slot<HandState>;
  size?: TransportSize | undefined;
  /** Offers this move alone, and no controls but those that it takes. */
  only?: "merge" | "split" | undefined;
  /** The browser keeps the reader's proofs, and offers them again. An answer on a sheet is kept with the sheet. */
  isKept?: boolean;
  onAttempt?: (progress: ProofProgress) => void;
}

function comparison(own: ProofSize, best: ProofSize | undefined): string {
  const done = `Your proof is complete, and checked: ${movesText(own)}.`;
  if (!best) return done;
  const saved = movesOf(best) - movesOf(own);
  if (saved === 0) return `${done} That ties with the best that this page finds.`;
  return `${done} The best that this page finds has ${saved > 0 ? "more" : "fewer"} moves: ${movesText(best)}.`;
}

interface SplitsProps {
  formula: Formula;
  variables: number[];
  make: (move: HandMove) => void;
}

function Splits({ formula, variables, make }: SplitsProps): JSX.Element {
  const split = (variable: number): void => make({ kind: "split", variable });
  const [chosen, choose] = useState<number>();
  const variable = variables.find((other) => other === chosen) ?? variables[0] ?? 0;
  if (variables.length > SPLIT_BUTTONS) {
    return (
      <div class="row">
        <button onClick={() => split(variable)}>Split on</button>
        <select
          aria-label="Variable to split on"
          value={variable}
          onChange={(event) => choose(Number(event.currentTarget.value))}
        >
          {variables.map((other) => (
            <option key={other} value={other}>
              {shortName(formula, other)}
            </option>
          ))}
        </select>
      </div>
    );
  }
  return (
    <div class="row splits">
      {variables.length > 0 && <span aria-hidden="true">Split on</span>}
      {variables.map((other) => (
        <button key={other} aria-label={`Split on ${formula.name(other)}`} onClick={() => split(other)}>
          {shortName(formula, other)}
        </button>
      ))}
    </div>
  );
}

type AttemptProps = Props & Omit<Attempting, "shown"> & Shown & Pick<Drawn, "layout"> & { best: ProofSize | undefined };

function AttemptView(props: AttemptProps): JSX.Element {
  const { formula, state, size = "figure", only, attempt, fresh, best, layout, notice, make, undo, open } = props;
  const { story, complete, splits, canPropagate } = attempt;
  const slides = useSlides(story, OPENINGS[only ?? "both"], state);
  const picture = useStage({ title: formula.source.title, formula, steppable: slides });
  const drawn = useMemo(() => ({ story, part: "all" as const, layout }), [story]);
  const end = story.frames.length;
  useEffect(() => {
    if (fresh && end - slides.position > PLAYED_STEPS) seek(slides, end);
    else if (fresh) play(slides);
  }, [story]);

  const { tables } = useMemo(() => momentAt(story, end), [story]);
  const picked = tables.has(state.value.picked ?? -1) ? state.value.picked : undefined;
  const shares = (vertex: number, other: number): boolean =>
    tables.get(vertex)?.variables.some((variable) => tables.get(other)?.variables.includes(variable)) ?? false;
  const picking: Picking = {
    picked,
    offered: (vertex) => shares(vertex, picked ?? vertex),
    onPick(vertex) {
      seek(slides, end);
      if (picked !== undefined && picked !== vertex) make({ kind: "merge", first: picked, second: vertex });
      state.value = { ...state.peek(), picked: picked === undefined ? vertex : undefined };
    },
  };

  const status = (): string => {
    if (notice) return notice;
    if (complete && slides.position < end) return `This is step ${slides.position} of the ${end} in a complete proof.`;
    if (complete) return comparison(attempt.size, only ? undefined : best);
    if (picked !== undefined) return `Now press a neighbour of ${vertexName(picked)}, to merge the two.`;
    if (splits.length === 0 && !canPropagate) return "Every vertex has one row, and they agree: this case is a model.";
    const soFar = movesOf(attempt.size) > 0 ? `So far: ${movesText(attempt.size)}. ` : "";
    const next = canPropagate ? "Now ∇ has rows to remove." : `∇ removes nothing here, so ${only ?? "split or merge"}.`;
    return soFar + next;
  };
  const hasMoves = state.value.moves.length > 0;
  const earlier = props.isKept && !hasMoves ? keptProofs(formula, props.root) : [];
  return (
    <div class="proof by-hand" data-proof="hand" data-complete={complete}>
      <div class="row hand-moves" role="group" aria-label="Moves">
        <Control
          name="Let ∇ run"
          enabled={canPropagate}
          onPress={() => make({ kind: "propagate" })}
          primary={canPropagate}
        />
        {only !== "merge" && <Splits formula={formula} variables={splits} make={make} />}
        <Control name="Undo" enabled={hasMoves} onPress={undo} />
        {!only && earlier.length === 0 && (
          <Control name="Start again" enabled={hasMoves} onPress={() => open(HAND.initial)} />
        )}
        <EarlierProofs formula={formula} proofs={earlier} onOpen={open} />
      </div>
      <p class={complete ? "hand-status complete" : "hand-status"} role="status">
        {status()}
      </p>
      <div ref={picture} class="proof-stage">
        <ProofPicture
          {...{ formula, drawn }}
          position={slides.position}
          beat={slides.beat}
          picking={complete || only === "split" ? undefined : picking}
          onSeek={(step) => seek(slides, step)}
        />
      </div>
      {only ? <Sentence of={slides} /> : <ProofControls of={slides} size={size} />}
    </div>
  );
}

function Prover(props: Props): JSX.Element | null {
  const { formula, root, state, isKept = false, onAttempt } = props;
  const { shown, ...attempting } = useAttempt(formula, root, state, isKept);
  const search = useTask<DrawnFindings>((signal, report) => findProofs(formula, root, signal, report), []);
  const [best] = search.value?.proofs.map(({ size }) => size).sort((a, b) => movesOf(a) - movesOf(b)) ?? [];
  const attempt = shown?.attempt;
  useEffect(() => {
    if (attempt)
      onAttempt?.({
        complete: attempt.complete,
        moves: movesOf(attempt.size),
        steps: attempt.story.frames.length,
        enginesMoves: best && movesOf(best),
      });
  }, [attempt, best]);

  const isLarge = formula.summary.vertices > VERTICES_UP_TO.arranged;
  useEffect(() => {
    if (isLarge) formula.layout.startOnce();
  }, []);
  const layout = isLarge ? formula.layout.value : undefined;

  if (isLarge && !layout) return <TaskStatus task={formula.layout} doing="Laying out the graph" start="Lay it out" />;
  if (shown) return <AttemptView {...{ ...props, ...attempting, ...shown, best, layout }} />;
  if (!attempting.notice) return null;
  if (attempting.notice === NOT_LOADED) return <p role="alert">{NOT_LOADED}</p>;
  return (
    <div class="row">
      <p role="alert">These moves cannot be made here. {attempting.notice}</p>
      <button onClick={attempting.undo}>Undo</button>
    </div>
  );
}

export function HandProver(props: Props): JSX.Element {
  const { formula, root } = props;
  // A new key starts the prover afresh for another formula or row.
  const key = useMemo(() => ({}), [formula, root?.vertex, root?.row]);
  return <Prover key={key} {...props} />;
}
