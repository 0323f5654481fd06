import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { ScreenLink } from "../parts/links/screen-link";
import { goTo } from "../state/address/address";
import { openFiles } from "../state/address/files";
import { asking, presenting, type View, view } from "../state/screen/screen";
import { CheckField } from "../ui/fields";
import { takeUpdate, waitingUpdate } from "./offline/updates";
import { switchTheme, theme } from "../state/storage/theme";
import { useKeys } from "../ui/keys";
import { lazy } from "../ui/lazy";
import { ExamplesMenu } from "./examples-menu";
import "./header.css";

const ShareDialog = lazy(
  async () => (await import(/* webpackChunkName: "share" */ "./share/share-dialog")).ShareDialog,
);
const Help = lazy(async () => (await import("./help")).Help);

export const VIEW_NAMES: Record<View, string> = {
  explore: "Explore",
  hole: "The hole",
  learn: "Learn",
  experiment: "Experiment",
};

function OpenButton(): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const onChange = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    openFiles(currentTarget.files);
    // Otherwise choosing the same file again, once mended, would do nothing.
    currentTarget.value = "";
  };
  return (
    <>
      <button class="quiet" onClick={() => input.current?.click()}>
        Open
      </button>
      <input ref={input} type="file" hidden onChange={onChange} />
    </>
  );
}

export function Header(): JSX.Element {
  const [dialog, setDialog] = useState<"share" | "help">();
  const close = (): void => setDialog(undefined);
  const isPresenting = presenting.value;
  const togglePresenting = (): void => goTo(isPresenting ? { mode: undefined, ask: false } : { mode: "present" });
  useKeys({ "?": () => setDialog("help"), p: togglePresenting, a: () => (asking.value = !asking.value) });
  return (
    <header class="masthead">
      <span class="brand">
        <span aria-hidden="true">∇</span> Nabla
      </span>
      <nav aria-label="Views">
        {Object.entries(VIEW_NAMES).map(([key, name]) => (
          <ScreenLink key={name} to={{ view: key as View }} current={view.value === key}>
            {name}
          </ScreenLink>
        ))}
      </nav>
      <div class="actions">
        {waitingUpdate.value && !isPresenting && <button onClick={takeUpdate}>Update Nabla</button>}
        {(isPresenting || asking.value) && (
          <CheckField label="Ask the class" checked={asking.value} onChange={(checked) => (asking.value = checked)} />
        )}
        <ExamplesMenu />
        {!isPresenting && <OpenButton />}
        {!isPresenting && (
          <button class="quiet" onClick={() => setDialog("share")}>
            Share
          </button>
        )}
        <button class={isPresenting ? undefined : "quiet wide-only"} onClick={togglePresenting}>
          {isPresenting ? "Stop presenting" : "Present"}
        </button>
        <button class="quiet" onClick={() => setDialog("help")}>
          Help
        </button>
        <button
          class="quiet theme"
          aria-label={theme.value === "dark" ? "Light theme" : "Dark theme"}
          onClick={switchTheme}
        />
      </div>
      {dialog === "share" && <ShareDialog onClose={close} />}
      {dialog === "help" && <Help onClose={close} />}
    </header>
  );
}
