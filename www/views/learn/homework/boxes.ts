// What stands in the teacher's text boxes, kept over a reload.
import type { Encoding } from "../../../engine/stepper";
import type { Slot } from "../../../state/slot";
import { Shelf } from "../../../state/storage/shelf";

export interface BoxText {
  text: string;
  /** How a formula is to be read. */
  encoding?: Encoding | undefined;
}

type Box = BoxText & { id: string };

const boxes = new Shelf<Box>({
  key: "boxes",
  field: "boxes",
  read: (found) => (typeof found.id === "string" && typeof found.text === "string" ? (found as Box) : undefined),
  // A box has no place for a second version, so the other tab's new lines go below.
  merge(seen, mine, theirs) {
    const known = new Set(`${mine.text}\n${seen?.text ?? ""}`.split("\n"));
    return { ...mine, text: [mine.text, ...theirs.text.split("\n").filter((line) => !known.has(line))].join("\n") };
  },
});

function box(id: string): Slot<BoxText> {
  const empty = { text: "" };
  return {
    get value() {
      return boxes.find(id) ?? empty;
    },
    set value(next) {
      boxes.keep({ ...next, id }, boxes.find(id));
    },
    peek: () => boxes.items.peek().find((one) => one.id === id) ?? empty,
  };
}

export const questionBox = box("question");

/** The worksheet and the key are printed for the same class. */
export const classBox = box("class");
