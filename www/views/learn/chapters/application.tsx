import type { JSX } from "preact";
import { useExample } from "../live";
import { Prediction } from "../prediction";

export function OneApplication(): JSX.Element {
  return <Prediction formula={useExample("paper")} />;
}
