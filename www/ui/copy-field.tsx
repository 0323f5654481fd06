import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import "./copy-field.css";

/** Some chats cut a message at this many characters. */
const LONGEST_SAFE_LINK = 2000;

export function CopyField({ label, text }: { label: string; text: string }): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const [said, setSaid] = useState("");
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setSaid("Copied.");
    } catch {
      // There is no clipboard on plain HTTP, and a frame or the user may deny it.
      input.current?.select();
      setSaid("The browser would not copy it. It is selected, so copy it yourself.");
    }
  };
  return (
    <div class="copy-field">
      <h3>{label}</h3>
      <p class="note" role="status">
        {said}
      </p>
      <input
        ref={input}
        type="text"
        readOnly
        aria-label={label}
        value={text}
        onFocus={({ currentTarget }) => currentTarget.select()}
      />
      <button aria-label={`Copy: ${label}`} onClick={() => void copy()}>
        Copy
      </button>
      {/^https?:/.test(text) && text.length > LONGEST_SAFE_LINK && (
        <p class="note alarm">
          This link has {text.length.toLocaleString("en")} characters, and some chats cut those above{" "}
          {LONGEST_SAFE_LINK.toLocaleString("en")}. A file is safer.
        </p>
      )}
    </div>
  );
}
