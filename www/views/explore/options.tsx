// All that a first visit can do without, one press away.
import type { JSX } from "preact";
import { SpeedPicker } from "../../parts/transport/transport";
import { rerun } from "../../state/address/opening";
import { FRESH_RUN, type RunState } from "../../state/screen/run";
import { asking, explore, phantomsRevealed } from "../../state/screen/screen";
import type { Slot } from "../../state/slot";
import { type AnyPlayer, isDpll } from "../../state/stepping/any-player";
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

/** The simplest thing to compare with: the paper's counterpart of the method, or else another schedule. */
function compare(player: AnyPlayer): void {
  const run: RunState = { ...FRESH_RUN, ...player.options };
  const other: RunState = isDpll(player)
    ? { ...run, method: METHODS[player.method.value].counterpart, schedule: "worklist" }
    : { ...run, schedule: player.schedule === "worklist" ? "sweep" : "worklist" };
  rerun({ run, beside: { formula: undefined, run: other } });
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
          <p class="note">Marks the rows that Part A keeps although no model has them.</p>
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
  if (!isDpll(player) && player.schedule !== defaultSchedule(player.formula)) {
    names.push(SCHEDULE_NAMES[player.schedule]);
  }
  if (speed.value !== "Normal") names.push(speed.value);
  return names;
}

export function Options({ player }: { player: AnyPlayer }): JSX.Element {
  const run = { player, onRestart: (state: RunState) => rerun({ run: state }) };
  const isMethodFolded = narrow.value || explore.intro.value;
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
        {!isDpll(player) && <PictureSwitches player={player} />}
        <button class="compare" onClick={() => compare(player)}>
          {isDpll(player) ? `Beside ${METHODS[METHODS[player.method.value].counterpart].name}` : "Side by side"}
        </button>
      </Menu>
    </>
  );
}
