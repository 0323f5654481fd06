import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { ClassMarks, MarkedClass, MarkedHandIn, Sheet } from "../../../../engine/workers/exercises";
import { handInKey } from "../../../../engine/workers/hand-in-key";
import { download, fileName } from "../../../../ui/download";
import { counted } from "../../../../words/english";
import { KIND_TITLES } from "../../exercises/words";
import { type Cell, CellButton, Review, SIGNS, whose } from "./cells";
import { usePrintedPaging } from "./printed-paging";

type FoundSheet = ClassMarks["sheets"][number];

interface Props {
  marks: ClassMarks;
  onOpen: (cell: Cell) => void;
}

/** Is given the key of the hand-in that is to count. */
type Count = (key: string) => void;

const ROWS_PER_PAGE = 50;
const SENT = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });
const BY_NAME = new Intl.Collator(undefined, { sensitivity: "accent", numeric: true });

function sheetAt({ sheets }: ClassMarks, index: number | undefined): FoundSheet | undefined {
  return index === undefined ? undefined : sheets[index];
}

function titleOf({ sheet, isSingle }: FoundSheet): string {
  const [question] = sheet.questions;
  return isSingle && question ? `${KIND_TITLES[question.kind]}, seed ${question.seed ?? ""}` : sheet.title;
}

/** The students with several hand-ins in the table, each as the index of their first. */
function withSeveral({ handIns }: ClassMarks): Set<number> {
  return new Set(handIns.filter(({ isInTable, isSecond }) => isInTable && isSecond).map(({ first }) => first));
}

function Choice({ handIn, onChoose }: { handIn: MarkedHandIn; onChoose: () => void }): JSX.Element {
  const { isCounted, place, sent } = handIn;
  const time = Date.parse(sent ?? "");
  return (
    <>
      <span class="note">{Number.isNaN(time) ? place : `Sent ${SENT.format(time)}`}</span>
      <span class="note choice">
        <b class={isCounted ? undefined : "alarm"}>{isCounted ? "Counts" : "Does not count"}</b>
        {/* It is never taken away, so that it keeps the focus. */}
        <button class="small" data-print="hidden" aria-disabled={isCounted} onClick={isCounted ? undefined : onChoose}>
          Count this one
        </button>
      </span>
    </>
  );
}

function ClassTable({ marks, sheet, onOpen, onCount }: Props & { sheet: Sheet; onCount: Count }): JSX.Element {
  const { handIns, tallies } = marks;
  const sorted = useMemo(() => {
    // One student's hand-ins stand together, however the name is spelled in each.
    const firstName = ({ first }: MarkedHandIn): string => handIns[first]?.name ?? "";
    const inTable = handIns.filter(({ isInTable }) => isInTable);
    return inTable.sort((a, b) => BY_NAME.compare(firstName(a), firstName(b)) || a.first - b.first);
  }, [handIns]);
  const several = withSeveral(marks);
  const { items: rows, picker } = usePrintedPaging(sorted, ROWS_PER_PAGE, "Hand-ins");
  const row = (handIn: MarkedHandIn, key: number): JSX.Element => (
    <tr key={key} data-counted={handIn.isCounted}>
      <th scope="row" title={handIn.place}>
        <bdi>{whose(handIn)}</bdi>
        {several.has(handIn.first) && <Choice handIn={handIn} onChoose={() => onCount(handInKey(marks, handIn))} />}
      </th>
      {handIn.results.map((_, index) => (
        <td key={index}>
          <CellButton {...{ handIn, index, onOpen }} />
        </td>
      ))}
      <td class="total">{handIn.total}</td>
    </tr>
  );
  return (
    <div class="class-table" data-print="whole">
      {picker && <p class="row note">{picker} The totals and the CSV cover all of them.</p>}
      <table aria-label="Marks">
        <thead>
          <tr>
            <th scope="col">Student</th>
            {sheet.questions.map(({ kind }, index) => (
              <th key={index} scope="col" title={KIND_TITLES[kind]}>
                {index + 1}
              </th>
            ))}
            <th scope="col">Total</th>
          </tr>
        </thead>
        <tbody>{rows.map(row)}</tbody>
        <tfoot>
          <tr>
            <th scope="row">Right answers, out of {tallies[0]?.students}</th>
            {tallies.map(({ right }, index) => (
              <td key={index}>{right}</td>
            ))}
            <td />
          </tr>
        </tfoot>
      </table>
      <p class="note">
        {Object.entries(SIGNS)
          .map(([result, sign]) => `${sign}\u00a0${result}`)
          .join(" · ")}
        .<span data-print="hidden"> Press a mark to see the answer.</span>
      </p>
    </div>
  );
}

