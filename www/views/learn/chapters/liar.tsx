// The liar's game in three rounds, and the ladder that shows why no width is enough.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { bareRing } from "../../../engine/bare-ring";
import type { Formula } from "../../../engine/formula";
import { Game, type GameProgress } from "../../../parts/game/game";
import { Ladder } from "../../../parts/game/ladder";
import { gameLink } from "../../../parts/game/rungs";
import { ScreenLink } from "../../../parts/links/screen-link";
import { GAME, type Rule } from "../../../state/screen/game";
import { learn } from "../../../state/screen/screen";
import type { Mark } from "../asking/answer";
import { picking, yesOrNo } from "../asking/picks";
import { Reply } from "../asking/reply";
import { useExample, withLoaded } from "../live";

/** On a triangle, width 3 would simply hold everything. */
const RING_LINKS = 5;

interface Round {
  rule: Rule;
  isOver: (progress: GameProgress) => boolean;
  conclusion: Mark["says"];
  /** The presses that a clicker steps through. */
  solution: number[];
}

const PART_A_ON_THE_RING: Round = {
  rule: undefined,
  isOver: ({ hasChangedValue }) => hasChangedValue,
  conclusion:
    "You cannot win. To go round you must let the first variable go, and the liar changes it. Part A forgets in the same way, so it misses the twist.",
  solution: [1, 2, 1, 3, 2, 4, 3, 5, 4, 1],
};

const WIDTH_3_ON_THE_RING: Round = {
  rule: 3,
  isOver: ({ isCaught }) => isCaught,
  conclusion: "When you hold the root, the liar cannot hide the twist. So is width 3 always enough?",
  solution: [1, 2, 3, 2, 4, 3, 5],
};

const WIDTH_4_ON_PARITY: Round = {
  rule: 4,
  isOver: ({ hasChangedValue }) => hasChangedValue,
  conclusion: (
    <>
      You cannot win. Four edges trap the lie in two vertices at best, and to ask for a fifth you must let one go.
      Merging those two vertices compares five variables at once.{" "}
      <ScreenLink to={gameLink({ example: "parity" }, 5)}>Win with width 5</ScreenLink>
    </>
  ),
  solution: [1, 2, 3, 4, 2, 5, 1, 2, 3, 6, 2, 3],
};

function Playing({ formula, round }: { formula: Formula; round: Round }): JSX.Element {
  const { rule, solution, conclusion } = round;
  const [progress, setProgress] = useState<GameProgress>();
  const isOver = progress !== undefined && round.isOver(progress);
  const reveal = (): void => {
    learn.game.value = { ...GAME.initial, played: solution, turn: 1 };
  };
  return (
    <>
      <div class="exhibit">
        <Game formula={formula} state={learn.game} size="figure" rules={[rule]} onProgress={setProgress} />
      </div>
      <Reply mark={isOver ? { right: true, says: conclusion } : undefined} solution={reveal} />
    </>
  );
}

function onTheRing(round: Round): ReturnType<typeof withLoaded> {
  return withLoaded(
    "Reading the ring",
    (_, signal) => bareRing(RING_LINKS, true, signal),
    ({ loaded }) => <Playing formula={loaded} round={round} />,
  );
}

export const LosingTheRing = onTheRing(PART_A_ON_THE_RING);
export const WinningTheRing = onTheRing(WIDTH_3_ON_THE_RING);

export function LosingParity(): JSX.Element {
  return <Playing formula={useExample("parity")} round={WIDTH_4_ON_PARITY} />;
}

const LINES = [
  yesOrNo(
    "Is each fixed width polynomial?",
    true,
    "Width 4 on n variables keeps about n⁴ tables. That is a fixed power of n.",
  ),
  yesOrNo(
    "Does some fixed width catch every liar?",
    false,
    "Think of larger and larger grids. You need 100 edges to cut a 100 × 100 grid in half. With fewer, the lie stays in the large part.",
  ),
];

export function EveryWidth(): JSX.Element {
  const quiz = picking(
    LINES,
    "For every width, some graph lets the lie escape: you need m edges to cut an m × m grid in half. So no fixed width closes the hole. And a width that grows with the formula is not polynomial.",
  );
  return (
    <>
      <div class="exhibit">
        <Ladder />
      </div>
      <Reply {...quiz} />
    </>
  );
}
