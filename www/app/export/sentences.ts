// The steps of anything that steps, up to the current one, as its sentences.
import { batch } from "@preact/signals";
import { yieldToBrowser } from "../../engine/slices";
import { type Steppable, wholeSentence } from "../../state/stepping/steppable";
import { commaSeparated, jsonFile } from "./json-file";
import { checkSteps, MOST_STEPS, STEPS_PER_SLICE } from "./step-limits";
import { TexWriter } from "./tex";
import { provisos, provisosField } from "./provisos";

interface Said {
  step: number;
  /** One for each picture. */
  sentences: string[];
}

/** Goes back to where it was within each slice, so the page never shows another step. */
async function sentencesOf(steppable: Steppable, most: number, signal: AbortSignal): Promise<Said[]> {
  const { position } = steppable;
  checkSteps(position, most);
  const said: Said[] = [];
  for (let first = 0; first <= position; first += STEPS_PER_SLICE) {
    batch(() => {
      for (let step = first; step < first + STEPS_PER_SLICE && step <= position; step++) {
        steppable.seek(step);
        said.push({ step, sentences: wholeSentence(steppable).split("\n") });
      }
      steppable.seek(position);
    });
    await yieldToBrowser(signal);
  }
  return said;
}

export async function sentencesJson(steppable: Steppable, title: string, signal: AbortSignal): Promise<Blob> {
  const said = await sentencesOf(steppable, MOST_STEPS.json, signal);
  const steps = await commaSeparated(said, JSON.stringify, signal);
  return jsonFile({ kind: "nabla-sentences", format: 1, title, ...provisosField() }, [',"steps":[', steps, "]"]);
}

export async function sentencesLatex(steppable: Steppable, signal: AbortSignal): Promise<string> {
  const tex = new TexWriter();
  const items = (await sentencesOf(steppable, MOST_STEPS.latex, signal)).map(
    ({ step, sentences }) => `\\item[${step}.] ${sentences.map((line) => tex.text(line)).join("\\par\n")}`,
  );
  const notes = provisos().map((note) => `${tex.text(note)}\\par`);
  return [...tex.legend, ...notes, "\\begin{itemize}", ...items, "\\end{itemize}", ""].join("\n");
}