function ByQuestion({ tallies, sheet }: { tallies: ClassMarks["tallies"]; sheet: Sheet }): JSX.Element {
  return (
    <section class="stack" aria-label="By question">
      <ol class="question-list">
        {sheet.questions.map(({ kind }, index) => {
          const { right = 0, students = 0, commonest } = tallies[index] ?? {};
          const [wrongAnswer, givenBy = 0] = commonest ?? [];
          return (
            <li key={index}>
              <span class="dot">{index + 1}</span>
              <div>
                <h3>{KIND_TITLES[kind]}</h3>
                <p class="note">
                  {commonest ? (
                    <>
                      Most common wrong answer, from {counted(givenBy, "student")}: <b>{wrongAnswer}</b>
                    </>
                  ) : (
                    "No wrong answer"
                  )}
                </p>
              </div>
              <div class="share-right note">
                {right} of {students} right
                <span style={{ "--share": `${(100 * right) / students}%` }} />
              </div>
            </li>
          );
        })}
      </ol>
      {sheet.variants && (
        <p class="note">Wrong answers are translated from each student’s variant back to your own formulas.</p>
      )}
    </section>
  );
}

function SetAside({ marks, onOpen, onChooseSheet }: Props & { onChooseSheet: (index: number) => void }): JSX.Element {
  const { handIns, set, notices } = marks;
  const handInsAside = handIns.filter(({ isInTable }) => !isInTable);
  const { items, picker } = usePrintedPaging([...handInsAside, ...notices], ROWS_PER_PAGE, "Items");
  const noticeItem = ([place, notice]: [string, string], key: number): JSX.Element => (
    <li key={key}>
      <p>
        <b>{place}</b>: {notice}
      </p>
    </li>
  );
  const handInItem = (handIn: MarkedHandIn, key: number): JSX.Element => {
    const { name, place, remark, sheet, results } = handIn;
    const found = sheetAt(marks, sheet);
    return (
      <li key={key}>
        <p>
          <b>
            <bdi>{whose(handIn)}</bdi>
          </b>
          : {remark || (found && titleOf(found))} {name && <span class="note">({place})</span>}
        </p>
        <div class="row" data-print="content">
          {results.map((_, index) => (
            <CellButton key={index} {...{ handIn, index, onOpen }} />
          ))}
          {sheet !== undefined && sheet !== set && results.length > 0 && (
            <button class="small" data-print="hidden" onClick={() => onChooseSheet(sheet)}>
              Show that table
            </button>
          )}
        </div>
      </li>
    );
  };
  return (
    <section class="card stack set-aside" aria-label="Not in the table">
      <div class="row spread">
        <h2>Not in the table</h2>
        {picker}
      </div>
      <ul>{items.map((item, key) => (Array.isArray(item) ? noticeItem(item, key) : handInItem(item, key)))}</ul>
    </section>
  );
}

interface ResultsProps {
  marks: MarkedClass;
  /** The teacher's own sheets. */
  own: Sheet[];
  /** Whether the marks are from before the last choice. */
  isStale: boolean;
  onChooseSheet: (index: number) => void;
  onCount: Count;
}

export function Results({ marks, own, isStale, onChooseSheet, onCount }: ResultsProps): JSX.Element {
  const [opened, open] = useState<Cell>();
  const set = sheetAt(marks, marks.set);
  const inTable = marks.handIns.filter(({ isInTable }) => isInTable).length;
  const aside = marks.handIns.length - inTable + marks.notices.length;
  const several = withSeveral(marks).size;
  const openedSheet = sheetAt(marks, opened?.handIn.sheet)?.sheet;
  const isAltered = set && !set.isKnown && own.some(({ title }) => title === set.sheet.title);
  return (
    <>
      {set && (
        <section class="card stack" aria-label="Results" aria-busy={isStale}>
          <div class="row spread">
            <div>
              <h2>{titleOf(set)}</h2>
              <p class="note" role="status">
                {counted(inTable, "hand-in")}
                {!set.isSingle && ` to the sheet with the code ${set.code}`}.{" "}
                {several > 0 && `${counted(several, "name has", "names have")} more than one, of which one counts. `}
                {aside > 0 && (
                  <b class="alarm">{counted(aside, "more item is", "more items are")} listed below the table.</b>
                )}
              </p>
            </div>
            <button
              class="primary"
              disabled={isStale}
              onClick={() => download(fileName(`${titleOf(set)} marks`, "csv"), new Blob([marks.csv]))}
            >
              Export CSV
            </button>
          </div>
          {isAltered && (
            <p class="alarm">
              This sheet differs from your own sheet with the same title. Either you have changed yours since, or this
              one was altered.
            </p>
          )}
          <div class="class-results">
            <ClassTable marks={marks} sheet={set.sheet} onOpen={open} onCount={onCount} />
            <ByQuestion tallies={marks.tallies} sheet={set.sheet} />
          </div>
        </section>
      )}
      {aside > 0 && <SetAside marks={marks} onOpen={open} onChooseSheet={onChooseSheet} />}
      {opened && openedSheet && <Review {...opened} sheet={openedSheet} onClose={() => open(undefined)} />}
    </>
  );
}
