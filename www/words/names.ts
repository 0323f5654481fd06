import { subscript } from "../engine/subscript";

export interface Namer {
  name(variable: number): string;
}

export function vertexName(vertex: number): string {
  return `d${subscript(vertex + 1)}`;
}

export function clauseName(clause: number): string {
  return `c${subscript(clause + 1)}`;
}

export function applicationName(source: number, target: number): string {
  return `${vertexName(source)} ∇ ${vertexName(target)}`;
}

export function variablesText(namer: Namer, variables: Iterable<number>): string {
  return Array.from(variables, (variable) => namer.name(variable)).join(" ");
}

export function literalText(namer: Namer, literal: number): string {
  return (literal < 0 ? "¬" : "") + namer.name(Math.abs(literal));
}

/** Such as "x₂ = T, x₃ = F". */
export function valuesText(namer: Namer, variables: number[], letters: string): string {
  return variables.map((variable, index) => `${namer.name(variable)}\u00a0=\u00a0${letters.charAt(index)}`).join(", ");
}

export function modelText(namer: Namer, model: Iterable<number>): string {
  const literals = [...model];
  return valuesText(namer, literals.map(Math.abs), literals.map((literal) => (literal > 0 ? "T" : "F")).join(""));
}
