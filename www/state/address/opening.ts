// Bringing in a formula. Whatever goes wrong on the way, the current run stays as it was.
import { batch } from "@preact/signals";
import { example, type ExampleName, isExample } from "../../engine/examples";
import { Formula, type Source, UnreadableFormula } from "../../engine/formula";
import type { RunOptions } from "../../engine/stepper";
import { messageOf } from "../../engine/task";
import { type Draft, findDraft, newDraftId } from "../storage/drafts";
import { Player } from "../stepping/player";
import { pointed } from "../pointing";
import { inSolver } from "../../engine/workers/pools";
import { navigate } from "./address";
import { encode } from "./encoding";
import { type FormulaAddress, FRESH_RUN, type Place } from "./link";
import { replay } from "./replay";
import { arriving, editing, opened, type Opened, place, type Problem, problem } from "./state";

/** Browsers take far longer links, but mail, chat and course pages often do not. */
export const LONGEST_LINK = 8000;
const WORTH_ENCODING = 200_000;
const HELD_SOURCES = 4;
const EDITABLE_LENGTH = 4_000_000;

/** Formulas too large for the address, kept so that the browser's Back button can return to them. */
export const held = new Map<string, Source>();

export async function addressOf({ source }: Formula): Promise<FormulaAddress> {
  if (source.example !== undefined && isExample(source.example)) return { example: source.example };
  const encoded = source.content.length <= WORTH_ENCODING ? await encode(source.content) : undefined;
  if (encoded && encoded.length < LONGEST_LINK) return { title: source.title, encoded };
  const key = [...held].find(([, other]) => other === source)?.[0] ?? newDraftId();
  held.set(key, source);
  for (const old of [...held.keys()].slice(0, -HELD_SOURCES)) held.delete(old);
  return { held: key };
}

export function show(next: Opened): void {
  const before = opened.peek()?.player;
  if (before !== next.player) before?.rest();
  if (before?.formula !== next.player.formula) before?.formula.cancelWork();
  batch(() => {
    pointed.value = {};
    opened.value = next;
  });
}

/** Runs `load` with Cancel on offer, and `finish` if it succeeds and nothing newer has been asked for. */
export async function arrive<Loaded>(
  title: string,
  load: (signal: AbortSignal) => Promise<Loaded>,
  finish: (loaded: Loaded) => void,
  explain: (error: unknown) => Problem,
): Promise<void> {
  arriving.peek()?.cancel();
  const controller = new AbortController();
  const cancel = (): void => {
    controller.abort();
    arriving.value = undefined;
  };
  problem.value = undefined;
  arriving.value = { title, cancel };
  try {
    const loaded = await load(controller.signal);
    if (controller.signal.aborted) return;
    arriving.value = undefined;
    batch(() => finish(loaded));
  } catch (error) {
    if (controller.signal.aborted) return;
    arriving.value = undefined;
    problem.value = explain(error);
  }
}

function enter(next: Opened, where: Place = { view: "explore" }): void {
  navigate(() => {
    show(next);
    place.value = { mode: place.peek().mode, ...where };
    editing.value = undefined;
  });
}

export function openSource(source: Source, run = FRESH_RUN, where?: Place): Promise<void> {
  return arrive(
    source.title,
    async (signal) => {
      const formula = await Formula.read(source, signal);
      return { address: await addressOf(formula), player: await replay(formula, run, signal) };
    },
    (next) => enter(next, where),
    (error) => {
      const mendable = error instanceof UnreadableFormula && source.content.length <= EDITABLE_LENGTH;
      const remedy = mendable ? { label: "Show it in the editor", act: (): void => void edit(source) } : undefined;
      return { message: `${source.title} was not opened. ${messageOf(error)}`, remedy };
    },
  );
}

export function openExample(name: ExampleName): void {
  arriving.peek()?.cancel();
  problem.value = undefined;
  // The hole can look at any formula, so picking one there does not leave it.
  const { view, page } = place.peek();
  enter(
    { player: new Player(example(name)), address: { example: name } },
    view === "hole" && page === "formula" ? { view, page } : undefined,
  );
}

/** Starts the same formula again under another schedule or seed. */
export function restart({ player, address }: Opened, options: RunOptions): void {
  const next = new Player(player.formula, { ...player.options, ...options });
  navigate(() => show({ player: next, address }));
}

export function editDraft(draft: Draft): void {
  problem.value = undefined;
  navigate(() => {
    place.value = { view: "explore" };
    editing.value = draft;
  });
}

export function edit(source: Source): Promise<void> {
  const load = async (signal: AbortSignal): Promise<Draft> => {
    const { content } = source;
    const text =
      typeof content === "string" ? content : await inSolver((solver) => solver.formulaText(content), signal);
    if (text.length > EDITABLE_LENGTH) throw new Error("It is over 4,000,000 characters long.");
    return findDraft(source.draft) ?? { id: newDraftId(), text };
  };
  return arrive(source.title, load, editDraft, (error) => ({
    message: `${source.title} cannot be edited here. ${messageOf(error)}`,
  }));
}
