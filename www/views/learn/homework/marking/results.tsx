import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { ClassMarks, MarkedClass, MarkedHandIn, Sheet } from "../../../../engine/workers/exercises";
import { download, fileName } from "../../../../ui/download";
import { counted } from "../../../../words/english";
import { KIND_TITLES } from "../../exercises/words";
import { usePaging } from "../paging";
import { type Cell, CellButton, Review, SIGNS, whose } from "./cells";

type FoundSheet = ClassMarks["sheets"][number];

interface Props {
  marks: ClassMarks;
  onOpen: (cell: Cell) => void;
}

const ROWS_PER_PAGE = 50;
const BY_NAME = new Intl.Collator(undefined, { sensitivity: "accent", numeric: true });

function sheetAt({ sheets }: ClassMarks, index: number | undefined): FoundSheet | undefined {
  return index === undefined ? undefined : sheets[index];
}

function titleOf({ sheet, isSingle }: FoundSheet): string {
  const [question] = sheet.questions;
  return isSingle && question ? `${KIND_TITLES[question.kind]}, seed ${question.seed ?? ""}` : sheet.title;
}

function ClassTable({ marks: { handIns, tallies }, sheet, onOpen }: Props & { sheet: Sheet }): JSX.Element {
  const sorted = useMemo(
    () => handIns.filter(({ isInTable }) => isInTable).sort((a, b) => BY_NAME.compare(a.name, b.name)),
    [handIns],
  );
  const { items: rows, picker } = usePaging(sorted, ROWS_PER_PAGE, "Hand-ins");
  const row = (handIn: MarkedHandIn, key: number): JSX.Element => (
    <tr key={key}>
      <th scope="row" title={handIn.place}>
        <bdi>{whose(handIn)}</bdi>
        {handIn.isSecond && <span class="note alarm">Second hand-in, not counted below</span>}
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
    <div class="class-table">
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
        . Press a mark to see the answer.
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
  const { items, picker } = usePaging([...handInsAside, ...notices], ROWS_PER_PAGE, "Items");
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
        <div class="row">
          {results.map((_, index) => (
            <CellButton key={index} {...{ handIn, index, onOpen }} />
          ))}
          {sheet !== undefined && sheet !== set && results.length > 0 && (
            <button class="small" onClick={() => onChooseSheet(sheet)}>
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
  onChooseSheet: (index: number) => void;
}

export function Results({ marks, own, onChooseSheet }: ResultsProps): JSX.Element {
  const [opened, open] = useState<Cell>();
  const set = sheetAt(marks, marks.set);
  const inTable = marks.handIns.filter(({ isInTable }) => isInTable).length;
  const aside = marks.handIns.length - inTable + marks.notices.length;
  const openedSheet = sheetAt(marks, opened?.handIn.sheet)?.sheet;
  const isAltered = set && !set.isKnown && own.some(({ title }) => title === set.sheet.title);
  return (
    <>
      {set && (
        <section class="card stack" aria-label="Results">
          <div class="row spread">
            <div>
              <h2>{titleOf(set)}</h2>
              <p class="note" role="status">
                {counted(inTable, "hand-in")}
                {!set.isSingle && ` to the sheet with the code ${set.code}`}.{" "}
                {aside > 0 && (
                  <b class="alarm">{counted(aside, "more item is", "more items are")} listed below the table.</b>
                )}
              </p>
            </div>
            <button
              class="primary"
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
            <ClassTable marks={marks} sheet={set.sheet} onOpen={open} />
            <ByQuestion tallies={marks.tallies} sheet={set.sheet} />
          </div>
        </section>
      )}
      {aside > 0 && <SetAside marks={marks} onOpen={open} onChooseSheet={onChooseSheet} />}
      {opened && openedSheet && <Review {...opened} sheet={openedSheet} onClose={() => open(undefined)} />}
    </>
  );
}
