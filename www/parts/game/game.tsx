// The liar's game: ask for a variable, see its value, let one go, and try to hold a false clause.
import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import type { Formula } from "../../engine/formula";
import { atTurn, GAME, type GameState, type Rule, WIDTHS } from "../../state/screen/game";
import type { Slot } from "../../state/slot";
import { useStage } from "../../state/stage";
import { pause, play } from "../../state/stepping/playback";
import { Slides } from "../../state/stepping/slides";
import { TaskStatus, useTask } from "../../ui/task-status";
import { Sentence } from "../transport/sentence";
import { Transport } from "../transport/transport";
import { Advice } from "./advice";
import { GameGraph } from "./game-graph";
import { GameMap } from "./game-map";
import "./game.css";
import { isBarred, Match } from "./match";
import { RulePicker } from "./rule-picker";
import { refusalText, ruleText, type Setting, turnText } from "./sentences";
import { tokensOf } from "./tokens";
import { VariableButtons } from "./variable-buttons";

const EVERY_RULE: Rule[] = [undefined, ...WIDTHS];

/** How the play stands at the turn on show. */
export interface Standing {
  caught: boolean;
  /** How often the liar has changed a value that was let go. */
  changes: number;
  asked: number;
  told: boolean;
  catchable: boolean;
}

interface Props {
  /** It has no model. */
  formula: Formula;
  state: Slot<GameState>;
  size?: "full" | "figure";
  /** The rules to pick from. A single one is imposed, and the page cannot then be asked how the game ends. */
  rules?: Rule[];
  onStanding?: (standing: Standing) => void;
  /** What to offer once the reader has won, or knows that it cannot be done. */
  onward?: (canBeWon: boolean) => ComponentChildren;
}

function turnSlot(state: Slot<GameState>): Slot<number> {
  return {
    get value() {
      return state.value.turn;
    },
    set value(turn) {
      state.value = atTurn(state.peek(), turn);
    },
    peek: () => state.peek().turn,
  };
}

function useSlides(setting: Setting, match: Match, state: Slot<GameState>): Slides {
  const { turns } = match.course.value;
  return useMemo(() => {
    const changes = turns.flatMap(({ last }, step) => (last?.kind === "changed" ? [step] : []));
    const script = {
      length: turns.length - 1,
      sentence: (step: number) => turnText(setting, match.turnAt(step - 1), match.turnAt(step)),
      marks: { removals: changes, sweepEnds: [], choices: [] },
      legend: "Above the line: the liar changes a value.",
    };
    return new Slides(script, turnSlot(state));
  }, [turns]);
}

function useStanding({ state, onStanding }: Props, match: Match, position: number): void {
  const { turns } = match.course.value;
  const { told } = state.value;
  useEffect(() => {
    const kinds = turns.slice(1, position + 1).map(({ last }) => last?.kind);
    onStanding?.({
      caught: turns[position]?.caught !== undefined,
      changes: kinds.filter((kind) => kind === "changed").length,
      asked: kinds.filter((kind) => kind !== "let-go").length,
      told,
      catchable: match.canBeWon,
    });
  }, [turns, position, told]);
}

function Table(props: Props & { match: Match; rule: Rule; isImposed: boolean }): JSX.Element {
  const { formula, state, match, rule, isImposed, size = "full", onward } = props;
  const setting = { formula, rule, canBeWon: match.canBeWon };
  const slides = useSlides(setting, match, state);
  const picture = useStage({ title: formula.source.title, formula, steppable: slides });
  const turn = match.turnAt(slides.position);
  useStanding(props, match, slides.position);
  useEffect(() => void match.follow(), [state.value.played]);

  // The slides of a demonstration exist only once it has been laid out.
  const isToBePlayed = useSignal(false);
  useEffect(() => {
    if (isToBePlayed.peek()) play(slides);
    isToBePlayed.value = false;
  }, [isToBePlayed.value]);

  const hinted = state.value.hint ? turn.hint : undefined;
  const tokens = tokensOf(formula, turn, hinted);
  const { refused } = state.value;
  const isRefusing = refused !== undefined && tokens.has(refused) && !turn.caught && isBarred(turn, refused);
  const tell = (): void => void (state.value = { ...state.peek(), told: true });
  const press = (variable: number): void => {
    pause();
    void match.press(variable);
  };
  const hint = (): void => void (state.value = { ...state.peek(), told: true, hint: true });
  const show = (): void => {
    tell();
    void match.demonstrate().then(() => (isToBePlayed.value = true));
  };

  const encoded = formula.source.puzzle;
  const prospect = state.value.told ? "told" : "offered";
  return (
    <>
      <div ref={picture} class="game-stage" data-game={turn.caught ? "caught" : "playing"}>
        {encoded?.puzzle.kind === "map" ? (
          <GameMap title={formula.source.title} map={encoded.puzzle} {...{ encoded, turn, hinted }} onPress={press} />
        ) : (
          <GameGraph {...{ formula, rule, turn, tokens }} demands={match.demands} onPress={press} />
        )}
      </div>
      <VariableButtons tokens={tokens.values()} onPress={press} />
      <Advice
        {...{ setting, turn, hinted }}
        prospect={isImposed ? "unoffered" : prospect}
        onAsk={tell}
        onHint={hint}
        onShow={show}
      >
        {onward?.(match.canBeWon)}
      </Advice>
      <div class="game-sentence">
        <Sentence of={isRefusing ? { sentence: refusalText(setting, turn, refused) } : slides} />
      </div>
      <div class="game-transport">
        <Transport of={slides} size={size === "full" ? "full" : "handful"} />
      </div>
    </>
  );
}

export function Game(props: Props): JSX.Element {
  const { formula, state, rules = EVERY_RULE } = props;
  const isImposed = rules.length === 1;
  const rule = isImposed ? rules[0] : state.value.width;
  const task = useTask<Match>((signal, report) => Match.open(formula, rule, state, signal, report), [formula, rule]);
  const match = task.value;
  const fault = match?.fault.value;
  const start = (width: Rule): void => void (state.value = { ...GAME.initial, width });
  return (
    <div class="game">
      <div class="game-parts">
        <div class="game-rule">
          {!isImposed && <RulePicker rules={rules} rule={rule} onPick={start} />}
          <p>
            <b>{ruleText(formula, rule)}</b> Only what you hold binds the liar.
          </p>
        </div>
        {match && !fault ? (
          <Table key={match} {...props} {...{ match, rule, isImposed }} />
        ) : (
          <div class="game-stage waiting">
            <TaskStatus task={task} doing="The liar is working out its answers" />
            {fault && <p role="alert">These moves cannot be made here. {fault}</p>}
            {match && (
              <button
                onClick={() => {
                  start(rule);
                  void match.follow();
                }}
              >
                Start again
              </button>
            )}
          </div>
        )}
      </div>
    </div>
  );
}
