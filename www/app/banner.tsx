import type { ComponentChildren, JSX } from "preact";
import { nowOpening, problem } from "../state/arrival";

/** What is being opened, or what went wrong. It moves the view down, and covers nothing. */
export function Banner({ children }: { children: ComponentChildren }): JSX.Element {
  const opening = nowOpening.value;
  const wrong = problem.value;
  return (
    <section class="banners" aria-label="Messages">
      {opening && (
        <div data-print="hidden" class="banner waiting" role="status">
          <p>Opening {opening.title}…</p>
          <progress aria-label="Opening" />
          <button class="small" onClick={opening.cancel}>
            Cancel
          </button>
        </div>
      )}
      {wrong && (
        <div data-print="hidden" class="banner" role="alert">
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
      {children}
    </section>
  );
}
