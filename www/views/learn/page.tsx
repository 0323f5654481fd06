import type { ComponentChildren, FunctionComponent, JSX } from "preact";
import type { TaskProps } from "./feedback";

export type FigureProps = TaskProps & { seed: number };

/** A chapter or an exercise. */
export interface Page {
  title: string;
  /** Paragraphs, with new words between asterisks. */
  text: string[];
  task: string;
  Figure: FunctionComponent<FigureProps>;
  /** The figure needs more of the width. */
  wide?: boolean;
}

interface Props extends FigureProps {
  page: Page;
  eyebrow: string;
  /** Buttons that lead on. */
  children: ComponentChildren;
}

export function PageView({
  page: { title, text, task, Figure, wide },
  eyebrow,
  children,
  ...figure
}: Props): JSX.Element {
  return (
    <article class={wide ? "page wide" : "page"}>
      <div class="prose stack">
        <p class="eyebrow">{eyebrow}</p>
        <h1>{title}</h1>
        {text.map((paragraph) => (
          <p key={paragraph}>
            {paragraph.split("*").map((part, index) => (index % 2 === 1 ? <b key={index}>{part}</b> : part))}
          </p>
        ))}
        <p class="task">{task}</p>
      </div>
      <section class="figure" aria-label="Figure">
        <Figure key={figure.seed} {...figure} />
      </section>
      <div class="onward row">{children}</div>
    </article>
  );
}
