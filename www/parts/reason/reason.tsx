import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Formula } from "../../engine/formula";
import type { Task } from "../../engine/task";
import type { Loop, Root } from "../../engine/workers/proofs";
import { useCue, useHeldAnswer } from "../../state/clicker";
import { REASON, type ReasonState } from "../../state/screen/hole";
import { asking } from "../../state/screen/screen";
import { type Slot, slotsOf } from "../../state/slot";
import "../../ui/switch.css";
import { TaskStatus } from "../../ui/task-status";
import { counted } from "../../words/english";
import { vertexName } from "../../words/names";
import type { DrawnProof } from "../proof/finding";
import { HandProver } from "../proof/hand-prover";
import type { TransportSize } from "../proof/proof-controls";
import { ProofPlayer } from "../proof/proof-player";
import {
  countingArgument,
  headline,
  introduction,
  isHuge,
  rowName,
  shortfallText,
  WHY_SOME_ARE_HUGE,
} from "../proof/proof-words";
import { WalkView } from "../ring/walk-view";
import "./reason.css";
import { type Offer, offersOf, type Reasons, shownOffer, stateBeside } from "./reasons";

const NAMES = { loop: "Loop", cases: "Cases", merges: "Merges", hand: "By hand" };

export interface ReasonProps {
  formula: Formula;
  /** Without a row, it is the reason that the formula has no model. */
  root?: Root | undefined;
  state: Slot<ReasonState>;
  size?: TransportSize | undefined;
}

interface Summary {
  title: string;
  lead: string;
  /** Whether the lead is shown even while presenting, as no picture says the same. */
  essential?: boolean;
  /** The idea behind the steps, if it fits in a line. */
  gist?: string | undefined;
}

const BY_HAND: Summary = {
  title: "Prove it yourself.",
  lead: "A split tries both values of a variable. A merge joins two neighbours. Neither move is in the paper.",
};

function summaryOfNothing({ shortfall }: Reasons, root: Root | undefined): Summary {
  if (!shortfall)
    return {
      title: "A model has it.",
      lead: "No loop was found that leads from this row back to this row only.",
      essential: true,
    };
  const known = `An exact solver says that there is no model${root ? " with this row" : ""}.`;
  const lead = `${known} ${shortfallText(shortfall)}`;
  return { title: "No proof was found within the limits.", lead, essential: true, gist: countingArgument(shortfall) };
}

function summaryOfLoop(loop: Loop, { inModel }: Reasons, root: Root | undefined): Summary {
  const aLoop = `a loop of ${counted(loop.cycle.length, "vertex", "vertices")}`;
  if (inModel) return { title: "A model has it.", lead: `Its partners lead round ${aLoop}, and back to this row.` };
  if (root)
    return { title: "It does not come back.", lead: `Its partners lead round ${aLoop}, but only to other rows.` };
  const start = vertexName(loop.root.vertex);
  const lead = `Round ${aLoop}, no row of ${start} comes back to itself. So each is a phantom, and there is no model.`;
  return { title: `One loop rules out every row of ${start}.`, lead };
}

function summaryOfProof(proof: DrawnProof, { proofs }: Reasons, formula: Formula): Summary {
  const title = headline(formula, proof);
  if (!isHuge(proof)) return { title, lead: introduction(proof), gist: countingArgument(proof.story) };
  const hasMerges = proofs.some(({ kind }) => kind === "merges");
  const lead = hasMerges ? "The proof by merges needs no cases." : `A shorter one may exist. ${WHY_SOME_ARE_HUGE}`;
  return { title, lead, essential: true };
}

function summaryOf({ formula, root }: ReasonProps, reasons: Reasons, offer: Offer | undefined): Summary {
  if (!offer) return summaryOfNothing(reasons, root);
  if (offer.by === "hand") return BY_HAND;
  if (offer.by === "loop") return summaryOfLoop(offer.loop, reasons, root);
  return summaryOfProof(offer.proof, reasons, formula);
}

function buttonName(offer: Offer): string {
  const needsNoMove = "proof" in offer && !offer.proof.kind;
  return needsNoMove ? "∇ alone" : NAMES[offer.by];
}

function Heading({ root, inModel, title }: { root: Root | undefined; inModel?: boolean; title?: string }): JSX.Element {
  if (asking.value) return <h2>{root ? `Does a model have ${rowName(root)}?` : "Is there a model?"}</h2>;
  const verdict = inModel === undefined ? "" : ` is ${inModel ? "no" : "a"} phantom.`;
  return (
    <h2>
      {root && <span class="claim">{`${rowName(root)}${verdict} `}</span>}
      {title}
    </h2>
  );
}

/** Why a row is or is not a phantom, or why a yes is wrong, with a switch between the reasons that were found. */
export function Reason({ task, ...props }: ReasonProps & { task: Task<Reasons> }): JSX.Element {
  const { formula, root, state, size } = props;
  const slots = useMemo(() => slotsOf(state), [state]);
  const reasons = task.soFar;
  useHeldAnswer();
  useCue("further", (by) => {
    const next = reasons && stateBeside(offersOf(formula, reasons), state.peek(), by);
    if (next) state.value = next;
    return next !== undefined;
  });
  if (!reasons) {
    return (
      <section class="reason" aria-label="Explanation">
        {root && <Heading root={root} />}
        <TaskStatus task={task} doing="Looking for the reason" />
      </section>
    );
  }
  const offers = offersOf(formula, reasons);
  const offer = shownOffer(offers, state.value);
  const { title, lead, essential, gist } = summaryOf(props, reasons, offer);
  const button = (other: Offer): JSX.Element => (
    <button
      key={other.by}
      class="small"
      aria-pressed={other.by === offer?.by}
      onClick={() => (state.value = { ...state.peek(), by: other.by, proof: REASON.initial.proof })}
    >
      {buttonName(other)}
    </button>
  );
  return (
    <section
      class="reason"
      aria-label="Explanation"
      data-explanation={offer?.by ?? "none"}
      data-loading={task.state.value.kind === "running"}
    >
      <div class="reason-head">
        <Heading root={root} inModel={reasons.inModel} title={title} />
        {offers.some((other) => other !== offer) && (
          <div data-print="hidden" class="switch" role="group" aria-label="Kind of reason">
            {offers.map(button)}
          </div>
        )}
      </div>
      {!asking.value && gist && <p class="reason-lead essential">{gist}</p>}
      {!asking.value && <p class={essential ? "reason-lead essential" : "reason-lead"}>{lead}</p>}
      <TaskStatus task={task} doing="Looking for other reasons" />
      {offer?.by === "loop" && <WalkView key={offer.loop} rings={[{ formula }]} {...offer.loop} state={slots.walk} />}
      {offer?.by === "hand" && <HandProver {...{ formula, root }} state={slots.hand} isKept />}
      {offer && "proof" in offer && <ProofPlayer {...{ formula, size }} proof={offer.proof} state={slots.proof} />}
    </section>
  );
}
