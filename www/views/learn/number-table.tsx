import type { ComponentChildren, JSX } from "preact";
import { useStage } from "../../state/stage";

interface Props {
  title: string;
  headings: string[];
  /** The first cell of each names it. */
  lines: ComponentChildren[][];
  note?: string;
  /** A drawing above the table. */
  children?: ComponentChildren;
}

/** A table of numbers as a chapter's picture. */
export function NumberTable({ title, headings, lines, note, children }: Props): JSX.Element {
  const picture = useStage({ title });
  return (
    <div ref={picture} class="exhibit costs">
      {children}
      <table>
        <thead>
          <tr>
            {headings.map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {lines.map(([name, ...cells], line) => (
            <tr key={line}>
              <th scope="row">{name}</th>
              {cells.map((cell, column) => (
                <td key={column}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {note && <p class="note">{note}</p>}
    </div>
  );
}
