import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { usePlayer } from "../../../state/stepping/use-player";
import { Picker } from "../../../ui/picker";
import { counted } from "../../../words/english";
import { SCHEDULE_NAMES } from "../../../words/methods";
import { Feedback, type TaskProps } from "../feedback";
import { LiveRun, useExample } from "../live";

const { sweep, random, worklist } = SCHEDULE_NAMES;
const SCHEDULES = { sweep, random, worklist };
type Schedule = keyof typeof SCHEDULES;

export function Orders({ onDone }: TaskProps): JSX.Element {
  const [schedule, setSchedule] = useState<Schedule>("sweep");
  const player = usePlayer(useExample("cascade"), { schedule });
  const [results, setResults] = useState<Partial<Record<Schedule, { steps: number; rows: string; counts: string }>>>(
    {},
  );
  const { status, position, rows } = player.frame.value;
  useEffect(() => {
    if (status !== "affirmed") return;
    const counts = Array.from(rows, (_, vertex) => player.run.vertex(vertex).count).join(", ");
    setResults((before) => ({ ...before, [schedule]: { steps: position, rows: rows.join(), counts } }));
  }, [player, status]);

  const finished = Object.entries(results);
  const agree = finished.length > 1 && new Set(finished.map(([, result]) => result.rows)).size === 1;
  const says = (
    <>
      {finished.length > 0 &&
        (agree
          ? "The very same rows are left, whatever the order."
          : "Now pick another schedule, and run that to its end.")}
      {finished.map(([name, { steps, counts }]) => (
        <p key={name} class="note">
          {SCHEDULES[name as Schedule]}: {counted(steps, "application")}, and counts of {counts}.
        </p>
      ))}
    </>
  );
  return (
    <div class="live">
      <Picker label="Schedule" value={schedule} options={SCHEDULES} onPick={setSchedule} />
      <LiveRun player={player} />
      <Feedback praise="Done" mark={agree ? { right: true, says } : { says }} onDone={onDone} />
    </div>
  );
}
