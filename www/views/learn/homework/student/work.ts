// The work on screen: a hand-in's, or else the student's own. The address stays the teacher's link where it can.
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { readWork, spellWork } from "../../../../engine/stepper";
import { learn } from "../../../../state/screen/screen";
import { isStorageBlocked } from "../../../../state/storage/storage";
import { takeIn, withAnswer, type Work, workOn, works } from "./works";

/** What this tab has put in the address because storage would not take it. Back leads to such older states. */
const ownLinks = new Set<string>();

export interface Desk {
  work: Work | undefined;
  /** The work on screen is a link's, and has not been touched. */
  isLinked: boolean;
  answer: (index: number, answer: string) => void;
  /** Changes the work on screen in another way. */
  change: (fields: Partial<Work>) => void;
  /** Goes on with this name's work, or else starts one with these answers. */
  start: (name: string, answers?: string[]) => void;
  /** Goes from a link's answers to those that the browser has under the same name. */
  leaveLink: () => void;
  /** Clears the screen for the next student. */
  putAway: () => void;
}

export function useDesk(code: string): Desk {
  const [chosen, choose] = useState<string>();
  const spelled = learn.work.value;
  const inAddress = useMemo(() => {
    const found = spelled === undefined ? undefined : readWork(spelled);
    return found && workOn(code, found);
  }, [code, spelled]);
  const isOwnLink = ownLinks.has(spelled ?? "");
  const linked = isOwnLink ? undefined : inAddress;
  const own = works.find(chosen) ?? works.items.value.find(({ sheet }) => sheet === code);
  const work = linked ?? (own?.isPutAway ? undefined : own);

  const turnTo = (id: string | undefined): void => {
    choose(id);
    const kept = works.find(id);
    const link = kept && !kept.isPutAway && !works.isStored(kept.id) ? spellWork(kept.name, kept.answers) : undefined;
    if (link) ownLinks.add(link);
    learn.work.value = link;
  };
  useLayoutEffect(() => {
    // With no storage, a link in the address may be all that a reload has left.
    if (linked && isStorageBlocked()) {
      takeIn(linked);
      turnTo(linked.id);
    } else if (!linked && own) turnTo(own.id);
  }, [spelled, own]);

  const keep = (next: Work): void => {
    works.keep(next, work);
    turnTo(next.id);
  };
  const putOwnAway = (): void => own && works.keep({ ...own, isPutAway: true }, own);
  return {
    work,
    isLinked: linked !== undefined,
    answer(index, answer) {
      if (!work) return;
      if (linked) takeIn(withAnswer(linked, index, ""));
      keep(withAnswer(work, index, answer));
    },
    change: (fields) => work && keep({ ...work, ...fields }),
    start(name, answers = []) {
      const fresh = workOn(code, { name, answers });
      if (linked?.id === fresh.id) takeIn(linked);
      const kept = works.find(fresh.id);
      if (own?.id !== fresh.id) putOwnAway();
      works.keep({ ...(kept?.answers.some(Boolean) ? kept : fresh), name, isPutAway: false }, kept);
      turnTo(fresh.id);
    },
    leaveLink() {
      const kept = works.find(work?.id);
      if (kept) works.keep({ ...kept, isPutAway: false }, kept);
      turnTo(kept?.id);
    },
    putAway() {
      putOwnAway();
      turnTo(own?.id);
    },
  };
}
