import type { JSX } from "preact";
import { beats, type Frame, subjectOf } from "../../state/stepping/frame";
import { shownPhantoms } from "../../state/stepping/phantoms";
import type { Player } from "../../state/stepping/player";
import { useRewound } from "../../state/stepping/rewound";
import { RowTable } from "./row-table";

/** A vertex that is empty from the start, or else the first two. */
function verticesAtStart({ emptied, rows }: Frame): number[] {
  return emptied === undefined ? [0, 1].slice(0, rows.length) : [emptied];
}

/** The tables of the vertices that the current step concerns. */
export function StepTables({ player }: { player: Player }): JSX.Element {
  const { formula, run } = player;
  const frame = player.frame.value;
  const { event } = frame;
  // Most steps remove nothing, and animating their cells would be much of what they cost.
  const played = event && event.removed.length > 0 ? frame : { ...frame, beat: 0 };
  const tables = useRewound<HTMLDivElement>(played);
  const phantoms = shownPhantoms(player);
  const table = (vertex: number, marks: object = {}): JSX.Element => (
    <RowTable formula={formula} vertex={vertex} state={run.vertex(vertex)} phantoms={phantoms?.[vertex]} {...marks} />
  );
  const columns = event?.kind === "application" && {
    shared: event.shared,
    decisive: event.removed.length > 0 ? event.decisive : event.forbidden,
  };
  return (
    <div ref={tables} data-tables {...beats(played, "tables")}>
      {!event && verticesAtStart(frame).map((vertex) => table(vertex))}
      {event?.kind === "application" && table(event.source, { ...columns })}
      {event && table(subjectOf(event), { ...columns, struck: event.removed })}
    </div>
  );
}
