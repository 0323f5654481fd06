import type { JSX } from "preact";
import type { Posed, PosedTable, QuestionKind } from "../../../../engine/workers/exercises";
import { vertexName } from "../../../../words/names";
import { PREAMBLES, taskText } from "../../exercises/words";

/** Ruled lines for a proof: some for each move, and some to start and to conclude. */
const PROOF_LINES = { perMove: 2, extra: 3, most: 16 };
const FORMULA_LINES = 8;

/** Only the admissible rows are printed, so nothing rests on a tint or a strike-through. */
function PaperTable({
  table: { vertex, names, state },
  task,
}: {
  table: PosedTable;
  task: Posed["task"];
}): JSX.Element {
  const hasBoxes = task.kind === "phantom" || (task.kind === "rows" && task.target === vertex);
  const start = task.kind === "lap" && task.cycle[0] === vertex ? task.row : undefined;
  const rows = state.rows.filter(({ admissible }) => admissible);
  return (
    <table>
      <caption>{vertexName(vertex)}</caption>
      <thead>
        <tr>
          {names.map((name) => (
            <th key={name} scope="col">
              <bdi>{name}</bdi>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ row }) => (
          <tr key={row}>
            {Array.from(row, (letter, column) => (
              <td key={column}>{letter}</td>
            ))}
            {hasBoxes && (
              <td class="beside">
                <span class="tick-box" />
              </td>
            )}
            {row === start && <td class="beside">← start</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Ruled({ lines }: { lines: number }): JSX.Element[] {
  return Array.from({ length: lines }, (_, line) => <div key={line} class="ruled" />);
}

function Blanks({ lines }: Pick<Posed, "lines">): JSX.Element {
  const choice = (option: string): JSX.Element => (
    <span key={option}>
      <span class="tick-box" /> {option}
    </span>
  );
  return (
    <div class="paper-answers">
      {lines.map(({ asks, options }) => {
        const asksForValue = options.join() === "T,F";
        const isYesOrNo = options.includes("Yes");
        return (
          <span key={asks}>
            <bdi>{asks}</bdi>
            {asksForValue && " ="} {isYesOrNo ? options.map(choice) : <span class="blank" />}
          </span>
        );
      })}
    </div>
  );
}

function answerSpace({ task, lines }: Posed): JSX.Element | undefined {
  switch (task.kind) {
    case "edge":
      return <Blanks lines={["From", "to"].map((asks) => ({ asks, options: [] }))} />;
    case "lap":
    case "model":
      return <Blanks lines={lines} />;
    case "fool":
      return <Ruled lines={FORMULA_LINES} />;
    case "prove":
      return <Ruled lines={Math.min(PROOF_LINES.perMove * task.moves + PROOF_LINES.extra, PROOF_LINES.most)} />;
    case "rows":
    case "phantom":
      return undefined;
  }
}

export function PaperTask({ kind, posed }: { kind: QuestionKind; posed: Posed }): JSX.Element {
  return (
    <p>
      {PREAMBLES[kind]} <b>{taskText(posed.task)}</b>
    </p>
  );
}

/** A question's tables and the space for its answer. A page may end between any two of them. */
export function workPieces(posed: Posed): JSX.Element[] {
  const tables = posed.tables.map((table) => <PaperTable key={table.vertex} table={table} task={posed.task} />);
  const space = answerSpace(posed);
  return space ? [...tables, <div key="answer">{space}</div>] : tables;
}
