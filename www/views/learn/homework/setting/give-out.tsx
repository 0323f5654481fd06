import type { JSX } from "preact";
import type { Sheet } from "../../../../engine/workers/exercises";
import { inSolver } from "../../../../engine/workers/pools";
import { ScreenLink } from "../../../../parts/links/screen-link";
import { TaskStatus, useTask } from "../../../../ui/task-status";
import { toHomework } from "../pages";
import { Sending } from "../sending";
import { changeSheet, titled } from "./sheets";

interface ChoiceProps {
  type: "radio" | "checkbox";
  label: string;
  note: string;
  checked: boolean;
  onChange: () => void;
}

function Choice({ type, label, note, checked, onChange }: ChoiceProps): JSX.Element {
  return (
    <label class="sheet-choice">
      <input type={type} name={type} checked={checked} onChange={onChange} />
      <b>{label}</b>
      <span class="note">{note}</span>
    </label>
  );
}

export function GiveOut({ sheet }: { sheet: Sheet }): JSX.Element {
  const { practice = false, variants = false } = sheet;
  const linking = useTask(() => inSolver((solver) => solver.withSpelling(titled(sheet))), [sheet]);
  const linked = linking.value;
  const state = { sheet: linked?.spelled };
  return (
    <section class="card stack" aria-label="Give it out">
      <h2>Give it out</h2>
      <div class="sheet-choices">
        <Choice
          type="radio"
          label="To hand in"
          note="Students see no marks."
          checked={!practice}
          onChange={() => changeSheet({ practice: false })}
        />
        <Choice
          type="radio"
          label="For practice"
          note="Each answer is marked at once."
          checked={practice}
          onChange={() => changeSheet({ practice: true })}
        />
        <Choice
          type="checkbox"
          label="A variant for each student"
          note="Their name decides how variables are shuffled and negated."
          checked={variants}
          onChange={() => changeSheet({ variants: !variants })}
        />
      </div>
      <p class="note">
        This is not for exams: Nabla runs in the student’s browser, so anyone can get the answers from it.
      </p>
      <div class="stack ways-out">
        {linked && <Sending what="sheet" label="Link for the students" title={linked.sheet.title} state={state} />}
        {linked && (
          <div class="row">
            <ScreenLink to={toHomework("worksheet", state)} class="button">
              Print the worksheet
            </ScreenLink>
            <ScreenLink to={toHomework("key", state)} class="button">
              Print the key
            </ScreenLink>
            <ScreenLink to={toHomework("sheet", state)} class="button">
              Open as a student
            </ScreenLink>
          </div>
        )}
        {linked && (
          <p class="note">Its code is {linked.code}. Any change makes another sheet, with a new link and code.</p>
        )}
        {linking.state.value.kind === "failed" && <TaskStatus task={linking} doing="Making the link" />}
      </div>
    </section>
  );
}
