// A student's name and answers. The browser keeps them, so that the address stays the teacher's own link.
import { useEffect, useState } from "preact/hooks";
import { base64url } from "../../../../engine/workers/encoding";
import { MOST_QUESTIONS } from "../../../../state/screen/learn";
import { learn } from "../../../../state/screen/screen";
import { load, store } from "../../../../state/storage/storage";

const FORMAT = "1";

export interface Work {
  name: string;
  /** By question, as links spell them. A blank is empty. */
  answers: string[];
}

type StoredWork = Work & { sheet: string };

/** The value of a link's `work` field: a query string in base64url. */
export function spellWork({ name, answers }: Work): string {
  const given = answers.flatMap((answer, index) => (answer ? [[String(index + 1), answer]] : []));
  const query = new URLSearchParams([["format", FORMAT], ["name", name], ...given]).toString();
  return base64url(new TextEncoder().encode(query));
}

function readWork(spelled: string): Work | undefined {
  if (/[^\w-]/.test(spelled) || spelled.length % 4 === 1) return undefined;
  const bytes = Uint8Array.from(atob(spelled.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
  const fields = new URLSearchParams(new TextDecoder().decode(bytes));
  if (fields.get("format") !== FORMAT) return undefined;
  const answers = Array.from({ length: MOST_QUESTIONS }, (_, index) => fields.get(String(index + 1)) ?? "");
  return { name: fields.get("name") ?? "", answers };
}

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
    learn.work.value = isKept ? undefined : spellWork(work);
  };
  return [linked === undefined ? own : readWork(linked), keep];
}
