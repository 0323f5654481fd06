// Names and sentences as LaTeX that pdflatex sets with no package, whatever letters they have.

/** Each word of the list is one character and then its LaTeX. */
const pairs = (list: string): [string, string][] => list.split(" ").map((pair) => [pair.charAt(0), pair.slice(1)]);

/** What must be in maths mode. Greek letters that look like Latin ones have no command. */
const MATHS = new Map(
  pairs(
    String.raw`α\alpha β\beta γ\gamma δ\delta ε\epsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa λ\lambda μ\mu ν\nu ξ\xi οo π\pi ρ\rho ς\varsigma σ\sigma τ\tau υ\upsilon φ\phi χ\chi ψ\psi ω\omega ` +
      String.raw`ϵ\varepsilon ϑ\vartheta ϕ\varphi ϖ\varpi ϱ\varrho ℓ\ell ℵ\aleph ` +
      String.raw`Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega ` +
      String.raw`∇\nabla ¬\neg ∨\vee ∧\wedge ⊕\oplus ⊤\top ⊥\bot ∅\emptyset ≠\neq ≤\leq ≥\geq ×\times ·\cdot −- ` +
      String.raw`→\rightarrow ←\leftarrow ↔\leftrightarrow ⇒\Rightarrow ⋈\bowtie ✓\surd ′{}' << >> |\vert`,
  ).concat(pairs("ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX").map(([greek, latin]) => [greek, `\\mathrm{${latin}}`])),
);
/** What has a command in text mode. */
const TEXT = new Map(
  pairs(
    String.raw`\\textbackslash{} ^\textasciicircum{} ~\textasciitilde{} #\# $\$ %\% &\& _\_ {\{ }\} ` +
      String.raw`ß\ss{} æ\ae{} Æ\AE{} œ\oe{} Œ\OE{} ø\o{} Ø\O{} ł\l{} Ł\L{} ı\i{} …\dots{} ` +
      "’' ‘` “`` ”'' \"'' –-- —--- \u00a0~",
  ),
);
/** Combining accents. */
const ACCENTS = new Map(
  pairs("\u0300` \u0301' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308\" \u030ar \u030bH \u030cv \u0323d \u0327c"),
);

/** A letter with its accents, a run of subscripts or superscripts, or any other character. */
const PIECES = /[₀-₉]+|[⁰¹²³⁴-⁹]+|.\p{M}*/gsu;

function inMaths(piece: string): string | undefined {
  if (/^[₀-₉]+$/.test(piece)) return `_{${piece.normalize("NFKD")}}`;
  if (/^[⁰¹²³⁴-⁹]+$/.test(piece)) return `^{${piece.normalize("NFKD")}}`;
  return MATHS.get(piece);
}

function inText(piece: string): string | undefined {
  const maths = inMaths(piece);
  if (maths !== undefined) return `$${maths}$`;
  if (TEXT.has(piece)) return TEXT.get(piece);
  if (/^[ -~]$/.test(piece)) return piece;
  const [, letter, mark = ""] = /^([A-Za-z])(\p{M})$/u.exec(piece.normalize("NFD")) ?? [];
  const accent = ACCENTS.get(mark);
  return letter && accent && `\\${accent}{${letter}}`;
}

/** Writes one file. A word with letters that LaTeX's own fonts lack gets a numbered stand-in. */
export class TexWriter {
  private readonly standIns = new Map<string, number>();

  /** Comment lines that say what each stand-in is. */
  get legend(): string[] {
    return Array.from(
      this.standIns,
      ([word, number]) => `% <${number}> stands for ${word}, which pdflatex cannot set.`,
    );
  }

  text(text: string): string {
    return text.replace(/[\p{L}\p{N}\p{M}]+|[^]/gu, (word) => {
      const pieces = (word.match(PIECES) ?? []).map((piece) => (piece === "\n" ? " " : inText(piece)));
      if (!pieces.includes(undefined)) return pieces.join("");
      if (!this.standIns.has(word)) this.standIns.set(word, this.standIns.size + 1);
      return `$\\langle${this.standIns.get(word) ?? 0}\\rangle$`;
    });
  }

  /** A name for maths mode. One letter with a prime or an index is maths, and whatever else the user wrote stays text. */
  name(name: string): string {
    const [, letter = "", prime, index = ""] = /^(\p{L})(′?)([₀-₉]*)$/u.exec(name) ?? [];
    const spelled = /[A-Za-z]/.test(letter) ? letter : MATHS.get(letter);
    return spelled ? spelled + (prime ? "'" : "") + (inMaths(index) ?? "") : `\\mbox{${this.text(name)}}`;
  }
}
