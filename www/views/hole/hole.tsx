import type { JSX } from "preact";
import type { Opened } from "../../state/opened";
import { Tabs } from "../../parts/links/tabs";
import { hole } from "../../state/screen/screen";
import { FormulaHole } from "./formula-hole";
import { GamePage } from "./game-page";
import { Guide } from "./paper/guide";
import "./hole.css";
import "./presenting.css";
import { LadderPage } from "./ladder-page";
import { RingPage } from "./ring-page";

export function Hole({ opened }: { opened: Opened }): JSX.Element {
  const tabs = {
    ring: { name: "The ring", content: () => <RingPage /> },
    formula: { name: "This formula", content: () => <FormulaHole formula={opened.player.formula} /> },
    game: { name: "Wider tests", content: () => <GamePage formula={opened.player.formula} /> },
    ladder: { name: "Wider tests", content: () => <LadderPage /> },
    claims: { name: "The paper", content: () => <Guide /> },
  };
  return <Tabs label="Counterexample" tabs={tabs} page={hole.page.value} to={(page) => ({ hole: { page } })} />;
}
