// The jobs behind exercises and homework: setting questions, marking answers, and spelling sheets.
import { transfer } from "comlink";
import {
  type ClassMarks,
  type Encoding,
  Exercise,
  type ExerciseMark,
  Instance,
  type Key,
  type MarkedDocument,
  Marking,
  type Method,
  pigeonholeFormula,
  type Posed,
  type ProofKind,
  proofLimits,
  type ProofSize,
  type Question,
  readSheet,
  type Sheet,
  sheetCode,
  spellSheet,
  type Variant,
} from "../../../pkg/nabla_sat";
import { handInKey } from "./hand-in-key";
import type { TextFile } from "./text-file";
import { using } from "./using";
import { type Reading, readingOf } from "./reading";

export type { ClassMarks, ExerciseMark, Key, MarkedDocument, Posed, Question, Sheet, Variant };
export type { ExerciseTask, MarkedHandIn, MarkResult, PosedTable, QuestionKind } from "../../../pkg/nabla_sat";

/** Progress is reported in steps of this share. */
const PROGRESS_STEP = 0.02;

export interface SetQuestion {
  posed: Posed;
  solution: Key;
}

function withKey(exercise: Exercise): SetQuestion {
  return { posed: exercise.posed(), solution: exercise.key() };
}

export function pose(question: Question, variant?: Variant): SetQuestion & { dimacs: string; reading: Reading } {
  return using(new Exercise(question, variant), (exercise) => ({
    ...withKey(exercise),
    dimacs: using(exercise.instance(), (instance) => instance.toDimacs()),
    reading: using(exercise.instance(), readingOf),
  }));
}

/** Each question as it would be set, or the reason why its kind does not fit. With a name, gives that student's variants. */
export function poseAll(questions: Question[], name?: string): (SetQuestion | string)[] {
  return questions.map((question, index) => {
    try {
      return using(new Exercise(question, name === undefined ? undefined : { name, index }), withKey);
    } catch (error) {
      if (error instanceof RangeError) return error.message;
      throw error;
    }
  });
}

export function markAnswer(
  question: Question,
  variant: Variant | undefined,
  answer: string,
  encoding: Encoding | undefined,
): ExerciseMark {
  return using(new Exercise(question, variant), (exercise) => exercise.mark(answer, { encoding }));
}

export interface SpelledSheet {
  sheet: Sheet;
  /** The value of a link's `sheet` field. */
  spelled: string;
  code: string;
}

export function withSpelling(sheet: Sheet): SpelledSheet {
  return { sheet, spelled: spellSheet(sheet), code: sheetCode(sheet) };
}

export function openSheet(spelled: string): SpelledSheet {
  const sheet = readSheet(spelled);
  return { sheet, spelled, code: sheetCode(sheet) };
}

export type MarkedClass = ClassMarks & { csv: TextFile };

/** What the teacher has said about a class. */
export interface Choices {
  /** The index of the sheet that the class was set. */
  set: number | undefined;
  /** The keys of the hand-ins that count. Of two under one name, the later one in this list does. */
  counted: string[];
}

function keysOf(marks: ClassMarks): string[] {
  return marks.handIns.map((handIn) => handInKey(marks, handIn));
}

export function markClass(
  documents: MarkedDocument[],
  own: Sheet[],
  { set, counted }: Choices,
  progress: (share: number) => unknown,
): MarkedClass {
  let reported = 0;
  const report = (share: number): void => {
    if (share < reported + PROGRESS_STEP) return;
    reported = share;
    progress(share);
  };
  return using(new Marking(documents, own, report), (marking) => {
    if (set !== undefined) marking.chooseSheet(set);
    const keys = counted.length > 0 ? keysOf(marking.marks()) : [];
    for (const key of counted) if (keys.includes(key)) marking.chooseHandIn(keys.indexOf(key));
    const csv = new TextEncoder().encode(marking.csvTable());
    return transfer({ ...marking.marks(), csv }, [csv.buffer]);
  });
}

/** How each method fares on putting pigeons into one box too few. */
export interface PigeonTrial {
  pigeons: number;
  variables: number;
  /** Whether it refutes the formula. */
  partA: boolean;
  rooted: boolean;
  /** Of the proof by cases that was found. */
  cases: number;
  /** The most variables in a vertex of the proof by merges, if one was found with at most `widest`. */
  width: number | undefined;
  widest: number;
}

export function tryPigeons(pigeonCounts: number[]): PigeonTrial[] {
  return pigeonCounts.map((pigeons) =>
    using(new Instance(pigeonholeFormula(pigeons - 1)), (instance) => {
      const refutes = (method: Method): boolean => using(instance.solve(method), ({ answer }) => answer === "UNSAT");
      const sizeBy = (by: ProofKind): ProofSize | undefined => using(instance.prove({ by }), (proof) => proof.size());
      const cases = sizeBy("cases")?.cases;
      if (cases === undefined) throw new Error(`No proof by cases was found for ${pigeons} pigeons.`);
      return {
        pigeons,
        variables: instance.summary().variables,
        partA: refutes("part-a"),
        rooted: refutes("rooted"),
        cases,
        width: sizeBy("merges")?.width,
        widest: proofLimits().width,
      };
    }),
  );
}
