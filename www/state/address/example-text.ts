// An example's clauses in keys that a keyboard has. Their order, and that of the variables, give the same steps.
import { example } from "../../engine/bundled";
import { type ExampleName, EXAMPLES } from "../../engine/examples";

export function exampleText(name: ExampleName): string {
  const { instance, summary, source } = example(name);
  const { isTyped, isFromPaper } = EXAMPLES[name];
  if (isTyped) {
    instance.free();
    return String(source.content);
  }
  const letter = isFromPaper ? "a" : "x";
  const literalText = (literal: number): string =>
    (literal < 0 ? "~" : "") + (instance.nameOf(Math.abs(literal)) ?? `${letter}${Math.abs(literal)}`);
  const comments = Array.from(String(source.content).matchAll(/^[c#] (.*)$/gm), ([, words]) => `# ${words}`);
  if (isFromPaper) comments.push("# a1 is the paper’s α₁");
  const clauses = Array.from({ length: summary.clauses }, (_, index) =>
    Array.from(instance.clause(index), literalText).join(" | "),
  );
  instance.free();
  return [...comments, ...clauses, ""].join("\n");
}
