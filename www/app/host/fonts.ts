import symbols from "../../../target/fonts/symbols.woff2";
import text from "../../../target/fonts/text.woff2";
import titles from "../../../target/fonts/titles.woff2";

/** The faces of base.css, for where its rules cannot reach. */
export const FONTS = [
  { family: "Nabla Text", weight: "400 700", address: text },
  { family: "Nabla Symbols", weight: "400", address: symbols },
  { family: "Nabla Titles", weight: "500", address: titles },
];
