import { computed } from "@preact/signals";
import { proxy } from "comlink";
import { aboutExample } from "./examples";
import type { Layout } from "./layout/layout";
import { type Tier, tierOf } from "./layout/strategies";
import { withNames } from "./placeholders";
import type { EncodedPuzzle } from "./puzzles/puzzle";
import { inSigns, labelOf, MOST_CLAUSES } from "./sayings";
import { shortText } from "./short-text";
import { runAtOnce, runInSlices } from "./slices";
import { subscript } from "./subscript";
import type { Outcome } from "./workers/analysis";
import { inLayout, inSolver } from "./workers/pools";
import { type Doubt, doubtsOf, type Fault, type Reading, readingOf } from "./workers/reading";
import { type Encoding, Instance, type Summary } from "./stepper";
import { Task } from "./task";
import { unpacking } from "./unpacking";

/** Where a formula came from. */
export interface Source {
  title: string;
  content: string | Uint8Array<ArrayBuffer>;
  /** Without one it is Tseitin's, as in all that was stored before there was a choice. */
  encoding?: Encoding | undefined;
  /** The name of the bundled example that it is. */
  example?: string;
  /** The draft that it was typed in. */
  draft?: string;
  /** Whether the user has just opened it from a file. */
  isFile?: boolean;
  /** The puzzle that it encodes. */
  puzzle?: EncodedPuzzle;
}

/** A clause with more literals than this is never gone through for each step. */
export const LONG_CLAUSE = 2000;

/** A name may be megabytes long, and laying that out would freeze the page. */
const LONGEST_NAME = 200;
const SHORTENED_NAME = 60;
const LONE_SURROGATE = /\p{Surrogate}$/u;
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** Two names in Hebrew or Arabic would swap places round the sign between them, unless each is isolated. */
function isolated(name: string): string {
  return RIGHT_TO_LEFT.test(name) ? `\u2068${name}\u2069` : name;
}

export class UnreadableFormula extends Error {
  constructor(readonly fault: Fault) {
    super(`Line ${fault.line}, column ${fault.column}: ${fault.reason}`);
  }
}

/** The engine lists an edge as its two ends and the number of variables that they share. */
const NUMBERS_PER_EDGE = 3;

/** A formula that has been read, with all that is worked out about it apart from a run. */
export class Formula {
  readonly summary: Summary;
  readonly tier: Tier;
  readonly doubts: Doubt[];

  /** Of a large graph. A small one is arranged for each frame. */
  readonly layout = new Task<Layout>((signal) => this.layOut(signal));
  readonly truth = new Task<Outcome>((signal) => inSolver((solver) => solver.solve(this.packed, "exact"), signal));
  readonly premisesHold = new Task<boolean>((signal) => inSolver((solver) => solver.premisesHold(this.packed), signal));
  readonly phantoms = new Task<Uint8Array>((signal, report) => {
    const progress = proxy((done: number) => report(done / this.summary.vertices));
    return inSolver((solver) => solver.phantoms(this.packed, progress), signal);
  });

  /** Pictures ask for these over and over. */
  private readonly variables = new Map<number, number[]>();
  private readonly longClauses = new Map<number, Int32Array>();
  private readonly names = new Map<number, string>();
  private readonly statements = new Map<number, string | undefined>();
  private readonly needed = computed(() => this.instance.neededEdges());
  private readonly idle = computed(() => (this.summary.edges > 0 ? this.instance.whyIdle() : undefined));

  constructor(
    readonly source: Source,
    readonly reading: Reading,
    readonly instance: Instance = runAtOnce(unpacking(reading)),
  ) {
    this.summary = reading.summary;
    this.doubts = doubtsOf(reading);
    this.tier = tierOf(reading.summary);
  }

