import { render } from "preact";
import { keepRunsOnScreen } from "./state/opened";
import { view } from "./state/screen/screen";
import "./ui/base.css";
import { App, loadFront } from "./app/app";
import { printInLight } from "./app/printing";
import { recoverFromErrors } from "./app/recovery";
import { keepUpWithTranslators } from "./app/translation/translator";
import { isTooOld, adaptToFrame } from "./app/host/host";
import { loadStepper } from "./engine/stepper";
import { keepAddressCurrent } from "./state/address/address";
import { follow, openFirstFormula } from "./state/address/following";
import { bundledExamples } from "./state/address/formulas";

/** The rest of the site is fetched for offline use only once the first picture has loaded. */
const CACHE_AFTER_MS = 1000;

/** The front page has the line to itself for this long, before the engine is fetched. */
const FRONT_FIRST_MS = 250;

function cacheForOfflineUse(): void {
  import("./app/offline/registration").then(
    ({ workOffline }) => workOffline(),
    // The connection is gone, and the next visit tries again.
    () => undefined,
  );
}

async function start(root: HTMLElement): Promise<void> {
  const refuse = (message: string): void =>
    render(
      <p class="cannot-start" role="alert">
        {message}
      </p>,
      root,
    );
  if (typeof WebAssembly !== "object") {
    refuse(
      "Nabla needs WebAssembly, which this browser lacks or has switched off. A current Chrome, Firefox or Safari has it.",
    );
    return;
  }
  if (location.protocol === "file:") {
    refuse("Nabla cannot run straight from the disk. Put its folder on a web server, or start it with “npm start”.");
    return;
  }
  keepUpWithTranslators();
  const isBare = location.hash.length <= 1;
  try {
    await adaptToFrame();
    if (isBare) {
      view.value = "front";
      render(<App />, root);
      await loadFront();
      await new Promise((resolve) => setTimeout(resolve, FRONT_FIRST_MS));
    }
    // Most addresses need an example, which can load at the same time as the engine.
    const hasOwnFormula = /[#&](f|puzzle)=/.test(location.hash);
    await Promise.all([loadStepper(), hasOwnFormula ? undefined : bundledExamples()]);
  } catch {
    refuse(
      "Nabla’s WebAssembly engine could not be loaded. The connection may be down, or the site just updated. Reload, or try a newer browser.",
    );
    return;
  }
  recoverFromErrors();
  printInLight();
  keepRunsOnScreen();
  keepAddressCurrent();
  addEventListener("popstate", () => void follow());
  render(<App />, root);
  await (isBare ? openFirstFormula() : follow());
  setTimeout(cacheForOfflineUse, CACHE_AFTER_MS);
}

if (!isTooOld()) void start(document.getElementById("app") ?? document.body);
