import type { JSX } from "preact";
import type { Opened } from "../../state/opened";
import { Tabs } from "../../parts/links/tabs";
import { hole } from "../../state/screen/screen";
import { Claims } from "./claims";
import { FormulaHole } from "./formula-hole";
import { GamePage } from "./game-page";
import "./hole.css";
import { Hunt } from "./hunt";
import { LadderPage } from "./ladder-page";
import { RingPage } from "./ring-page";

export function Hole({ opened }: { opened: Opened }): JSX.Element {
  const tabs = {
    ring: { name: "Twisted ring", content: () => <RingPage /> },
    formula: { name: "This formula", content: () => <FormulaHole formula={opened.player.formula} /> },
    game: { name: "Game", content: () => <GamePage formula={opened.player.formula} /> },
    ladder: { name: "Ladder", content: () => <LadderPage /> },
    hunt: { name: "Hunt", content: () => <Hunt /> },
    claims: { name: "Claims", content: () => <Claims /> },
  };
  return <Tabs label="The hole" tabs={tabs} page={hole.page.value} to={(page) => ({ hole: { page } })} />;
}
