import { messageOf } from "../../engine/task";
import { openWithBanner, problem } from "../arrival";
import { goTo } from "./address";
import { nextRun, openSource } from "./opening";

/** Well over the reader's limit even for a saved run, so the reader still refuses what is cut off here. */
const READ_AT_MOST = 96 * 2 ** 20;

/** Opens a formula, a saved run, a sheet or a hand-in. */
export function openFiles(files: FileList | null | undefined): void {
  const [file, ...others] = Array.from(files ?? []);
  if (!file) return;
  if (others.length > 0) {
    problem.value = { message: "Nabla opens one file at a time." };
    return;
  }
  void openWithBanner(
    file.name,
    async (signal) => {
      const content = new Uint8Array(await file.slice(0, READ_AT_MOST).arrayBuffer());
      return (await import("./file-kinds")).openedFrom(file.name, content, signal);
    },
    ({ source, where }) => (source ? void openSource(source, nextRun(), where) : goTo(where)),
    (error) => ({ message: `${file.name} was not opened. ${messageOf(error)}` }),
  );
}
