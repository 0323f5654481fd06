import type { JSX } from "preact";
import { Terms } from "../parts/terms/terms";
import { Dialog } from "../ui/dialog";
import { GLOSSARY } from "../words/glossary";
import "../parts/inspector/facts.css";
import "./help.css";

const KEYS: [keys: string[], does: string][] = [
  [["→", "Page Down"], "Step"],
  [["←", "Page Up"], "Back"],
  [["Space"], "Play or pause"],
  [["N"], "Next change"],
  [["Home", "End"], "Reset, or go to the end"],
  [["+", "−"], "Faster or slower"],
  [["↑", "↓"], "In the graph: go through the vertices"],
  [["Tab"], "From a vertex to its rows and edges in the inspector"],
  [["P"], "Present, with large type. Page Down then shows each step, answer and page in turn."],
  [["A"], "Ask the class: hide the answers, and pose the next step"],
  [["?"], "This sheet"],
];

export function Help({ onClose }: { onClose: () => void }): JSX.Element {
  return (
    <Dialog title="Help" onClose={onClose}>
      <p>
        <Terms text="A vertex holds the clauses on one set of variables. Its ring has a segment for each row, clockwise from TTT to FFF, and its number counts the rows that are left. A thick edge shares two variables, a thin one shares one." />
      </p>
      <p>
        <Terms text="Click a vertex to inspect it, or an edge to apply ∇ along it. Drag and scroll to move the picture. Drop a file anywhere to open it." />
      </p>
      <details>
        <summary>Words</summary>
        <p class="note">A word with a dotted line under it can be looked up where it stands.</p>
        <dl class="words">
          {Object.entries(GLOSSARY).map(([term, meaning]) => (
            <div key={term}>
              <dt>{term}</dt> <dd>{meaning}</dd>
            </div>
          ))}
        </dl>
      </details>
      <table class="facts">
        <caption>Keys</caption>
        <tbody>
          {KEYS.map(([keys, does]) => (
            <tr key={does}>
              <th scope="row">
                {keys.map((key) => (
                  <kbd key={key}>{key}</kbd>
                ))}
              </th>
              <td>{does}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Dialog>
  );
}
