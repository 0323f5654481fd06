import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { StepEvent } from "../../engine/stepper";
import { Partners } from "../../picture/partners";
import { shownPhantoms } from "../../state/stepping/phantoms";
import type { Player } from "../../state/stepping/player";
import { rowsBefore } from "../../words/sentence";
import { RowTable } from "./row-table";

interface Props {
  player: Player;
  /** A step that is still to come, to pose in place of the one just made. */
  next?: StepEvent | undefined;
}

/** An application as partners. A choice, or the start, is one vertex's table. */
export function StepFigure({ player, next }: Props): JSX.Element | null {
  const { formula, run } = player;
  const frame = player.frame.value;
  const event = next ?? frame.event;
  const phantoms = shownPhantoms(player);
  const pairing = useMemo(
    () => (event?.kind === "application" ? { event, ...rowsBefore(event, frame.rows) } : undefined),
    [frame, next?.step],
  );
  if (event?.kind === "application") {
    const played = next ? { isPosed: true } : { beat: frame.beat, phantoms };
    return pairing ? <Partners subject={formula} pairing={pairing} {...played} /> : null;
  }
  if (formula.summary.vertices === 0) return null;
  const vertex = event?.vertex ?? frame.emptied ?? 0;
  const marks = { struck: next ? [] : (event?.removed ?? []), phantoms: phantoms?.[vertex] };
  return <RowTable formula={formula} vertex={vertex} state={run.vertex(vertex)} {...marks} />;
}
