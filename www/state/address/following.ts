// Makes the page show what an address says: at the start, for a link, and for the browser's Back button.
import { UnreadableFormula } from "../../engine/formula";
import { messageOf } from "../../engine/task";
import { openWithBanner, type Problem } from "../arrival";
import { editing, type Opened, opened, show } from "../opened";
import { alike } from "../screen/fields";
import { FORMULA } from "../screen/formula";
import { type Change, changed, FIRST_SCREEN, type Screen, screen, withFormula } from "../screen/screen";
import { pause } from "../stepping/playback";
import { Player } from "../stepping/player";
import { type Draft, drafts } from "../storage/drafts";
import { cancelAddressWrite, screensBehind, writeAddress } from "./address";
import { draftOf } from "./editing";
import { bundledExamples } from "./formulas";
import { parseLink } from "./link";
import { FIRST_FORMULA, load } from "./loading";

/** The screen that a link leads to from here. One that names no formula keeps the current one, with its runs. */
export function destinationOf({ formula, explore, ...rest }: Change): Screen {
  const now = screen.peek();
  if (!formula && now.formula) return changed(now, rest);
  const address = formula ?? FIRST_FORMULA;
  return changed(alike(FORMULA, address, now.formula) ? now : withFormula(now, address), { ...rest, explore });
}

function explain(error: unknown): Problem {
  const reason = error instanceof UnreadableFormula ? "Its formula is cut short or altered." : messageOf(error);
  return { message: `This link cannot be opened. ${reason}` };
}

/** What the editor shows, if it was open. Its draft may have moved on since, and it must agree with the graph. */
async function draftFor(id: unknown, { player }: Opened, signal: AbortSignal): Promise<Draft | undefined> {
  const current = opened.peek();
  // After a reload the draft comes first, since it may hold text that could not be read.
  if (id === undefined || !current) return drafts.find(id);
  const unchanged = current.player.formula === player.formula && editing.peek()?.id === id;
  return unchanged ? editing.peek() : draftOf(player.formula.source, id, signal);
}

function replace(find: () => Screen, draftId?: unknown): Promise<void> {
  return openWithBanner(
    "the link",
    async (signal) => {
      const next = find();
      const loaded = await load(next, signal);
      return { next, loaded, draft: await draftFor(draftId, loaded, signal) };
    },
    ({ next, loaded, draft }) => {
      pause();
      show(next, loaded);
      editing.value = draft;
      writeAddress();
    },
    explain,
  );
}

export async function follow(): Promise<void> {
  cancelAddressWrite();
  const draftId = (history.state as { draft?: unknown } | null)?.draft;
  await replace(() => destinationOf(parseLink(location.hash)), draftId);
  if (opened.peek()) return;
  // The first link could not be opened, so the paper's example stands in.
  await openFirstFormula(FIRST_SCREEN);
  editing.value = drafts.find(draftId);
  // The damaged link stays in the address bar, where it can be mended.
  cancelAddressWrite();
}

/** Loads the paper's example behind this screen, or the current one, unless a formula has been opened meanwhile. */
export async function openFirstFormula(shown?: Screen): Promise<void> {
  const { example } = await bundledExamples();
  if (opened.peek()) return;
  show({ ...(shown ?? screen.peek()), formula: FIRST_FORMULA }, { player: new Player(example("paper")) });
}

/** A frame's own Back button. */
export function returnInFrame(): void {
  const before = screensBehind.peek().at(-1);
  screensBehind.value = screensBehind.peek().slice(0, -1);
  if (before) void replace(() => before);
}
