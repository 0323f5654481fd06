// The front page's script: for each step its words, and what the picture shows.
import { listed } from "../../words/english";
import { coloursIn, type Evidence, type Moment, rowsLeft, type Tested } from "./evidence";
import { clashesOf, type Colouring, type Country, sidesOf, THREE } from "./island";

export interface Slide {
  scene: number;
  heading: string;
  text: string;
  /** The button that leads on. */
  next: string;
  /** What a tap on a country does. */
  tap?: "colour" | "fix";
  /** The reader is asked to predict. */
  asks?: true;
  colouring: Colouring;
  /** Without it there is only the map. */
  tested?: Tested;
  /** Each is drawn with more than the one before: tables, dials alone, both, the partners' lines, the band. */
  look?: "tables" | "dials" | "both" | "lines" | "band";
  moment?: Moment;
  /** The rows that the walk has been at. */
  stops?: string[];
}

export const SCENES = 7;

const NUMBERS = ["no", "one", "two"];
const VERDICTS = { affirmed: "yes", refuted: "no", running: "nothing" };

/** The first scene, which needs no engine. `attempt` has a colour for each country. */
export function opening(own: Colouring, attempt: Colouring): Slide[] {
  const [clash = 0] = clashesOf(THREE, attempt);
  return [
    {
      scene: 1,
      heading: "Can you colour this map?",
      text: "Tap to colour: red or blue. Neighbours must differ. This map is the counterexample that fools a fast test for such puzzles. Nabla shows how.",
      next: "Next",
      tap: "colour",
      colouring: own,
    },
    {
      scene: 1,
      heading: `${listed(sidesOf(THREE, clash))} clash.`,
      text: "Tap to try again. Any two borders can be right, but never all three. Will the test notice?",
      next: "Try the test",
      tap: "colour",
      colouring: attempt,
    },
  ];
}

function tables({ three }: Evidence): Slide[] {
  const rows = NUMBERS[rowsLeft(three.formula.instance.initialRows(), 0)];
  const shown = { scene: 2, next: "Next", colouring: {}, tested: three };
  return [
    {
      ...shown,
      heading: "Each border becomes a table.",
      text: `Its ${rows} rows are the ways to colour that border’s countries differently.`,
      look: "tables",
    },
    {
      ...shown,
      heading: "Each table becomes a circle.",
      text: "Its number counts the rows left. Tables that share a country are joined.",
      look: "dials",
    },
  ];
}

function fixingOne({ three, fixing: [start, first, second] }: Evidence, fixed: Country): Slide[] {
  const [, next, last] = [...THREE, ...THREE].slice(THREE.indexOf(fixed));
  const shown = { scene: 3, next: "Next", tested: three, look: "both" } as const;
  const colouring = { [fixed]: "red" };
  return [
    {
      ...shown,
      heading: "First, see the test at work.",
      text: "Give it a hint: tap a country to make it red.",
      next: `Make ${fixed} red`,
      tap: "fix",
      colouring: {},
    },
    {
      ...shown,
      heading: `${fixed} is red.`,
      text: `The rows with ${fixed} blue go. Now the test compares two tables at a time.`,
      next: "Compare",
      colouring,
      moment: start,
    },
    {
      ...shown,
      heading: "A row with no partner goes.",
      text: `Rows are partners if they give their shared country the same colour. ${next} red has no partner.`,
      next: "Compare again",
      colouring,
      moment: first,
    },
    {
      ...shown,
      heading: "An empty table means no.",
      text: `${last} red has no partner either. This no can be trusted: no colouring has ${fixed} red.`,
      colouring,
      moment: second,
    },
  ];
}

function freeing({ three }: Evidence, guess: "some" | "none" | undefined): Slide[] {
  const shown = { scene: 4, colouring: {}, tested: three };
  const isGuessed = guess && (guess === "none") === (three.removed === 0);
  return [
    {
      ...shown,
      heading: "Now without the hint.",
      text: "If no table empties, the test says yes. Will any row go?",
      next: "Next",
      asks: true,
      look: "both",
    },
    {
      ...shown,
      heading: `The test says ${VERDICTS[three.verdict]}. That is wrong.`,
      text: `${isGuessed ? "As you guessed, every" : "Every"} row has a partner on both sides, so ${NUMBERS[three.removed]} row goes. Yet there is no colouring.`,
      next: "Why?",
      look: "lines",
    },
  ];
}

function walking({ three, walk }: Evidence): Slide[] {
  const rows = walk.stops.map(([row = ""]) => row);
  const upTo = (stop: number): Omit<Slide, "heading" | "text"> => {
    const stops = rows.slice(0, stop + 1);
    const colours = stops.map((row, index) => coloursIn(three, index % THREE.length, row));
    const colouring = Object.assign({}, ...colours.slice(0, THREE.length)) as Colouring;
    return { scene: 5, next: "Follow", tested: three, look: "band", stops, colouring };
  };
  const says = (stop: number, country: Country): string => `${country} ${upTo(stop).colouring[country]}`;
  return [
    {
      ...upTo(0),
      heading: "Follow the partners round.",
      text: `Their lines form a band. Start with ${says(0, "North")} and ${says(0, "East")}.`,
    },
    { ...upTo(1), heading: `${says(1, "East")} makes ${says(1, "West")}.`, text: "One border is left." },
    {
      ...upTo(2),
      heading: `${says(2, "West")} makes ${says(2, "North")}.`,
      text: `But we started with ${says(0, "North")}.`,
    },
    {
      ...upTo(3),
      heading: "North would have to be red and blue.",
      text: "A row comes back as the other row: the band has a twist. No pair of tables can see that, and the test only compares pairs.",
      next: "Next",
    },
  ];
}

function parting({ three, four, solution }: Evidence): Slide[] {
  const rows = NUMBERS[rowsLeft(four.formula.instance.initialRows(), 0)];
  return [
    {
      scene: 6,
      heading: "What if East and West did not touch?",
      text: "Put a country between them.",
      next: "Add South",
      colouring: {},
      tested: three,
      look: "band",
    },
    {
      scene: 6,
      heading: "No twist, and the map can be coloured.",
      text: `The test sees ${rows} rows at each border, as before, and says ${VERDICTS[four.verdict]} again. This time it is right.`,
      next: "Next",
      colouring: solution,
      tested: four,
      look: "band",
    },
  ];
}

export function restOfStory(evidence: Evidence, fixed: Country, guess: "some" | "none" | undefined): Slide[] {
  const conclusion: Slide = {
    scene: SCENES,
    heading: "Its no is always right. Its yes can be wrong.",
    text: "That was the counterexample. Charles Sauerbier’s paper claimed that this test decides SAT: whether true-or-false rules can all hold. An addendum admits the hole. The paper’s tables have three variables, so eight rows.",
    next: "",
    colouring: {},
    tested: evidence.three,
    look: "band",
  };
  return [
    ...tables(evidence),
    ...fixingOne(evidence, fixed),
    ...freeing(evidence, guess),
    ...walking(evidence),
    ...parting(evidence),
    conclusion,
  ];
}
