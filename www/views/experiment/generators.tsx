import type { ComponentChildren, JSX } from "preact";
import { settingsOf } from "../../parts/settings/setting";
import { GENERATORS } from "../../state/screen/experiment";
import { experiment } from "../../state/screen/screen";
import { CheckField } from "../../ui/fields";
import type { Recipe } from "../../engine/workers/samples";
import { Hunt } from "./hunt";
import { openRecipe } from "./recipes";

interface GeneratorProps {
  name: string;
  about: string;
  recipe: Recipe;
  /** The fields for its settings. */
  children: ComponentChildren;
}

function Generator({ name, about, recipe, children }: GeneratorProps): JSX.Element {
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    openRecipe(recipe);
  };
  return (
    <form class="card stack" aria-label={name} onSubmit={onSubmit}>
      <h2>{name}</h2>
      <p>{about}</p>
      <div class="row">
        {children}
        <button>Generate</button>
      </div>
    </form>
  );
}

export function Generators(): JSX.Element {
  const settings = experiment.generate.value;
  const { variables, clauses, seed, links, twisted, rungs, paritySeed, holes } = settings;
  const setting = settingsOf<Exclude<keyof typeof settings, "twisted" | "hunt">, typeof settings>(
    GENERATORS.fields,
    experiment.generate,
  );
  return (
    <>
      <h1>Generate a formula</h1>
      <p class="lead">The same settings always give the same formula.</p>
      <div class="generators">
        <Hunt />
        <Generator
          name="Random 3SAT"
          about="Each clause has three random variables, with random signs. Large formulas are hardest near 4.26 clauses per variable."
          recipe={{ family: "random", variables, clauses, seed }}
        >
          {setting("Variables", "variables")}
          {setting("Clauses", "clauses")}
          {setting("Seed", "seed")}
        </Generator>
        <Generator
          name="Ring"
          about="A cycle of equalities. If it is twisted, its last link is an inequality, and Part A’s yes is wrong at any length."
          recipe={{ family: "ring", links, twisted }}
        >
          {setting("Links", "links")}
          <CheckField
            label="Twisted"
            checked={twisted}
            onChange={(checked) => (experiment.generate.value = { ...settings, twisted: checked })}
          />
        </Generator>
        <Generator
          name="Parity"
          about="Odd-or-even constraints on a ladder-shaped graph. They contradict each other only when all are added up."
          recipe={{ family: "parity", rungs, seed: paritySeed }}
        >
          {setting("Rungs", "rungs")}
          {setting("Seed", "paritySeed")}
        </Generator>
        <Generator
          name="Pigeonhole"
          about="There is one more pigeon than boxes, and no two may share a box. So there is no model."
          recipe={{ family: "pigeonhole", holes }}
        >
          {setting("Boxes", "holes")}
        </Generator>
      </div>
    </>
  );
}
