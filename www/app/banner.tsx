import type { JSX } from "preact";
import { arriving, problem } from "../state/arrival";

/** What is being opened, or what went wrong. It takes its own room and covers nothing. */
export function Banner(): JSX.Element {
  const coming = arriving.value;
  const wrong = problem.value;
  return (
    <section class="banners" aria-label="Messages">
      {coming && (
        <div class="banner waiting" role="status">
          <p>Opening {coming.title}…</p>
          <progress aria-label="Opening" />
          <button class="small" onClick={coming.cancel}>
            Cancel
          </button>
        </div>
      )}
      {wrong && (
        <div class="banner" role="alert">
          <p>{wrong.message}</p>
          {wrong.remedy && (
            <button class="small" onClick={wrong.remedy.act}>
              {wrong.remedy.label}
            </button>
          )}
          <button class="small" onClick={() => (problem.value = undefined)}>
            Dismiss
          </button>
        </div>
      )}
    </section>
  );
}
