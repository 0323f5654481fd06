import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { ScreenLink } from "../parts/links/screen-link";
import { goTo } from "../state/address/address";
import { editDraft } from "../state/address/editing";
import { openFiles } from "../state/address/files";
import { FRONT } from "../state/screen/front";
import { asking, presenting, type View, view } from "../state/screen/screen";
import { CheckField } from "../ui/fields";
import { takeUpdate, waitingUpdate } from "./offline/updates";
import { newId } from "../state/storage/shelf";
import { switchTheme, theme } from "../state/storage/theme";
import { useKeys } from "../ui/keys";
import { lazy } from "../ui/lazy";
import { Menu } from "../ui/menu";
import { ExamplesMenu } from "./examples-menu";
import "./header.css";

const ShareDialog = lazy(
  async () => (await import(/* webpackChunkName: "share" */ "./share/share-dialog")).ShareDialog,
);
const Help = lazy(async () => (await import("./help")).Help);

export const VIEW_NAMES: Record<Exclude<View, "front">, string> = {
  explore: "Explore",
  hole: "Counterexample",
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
        Open a file
      </button>
      <input ref={input} type="file" hidden onChange={onChange} />
    </>
  );
}

function Views(): JSX.Element {
  return (
    <nav aria-label="Views">
      {Object.entries(VIEW_NAMES).map(([key, name]) => (
        <ScreenLink key={name} to={{ view: key as View }} current={view.value === key}>
          {name}
        </ScreenLink>
      ))}
    </nav>
  );
}

export function Header(): JSX.Element {
  const [dialog, setDialog] = useState<"share" | "help">();
  const close = (): void => setDialog(undefined);
  const isPresenting = presenting.value;
  const togglePresenting = (): void => goTo(isPresenting ? { mode: undefined, ask: false } : { mode: "present" });
  useKeys({ "?": () => setDialog("help"), p: togglePresenting, a: () => (asking.value = !asking.value) });
  const brand = (
    <>
      <span aria-hidden="true">∇</span> Nabla
    </>
  );
  return (
    <header class="masthead" data-print="hidden">
      {isPresenting ? (
        <span class="brand">{brand}</span>
      ) : (
        <ScreenLink class="brand" to={{ view: "front", front: FRONT.initial }}>
          {brand}
        </ScreenLink>
      )}
      {!isPresenting && <Views />}
      <div class="actions">
        {waitingUpdate.value && !isPresenting && <button onClick={takeUpdate}>Update Nabla</button>}
        {(isPresenting || asking.value) && (
          <CheckField label="Ask the class" checked={asking.value} onChange={(checked) => (asking.value = checked)} />
        )}
        {!isPresenting && (
          <button class="quiet" aria-label="Write a formula" onClick={() => editDraft({ id: newId(), text: "" })}>
            Write<span class="wide-only">&nbsp;a formula</span>
          </button>
        )}
        <ExamplesMenu />
        {isPresenting ? (
          <button onClick={togglePresenting}>Stop presenting</button>
        ) : (
          <button class="quiet" onClick={() => setDialog("share")}>
            Share
          </button>
        )}
        <Menu name="More">
          {isPresenting && <Views />}
          <OpenButton />
          {!isPresenting && (
            <button class="quiet wide-only" onClick={togglePresenting}>
              Present
            </button>
          )}
          <button class="quiet" onClick={() => print()}>
            Print
          </button>
          <button class="quiet" onClick={switchTheme}>
            {theme.value === "dark" ? "Light theme" : "Dark theme"}
          </button>
          <ScreenLink class="button quiet" to="#view=hole&page=claims">
            Guide to the paper
          </ScreenLink>
          <button class="quiet" onClick={() => setDialog("help")}>
            Help
          </button>
        </Menu>
      </div>
      {dialog === "share" && <ShareDialog onClose={close} />}
      {dialog === "help" && <Help onClose={close} />}
    </header>
  );
}
