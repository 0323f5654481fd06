// A student's name and answers. The browser keeps them, so that the address stays the teacher's own link.
import { useEffect, useState } from "preact/hooks";
import { readWork, spellWork, type StudentWork as Work } from "../../../../engine/stepper";
import { learn } from "../../../../state/screen/screen";
import { load, store } from "../../../../state/storage/storage";

export type { Work };

type StoredWork = Work & { sheet: string };

function isStoredWork(value: unknown): value is StoredWork {
  const { sheet, name, answers } = (value ?? {}) as Partial<Record<keyof StoredWork, unknown>>;
  return Array.isArray(answers) && [sheet, name, ...(answers as unknown[])].every((text) => typeof text === "string");
}

/** Latest first. */
function stored(): StoredWork[] {
  const { works } = load("answers");
  return Array.isArray(works) ? works.filter(isStoredWork) : [];
}

function belongsTo(work: StoredWork, code: string, name: string): boolean {
  return work.sheet === code && work.name.toLowerCase() === name.toLowerCase();
}

/** What this browser has of a student's work on the sheet with this code. */
export function earlierAnswers(code: string, name: string): string[] | undefined {
  return stored().find((work) => belongsTo(work, code, name))?.answers;
}

/** The work in the address or else the latest on this sheet, and a way to change it. */
export function useWork(code: string): [Work | undefined, (work: Work) => void] {
  const [own, setOwn] = useState<Work | undefined>(() => stored().find(({ sheet }) => sheet === code));
  // The sheet may be open in two tabs, and neither must undo the other's answers.
  useEffect(() => {
    const reload = (): void =>
      setOwn((work) => work && { ...work, answers: earlierAnswers(code, work.name) ?? work.answers });
    addEventListener("storage", reload);
    return () => removeEventListener("storage", reload);
  }, [code]);
  const linked = learn.work.value;
  const keep = (work: Work): void => {
    const others = stored().filter((other) => !belongsTo(other, code, work.name));
    const isKept = store("answers", { works: [{ ...work, sheet: code }, ...others] });
    setOwn(work);
    // Where storage is blocked, the address keeps the answers.
    learn.work.value = isKept ? undefined : spellWork(work.name, work.answers);
  };
  return [linked === undefined ? own : readWork(linked), keep];
}
