// A chain of removals, retold as an argument about the variables: rains is true, so wet is true, but wet must be false.
import { lettersUnder, rowNames } from "../engine/rows";
import type { Chain, Link, VertexState } from "../engine/stepper";
import { type Namer, valuesText, vertexName } from "./names";
import { withoutValues } from "./values";

/** The joint values that some variables cannot have. */
interface Claim {
  variables: number[];
  forbidden: string[];
}

export interface Line {
  kind: "fact" | "supposition" | "clash" | "loss";
  /** Without a first word such as "So", or a full stop. */
  text: string;
  /** What follows from its clauses and premises. A clash claims that they cannot all hold. */
  claim: Claim;
  vertex: number;
  clauses: number[];
  premises: Line[];
  /** How many suppositions it stands under. */
  depth: number;
  /** The step of the run that it tells. */
  step: number | undefined;
}

type Grounds = Pick<Line, "clauses" | "premises">;

const IMPOSSIBLE: Claim = { variables: [], forbidden: [""] };

const unique = <Item>(items: Item[]): Item[] => [...new Set(items)];

function rulesOut({ variables, forbidden }: Claim, row: string, columns: number[]): boolean {
  const applies = variables.every((variable) => columns.includes(variable));
  return applies && forbidden.includes(lettersUnder(row, columns, variables));
}

/** Each variable alone, and then each pair. */
function smallSets(variables: number[]): number[][] {
  const pairs = variables.flatMap((first, index) => variables.slice(index + 1).map((second) => [first, second]));
  return [...variables.map((variable) => [variable]), ...pairs];
}

/** The values of `variables` that none of the rows has. */
function missingFrom(rows: string[], columns: number[], variables: number[]): Claim {
  const present = rows.map((row) => lettersUnder(row, columns, variables));
  return { variables, forbidden: rowNames(variables.length).filter((values) => !present.includes(values)) };
}

class Argument {
  readonly lines: Line[] = [];
  /** The lines that hold now. Those under a supposition go when it is taken back. */
  private known: Line[] = [];
  private readonly suppositions: Line[] = [];

  constructor(
    private readonly namer: Namer,
    private readonly tableOf: (vertex: number) => VertexState,
    private readonly usedClauses: Set<number>,
  ) {}

  tell(link: Link): void {
    if (link.kind === "application") this.impose(link);
    else if (link.kind === "choice") this.suppose(link);
    else this.takeBack(link);
  }

  /** Why the vertex has no row, if the lines so far show that. */
  clash(vertex: number, step?: number): Line | undefined {
    const { variables } = this.tableOf(vertex);
    const rows = rowNames(variables.length);
    if (this.rowsLeft(vertex).length > 0) return undefined;
    const own = rows.filter((row) => this.clauseAgainst(vertex, row) === undefined);
    const unexplained = rows.filter((row) => !this.lineAgainst(vertex, row));
    const say = (text: string, grounds = this.groundsAgainst(vertex, rows)): Line =>
      this.add({ kind: "clash", text, claim: IMPOSSIBLE, vertex, step, ...grounds });
    if (own.length === 0) return say(`the clauses of ${vertexName(vertex)} contradict each other`);
    if (unexplained.length === 0) {
      const premises = unique(rows.flatMap((row) => this.lineAgainst(vertex, row) ?? []));
      return say(premises.length === 2 ? "these cannot both hold" : "these cannot all hold", { clauses: [], premises });
    }
    const demand = smallSets(variables)
      .map((some) => missingFrom(own, variables, some))
      .find((claim) => unexplained.every((row) => rulesOut(claim, row, variables)));
    if (demand) return say(withoutValues(this.namer, demand.variables, demand.forbidden, "demand"));
    return say(`${vertexName(vertex)} allows no such row`);
  }

  loss(vertex: number, row: string, grounds = this.groundsAgainst(vertex, [row]), step?: number): Line {
    const { variables } = this.tableOf(vertex);
    const text = `${vertexName(vertex)} cannot have ${valuesText(this.namer, variables, row)}`;
    return this.add({ kind: "loss", text, claim: { variables, forbidden: [row] }, vertex, step, ...grounds });
  }

  /** The simplest thing that the source says which removes the link's rows, unless it has been said. */
  private impose({ source = 0, vertex: target, rows, step }: Link): void {
    const removed = this.rowsLeft(target).filter((row) => rows.includes(row));
    const left = this.rowsLeft(source);
    if (removed.length === 0) return;
    // What has been said elsewhere can empty the source before the run does.
    if (left.length === 0) {
      this.clash(source, step);
      return;
    }
    const from = this.tableOf(source).variables;
    const to = this.tableOf(target).variables;
    const claim = smallSets(from.filter((variable) => to.includes(variable)))
      .map((some) => missingFrom(left, from, some))
      .find((candidate) => removed.every((row) => rulesOut(candidate, row, to)));
    if (!claim) throw new Error("A step of the chain does not follow from those before it.");
    const against = rowNames(from.length).filter((row) => rulesOut(claim, row, from));
    const text = withoutValues(this.namer, claim.variables, claim.forbidden);
    this.add({ kind: "fact", text, claim, vertex: source, step, ...this.groundsAgainst(source, against) });
  }

