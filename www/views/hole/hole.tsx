import type { JSX } from "preact";
import { Terms } from "../../parts/terms/terms";
import type { Opened } from "../../state/opened";
import { Tabs } from "../../parts/links/tabs";
import { hole } from "../../state/screen/screen";
import { Claims } from "./claims";
import { FormulaHole } from "./formula-hole";
import "./hole.css";
import { Hunt } from "./hunt";
import { Twins } from "../../parts/ring/twins";

function Showpiece(): JSX.Element {
  return (
    <>
      <div class="opening">
        <h1>
          Every pair agrees. <span>The ring does not.</span>
        </h1>
        <p>
          <Terms text="Part A says yes if each vertex keeps a row that agrees with some row of each neighbour, as all do here. But a model must also come back round to the row that it left. Step, and watch the walks. (A fourth vertex, the hub, keeps x₄, x₅ and x₆ true. It has one row, so it is not drawn.)" />
        </p>
      </div>
      <Twins state={hole.twins} />
    </>
  );
}

export function Hole({ opened }: { opened: Opened }): JSX.Element {
  const tabs = {
    ring: { name: "Twisted ring", content: () => <Showpiece /> },
    formula: { name: "This formula", content: () => <FormulaHole formula={opened.player.formula} /> },
    hunt: { name: "Hunt", content: () => <Hunt /> },
    claims: { name: "Claims", content: () => <Claims /> },
  };
  return <Tabs label="The hole" tabs={tabs} page={hole.page.value} to={(page) => ({ hole: { page } })} />;
}
