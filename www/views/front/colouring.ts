// The reader's own attempt at the map.
import { type Colour, type Colouring, type Country, THREE } from "./island";

const COLOURS: Partial<Record<string, Colour>> = { r: "red", b: "blue" };

export function colouringOf(letters: string): Colouring {
  return Object.fromEntries(
    THREE.flatMap((country, index) => {
      const colour = COLOURS[letters.charAt(index)];
      return colour ? [[country, colour]] : [];
    }),
  );
}

/** A first tap takes a colour that fits, if one does. A later one changes it. */
export function afterTap(letters: string, country: Country): string {
  const index = THREE.indexOf(country);
  const isBlue = letters[index] === "-" ? letters.includes("r") && !letters.includes("b") : letters[index] === "r";
  return letters.slice(0, index) + (isBlue ? "b" : "r") + letters.slice(index + 1);
}

export function completed(letters: string): string {
  return THREE.reduce((sofar, country, index) => (sofar[index] === "-" ? afterTap(sofar, country) : sofar), letters);
}
