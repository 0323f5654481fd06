import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { example } from "../../../../engine/bundled";
import { EXAMPLES, isExample } from "../../../../engine/examples";
import type { Question } from "../../../../engine/workers/exercises";
import { inLayout } from "../../../../engine/workers/pools";
import { doubtsOf } from "../../../../engine/workers/reading";
import { Doubts, keptAsRead } from "../../../../parts/editor/doubts";
import { opened } from "../../../../state/opened";
import { LARGEST_SEED } from "../../../../state/screen/fields";
import { NumberField } from "../../../../ui/fields";
import { Picker } from "../../../../ui/picker";
import "../../../../ui/switch.css";
import { useTask } from "../../../../ui/task-status";
import { fitsBox, TextBox } from "../../exercises/text-box";
import { type BoxText, questionBox } from "../boxes";
import { useSettled } from "../settled";
import { everyKind, KindList } from "./kind-list";
import { FOOL_PART_A, Samples } from "./samples";
import { subjectOf, TOO_LONG } from "./subject";

function setTyped(text: string): void {
  questionBox.value = { text };
}

/** What can be asked about a text, once its doubts are settled. */
function Kinds(subject: Omit<Question, "kind">): JSX.Element | undefined {
  const { formula = "", encoding } = subject;
  const read = useTask(
    () => inLayout(async (worker) => await worker.read(formula, encoding)),
    [formula, encoding],
  ).value;
  if (!read) return undefined;
  if ("reason" in read)
    return (
      <p class="alarm" role="alert">
        Line {read.line}, column {read.column}: {read.reason}
      </p>
    );
  const doubts = doubtsOf(read);
  if (doubts.length > 0)
    return <Doubts doubts={doubts} onMend={setTyped} onKeep={(doubt) => setTyped(keptAsRead(formula, doubt))} />;
  return (
    <>
      {read.summary.notices.map(({ line, message }) => (
        <p key={message} class="note alarm">
          Line {line}: {message}
        </p>
      ))}
      <KindList questions={everyKind(subject).map((one) => (one.kind === "fool" ? FOOL_PART_A : one))} />
    </>
  );
}

function OwnFormula(): JSX.Element {
  const typed = questionBox.value;
  const settled = useSettled(typed);
  // The refusal shows until the text in the box changes.
  const [refusedAt, setRefusedAt] = useState<BoxText>();
  const fillFrom = async (name: string): Promise<void> => {
    const formula = isExample(name) ? example(name) : opened.peek()?.player.formula;
    if (!formula) return;
    const filled = await subjectOf(formula.source);
    const text = filled?.formula ?? "";
    if (filled && fitsBox(text)) questionBox.value = { text, encoding: filled.encoding };
    else setRefusedAt(questionBox.peek());
  };
  const examples = Object.entries(EXAMPLES).map(([name, { title }]): [string, string] => [name, title]);
  const sources = { "": "Choose…", explore: "The formula in Explore", ...Object.fromEntries(examples) };
  return (
    <>
      <TextBox
        class="formula-box"
        aria-label="Formula for the question"
        rows={6}
        autocapitalize="off"
        placeholder="Type or paste a formula, one statement per line, such as: if rain then wet"
        value={typed.text}
        onChange={setTyped}
      />
      <div class="row spread">
        <Picker label="Or start from" value="" options={sources} onPick={(name) => void fillFrom(name)} />
        {typed.text && <button onClick={() => setTyped("")}>Clear</button>}
      </div>
      {refusedAt?.text === typed.text && (
        <p class="note alarm" role="alert">
          {TOO_LONG}
        </p>
      )}
      {/* Until typing pauses, the list is about the earlier text. */}
      <div inert={settled.text !== typed.text}>
        {settled.text.trim() ? (
          <Kinds formula={settled.text} encoding={settled.encoding ?? "direct"} />
        ) : (
          <Samples onPick={setTyped} />
        )}
      </div>
    </>
  );
}

function DrawnFormula(): JSX.Element {
  const [seed, setSeed] = useState(1);
  return (
    <>
      <div class="row">
        <NumberField label="Seed" value={seed} range={[0, LARGEST_SEED]} onChange={setSeed} />
        <span class="note">Every seed gives a suitable formula for each kind of question.</span>
      </div>
      <KindList questions={everyKind({ seed })} />
    </>
  );
}

export function AddQuestion(): JSX.Element {
  const [isDrawn, setDrawn] = useState(false);
  return (
    <section class="card stack" aria-label="Add a question">
      <div class="row spread">
        <h2>Add a question</h2>
        <span class="switch" data-print="hidden">
          <button aria-pressed={!isDrawn} onClick={() => setDrawn(false)}>
            On my formula
          </button>
          <button aria-pressed={isDrawn} onClick={() => setDrawn(true)}>
            On a random formula
          </button>
        </span>
      </div>
      {isDrawn ? <DrawnFormula /> : <OwnFormula />}
    </section>
  );
}
