import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Task } from "../../engine/task";
import { type Screen, screen } from "../../state/screen/screen";
import { pause } from "../../state/stepping/playback";
import { download, fileName } from "../../ui/download";
import { EXPORTS, type Format, SAVED_RUN } from "../export/formats";
import { spellLink } from "../../state/address/link";
import { LONGEST_LINK } from "../../state/address/formulas";
import type { Player } from "../../state/stepping/player";
import { Dialog } from "../../ui/dialog";
import { TaskStatus } from "../../ui/task-status";
import { CopyField } from "./copy-field";
import "./share.css";

export function ShareDialog({ player, onClose }: { player: Player; onClose: () => void }): JSX.Element {
  const [shown] = useState(() => {
    pause();
    return screen.peek();
  });
  const [task, setTask] = useState<Task<void>>();
  useEffect(() => () => task?.cancel(), [task]);

  const url = (mode: Screen["mode"]): string => new URL(spellLink({ ...shown, mode }), location.href).href;
  const fits =
    [shown.formula, shown.explore.beside?.formula].every((address) => !address || !("held" in address)) &&
    url(undefined).length <= LONGEST_LINK;
  const frame = `<iframe src="${url("embed").replaceAll("&", "&amp;")}" title="Nabla" width="100%" height="640" style="border: 0"></iframe>`;
  const button = ({ label, extension, make }: Format): JSX.Element => {
    const save = async (signal: AbortSignal): Promise<void> => {
      const content = await make(player, signal);
      if (!signal.aborted) download(fileName(player.formula.source.title, extension), content);
    };
    return (
      <button key={label} onClick={() => setTask(new Task(save).want())}>
        {label}
      </button>
    );
  };
  return (
    <Dialog title="Share" onClose={onClose}>
      {fits ? (
        <>
          <CopyField label="Link to this step" text={url(undefined)} />
          <CopyField label="Frame for a course page" text={frame} />
        </>
      ) : (
        <p>This run is too large for a link. Save it as a file, which Open reads back to this same step.</p>
      )}
      <div>{button(SAVED_RUN)}</div>
      <h3>Export</h3>
      <div class="exports">{EXPORTS.map(button)}</div>
      {task && <TaskStatus task={task} doing="Making the file" />}
    </Dialog>
  );
}
