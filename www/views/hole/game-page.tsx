// "Game": the liar's game on the formula on screen.
import type { JSX } from "preact";
import type { Formula } from "../../engine/formula";
import { Game } from "../../parts/game/game";
import { fitsGame, LARGEST_GAME, playableRules } from "../../parts/game/playable";
import { gameLink, RUNGS } from "../../parts/game/rungs";
import { isOnMap } from "../../parts/game/vocabulary";
import { follow, ScreenLink } from "../../parts/links/screen-link";
import { useCue, useHeldAnswer } from "../../state/clicker";
import { GAME } from "../../state/screen/game";
import { asking, hole } from "../../state/screen/screen";
import { TaskStatus } from "../../ui/task-status";
import { HeldBack } from "./held-back";

const TO_THE_LADDER = { hole: { page: "ladder" } };
const ON_THE_MAP = gameLink({}, undefined);

/** Suggests a formula that fools this rule or, if the liar cannot be caught, a larger width. */
function Onward({ formula, canBeWon }: { formula: Formula; canBeWon: boolean }): JSX.Element {
  const rule = hole.game.value.width;
  const wider = playableRules(formula).find((width = 0) => width > (rule ?? 0));
  const harder = RUNGS.find(({ fools }) => fools === rule);
  if (canBeWon && harder) {
    return (
      <p>
        Is that rule always enough? <ScreenLink to={gameLink(harder, rule)}>Try it on “{harder.title}”</ScreenLink>.
      </p>
    );
  }
  if (!canBeWon && wider) {
    return (
      <p>
        Would it help to hold more?{" "}
        <ScreenLink to={{ hole: { game: { ...GAME.initial, width: wider } } }}>Try width {wider}</ScreenLink>, or{" "}
        <ScreenLink to={TO_THE_LADDER}>see the ladder</ScreenLink>.
      </p>
    );
  }
  return (
    <p>
      Is some width always enough? <ScreenLink to={TO_THE_LADDER}>See the ladder</ScreenLink>.
    </p>
  );
}

function NoGame({ formula, headline, reason }: { formula: Formula; headline: string; reason: string }): JSX.Element {
  // A clicker goes on to the game on the map, unless that would close a formula of the presenter's own.
  useCue("further", (by) => {
    const goesOn = by > 0 && formula.source.example !== undefined;
    if (goesOn) follow(ON_THE_MAP);
    return goesOn;
  });
  return (
    <>
      <h1>{headline}</h1>
      <p class="lead">{reason}</p>
      <p class="lead">
        In this game a liar claims to know a model where there is none. You ask for values, a few at a time, and try to
        catch the liar.
      </p>
      <div class="row">
        <ScreenLink class="button primary" to={ON_THE_MAP}>
          Catch a liar on a map
        </ScreenLink>
        <ScreenLink class="button" to={gameLink({ example: "three-rules" }, undefined)}>
          Play on the twisted ring
        </ScreenLink>
        <ScreenLink class="button" to={TO_THE_LADDER}>
          Pick a formula from the ladder
        </ScreenLink>
      </div>
    </>
  );
}

export function GamePage({ formula }: { formula: Formula }): JSX.Element {
  const { title } = formula.source;
  useHeldAnswer();
  if (!fitsGame(formula)) {
    const reason = `“${title}” is too large for the game, which takes up to ${LARGEST_GAME.vertices} vertices and ${LARGEST_GAME.variables} variables.`;
    return <NoGame formula={formula} headline="Too large to play." reason={reason} />;
  }
  const truth = formula.truth.startOnce().value?.answer;
  // There is a liar only where there is no model, so the game itself would give the answer away.
  if (asking.value)
    return (
      <HeldBack question="Is there a model?">
        Someone claims to know a model of “{title}”. Can that be true, or must it be a lie?
      </HeldBack>
    );
  if (truth === "SAT") {
    const reason = `“${title}” has a model. Anyone who knows it can answer every question truthfully, and is never caught.`;
    return <NoGame formula={formula} headline="There is no liar here." reason={reason} />;
  }
  const claim = isOnMap(formula)
    ? "cannot be coloured, but a liar claims to know a colouring."
    : "has no model, but a liar claims to know one.";
  return (
    <>
      <div class="game-opening">
        <h1>Catch the liar.</h1>
        {truth && (
          <p>
            “{title}” {claim} <ScreenLink to={TO_THE_LADDER}>Other formulas</ScreenLink>
          </p>
        )}
      </div>
      <TaskStatus task={formula.truth} doing="Running an exact solver" />
      {truth && (
        <Game formula={formula} state={hole.game} onward={(canBeWon) => <Onward {...{ formula, canBeWon }} />} />
      )}
    </>
  );
}
