import { checksum } from "../../engine/stepper";
import { type Field, flag, group, list, prefixed, ranged, text, type ValueOf } from "./fields";
import { ENCODING } from "./formula";
import { GAME } from "./game";
import { REASON } from "./hole";
import { HAND } from "./proof";
import { PROGRESS } from "./run";
import { TWINS } from "./twins";
import { WALK } from "./walk";

/** On a sheet. A chapter has fewer. */
export const MOST_QUESTIONS = 20;

/** Puts a checksum before the text, since an answer that lost its end would be marked as another answer. */
function sealed<Value>(inner: Field<Value>): Field<Value> {
  return {
    initial: inner.initial,
    read(lookUp, name) {
      const whole = lookUp(name);
      if (whole === undefined) return inner.initial;
      const [, sum, given = ""] = /^(\w+)-(.*)$/s.exec(whole) ?? [];
      if (sum !== checksum(given)) throw new Error("Its answer is cut short or altered.");
      return inner.read(() => given, name);
    },
    spell: (value, name) => inner.spell(value, name).map(([own, given]) => [own, `${checksum(given)}-${given}`]),
  };
}

/** All but `page` is the reader's work on one question of that page, and starts afresh on another. */
export const LEARN = group({
  /** A chapter, an exercise with its seed such as `rows/7`, or a page of homework. */
  page: text(),
  question: ranged(1, 1, MOST_QUESTIONS),
  /** What is ticked or picked, in the question's own words. */
  answer: sealed(list((word) => word, String)),
  /** It comes before the formula, so that a link cannot lose it and keep that. */
  "written.encoding": ENCODING,
  /** A formula that was typed. */
  written: sealed(text()),
  /** Whether the answer is to be marked. No mark is ever stored: it is worked out again. */
  checked: flag(),
  /** A clicker has shown the answer, so it is not the reader's own. */
  revealed: flag(),
  figure: prefixed(PROGRESS),
  twins: prefixed(TWINS),
  walk: prefixed(WALK),
  reason: prefixed(REASON),
  hand: prefixed(HAND),
  game: prefixed(GAME),
  /** A student's name and answers. It comes first, so that a hand-in that is cut short never passes for a bare sheet. */
  work: sealed(text()),
  sheet: text(),
});

export type LearnState = ValueOf<typeof LEARN>;
