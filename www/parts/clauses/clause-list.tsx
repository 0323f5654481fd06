import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { useComputed } from "@preact/signals";
import type { RowState } from "../../engine/stepper";
import { subjectOf } from "../../state/stepping/frame";
import type { Player } from "../../state/stepping/player";
import { pointed, pointsAt } from "../../state/pointing";
import { asking } from "../../state/screen/screen";
import { Clause, Variables } from "../notation/notation";
import { VirtualList } from "../../ui/virtual-list";
import { clauseName, vertexName } from "../../words/names";
import "./clauses.css";

const LISTED_IN_FULL = 60;
/** In a long list every vertex gets the same room, and its table has the rest. */
const BRIEF = { clauses: 1, height: 3.7 };

function ClauseLine({
  player,
  vertex,
  state: { row, clause = 0, literals },
}: {
  player: Player;
  vertex: number;
  state: RowState;
}): JSX.Element {
  const className = useComputed(() =>
    pointed.value.vertex === vertex && pointed.value.row === row ? "clause pointed" : "clause",
  );
  return (
    <li class={className} {...pointsAt({ vertex, row })}>
      <span class="note">{clauseName(clause)}</span>
      <span class="clipped">
        <Clause namer={player.formula} literals={literals} around={{ vertex, row }} />
      </span>
      <span class="note excludes" title={`This clause excludes the row ${row}`}>
        not {row}
      </span>
    </li>
  );
}

function Group({ player, vertex, most = 8 }: { player: Player; vertex: number; most?: number }): JSX.Element {
  const className = useComputed(() => {
    // The class is asked about the next step, which has other vertices.
    const event = asking.value ? undefined : player.frame.value.event;
    const active = event && (subjectOf(event) === vertex || (event.kind === "application" && event.source === vertex));
    const lit = pointed.value.vertex === vertex || player.selected.value === vertex;
    return `group${active ? " active" : ""}${lit ? " pointed" : ""}`;
  });
  const { variables, rows } = player.run.vertex(vertex);
  const clauses = rows.filter(({ clause }) => clause !== undefined).sort((a, b) => (a.clause ?? 0) - (b.clause ?? 0));
  return (
    <div class={className}>
      <button class="quiet" onClick={() => player.select(vertex)} {...pointsAt({ vertex })}>
        <b>{vertexName(vertex)}</b>
        <span class="clipped">
          <Variables namer={player.formula} variables={variables} around={{ vertex }} />
        </span>
        {clauses.length > most && <span class="more">{clauses.length} clauses</span>}
      </button>
      <ul>
        {clauses.slice(0, most).map((state) => (
          <ClauseLine key={state.row} player={player} vertex={vertex} state={state} />
        ))}
      </ul>
    </div>
  );
}

/** The clauses by vertex, each with the row that it excludes. */
export function ClauseList({ player }: { player: Player }): JSX.Element {
  const { vertices } = player.formula.summary;
  return useMemo(
    () => (
      <div key={player} class="clause-list">
        {vertices <= LISTED_IN_FULL ? (
          Array.from({ length: vertices }, (_, vertex) => <Group key={vertex} player={player} vertex={vertex} />)
        ) : (
          <VirtualList
            label="Clauses by vertex"
            length={vertices}
            itemHeight={BRIEF.height}
            item={(vertex) => <Group player={player} vertex={vertex} most={BRIEF.clauses} />}
          />
        )}
      </div>
    ),
    [player],
  );
}
