import { type ExampleName, isExample } from "../../engine/examples";
import type { Encoding } from "../../engine/stepper";
import { type Field, oneOf } from "./fields";

/** What has no encoding is read by Tseitin's. */
export const ENCODING = oneOf<Encoding, undefined>(["tseitin", "direct"], undefined);

/** A formula too large for a link is `held` by the tab that opened it. */
export type FormulaAddress =
  | { example: ExampleName }
  | { puzzle: string }
  | { title: string; encoding: Encoding | undefined; encoded: string }
  | { held: string };

export const FORMULA: Field<FormulaAddress | undefined> = {
  initial: undefined,
  read(lookUp) {
    const example = lookUp("example");
    const puzzle = lookUp("puzzle");
    const title = lookUp("title");
    const encoded = lookUp("f");
    const held = lookUp("held");
    if (example !== undefined) {
      if (!isExample(example)) throw new Error(`There is no example called “${example}”.`);
      return { example };
    }
    if (puzzle !== undefined) return { puzzle };
    if (encoded !== undefined)
      return { title: title ?? "Shared formula", encoding: ENCODING.read(lookUp, "encoding"), encoded };
    if (title !== undefined) throw new Error("Its formula is missing, so it may have been cut short.");
    return held === undefined ? undefined : { held };
  },
  spell(address) {
    const given = Object.entries(address ?? {}).filter((entry): entry is [string, string] => entry[1] !== undefined);
    return given.map(([name, text]) => [name === "encoded" ? "f" : name, text]);
  },
};