  /** Reads in a worker. Rejects with an `UnreadableFormula` for bad input. */
  static async read(source: Source, signal?: AbortSignal): Promise<Formula> {
    const { content, encoding } = source;
    const text = await shortText(content);
    const reading = await (text === undefined
      ? inSolver(async (solver) => await solver.read(content, encoding), signal)
      : inLayout(async (worker) => await worker.read(text, encoding), signal));
    if ("reason" in reading) throw new UnreadableFormula(reading);
    return new Formula(source, reading, await runInSlices(unpacking(reading), signal));
  }

  /** Reads one of the page's own short texts, with no worker. */
  static builtIn(source: Source): Formula {
    const instance = Instance.plain(source.content, { encoding: source.encoding });
    return new Formula(source, readingOf(instance), instance);
  }

  /** It names the variables that have only a number. */
  get letter(): string {
    return aboutExample(this.source.example)?.isFromPaper ? "α" : "x";
  }

  /** Whether there is a doubt that its owner has yet to settle. Until then it gets no verdict. */
  get awaitsChoice(): boolean {
    return this.doubts.length > 0 && (this.source.draft !== undefined || this.source.isFile === true);
  }

  /** Whether its labels are its author's statements, and not only clauses. */
  get hasOwnWords(): boolean {
    return this.summary.clauses > 0 && this.instance.statement(0) !== undefined;
  }

  /** Whether the vertex has a clause of a question's negation. */
  isSupposed(vertex: number): boolean {
    const { conclusion } = this.summary;
    if (!conclusion || vertex >= this.summary.vertices) return false;
    return this.instance
      .constraints(vertex, MOST_CLAUSES)
      .some(({ clause }) => conclusion.start <= clause && clause < conclusion.end);
  }

  get packed(): Uint8Array {
    return this.reading.packed;
  }

  get neededEdges(): Uint32Array {
    return this.needed.value;
  }

  get neededEdgeCount(): number {
    return this.neededEdges.length / NUMBERS_PER_EDGE;
  }

  /** Why Part A removes no row, although it has edges to apply ∇ along. */
  get whyIdle(): ReturnType<Instance["whyIdle"]> {
    return this.idle.value;
  }

  private layOut(signal: AbortSignal): Promise<Layout> {
    const { instance, summary } = this;
    return inLayout((worker) => worker.layOut(summary.vertices, instance.edges(), this.neededEdges), signal);
  }

  variablesOf(vertex: number): number[] {
    const variables = this.variables.get(vertex) ?? [...this.instance.variablesOf(vertex)];
    this.variables.set(vertex, variables);
    return variables;
  }

  /** The literals of one of the input's clauses, which must not be changed. */
  clause(index: number): Int32Array {
    const literals = this.longClauses.get(index) ?? this.instance.clause(index);
    if (literals.length > LONG_CLAUSE) this.longClauses.set(index, literals);
    return literals;
  }

  /** The vertex's caption or its one statement, with each variable as its number in braces. */
  statementOf(vertex: number): string | undefined {
    if (!this.statements.has(vertex)) this.statements.set(vertex, labelOf(this, vertex));
    return this.statements.get(vertex);
  }

  /** The name that the page shows. A helper's is what it stands for. */
  name(variable: number): string {
    const name = this.names.get(variable) ?? this.helperName(variable) ?? isolated(this.shortened(variable));
    this.names.set(variable, name);
    return name;
  }

  private helperName(variable: number): string | undefined {
    const inWords = this.instance.standsFor(variable);
    const template = inWords && this.instance.nameOf(1) === undefined ? inSigns(inWords) : inWords;
    return template && withNames(template, this);
  }

  private shortened(variable: number): string {
    const name = this.wholeName(variable);
    if (name.length <= LONGEST_NAME) return name;
    // The number tells apart names that start alike.
    return `${name.slice(0, SHORTENED_NAME).replace(LONE_SURROGATE, "")}…${subscript(variable)}`;
  }

  /** The name in an exported file. */
  wholeName(variable: number): string {
    return this.instance.shownName(variable, this.letter);
  }

  cancelWork(): void {
    for (const task of [this.layout, this.truth, this.premisesHold, this.phantoms]) task.cancel();
  }
}
