// Two tabs on one storage, with news that comes late and a quota that comes and goes.
import { randomInt, randomLcg } from "d3-random";
import assert from "node:assert/strict";
import { test } from "node:test";
import { Shelf } from "../../www/state/storage/shelf.ts";
import { mergeWorks, withAnswer, workOn } from "../../www/views/learn/homework/student/works.ts";

const FIRST_SEED = 1000 * Number(process.env.NABLA_SEED ?? 0);
const SEEDS = 200;
const ACTIONS = 60;

function browser(contents) {
  const values = new Map();
  const storage = { isFull: false };
  globalThis.localStorage = {
    getItem: (key) => values.get(key) ?? null,
    setItem(key, value) {
      if (storage.isFull) throw new Error("Full.");
      values.set(key, value);
    },
  };
  const openTab = () => {
    const tab = {};
    globalThis.addEventListener = (_, listener) => (tab.hear = () => listener({ key: "nabla.test" }));
    tab.shelf = new Shelf({ key: "test", field: "items", read: (found) => found, ...contents });
    return tab;
  };
  return { storage, openTab };
}

/** Each write is a new word, and may replace only a word that its tab showed. Every other word must be found at the end. */
function playAtRandom(seed, { merge, write, wordsOf }) {
  const random = randomInt.source(randomLcg(seed));
  const below = (count) => random(count)();
  const { storage, openTab } = browser({ merge });
  const tabs = [openTab(), openTab()];
  const alive = new Set();
  for (let action = 0; action < ACTIONS; action++) {
    const { shelf, hear } = tabs[below(2)];
    const seen = shelf.items.value[below(shelf.items.value.length + 1)];
    const roll = below(10);
    if (roll === 0) storage.isFull = !storage.isFull;
    else if (roll === 1) hear();
    else if (roll === 2 && seen) {
      shelf.forget(seen);
      for (const word of wordsOf(seen)) alive.delete(word);
    } else {
      const id = `item ${below(3)}`;
      const before = seen ?? shelf.find(id);
      const item = write(before, id, `word ${action}`, below);
      shelf.keep(item, before);
      for (const word of before ? wordsOf(before) : []) if (!wordsOf(item).includes(word)) alive.delete(word);
      alive.add(`word ${action}`);
    }
  }
  storage.isFull = false;
  for (const [index, { shelf }] of tabs.entries()) shelf.keep(write(undefined, `last ${index}`, "last", below));
  const found = openTab().shelf.items.value.flatMap(wordsOf);
  assert.deepEqual(
    [...alive].filter((word) => !found.includes(word)),
    [],
    `Lost with seed ${seed}.`,
  );
}

const KINDS = {
  drafts: {
    write: (before, id, word, below) => ({ id, ...before, [below(2) ? "text" : "title"]: word }),
    wordsOf: ({ text, title }) => [text, title].filter(Boolean),
  },
  answers: {
    merge: mergeWorks,
    write: (before, name, word, below) => withAnswer(before ?? workOn("code", { name, answers: [] }), below(4), word),
    wordsOf: ({ answers, aside }) => [...answers.filter(Boolean), ...aside.map(({ answer }) => answer)],
  },
};

for (const [name, kind] of Object.entries(KINDS)) {
  test(`two tabs at random lose no ${name} that nobody saw go`, () => {
    for (let seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) playAtRandom(seed, kind);
  });
}

test("changes to different fields are merged, and changes to one field are both kept", () => {
  const { openTab } = browser();
  const seen = { id: "one", text: "a" };
  openTab().shelf.keep(seen);
  const [first, second, third] = [openTab(), openTab(), openTab()].map(({ shelf }) => shelf);
  first.keep({ ...seen, text: "a or b" }, seen);
  second.keep({ ...seen, title: "Mine" }, seen);
  assert.deepEqual(second.items.value, [{ id: "one", text: "a or b", title: "Mine" }]);
  third.keep({ ...seen, text: "a or c" }, seen);
  assert.deepEqual(
    third.items.value.map(({ text }) => text),
    ["a or c", "a or b"],
  );
});
