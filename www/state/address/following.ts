// Makes the page show what the address says: at the start, for a link, and for the browser's Back button.
import { example } from "../../engine/examples";
import { Formula, UnreadableFormula } from "../../engine/formula";
import { messageOf } from "../../engine/task";
import { pause } from "../stepping/playback";
import { findDraft } from "../storage/drafts";
import { phantomsRevealed } from "../stepping/phantoms";
import { Player } from "../stepping/player";
import { currentLink, holdAddress, writeAddress } from "./address";
import { decode } from "./encoding";
import { type FormulaAddress, type Link, parseLink } from "./link";
import { arrive, held, show } from "./opening";
import { replay } from "./replay";
import { editing, opened, type Opened, place } from "./state";

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

async function formulaAt(address: FormulaAddress, signal: AbortSignal): Promise<Formula> {
  if ("example" in address) return example(address.example);
  if ("encoded" in address) return Formula.read({ title: address.title, content: decode(address.encoded) }, signal);
  const source = held.get(address.held);
  if (!source) throw new Error("Its formula was too large to go in a link. Open the file again.");
  return Formula.read(source, signal);
}

async function load({ formula: address, run }: Link, signal: AbortSignal): Promise<Opened> {
  const current = opened.peek();
  const isCurrent = current !== undefined && same(address, current.address);
  if (current && (!address || (isCurrent && same(run, currentLink().run)))) return current;
  address ??= { example: "paper" };
  const formula = isCurrent ? current.player.formula : await formulaAt(address, signal);
  return { address, player: await replay(formula, run, signal) };
}

export async function follow(): Promise<void> {
  holdAddress();
  const draft = findDraft((history.state as { draft?: unknown } | null)?.draft);
  await arrive(
    "the link",
    async (signal) => {
      const link = parseLink(location.hash);
      return { link, next: await load(link, signal) };
    },
    ({ link, next }) => {
      pause();
      show(next);
      place.value = link.place;
      phantomsRevealed.value = link.phantomsRevealed;
      editing.value = draft;
      writeAddress();
    },
    (error) => {
      const reason = error instanceof UnreadableFormula ? "Its formula is cut short or altered." : messageOf(error);
      return { message: `This link cannot be opened. ${reason}` };
    },
  );
  if (opened.peek()) return;
  show({ player: new Player(example("paper")), address: { example: "paper" } });
  editing.value = draft;
  // The damaged link stays in the address bar, where it can be mended.
  holdAddress();
}
