import { type Field, flag, group, list, prefixed, ranged, text, type ValueOf } from "./fields";
import { GAME } from "./game";
import { REASON } from "./hole";
import { HAND } from "./proof";
import { PROGRESS } from "./run";
import { TWINS } from "./twins";
import { WALK } from "./walk";

const MOST_QUESTIONS = 9;

/** FNV-1a. It notices accidents, and is no signature. */
function checksum(given: string): string {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(given)) hash = Math.imul(hash ^ byte, 0x01000193);
  return (hash >>> 0).toString(36);
}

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
  /** A chapter, or an exercise with its seed: `rows/7`. */
  page: text(),
  question: ranged(1, 1, MOST_QUESTIONS),
  /** What is ticked or picked, in the question's own words. */
  answer: sealed(list((word) => word, String)),
  /** A formula that was typed. */
  written: sealed(text()),
  /** Whether the answer is to be marked. No mark is ever stored: it is worked out again. */
  checked: flag(),
  figure: prefixed(PROGRESS),
  twins: prefixed(TWINS),
  walk: prefixed(WALK),
  reason: prefixed(REASON),
  hand: prefixed(HAND),
  game: prefixed(GAME),
});

export type LearnState = ValueOf<typeof LEARN>;
