import type { JSX } from "preact";
import type { Formula } from "../engine/formula";
import type { Doubt } from "../engine/workers/reading";
import { Doubts, keptAsRead } from "../parts/editor/doubts";
import { textOf } from "../state/address/editing";
import { openSource } from "../state/address/opening";
import { drafts } from "../state/storage/drafts";

/** A doubt about the reading is a doubt about every verdict, so it stands above them all. */
export function DoubtBanner({ formula: { source, doubts } }: { formula: Formula }): JSX.Element {
  const reopen = (text: string): void => {
    const draft = drafts.find(source.draft);
    if (draft && typeof source.content === "string")
      drafts.keep({ ...draft, text }, { ...draft, text: source.content });
    void openSource({ ...source, content: text });
  };
  const keep = async (doubt: Doubt): Promise<void> => {
    reopen(keptAsRead(await textOf(source, new AbortController().signal), doubt));
  };
  return <Doubts doubts={doubts} onMend={reopen} onKeep={(doubt) => void keep(doubt)} />;
}
