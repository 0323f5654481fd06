// Every question of the lesson's chapters, with a wrong and a right way to answer it.
import { expect } from "./nabla.js";

export async function expectMark(page, mark, says) {
  await expect(page.locator(`[data-mark=${mark}]`)).toContainText(says);
}

/** Picks one option in each part of the question, and checks. */
export const picks =
  (...options) =>
  async (nabla) => {
    for (const [part, name] of options.entries())
      await nabla.page.locator(".picks > div").nth(part).getByRole("button", { name, exact: true }).click();
    await nabla.press("Check");
  };

/** Ticks these boxes and no others, and checks. */
const ticks =
  (...names) =>
  async (nabla) => {
    const figure = nabla.page.getByRole("region", { name: "Figure" });
    await nabla.button("Check").waitFor();
    const ticked = figure.getByRole("checkbox", { checked: true });
    while ((await ticked.count()) > 0) await ticked.first().click();
    for (const name of names) await figure.getByRole("checkbox", { name, exact: true }).check();
    await nabla.press("Check");
  };

/** Merges these pairs of vertices, and lets ∇ run. */
const merges =
  (...pairs) =>
  async (nabla) => {
    for (const vertex of pairs.flat())
      await nabla.page.getByRole("button", { name: new RegExp(`^d${"₀₁₂₃₄₅₆₇₈₉"[vertex]}`) }).click();
    await nabla.press("Let ∇ run");
  };

const presses =
  (...names) =>
  async (nabla) => {
    for (const name of names) await nabla.press(name);
  };

/** Presses these variables in the liar's game: each is asked for, or let go if it is held. */
const plays =
  (...variables) =>
  async ({ page }) => {
    for (const variable of variables) await page.locator(`button[data-variable="${variable}"]`).click();
  };

async function sortClauses({ page }) {
  for (let clause = 1; clause <= 9; clause++) {
    await expect(page.getByText(`Clause ${clause} of 9`)).toBeVisible();
    const first = await page.locator(".application .variable").first().textContent();
    await page.getByRole("button", { name: new RegExp(`^d. ${first}`) }).click();
  }
}

