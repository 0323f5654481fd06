import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Task, type Work } from "../../engine/task";
import { LONGEST_LINK } from "../../state/address/formulas";
import { spellLink } from "../../state/address/link";
import { opened } from "../../state/opened";
import { type Screen, screen } from "../../state/screen/screen";
import { stage } from "../../state/stage";
import { pause } from "../../state/stepping/playback";
import { CopyField } from "../../ui/copy-field";
import { Dialog } from "../../ui/dialog";
import { download } from "../../ui/download";
import { lazy } from "../../ui/lazy";
import { TaskStatus } from "../../ui/task-status";
import { type Format, formatsOf, savedRunFormat, video } from "../export/formats";
import "./share.css";
import { VideoForm } from "./video-form";

const SetQuestion = lazy(
  async () =>
    (await import(/* webpackChunkName: "set-question" */ "../../views/learn/homework/set-question")).SetQuestion,
);

function Links({ shown }: { shown: Screen }): JSX.Element {
  const url = (mode: Screen["mode"]): string => new URL(spellLink({ ...shown, mode }), location.href).href;
  const addresses = [shown.formula, shown.explore.beside?.formula];
  const isOnlyInThisTab = addresses.some((address) => address && "held" in address);
  if (isOnlyInThisTab || url(undefined).length > LONGEST_LINK)
    return <p>This run is too large for a link. Save it as a file instead. Opening the file returns to this step.</p>;
  const frame = `<iframe src="${url("embed").replaceAll("&", "&amp;")}" title="Nabla" width="100%" height="640" style="border: 0"></iframe>`;
  return (
    <>
      <CopyField label="Link to this step" text={url(undefined)} />
      <CopyField label="Frame for a course page" text={frame} />
    </>
  );
}

export function ShareDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const [shown] = useState(() => {
    pause();
    return screen.peek();
  });
  const [task, setTask] = useState<Task<void>>();
  useEffect(() => () => task?.cancel(), [task]);

  // Some exports step through the page, so one must end before the next begins.
  const busy = task?.state.value.kind === "running";
  const start = (make: Work<File>): void => {
    const save: Work<void> = async (signal, report) => {
      const file = await make(signal, (progress) => report(progress));
      if (!signal.aborted) download(file.name, file);
    };
    if (!busy) setTask(new Task(save).startOnce());
  };
  const button = ({ label, make }: Format): JSX.Element => (
    <button key={label} aria-disabled={busy} onClick={() => start(make)}>
      {label}
    </button>
  );
  const isFramed = top !== self;
  const staged = stage.value;
  const holder = staged?.picture.current;
  const steppable = staged?.steppable;
  return (
    <Dialog title="Share" onClose={onClose}>
      <Links shown={shown} />
      {opened.value && <div>{button(savedRunFormat(opened.value))}</div>}
      <SetQuestion onLeave={onClose} />
      {staged && (
        <>
          <h3>Export what is on screen</h3>
          <div class="exports">{formatsOf(staged).map(button)}</div>
        </>
      )}
      {staged && holder && steppable && steppable.timeline.length > 0 && (
        <VideoForm
          steppable={steppable}
          busy={busy}
          onFilm={(range) => start(video(holder, steppable, staged.title, range))}
        />
      )}
      {task && <TaskStatus task={task} doing="Making the file" />}
      {isFramed && <p class="note">If no file arrives, the page around this frame forbids downloads.</p>}
    </Dialog>
  );
}
