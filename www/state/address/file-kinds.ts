// Tells what a file holds. The first picture does not need this, so it loads when a file is opened.
import type { Source } from "../../engine/formula";
import { isHomeworkFile, parseHomeworkFile } from "./homework-file";
import { isSavedRun, parseSavedRun } from "./saved-run";

type Opened =
  | Awaited<ReturnType<typeof parseSavedRun>>
  | { source: undefined; where: ReturnType<typeof parseHomeworkFile> }
  | { source: Source; where: undefined };

export async function openedFrom(name: string, content: Uint8Array<ArrayBuffer>, signal: AbortSignal): Promise<Opened> {
  if (isHomeworkFile(content)) return { source: undefined, where: parseHomeworkFile(content) };
  if (isSavedRun(content)) return parseSavedRun(content, signal);
  return { source: { title: name, content, encoding: "direct", isFile: true }, where: undefined };
}