  private suppose({ vertex, row = "", step }: Link): void {
    const { variables } = this.tableOf(vertex);
    const claim = { variables, forbidden: rowNames(variables.length).filter((other) => other !== row) };
    const text = valuesText(this.namer, variables, row);
    this.suppositions.push(this.add({ kind: "supposition", text, claim, vertex, step, clauses: [], premises: [] }));
  }

  private takeBack({ vertex, source: emptied = 0, row = "", step }: Link): void {
    const clash = this.impossibility ?? this.clash(emptied, step);
    const supposition = this.suppositions.at(-1);
    // A choice that the clash does not rest on is not in the chain.
    if (!clash || supposition?.vertex !== vertex) return;
    this.suppositions.pop();
    this.known = this.known.slice(0, this.known.indexOf(supposition));
    this.loss(vertex, row, { clauses: [], premises: [supposition, clash] }, step);
  }

  /** A clash that has not been taken back, after which there is nothing more to say. */
  get impossibility(): Line | undefined {
    return this.known.find(({ kind }) => kind === "clash");
  }

  private add(said: Omit<Line, "depth">): Line {
    const line = { ...said, depth: this.suppositions.length };
    this.lines.push(line);
    this.known.push(line);
    return line;
  }

  private clauseAgainst(vertex: number, row: string): number | undefined {
    const clause = this.tableOf(vertex).rows.find((state) => state.row === row)?.clause;
    return clause !== undefined && this.usedClauses.has(clause) ? clause : undefined;
  }

  private lineAgainst(vertex: number, row: string): Line | undefined {
    const { variables } = this.tableOf(vertex);
    return this.known.find(({ claim }) => rulesOut(claim, row, variables));
  }

  private rowsLeft(vertex: number): string[] {
    const rows = rowNames(this.tableOf(vertex).variables.length);
    return rows.filter((row) => this.clauseAgainst(vertex, row) === undefined && !this.lineAgainst(vertex, row));
  }

  private groundsAgainst(vertex: number, rows: string[]): Grounds {
    const others = rows.filter((row) => this.clauseAgainst(vertex, row) === undefined);
    return {
      clauses: unique(rows.flatMap((row) => this.clauseAgainst(vertex, row) ?? [])).sort((a, b) => a - b),
      premises: unique(others.flatMap((row) => this.lineAgainst(vertex, row) ?? [])),
    };
  }
}

/** The lines that `last` rests on, and then `last`. */
function leadingTo(last: Line, lines: Line[]): Line[] {
  const needed = new Set<Line>();
  const add = (line: Line): void => {
    if (needed.has(line)) return;
    for (const premise of lines.filter((other) => line.premises.includes(other))) add(premise);
    needed.add(line);
  };
  add(last);
  const inRunOrder = lines.filter((line) => needed.has(line));
  // One thread of the argument is followed to its end, unless lines have to stay under their suppositions.
  return inRunOrder.some(({ kind }) => kind === "supposition") ? inRunOrder : [...needed];
}

/** Why the vertex has lost the row or, without one, why it is empty. The chain must be whole. */
export function tellChain(
  namer: Namer,
  tableOf: (vertex: number) => VertexState,
  { vertex, row, chain }: { vertex: number; row?: string | undefined; chain: Chain },
): Line[] {
  const argument = new Argument(namer, tableOf, new Set(chain.clauses));
  for (const link of chain.links) argument.tell(link);
  const latest = argument.lines.at(-1);
  const isTold = latest?.kind === "loss" && latest.vertex === vertex && latest.claim.forbidden[0] === row;
  const conclude = (): Line | undefined =>
    row === undefined ? (argument.impossibility ?? argument.clash(vertex)) : argument.loss(vertex, row);
  const last = isTold ? latest : conclude();
  return last ? leadingTo(last, argument.lines) : argument.lines;
}

/** A line as a sentence, with the word that ties it to the one before. */
export function sentenceOf({ kind, text, premises }: Line, isFirst: boolean): string {
  if (kind === "supposition") return `Suppose ${text}.`;
  if (isFirst) return `${text.replace(/^(if|the) /, (word) => word.charAt(0).toUpperCase() + word.slice(1))}.`;
  if (kind === "clash") return `But ${text}.`;
  return `${premises.length > 0 ? "So" : "Also,"} ${text}.`;
}
