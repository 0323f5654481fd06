import { theme } from "../state/storage/theme";

/** The style sheets turn light on paper by themselves, but a canvas has to be painted again. */
export function printInLight(): void {
  addEventListener("beforeprint", () => {
    const onScreen = theme.value;
    theme.value = "light";
    addEventListener("afterprint", () => (theme.value = onScreen), { once: true });
  });
}
