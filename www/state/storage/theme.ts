import { effect, signal } from "@preact/signals";
import { load, store } from "./storage";

type Theme = "light" | "dark";

const system = matchMedia("(prefers-color-scheme: dark)");
let chosen = (["light", "dark"] as const).find((name) => name === load("settings")["theme"]);
const current = (): Theme => chosen ?? (system.matches ? "dark" : "light");

export const theme = signal(current());

export function switchTheme(): void {
  chosen = theme.value === "dark" ? "light" : "dark";
  theme.value = chosen;
  store("settings", { theme: chosen });
}

system.addEventListener("change", () => (theme.value = current()));
effect(() => {
  document.documentElement.dataset["theme"] = theme.value;
});
