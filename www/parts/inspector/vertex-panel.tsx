import type { JSX } from "preact";
import { has } from "../../engine/rows";
import type { RowState } from "../../engine/stepper";
import { shownPhantoms } from "../../state/stepping/phantoms";
import type { Player } from "../../state/stepping/player";
import { pointsAt } from "../../state/pointing";
import { CheckField } from "../../ui/fields";
import { VertexStatements } from "../clauses/vertex-statements";
import { Variables } from "../notation/notation";
import { counted } from "../../words/english";
import { applicationName, vertexName } from "../../words/names";
import { shownClauseName } from "../paper/clause-name";
import { RowTable } from "./row-table";
import { VertexMeaning } from "./vertex-meaning";

const LISTED_NEIGHBOURS = 6;

interface Props {
  player: Player;
  vertex: number;
  onPhantom: (vertex: number, row: string) => void;
}

function Neighbours({ player, vertex }: Omit<Props, "onPhantom">): JSX.Element {
  const cells = player.run.cells(vertex, LISTED_NEIGHBOURS).filter(({ size }) => size > 0);
  const unlisted = cells.reduce((sum, { size, neighbours }) => sum + size - neighbours.length, 0);
  if (cells.length === 0) return <p class="note">No other vertex shares a variable with this one.</p>;
  return (
    <div class="neighbours">
      <h3>Apply ∇ to a neighbour</h3>
      {cells.map(({ variables, neighbours }) => (
        <div key={variables.join()} class="row">
          <span class="note">
            <Variables namer={player.formula} variables={variables} />
          </span>
          {neighbours.map((other) => (
            <button
              key={other}
              class="small"
              onClick={() => player.apply(vertex, other)}
              {...pointsAt({ vertex: other })}
            >
              {applicationName(vertex, other)}
            </button>
          ))}
        </div>
      ))}
      {unlisted > 0 && <p class="note">And {counted(unlisted, "more neighbour")}.</p>}
    </div>
  );
}

/** The selected vertex: why each row is in or out, and what can be done from it. */
export function VertexPanel({ player, vertex, onPhantom }: Props): JSX.Element {
  const { formula, run } = player;
  const { choosing } = player.frame.value;
  const state = run.vertex(vertex);
  const phantoms = shownPhantoms(player)?.[vertex] ?? 0;
  const link = (text: string, label: string, onClick: () => void): JSX.Element => (
    <button class="link" aria-label={label} onClick={onClick}>
      {text}
    </button>
  );
  const beside = ({ row, admissible, clause }: RowState): JSX.Element => {
    if (clause !== undefined) return <>{shownClauseName(formula, clause)}</>;
    if (!admissible) return link("Why was it removed?", `Why was it removed? ${row}`, () => player.askWhy(vertex, row));
    return (
      <>
        {has(phantoms, row) && link("Phantom: why?", `Phantom: why? ${row}`, () => onPhantom(vertex, row))}{" "}
        {choosing && state.count > 1 && link("Choose", `Choose ${row}`, () => player.choose(vertex, row))}
      </>
    );
  };
  return (
    <>
      <VertexStatements formula={formula} vertex={vertex} />
      <RowTable formula={formula} vertex={vertex} state={state} phantoms={phantoms} beside={beside} tabIndex={0} />
      <VertexMeaning formula={formula} vertex={vertex} rows={player.frame.value.rows[vertex] ?? 0} />
      <CheckField
        label={`Pause when ${vertexName(vertex)} changes`}
        checked={player.watched.value === vertex}
        onChange={(checked) => (player.watched.value = checked ? vertex : undefined)}
      />
      {player.canApply && <Neighbours player={player} vertex={vertex} />}
    </>
  );
}
