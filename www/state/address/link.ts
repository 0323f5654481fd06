// The link format, version 1. docs/stored-formats.md describes it; every later version must read it.
import { type Field, type LookUp, type Spelled, whole } from "../screen/fields";
import { type Change, FRAME, type Screen, type View, VIEWS } from "../screen/screen";
import { readingsOf } from "./mending";

const VERSION = 1;

/** Formulas go last, so that a link that is cut short fails its checksum rather than opening wrongly. */
const LAST_FIELDS = ["beside.f", "f"];

/** The run is part of every link, so that it is still there when the reader goes to Explore. */
function viewsInLink(view: View): View[] {
  return [...new Set<View>(["explore", view])];
}

/** What a link says: the frame, Explore and the view on show. Throws an error that says what is wrong. */
export function readScreen(lookUp: LookUp): Change {
  const frame = FRAME.read(lookUp, "");
  const views = viewsInLink(frame.view).map((name) => [name, VIEWS[name].read(lookUp, name)]);
  return { ...frame, ...(Object.fromEntries(views) as Change) };
}

export function spellScreen(shown: Screen): Spelled {
  const views = viewsInLink(shown.view).flatMap((name) => (VIEWS[name] as Field<unknown>).spell(shown[name], name));
  return [...FRAME.spell(shown, ""), ...views];
}

/** The hunt has links from when it was a page of the view `hole`. */
function moveHunt(parameters: URLSearchParams): void {
  if (parameters.get("view") !== "hole" || parameters.get("page") !== "hunt") return;
  parameters.set("view", "experiment");
  parameters.set("page", "generate");
  parameters.set("generate.hunt", parameters.get("hunt") ?? "1");
}

/** Unknown fields are ignored, unless they look like the remains of known ones or the link says nothing else. */
function isUnderstood(parameters: URLSearchParams, asked: Set<string>): boolean {
  const unknown = [...parameters].filter(([name]) => !asked.has(name));
  if (unknown.some(([name, text]) => text && /[\s;%\\=&]/.test(name))) return false;
  if ([...asked].some((name) => name !== "v" && parameters.has(name))) return true;
  return parameters.has("v") && unknown.every(([, text]) => text);
}

function parseFields(fields: string): Change {
  const parameters = new URLSearchParams(fields);
  moveHunt(parameters);
  const asked = new Set<string>();
  const lookUp: LookUp = (name) => {
    asked.add(name);
    return parameters.get(name) ?? undefined;
  };
  if (whole(VERSION).read(lookUp, "v") !== VERSION) throw new Error("It was made by another version of Nabla.");
  const change = readScreen(lookUp);
  if (!isUnderstood(parameters, asked))
    throw new Error("The part after # is not understood. It may be cut short or altered.");
  return change;
}

/** Throws an error that says what is wrong. */
export function parseLink(hash: string): Change {
  if (hash.length <= 1) return parseLink("#view=front");
  const errors: unknown[] = [];
  for (const fields of readingsOf(hash.slice(1))) {
    try {
      return parseFields(fields);
    } catch (error) {
      errors.push(error);
    }
  }
  throw errors[0];
}

export function spellLink(shown: Screen): string {
  const rank = ([name]: Spelled[number]): number => LAST_FIELDS.indexOf(name);
  const fields = spellScreen(shown).sort((a, b) => rank(a) - rank(b));
  return `#${new URLSearchParams([["v", String(VERSION)], ...fields]).toString()}`;
}
