import { useComputed } from "@preact/signals";
import { Fragment, type JSX } from "preact";
import type { Formula } from "../../engine/formula";
import { pointed, pointsAt } from "../../state/pointing";
import { shownClauseName } from "../paper/clause-name";
import "./clauses.css";
import { type Saying, sayingsOf } from "../../engine/sayings";
import { Written } from "./written";

interface Props {
  formula: Formula;
  vertex: number;
}

function SayingItem({
  formula,
  vertex,
  saying: { first, last, template, rows },
}: Props & { saying: Saying }): JSX.Element {
  const className = useComputed(() =>
    pointed.value.vertex === vertex && rows.includes(pointed.value.row ?? "") ? "clause pointed" : "clause",
  );
  const [onlyRow] = rows.length === 1 ? rows : [];
  const around = onlyRow ? { vertex, row: onlyRow } : { vertex };
  return (
    <li class={className} {...pointsAt(around)}>
      <span class="note">
        {onlyRow
          ? shownClauseName(formula, first)
          : `${shownClauseName(formula, first)}–${shownClauseName(formula, last)}`}
      </span>
      <span class="said">
        <Written namer={formula} template={template} around={around} />
        <span class="note excludes" title={`This excludes the ${onlyRow ? "row" : "rows"} ${rows.join(", ")}`}>
          not {rows.join(", ")}
        </span>
      </span>
    </li>
  );
}

/** A vertex's statements as they were written, each with the rows that it excludes. */
export function VertexStatements({ most, ...place }: Props & { most?: number | undefined }): JSX.Element {
  const sayings = sayingsOf(place.formula, place.vertex);
  return (
    <ul class="statements">
      {sayings.slice(0, most).map((saying, index) => (
        <Fragment key={`${place.vertex}-${saying.first}`}>
          {saying.partOf && most === undefined && saying.partOf.first !== sayings[index - 1]?.partOf?.first && (
            <li class="note part-of">
              Part of{" "}
              <Written namer={place.formula} template={saying.partOf.template} around={{ vertex: place.vertex }} />
            </li>
          )}
          <SayingItem {...place} saying={saying} />
        </Fragment>
      ))}
    </ul>
  );
}
