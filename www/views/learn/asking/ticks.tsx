import { vertexName } from "../../../words/names";
import { answerThat, type Mark, revise } from "./answer";
import { Check } from "./check";
import type { Quiz } from "./reply";

export interface Tick {
  /** How a link spells it. */
  id: string;
  label: string;
  wanted: boolean;
  /** Why it is, or is not, to be ticked. */
  because: string;
}

export interface Ticking extends Quiz {
  ticked: string[];
  toggle: (id: string) => void;
}

function markTicks(ticks: Tick[], ticked: string[], conclusion: Mark["says"]): Mark {
  const wrong = ticks.filter(({ id, wanted }) => wanted !== ticked.includes(id));
  // A tick too many is explained before a missing one.
  const first = wrong.find(({ wanted }) => !wanted) ?? wrong[0];
  return { right: !first, says: first?.because ?? conclusion };
}

/** A question with check boxes. They are marked together, so trying one at a time does not help. */
export function ticking(name: string, ticks: Tick[], conclusion: Mark["says"]): Ticking {
  const { given: ticked, mark } = answerThat(
    (given) => given.every((word) => ticks.some(({ id }) => id === word)),
    (given) => markTicks(ticks, given, conclusion),
  );
  const toggle = (toggled: string): void => {
    if (mark?.right) return;
    const isTickedNow = (id: string): boolean => (id === toggled ? !ticked.includes(id) : ticked.includes(id));
    revise(ticks.map(({ id }) => id).filter(isTickedNow));
  };
  const controls = (
    <div class="row ticks" role="group" aria-label={name}>
      {ticks.map(({ id, label }) => (
        <label key={id} class="button">
          <input type="checkbox" checked={ticked.includes(id)} onChange={() => toggle(id)} />
          {label}
        </label>
      ))}
      <Check answer={ticked} />
    </div>
  );
  const solution = ticks.filter(({ wanted }) => wanted).map(({ id }) => id);
  return { mark, controls, solution, ticked, toggle };
}

/** The same for vertices, which can be ticked in the graph too. */
export function tickingVertices(
  vertices: number[],
  judge: (vertex: number) => Pick<Tick, "wanted" | "because">,
  conclusion: string,
): { quiz: Quiz; marked: number[]; onVertex: (vertex: number) => void } {
  const ticks = vertices.map((vertex) => ({ id: String(vertex + 1), label: vertexName(vertex), ...judge(vertex) }));
  const { ticked, toggle, ...quiz } = ticking("Vertices", ticks, conclusion);
  return { quiz, marked: ticked.map((id) => Number(id) - 1), onVertex: (vertex) => toggle(String(vertex + 1)) };
}
