import { batch } from "@preact/signals";
import { useRef } from "preact/hooks";
import { useCue } from "../../../state/clicker";
import { LEARN, type LearnState } from "../../../state/screen/learn";
import { changed, learn, screen } from "../../../state/screen/screen";

/** Lets a clicker show a question's solution in place of the reader's answer, and put that answer back. */
export function useSolution(show: (() => void) | undefined, isSolved: boolean): void {
  const before = useRef<LearnState>(LEARN.initial);
  useCue("solution", (by) => {
    if (!show) return false;
    const revealed = learn.revealed.peek();
    if (by < 0 && revealed) {
      const { page, question, figure, twins } = screen.peek().learn;
      screen.value = changed(screen.peek(), { learn: { ...before.current, page, question, figure, twins } });
      return true;
    }
    if (by < 0 || revealed || isSolved) return false;
    before.current = screen.peek().learn;
    batch(() => {
      learn.revealed.value = true;
      show();
    });
    return true;
  });
}
