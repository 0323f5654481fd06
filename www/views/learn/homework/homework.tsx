import type { JSX } from "preact";
import { NOT_LOADED } from "../../../engine/task";
import { inSolver } from "../../../engine/workers/pools";
import { learn } from "../../../state/screen/screen";
import { TaskStatus, useTask } from "../../../ui/task-status";
import "./homework.css";
import { MarkClass } from "./marking/mark-class";
import type { HomeworkPage } from "./pages";
import { Printed } from "./paper/printed";
import { SheetEditor } from "./setting/sheet-editor";
import { Student } from "./student/student";

/** The pages that show the sheet in the address. */
function LinkedSheet({ page }: { page: "sheet" | "worksheet" | "key" }): JSX.Element {
  const spelled = learn.sheet.value ?? "";
  const opening = useTask((signal) => inSolver((solver) => solver.openSheet(spelled), signal), [spelled]);
  const state = opening.state.value;
  if (state.kind === "done")
    return page === "sheet" ? <Student key={spelled} {...state.value} /> : <Printed page={page} {...state.value} />;
  return (
    <main class="sheet">
      {state.kind === "failed" ? (
        <div class="card stack doorway" role="alert">
          <h1>This sheet cannot be opened</h1>
          <p>
            {state.message}{" "}
            {state.message !== NOT_LOADED && "Copy the whole link again, or ask for the sheet as a file."}
          </p>
        </div>
      ) : (
        <TaskStatus task={opening} doing="Opening the sheet" />
      )}
    </main>
  );
}

export function Homework({ page }: { page: HomeworkPage }): JSX.Element {
  if (page === "set") return <SheetEditor />;
  return page === "mark" ? <MarkClass /> : <LinkedSheet page={page} />;
}
