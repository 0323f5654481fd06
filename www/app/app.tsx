import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { editing, opened, type Opened } from "../state/opened";
import { hole, mode, view } from "../state/screen/screen";
import { Explore } from "../views/explore/explore";
import { openFiles } from "../state/address/files";
import { Boundary } from "../ui/boundary";
import { classes } from "../ui/classes";
import { lazy } from "../ui/lazy";
import "./app.css";
import { Banner } from "./banner";
import { keepFocusWithin } from "./focus";
import { FrameBar } from "./frame-bar";
import { Header, VIEW_NAMES } from "./header";
import "./print.css";
import { generation } from "./recovery";
import { useSteppingKeys } from "./stepping-keys";

export function loadFront(): Promise<typeof import("../views/front/front")> {
  return import(/* webpackChunkName: "front" */ "../views/front/front");
}

const Front = lazy(async () => (await loadFront()).Front);
const DoubtBanner = lazy(async () => (await import("./doubt-banner")).DoubtBanner);

const VIEWS = {
  explore: Explore,
  hole: lazy<{ opened: Opened }>(async () => (await import(/* webpackChunkName: "hole" */ "../views/hole/hole")).Hole),
  learn: lazy(async () => (await import(/* webpackChunkName: "learn" */ "../views/learn/learn")).Learn),
  experiment: lazy(
    async () => (await import(/* webpackChunkName: "experiment" */ "../views/experiment/experiment")).Experiment,
  ),
};

const MODE_CLASSES = { present: "presenting", embed: "embedded" };

export function App(): JSX.Element {
  const shownView = view.value;
  const shownMode = mode.value;
  const shown = opened.value;
  const [dropping, setDropping] = useState(false);
  const titles = { ...VIEW_NAMES, explore: shown?.player.formula.source.title, front: undefined };
  const title = titles[shownView];
  useEffect(() => {
    document.title = title ? `${title} · Nabla` : "Nabla";
  }, [title]);
  useLayoutEffect(() => {
    document.documentElement.dataset["mode"] = shownMode ?? "";
  }, [shownMode]);
  useEffect(() => keepFocusWithin(document.body), []);
  useSteppingKeys();

  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    setDropping(event.type === "dragover");
    if (event.type === "drop") openFiles(event.dataTransfer.files);
  };
  const View = shownView === "front" ? undefined : VIEWS[shownView];
  const showsFormula =
    shownView === "explore"
      ? !editing.value
      : shownView === "hole" && ["formula", "game"].includes(hole.page.value ?? "");
  const doubted = [shown?.player.formula, shown?.beside?.formula].find((formula) => formula?.doubts.length);
  return (
    <div
      class={classes("app", shownMode && MODE_CLASSES[shownMode], dropping && "dropping")}
      onDragOver={onDrag}
      onDragLeave={onDrag}
      onDropCapture={onDrag}
    >
      {shownMode === "embed" ? <FrameBar title={title} /> : <Header />}
      <Banner>{showsFormula && doubted && <DoubtBanner formula={doubted} />}</Banner>
      <Boundary key={generation.value}>{View ? shown && <View opened={shown} /> : <Front />}</Boundary>
    </div>
  );
}
