import type { JSX } from "preact";
import type { Formula } from "../../engine/formula";
import { has } from "../../engine/rows";
import { Variables } from "../../parts/notation/notation";
import { VirtualList } from "../../ui/virtual-list";
import { vertexName } from "../../words/names";
import type { Root } from "../../engine/workers/analysis";

const VERTEX_HEIGHT_REM = 3.7;

interface Props {
  formula: Formula;
  steadyRows: Uint8Array;
  phantoms: Uint8Array | undefined;
  picked: Root | undefined;
  onPick: (root: Root) => void;
}

/** Every row of the steady state, to pick one from. */
export function RowList({ formula, steadyRows, phantoms, picked, onPick }: Props): JSX.Element {
  const item = (vertex: number): JSX.Element => (
    <div class="vertex-rows">
      <p class="clipped">
        <b>{vertexName(vertex)}</b>{" "}
        <span class="note">
          <Variables namer={formula} variables={formula.variablesOf(vertex)} />
        </span>
      </p>
      {formula.instance.rowLabels(vertex, steadyRows[vertex] ?? 0).map((row) => {
        const isPhantom = has(phantoms?.[vertex] ?? 0, row);
        return (
          <button
            key={row}
            class={isPhantom ? "small phantom" : "small"}
            aria-label={`${row} at ${vertexName(vertex)}${isPhantom ? ", a phantom" : ""}`}
            aria-pressed={picked?.vertex === vertex && picked.row === row}
            onClick={() => onPick({ vertex, row })}
          >
            {row}
          </button>
        );
      })}
    </div>
  );
  return (
    <VirtualList
      label="Rows that Part A keeps"
      length={formula.summary.vertices}
      itemHeight={VERTEX_HEIGHT_REM}
      item={item}
    />
  );
}
