// The Options menu, which has what a first visit does not need.
import type { JSX } from "preact";
import { SpeedPicker } from "../../parts/transport/transport";
import { rerun } from "../../state/address/opening";
import { FRESH_RUN, type RunState } from "../../state/screen/run";
import { asking, explore, phantomsRevealed, presenting } from "../../state/screen/screen";
import type { Slot } from "../../state/slot";
import type { AnyPlayer } from "../../state/stepping/any-player";
import { defaultSchedule, type Player } from "../../state/stepping/player";
import { speed } from "../../state/stepping/speed";
import { CheckField } from "../../ui/fields";
import { Menu } from "../../ui/menu";
import { narrow } from "../../ui/narrow";
import { DEFAULT_METHOD, METHODS, SCHEDULE_NAMES } from "../../words/methods";
import { redundancy } from "../../words/safety";
import { shownEdges } from "./edges";
import "./options.css";
import { MethodPicker, SchedulePicker } from "./run-options";

/** The simplest thing to compare with: another schedule or, for a run on the clauses, its counterpart on the graph. */
function comparisonFor(player: AnyPlayer): { label: string; differs: Partial<RunState> } {
  switch (player.kind) {
    case "graph":
      return { label: "Side by side", differs: { schedule: player.schedule === "worklist" ? "sweep" : "worklist" } };
    case "clauses": {
      const method = METHODS[player.method.value].counterpart;
      return { label: `Side by side with ${METHODS[method].name}`, differs: { method, schedule: "worklist" } };
    }
  }
}

function CompareButton({ player }: { player: AnyPlayer }): JSX.Element {
  const { label, differs } = comparisonFor(player);
  const compare = (): void => {
    const run = { ...FRESH_RUN, ...player.options };
    rerun({ run, beside: { formula: undefined, run: { ...run, ...differs } } });
  };
  return (
    <button class="compare" onClick={compare}>
      {label}
    </button>
  );
}

function Switch({ label, slot }: { label: string; slot: Slot<boolean> }): JSX.Element {
  return <CheckField label={label} checked={slot.value} onChange={(checked) => (slot.value = checked)} />;
}

function PictureSwitches({ player }: { player: Player }): JSX.Element {
  const { formula } = player;
  const whyFewer = formula.tier === "tiles" ? undefined : redundancy(formula);
  return (
    <>
      <hr />
      {whyFewer && (
        <div>
          <CheckField
            label="Needed edges only"
            checked={shownEdges(player) === "needed"}
            onChange={(checked) => (explore.edges.value = checked ? "needed" : "all")}
          />
          <p class="note">{whyFewer}</p>
        </div>
      )}
      {!asking.value && (
        <div>
          <Switch label="Phantoms" slot={phantomsRevealed} />
          <p class="note">Marks the rows that Part A keeps although they are in no model.</p>
        </div>
      )}
      <Switch label="The paper’s notation" slot={explore.notation} />
    </>
  );
}

/** The folded choices that are not the usual ones, which the button names. */
function unusual(player: AnyPlayer, isMethodFolded: boolean): string[] {
  const names = [];
  const method = player.method.value;
  if (isMethodFolded && method !== DEFAULT_METHOD) names.push(METHODS[method].name);
  if (player.kind === "graph" && player.schedule !== defaultSchedule(player.formula)) {
    names.push(SCHEDULE_NAMES[player.schedule]);
  }
  if (speed.value !== "Normal") names.push(speed.value);
  return names;
}

export function Options({ player }: { player: AnyPlayer }): JSX.Element {
  const run = { player, onRestart: (state: RunState) => rerun({ run: state }) };
  const isMethodFolded = narrow.value || presenting.value;
  return (
    <>
      {!isMethodFolded && (
        <div class="method">
          <MethodPicker {...run} />
        </div>
      )}
      <Menu name="Options" detail={unusual(player, isMethodFolded).join(", ")} class="options">
        {isMethodFolded && <MethodPicker {...run} />}
        <SchedulePicker {...run} />
        <SpeedPicker />
        {player.kind === "graph" && <PictureSwitches player={player} />}
        <CompareButton player={player} />
      </Menu>
    </>
  );
}
