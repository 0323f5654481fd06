// A vertex in the paper's own notation.
import type { JSX } from "preact";
import type { Cell, VertexState } from "../../engine/stepper";
import type { Player } from "../../state/stepping/player";
import { pointsAt } from "../../state/pointing";
import { Variables } from "../notation/notation";
import { numeral } from "../../words/english";
import { vertexName } from "../../words/names";
import "./facts.css";

const LISTED_NEIGHBOURS = 4;

function BitVectors({ state }: { state: VertexState }): JSX.Element {
  const highestFirst = state.rows.toReversed();
  const vectors = {
    clauses: highestFirst.map(({ clause }) => clause !== undefined),
    excluded: highestFirst.map(({ admissible }) => !admissible),
    admissible: highestFirst.map(({ admissible }) => admissible),
  };
  return (
    <table class="facts bits">
      <caption>Bit vectors (Fig. 1), bit 0 on the right</caption>
      <thead>
        <tr>
          <td />
          {highestFirst.map(({ row }) => (
            <th key={row} scope="col">
              <span>{row}</span>
            </th>
          ))}
          <th scope="col">value</th>
        </tr>
      </thead>
      <tbody>
        {Object.entries(vectors).map(([name, bits]) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            {bits.map((bit, index) => (
              <td key={index}>{bit ? <b>1</b> : 0}</td>
            ))}
            <td>{parseInt(bits.map(Number).join(""), 2)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

const setOf = ({ allowed }: Cell): string => (allowed.length > 0 ? `{${allowed.join(", ")}}` : "∅");

export function NotationFigures({ player, vertex }: { player: Player; vertex: number }): JSX.Element {
  const { formula, run } = player;
  const cells = run.cells(vertex, LISTED_NEIGHBOURS);
  const heading = ({ variables }: Cell): JSX.Element => (
    <th scope="row">
      <Variables namer={formula} variables={variables} />
    </th>
  );
  return (
    <div class="stack" data-step={player.frame.value.position}>
      <BitVectors state={run.vertex(vertex)} />
      <table class="facts">
        <caption>Cells (Fig. 2): allowed values, and the neighbours on each cell</caption>
        <tbody>
          {cells.map((cell) => (
            <tr key={cell.variables.join()}>
              {heading(cell)}
              <td>{setOf(cell)}</td>
              <td>
                {cell.neighbours.map((neighbour) => (
                  <span key={neighbour} {...pointsAt({ vertex: neighbour })}>
                    {vertexName(neighbour)}{" "}
                  </span>
                ))}
                {cell.size > LISTED_NEIGHBOURS && `+${numeral(cell.size - LISTED_NEIGHBOURS)}`}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <table class="facts">
        <caption>Possible values of each variable (Fig. 3)</caption>
        <tbody>
          {cells
            .filter(({ variables }) => variables.length === 1)
            .map((cell) => (
              <tr key={cell.variables.join()}>
                {heading(cell)}
                <td class="lattice">
                  {["{T, F}", "{T}", "{F}", "∅"].map((values) =>
                    values === setOf(cell) ? (
                      <mark key={values}>{values}</mark>
                    ) : (
                      <span key={values} aria-hidden="true">
                        {values}
                      </span>
                    ),
                  )}
                </td>
              </tr>
            ))}
        </tbody>
      </table>
    </div>
  );
}
