// The liar's game: ask for a variable, see its value, let one go, and try to hold a false clause.
import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import type { Formula } from "../../engine/formula";
import { atTurn, GAME, type GameState, type Rule } from "../../state/screen/game";
import type { Slot } from "../../state/slot";
import { useStage } from "../../state/stage";
import { pause, play } from "../../state/stepping/playback";
import { Slides } from "../../state/stepping/slides";
import { Boundary } from "../../ui/boundary";
import { TaskStatus, useTask } from "../../ui/task-status";
import { Sentence } from "../transport/sentence";
import { Transport } from "../transport/transport";
import { Advice } from "./advice";
import { GameGraph } from "./game-graph";
import { GameMap } from "./game-map";
import "./game.css";
import { isBarred, Match } from "./match";
import { playableRules } from "./playable";
import { RulePicker } from "./rule-picker";
import { type GameSetup, refusalText, ruleText, turnText } from "./sentences";
import { tokensOf } from "./tokens";
import { useDemonstration } from "./use-demonstration";
import { VariableButtons } from "./variable-buttons";

/** What has happened up to the turn on show. */
export interface GameProgress {
  isCaught: boolean;
  /** Whether the liar has changed a value that was let go. */
  hasChangedValue: boolean;
}

interface Props {
  /** A formula that has no model. */
  formula: Formula;
  state: Slot<GameState>;
  size?: "full" | "figure";
  /** The rules to pick from. If there is only one, the reader cannot ask whether the liar can be caught. */
  rules?: Rule[];
  onProgress?: (progress: GameProgress) => void;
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

function useSlides(setup: GameSetup, match: Match, state: Slot<GameState>): Slides {
  const { turns } = match.history.value;
  return useMemo(() => {
    const changes = turns.flatMap(({ last }, step) => (last?.kind === "changed" ? [step] : []));
    const script = {
      length: turns.length - 1,
      sentence: (step: number) => turnText(setup, match.turnAt(step - 1), match.turnAt(step)),
      marks: { removals: changes, sweepEnds: [], choices: [] },
      legend: "Above the line: the liar changes a value.",
    };
    return new Slides(script, turnSlot(state));
  }, [turns]);
}

function useProgressReport({ onProgress }: Props, match: Match, position: number): void {
  const { turns } = match.history.value;
  useEffect(() => {
    onProgress?.({
      isCaught: turns[position]?.caught !== undefined,
      hasChangedValue: turns.slice(0, position + 1).some(({ last }) => last?.kind === "changed"),
    });
  }, [turns, position]);
}

function MatchView(props: Props & { match: Match; rule: Rule; isRuleFixed: boolean }): JSX.Element {
  const { formula, state, match, rule, isRuleFixed, size = "full", onward } = props;
  const setup = { formula, rule, canBeWon: match.canBeWon };
  const slides = useSlides(setup, match, state);
  const picture = useStage({ title: formula.source.title, formula, steppable: slides });
  const turn = match.turnAt(slides.position);
  useProgressReport(props, match, slides.position);
  // A round with a fixed rule is a lesson's, which has a solution of its own.
  const isLoading = useDemonstration(match, state, !isRuleFixed);
  useEffect(() => void match.catchUp(), [state.value.played]);

  // A demonstration can be played only after the next render, which makes its slides.
  const shouldPlay = useSignal(false);
  useEffect(() => {
    if (shouldPlay.peek()) play(slides);
    shouldPlay.value = false;
  }, [shouldPlay.value]);

  const hinted = state.value.hint ? turn.hint : undefined;
  const tokens = tokensOf(formula, turn, hinted);
  const { refused } = state.value;
  const isRefusing = refused !== undefined && tokens.has(refused) && !turn.caught && isBarred(turn, refused);
  const update = (change: Partial<GameState>): void => {
    state.value = { ...state.peek(), ...change };
  };
  const press = (variable: number): void => {
    pause();
    void match.press(variable);
  };
  const demonstrate = (): void => {
    update({ told: true });
    void match.demonstrate().then(() => (shouldPlay.value = true));
  };

  const encoded = formula.source.puzzle;
  return (
    <>
      <div ref={picture} class="game-stage" data-game={turn.caught ? "caught" : "playing"} data-loading={isLoading}>
        <Boundary>
          {encoded?.puzzle.kind === "map" ? (
            <GameMap title={formula.source.title} map={encoded.puzzle} {...{ encoded, turn, hinted }} onPress={press} />
          ) : (
            <GameGraph {...{ formula, rule, turn, tokens, hinted }} demands={match.demands} onPress={press} />
          )}
        </Boundary>
      </div>
      <VariableButtons tokens={tokens.values()} hinted={hinted} onPress={press} />
      <Advice
        {...{ setup, turn, hinted }}
        mayAsk={!isRuleFixed}
        hasAsked={state.value.told}
        onAsk={() => update({ told: true })}
        onHint={() => update({ told: true, hint: true })}
        onShow={demonstrate}
      >
        {onward?.(match.canBeWon)}
      </Advice>
      <div class="game-sentence">
        <Sentence of={isRefusing ? { sentence: refusalText(setup, turn, refused) } : slides} />
      </div>
      <div class="game-transport">
        <Transport of={slides} size={size === "full" ? "full" : "handful"} />
      </div>
    </>
  );
}

export function Game(props: Props): JSX.Element {
  const { formula, state, rules = playableRules(formula) } = props;
  const isRuleFixed = props.rules?.length === 1;
  const rule = isRuleFixed ? rules[0] : state.value.width;
  const task = useTask<Match>((signal, report) => Match.open(formula, rule, state, signal, report), [formula, rule]);
  const match = task.value;
  const fault = match?.fault.value;
  const start = (width: Rule): void => {
    state.value = { ...GAME.initial, width };
  };
  const startAgain = (): void => {
    start(rule);
    void match?.catchUp();
  };
  return (
    <div class="game">
      <div class="game-parts">
        <div class="game-rule">
          {!isRuleFixed && <RulePicker rules={rules} rule={rule} onPick={start} />}
          <p>
            <b>{ruleText(formula, rule)}</b> The liar may change a value once you let it go.
            {formula.summary.helpers > 0 && " Helpers, which stand for parts of the formula, count too."}
          </p>
        </div>
        {match && !fault ? (
          <MatchView key={match} {...props} {...{ match, rule, isRuleFixed }} />
        ) : (
          <div class="game-stage waiting">
            <TaskStatus task={task} doing="The liar is preparing its answers" />
            {fault && <p role="alert">These moves cannot be made here. {fault}</p>}
            {match && <button onClick={startAgain}>Start again</button>}
          </div>
        )}
      </div>
    </div>
  );
}
