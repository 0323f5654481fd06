// What the page must know of the browser and the frame around it before it starts.
import "./host.css";

/** Whether the message in index.html is on show. */
export function isTooOld(): boolean {
  const message = document.getElementById("too-old");
  if (message && getComputedStyle(message).display !== "none") return true;
  message?.remove();
  return false;
}

/** A frame without `allow-forms` drops the submit event, although no form here sends anything. */
function submitByHand(event: MouseEvent): void {
  const submitter = event.target instanceof Element ? event.target.closest("button") : null;
  if (submitter?.type !== "submit" || !submitter.form || event.defaultPrevented) return;
  event.preventDefault();
  if (submitter.form.noValidate || submitter.form.reportValidity())
    submitter.form.dispatchEvent(new SubmitEvent("submit", { submitter, bubbles: true, cancelable: true }));
}

export async function adaptToFrame(): Promise<void> {
  if (top !== self) addEventListener("click", submitByHand);
  if (origin === "null") (await import(/* webpackChunkName: "sandbox" */ "./sandbox")).loadThroughScripts();
}
