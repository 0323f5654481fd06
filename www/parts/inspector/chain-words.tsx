import type { JSX } from "preact";
import type { Formula } from "../../engine/formula";
import type { ArgumentLine } from "../../engine/stepper";
import { pointsAt } from "../../state/pointing";
import { seek } from "../../state/stepping/playback";
import type { Player, Question } from "../../state/stepping/player";
import { sentenceOf } from "../../words/chain";
import { listed, numeral } from "../../words/english";
import { Written } from "../clauses/written";
import { shownClauseName } from "../paper/clause-name";
import { ChainView, ClauseText } from "./chain-view";
import "./chain-words.css";

/** A line that rests on more statements only names their clauses. */
const MOST_QUOTED = 3;

interface Props {
  player: Player;
  question: Question;
}

/** "from 1 and 3", unless the line rests on the one before it alone. */
function premisesText({ premises }: ArgumentLine, index: number): string {
  const places = premises.toSorted((a, b) => a - b);
  const isObvious = places.every((place) => place + 1 === index);
  return isObvious ? "" : `From ${listed(places.map((place) => numeral(place + 1)))}. `;
}

/** What a line rests on: earlier lines, and statements as they were written. */
function Grounds({ formula, line, from }: { formula: Formula; line: ArgumentLine; from: string }): JSX.Element {
  // The clauses of one statement are quoted once.
  const quoted = [...new Set(line.clauses.map((clause) => formula.instance.statement(clause)?.first ?? clause))];
  if (quoted.length > MOST_QUOTED)
    return <p class="note">{`${from}By ${listed(line.clauses.map((clause) => shownClauseName(formula, clause)))}`}</p>;
  return (
    <p class="note">
      {from}
      {quoted.map((clause, place) => {
        const { template, caption } = formula.instance.statement(clause) ?? {};
        return (
          <span key={clause} class="quoted">
            {place === 0 ? "By " : " and "}
            <q>
              {caption ??
                (template ? (
                  <Written namer={formula} template={template} around={{ vertex: line.vertex }} />
                ) : (
                  <ClauseText formula={formula} clause={clause} />
                ))}
            </q>
          </span>
        );
      })}
    </p>
  );
}

function ToldChain({ player, question, lines }: Props & { lines: ArgumentLine[] }): JSX.Element {
  const { formula } = player;
  return (
    <ol class="argument" data-print="content" aria-label="Steps of the chain">
      {lines.map((line, index) => {
        const step = line.step ?? question.why.step;
        return (
          <li key={index} class={line.kind} style={`--depth: ${line.depth}`} {...pointsAt({ vertex: line.vertex })}>
            <button class="link" aria-label={`${index + 1}: go to step ${step}`} onClick={() => seek(player, step)}>
              {index + 1}
            </button>
            <p>{sentenceOf(formula, line, index === 0)}</p>
            <Grounds formula={formula} line={line} from={premisesText(line, index)} />
          </li>
        );
      })}
    </ol>
  );
}

/** The answer to a "why?": in the formula's own terms or, if it is long, as lists of steps and clauses. */
export function ChainWords({ player, question }: Props): JSX.Element {
  const { chain, lines } = question;
  if (lines) return <ToldChain player={player} question={question} lines={lines} />;
  return <ChainView formula={player.formula} chain={chain} onStep={(step) => seek(player, step)} />;
}
