import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { useComputed } from "@preact/signals";
import { subjectOf } from "../../state/stepping/frame";
import type { Player } from "../../state/stepping/player";
import { pointed, pointsAt } from "../../state/pointing";
import { asking } from "../../state/screen/screen";
import { Variables } from "../notation/notation";
import { classes } from "../../ui/classes";
import { VirtualList } from "../../ui/virtual-list";
import { vertexName } from "../../words/names";
import { VertexStatements } from "./vertex-statements";

const LISTED_IN_FULL = 60;
/** In a long list every vertex has the same height, in rem. The inspector shows its other clauses. */
const BRIEF = { clauses: 1, height: 3.7 };

function Group({ player, vertex, most }: { player: Player; vertex: number; most?: number }): JSX.Element {
  const className = useComputed(() => {
    // The class is asked about the next step, which has other vertices.
    const event = asking.value ? undefined : player.frame.value.event;
    const active = event && (subjectOf(event) === vertex || (event.kind === "application" && event.source === vertex));
    const lit = pointed.value.vertex === vertex || player.selected.value === vertex;
    return classes("group", active && "active", lit && "pointed");
  });
  const { variables, rows } = player.run.vertex(vertex);
  const clauses = rows.filter(({ clause }) => clause !== undefined).length;
  return (
    <div class={className} data-print="content">
      <button class="quiet" onClick={() => player.select(vertex)} {...pointsAt({ vertex })}>
        <b>{vertexName(vertex)}</b>
        <span class="variables">
          <Variables namer={player.formula} variables={variables} around={{ vertex }} />
        </span>
        {clauses > (most ?? Infinity) && <span class="more">{clauses} clauses</span>}
      </button>
      <VertexStatements formula={player.formula} vertex={vertex} most={most} />
    </div>
  );
}

/** The statements by vertex, each with the rows that it excludes. */
export function ClauseList({ player }: { player: Player }): JSX.Element {
  const { vertices } = player.formula.summary;
  return useMemo(
    () => (
      <div key={player} class="clause-list" data-print="whole">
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
