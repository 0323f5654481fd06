import type { ComponentChildren, JSX } from "preact";
import type { StepEvent } from "../../engine/stepper";
import type { Why } from "../../state/screen/run";
import type { Slot } from "../../state/slot";
import { subjectOf } from "../../state/stepping/frame";
import type { Player } from "../../state/stepping/player";
import { lazy } from "../../ui/lazy";
import { numeral } from "../../words/english";
import { applicationName, vertexName } from "../../words/names";
import { askAbout, askedAbout } from "../known/asked-about";
import "./inspector.css";
import { RowChoice } from "./row-choice";
import { StepFigure } from "./step-figure";

const VertexPanel = lazy(async () => (await import("./vertex-panel")).VertexPanel);
const ChainWords = lazy(async () => (await import("./chain-words")).ChainWords);
const OpenVariable = lazy(async () => (await import("./open-variable")).OpenVariable);
const NotationFigures = lazy(async () => (await import("../paper/figures")).NotationFigures);
const PaperSteps = lazy(async () => (await import("../paper/steps")).PaperSteps);

function titleOf(event: StepEvent | undefined): string {
  if (!event) return "At the start";
  if (event.kind === "application") return applicationName(event.source, event.target);
  return `${event.kind === "choice" ? "Choice" : "Backtrack"} at ${vertexName(event.vertex)}`;
}

function questionOf({ formula }: Player, why: Why): string {
  if ("variable" in why) return `What is known of ${formula.name(why.variable)}, and why`;
  return why.row ? `Why ${vertexName(why.vertex)} lost ${why.row}` : `Why ${vertexName(why.vertex)} is empty`;
}

function remarkOn(event: StepEvent | undefined): string {
  if (!event || event.kind === "backtrack") return "";
  if (event.byHand) return "by hand";
  return event.kind === "application" && event.sweep ? `sweep ${numeral(event.sweep)}` : "";
}

interface Props {
  player: Player;
  /** The step that the class is asked about. */
  next: StepEvent | undefined;
  /** Whether the vertex shows in the paper's notation too. */
  notation: Slot<boolean>;
  onPhantom: (vertex: number, row: string) => void;
}

/** The answer to a "why?", else the selected vertex, else the current step or, for the class, the next. */
export function Inspector({ player, next, notation, onPhantom }: Props): JSX.Element {
  const { event } = player.frame.value;
  const question = player.question.value;
  const selected = player.selected.value;
  const offersNotation = (vertex: number): boolean =>
    (notation.value || selected !== undefined) && vertex < player.formula.summary.vertices;
  const panel = (
    title: string,
    corner: ComponentChildren,
    content: ComponentChildren,
    vertex?: number,
  ): JSX.Element => (
    <section
      // A new answer opens at its first line.
      key={question ?? selected}
      class="inspector"
      data-print="whole"
      aria-label="Inspector"
      tabIndex={0}
    >
      <div class="row spread inspector-title">
        <h2>{title}</h2>
        {corner}
      </div>
      {notation.value && !question && <PaperSteps player={player} />}
      {content}
      {vertex !== undefined && offersNotation(vertex) && (
        <details open={notation.value} onToggle={({ currentTarget }) => (notation.value = currentTarget.open)}>
          <summary class="note">{vertexName(vertex)} in the paper’s notation</summary>
          {notation.value && <NotationFigures player={player} vertex={vertex} />}
        </details>
      )}
    </section>
  );
  // Closing a "why?" goes back to the vertex from which it was asked.
  const close = (
    <button class="small" onClick={() => player.select(question ? selected : undefined)}>
      Close
    </button>
  );

  if (question)
    return panel(questionOf(player, question.why), close, <ChainWords player={player} question={question} />);
  if (selected !== undefined) {
    const content = <VertexPanel player={player} vertex={selected} onPhantom={onPhantom} />;
    return panel(`Vertex ${vertexName(selected)}`, close, content, selected);
  }
  const about = askedAbout(player);
  if (about !== undefined) {
    const closing = (
      <button class="small" onClick={() => askAbout(player, undefined)}>
        Close
      </button>
    );
    return panel(
      `Why ${player.formula.name(about)} is open`,
      closing,
      <OpenVariable player={player} variable={about} onPhantom={onPhantom} />,
    );
  }
  if (next) {
    const prompt = next.kind === "application" && <span class="prompt">Which rows go?</span>;
    return panel(`Next: ${titleOf(next)}`, prompt, <StepFigure player={player} next={next} />);
  }
  const content = (
    <>
      <StepFigure player={player} />
      <RowChoice player={player} />
    </>
  );
  return panel(titleOf(event), <span class="note">{remarkOn(event)}</span>, content, event ? subjectOf(event) : 0);
}
