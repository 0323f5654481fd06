// What the user has typed. Editing another formula starts another draft, and only the user deletes one.
import type { Encoding } from "../../engine/stepper";
import { Shelf } from "./shelf";

export interface Draft {
  id: string;
  text: string;
  title?: string | undefined;
  /** Without one it is Tseitin's, until the text is changed. */
  encoding?: Encoding | undefined;
}

export const drafts = new Shelf<Draft>({
  key: "drafts",
  field: "drafts",
  read: (found) => (typeof found.id === "string" && typeof found.text === "string" ? (found as Draft) : undefined),
});
