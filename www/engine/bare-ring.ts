import { Formula } from "./formula";

/** x₁ = x₂ = … = xₙ, closed by xₙ = x₁ or, if twisted, by xₙ ≠ x₁. Each rule is a vertex on just its two variables. */
export function bareRing(links: number, twisted: boolean, signal: AbortSignal): Promise<Formula> {
  const equal = (first: number, second: number): string => `${-first} ${second} 0\n${first} ${-second} 0\n`;
  const chain = Array.from({ length: links - 1 }, (_, link) => equal(link + 1, link + 2));
  const closing = equal(1, twisted ? -links : links);
  const content = `p cnf ${links} ${2 * links}\n${chain.join("")}${closing}`;
  return Formula.read({ title: twisted ? "Twisted ring" : "Straight ring", content }, signal);
}
