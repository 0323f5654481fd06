import type { JSX } from "preact";
import { ScreenLink } from "../../parts/links/screen-link";
import { goTo } from "../../state/address/address";
import { LARGEST_SEED } from "../../state/screen/fields";
import { NumberField } from "../../ui/fields";
import { pageAfter, type Place, toPlace } from "./places";

function linkText(next: Place, from: Place, right: boolean): string {
  // A chapter's conclusion comes with its right answer, so the link warns that it is skipped.
  if (!right && from.seed === undefined) return "Skip the question";
  if (next.name === from.name) return "Next question";
  if (next.seed === undefined) return "Next chapter";
  return from.seed === undefined ? "On to the exercises" : "Next exercise";
}

/** A question can be skipped, but the link stands out only after a right answer. */
export function Onward({ place, right }: { place: Place; right: boolean }): JSX.Element {
  const { page, question, seed } = place;
  const next = question < page.questions.length ? { ...place, question: question + 1 } : pageAfter(place);
  const openSeed = (picked: number): void => goTo(toPlace({ ...place, seed: picked }));
  return (
    <>
      {seed !== undefined && (
        <>
          <NumberField label="Seed" value={seed} range={[0, LARGEST_SEED]} onChange={openSeed} />
          <button onClick={() => openSeed((seed + 1) % (LARGEST_SEED + 1))}>Another</button>
        </>
      )}
      {next && (
        <ScreenLink to={toPlace(next)} class={right ? "button primary" : "button quiet"}>
          {linkText(next, place, right)}
        </ScreenLink>
      )}
    </>
  );
}