/** `wrong` and `right` are what the reader does, and some of what the page then says. No proof is wrong. */
export const COURSE = [
  {
    at: "clause",
    wrong: [presses("This one: FTT"), "FTT makes ¬x₅ and x₇ true"],
    right: [presses("This one: TTF"), "all three literals false"],
  },
  {
    at: "partition",
    wrong: [({ page }) => page.getByRole("button", { name: /^d₁/ }).click(), "signs do not matter"],
    right: [sortClauses, "three vertices"],
  },
  {
    at: "graph",
    wrong: [ticks("d₁", "d₃", "d₄", "d₅", "d₆"), "d₂ and d₅ have no variable in common"],
    right: [ticks("d₁", "d₃", "d₄"), "the whole graph"],
  },
  {
    at: "application",
    wrong: [ticks("FFF goes"), "One partner is enough"],
    right: [ticks("TTT goes"), "so one row has no partner"],
  },
  {
    at: "sweeps",
    wrong: [ticks("d₄", "d₅"), "The removals reach d₁ too, at step"],
    right: [ticks("d₁", "d₂", "d₃", "d₄", "d₅"), "the 9 applications that remove a row. Sweeps make 90"],
  },
  {
    at: "no",
    wrong: [ticks("TFT goes"), "a row that you did not tick: TFF"],
    right: [ticks("TFT goes", "TFF goes"), "it is empty"],
  },
  {
    at: "no&question=2",
    wrong: [picks("No", "No", "No"), /Sweeps use another order, and empty d. after \d+ applications/],
    right: [picks("No", "Yes", "No"), "A no is always right"],
  },
  {
    at: "triangle",
    wrong: [
      picks("Yes", "0", "Yes"),
      "Take North red and West blue. The next border needs West blue and East red, and the last then needs North blue and East red",
    ],
    right: [picks("No", "0", "Yes"), "That is a wrong yes"],
  },
  {
    at: "hole",
    wrong: [picks("TT", "FT", "TT"), "Back at d₁, but on FF"],
    right: [picks("TT", "FT", "FF"), "must return to the same row"],
  },
  {
    at: "trees",
    wrong: [ticks("d₁–d₂"), "d₁–d₂ carries α₂ and α₃"],
    right: [ticks("d₁–d₃"), "they form a join tree"],
  },
  {
    at: "trees&question=2",
    wrong: [picks("No", "Yes", "Yes"), "all 3 are needed"],
    right: [picks("Yes", "No", "Yes"), "A yes is safe if"],
  },
  {
    at: "parity",
    wrong: [picks("1", "Yes", "No"), "TTF and TFT at d₂ agree with TTT"],
    right: [picks("2", "Yes", "No"), "The conflict needs all four tables"],
  },
  {
    at: "parity&question=2",
    right: [merges([1, 2], [3, 4]), "can double its rows"],
  },
  {
    at: "parity&question=3",
    right: [presses("Split on x₁", "Let ∇ run", "Let ∇ run"), "can double the number of cases"],
  },
  {
    at: "part-b",
    wrong: [picks("Yes", "Yes", "Both"), "so it is a phantom"],
    right: [picks("No", "Yes", "Search"), "can make Part B fail"],
  },
  {
    at: "units",
    wrong: [ticks("p"), "Every literal of c₂ except q is false"],
    right: [ticks("p", "q"), "one clause at a time"],
  },
  {
    at: "units&question=2",
    wrong: [ticks("p", "q"), /no partner\. .*That fixes r/],
    right: [ticks("p", "q", "r"), "Part A fixes every variable that unit propagation does"],
  },
  {
    at: "units&question=3",
    wrong: [picks("No", "Yes", "No"), /=\sT forces .*=\sF and .*=\sF\. Then c. is false/s],
    right: [picks("Yes", "Yes", "No"), "Search is DPLL with stronger propagation"],
  },
  {
    at: "stakes",
    wrong: [picks("Double", "Double", "No"), "double them 40 times"],
    right: [picks("Double", "Far more", "No"), "would prove P = NP"],
  },
  {
    at: "repairs",
    wrong: [picks("Quick", "Both", "Right", "Right"), "a wrong yes on 4 pigeons"],
    right: [picks("Quick", "Quick", "Right", "Right"), "none gives P = NP"],
  },
  { at: "liar", right: [plays(1, 2, 1, 3, 2, 4, 3, 5, 4, 1), "misses the twist"] },
  { at: "liar&question=2", right: [plays(1, 2, 3, 2, 4, 3, 5), "When you hold the root"] },
  { at: "liar&question=3", right: [plays(1, 2, 3, 4, 2, 5, 1, 2, 3, 6, 2, 3), "you must let one go"] },
  {
    at: "liar&question=4",
    wrong: [picks("Yes", "Yes"), "the lie stays in the large part"],
    right: [picks("Yes", "No"), "no fixed width closes the hole"],
  },
];

export async function answer(nabla, question, mark) {
  const [act, says] = question[mark];
  await act(nabla);
  await expectMark(nabla.page, mark, says);
}

/** Opens Share's link afresh, and finds the same mark on the same work. */
export async function expectHandedIn(nabla) {
  const { page } = nabla;
  const figure = page.getByRole("region", { name: "Figure" });
  const work = () =>
    figure.evaluate((element) => ({
      feedback: element.querySelector(".feedback").textContent,
      picked: Array.from(element.querySelectorAll("button, input, option"), (control) =>
        control.matches(":checked, [aria-pressed=true]"),
      ).flatMap((isOn, index) => (isOn ? [index] : [])),
      written: element.querySelector("textarea")?.value,
    }));
  await page.mouse.move(0, 0);
  await expect(page.getByRole("tooltip")).toHaveCount(0);
  const before = await work();
  await nabla.press("Share");
  const link = await page.getByRole("dialog").getByRole("textbox").first().inputValue();
  await page.goto("about:blank");
  await page.goto(link);
  await page.locator("[data-mark]").waitFor();
  await expect.poll(work).toEqual(before);
}
