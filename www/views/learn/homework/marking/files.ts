// The files to be marked: chosen, or dropped with their folders.
import { useEffect, useState } from "preact/hooks";
import type { MarkedDocument } from "../../../../engine/workers/exercises";
import { numeral } from "../../../../words/english";

/** One byte over the marker's limit is enough for it to refuse. */
const READ_AT_MOST = 64 * 2 ** 20 + 1;
const MOST_FILES = 10_000;

export interface NamedFile {
  /** With its folders, which course platforms name after the students. */
  name: string;
  file: File;
  /** Whether it holds a pasted text that was too long for the box. */
  isPasted?: boolean;
}

export function named(files: FileList | null | undefined): NamedFile[] {
  return Array.from(files ?? [], (file) => ({ name: file.webkitRelativePath || file.name, file }));
}

export async function documentsOf(files: NamedFile[]): Promise<MarkedDocument[]> {
  if (files.length > MOST_FILES)
    throw new Error(`That is over the limit of ${numeral(MOST_FILES)} files at once. Mark it in parts.`);
  const documents: MarkedDocument[] = [];
  let bytesLeft = READ_AT_MOST;
  for (const { name, file } of files) {
    const bytes = await file
      .slice(0, bytesLeft)
      .arrayBuffer()
      .catch(() => Promise.reject(new Error(`${name} could not be read. It may have been moved or changed.`)));
    documents.push({ name, content: new Uint8Array(bytes) });
    bytesLeft -= bytes.byteLength;
    if (bytesLeft === 0) break;
  }
  return documents;
}

async function filesUnder(entry: FileSystemEntry): Promise<NamedFile[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [{ name: entry.fullPath.slice(1), file }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: NamedFile[] = [];
  // A folder gives its entries in batches.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (entries.length === 0) return files;
    for (const file of (await Promise.all(entries.map(filesUnder))).flat()) files.push(file);
  }
}

async function droppedFiles({ items, files }: DataTransfer): Promise<NamedFile[]> {
  const entries = Array.from(items, (item) => item.webkitGetAsEntry()).filter((entry) => entry !== null);
  return entries.length > 0 ? (await Promise.all(entries.map(filesUnder))).flat() : named(files);
}

/** Takes the files that are dropped anywhere on the page, which would otherwise be opened as formulas. Returns whether files are being dragged over the page. */
export function useDrops(take: (files: Promise<NamedFile[]>) => void): boolean {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      setOver(event.type === "dragover");
      if (event.type === "drop") take(droppedFiles(event.dataTransfer));
    };
    const listening = new AbortController();
    for (const type of ["dragover", "dragleave", "drop"] as const)
      addEventListener(type, onDrag, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, [take]);
  return isOver;
}
