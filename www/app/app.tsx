import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { Explore } from "../views/explore/explore";
import { currentLink } from "../state/address/address";
import { openFiles } from "../state/address/files";
import { spellLink } from "../state/address/link";
import { opened, type Opened, place } from "../state/address/state";
import { lazy } from "../ui/lazy";
import "./app.css";
import { Banner } from "./banner";
import { Header, VIEW_NAMES } from "./header";
import { generation } from "./recovery";
import { useSteppingKeys } from "./stepping-keys";

const VIEWS = {
  explore: Explore,
  hole: lazy<{ opened: Opened }>(async () => (await import(/* webpackChunkName: "hole" */ "../views/hole/hole")).Hole),
  learn: lazy(async () => (await import(/* webpackChunkName: "learn" */ "../views/learn/learn")).Learn),
  experiment: lazy(
    async () => (await import(/* webpackChunkName: "experiment" */ "../views/experiment/experiment")).Experiment,
  ),
};

const MODE_CLASSES = { present: "presenting", embed: "embedded" };

function OpenInNabla(): JSX.Element {
  const href = (): string => spellLink({ ...currentLink(), place: { ...place.peek(), mode: undefined } });
  return (
    <header class="out-of-frame">
      <a href={href()} target="_blank" rel="noopener" onClick={({ currentTarget }) => (currentTarget.href = href())}>
        Open in Nabla
      </a>
    </header>
  );
}

export function App(): JSX.Element {
  const { view, mode } = place.value;
  const shown = opened.value;
  const [dropping, setDropping] = useState(false);
  const title = view === "explore" ? shown?.player.formula.source.title : VIEW_NAMES[view];
  useEffect(() => void (document.title = title ? `${title} · Nabla` : "Nabla"), [title]);
  useLayoutEffect(() => void (document.documentElement.dataset["mode"] = mode ?? ""), [mode]);
  useSteppingKeys();

  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    setDropping(event.type === "dragover");
    if (event.type === "drop") openFiles(event.dataTransfer.files);
  };
  const View = VIEWS[view];
  return (
    <div
      class={["app", mode && MODE_CLASSES[mode], dropping && "dropping"].filter(Boolean).join(" ")}
      onDragOver={onDrag}
      onDragLeave={onDrag}
      onDropCapture={onDrag}
    >
      {mode === "embed" ? <OpenInNabla /> : <Header />}
      <Banner />
      {shown && <View key={generation.value} opened={shown} />}
    </div>
  );
}
