import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { CheckField, LARGEST_SEED, NumberField } from "../../ui/fields";
import type { Recipe } from "../../engine/workers/samples";
import { openRecipe } from "./recipes";

function Generator({
  name,
  about,
  recipe,
  children,
}: {
  name: string;
  about: string;
  recipe: Recipe;
  children: ComponentChildren;
}): JSX.Element {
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
  const [settings, setSettings] = useState({
    variables: 10,
    clauses: 43,
    seed: 1,
    links: 5,
    rungs: 4,
    paritySeed: 1,
    holes: 3,
  });
  const [twisted, setTwisted] = useState(true);
  const { variables, clauses, seed, links, rungs, paritySeed, holes } = settings;
  const field = (label: string, name: keyof typeof settings, least: number, most: number): JSX.Element => (
    <NumberField
      label={label}
      value={settings[name]}
      range={[least, most]}
      onChange={(value) => setSettings((before) => ({ ...before, [name]: value }))}
    />
  );
  return (
    <>
      <h1>Generate a formula</h1>
      <p class="lead">The same settings always give the same formula.</p>
      <div class="generators">
        <Generator
          name="Random 3SAT"
          about="Each clause takes three variables and their signs at random. Large formulas are hardest near 4.26 clauses a variable."
          recipe={{ family: "random", variables, clauses, seed }}
        >
          {field("Variables", "variables", 3, 1_000_000)}
          {field("Clauses", "clauses", 1, 1_000_000)}
          {field("Seed", "seed", 0, LARGEST_SEED)}
        </Generator>
        <Generator
          name="Ring"
          about="A cycle of equalities. With the twist its last link is an inequality, and Part A’s yes is wrong at any length."
          recipe={{ family: "ring", links, twisted }}
        >
          {field("Links", "links", 3, 400_000)}
          <CheckField label="Twisted" checked={twisted} onChange={setTwisted} />
        </Generator>
        <Generator
          name="Parity"
          about="Odd-or-even constraints on a ladder, which contradict each other only when all are added up."
          recipe={{ family: "parity", rungs, seed: paritySeed }}
        >
          {field("Rungs", "rungs", 2, 200_000)}
          {field("Seed", "paritySeed", 0, LARGEST_SEED)}
        </Generator>
        <Generator
          name="Pigeonhole"
          about="One more pigeon than there are holes, and no two may share. There is no model."
          recipe={{ family: "pigeonhole", holes }}
        >
          {field("Holes", "holes", 1, 150)}
        </Generator>
      </div>
    </>
  );
}
