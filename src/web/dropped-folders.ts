// Reading what was dropped. Chromium refuses the common API, of entries, to a page that was opened from disk.
// Its own, of handles, works there, and the other browsers lack it.
import { isLeftover } from "../lint/file-names";
import { fileMessages } from "../messages/files";
import { pageMessages } from "../messages/page";
import { UserError } from "../source/user-error";
import type { Dropped } from "./dropped";

interface ChromiumItem extends DataTransferItem {
  getAsFileSystemHandle?(): Promise<FileSystemHandle | null>;
}

async function belowHandle(handle: FileSystemHandle, path: string): Promise<Dropped[]> {
  if (isLeftover(handle.name)) return [];
  if (handle.kind === "file") return [{ path, file: await (handle as FileSystemFileHandle).getFile() }];
  const found: Promise<Dropped[]>[] = [];
  for await (const inner of (handle as FileSystemDirectoryHandle).values())
    found.push(belowHandle(inner, `${path}/${inner.name}`));
  return (await Promise.all(found)).flat();
}

async function belowEntry(entry: FileSystemEntry): Promise<Dropped[]> {
  const path = entry.fullPath.slice(1);
  if (isLeftover(entry.name)) return [];
  if (entry.isFile) {
    const fileEntry = entry as FileSystemFileEntry;
    return [{ path, file: await new Promise<File>(fileEntry.file.bind(fileEntry)) }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: Dropped[][] = [];
  // A reader gives only some of the entries at a time.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>(reader.readEntries.bind(reader));
    if (entries.length === 0) return found.flat();
    found.push(...(await Promise.all(entries.map(belowEntry))));
  }
}

/** An item is gone once its event has been handled, so it is asked everything before the first wait. */
async function filesOfItem(item: ChromiumItem): Promise<Dropped[]> {
  const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
  if (!entry?.isDirectory) return file ? [{ path: file.name, file }] : [];
  try {
    const handle = await item.getAsFileSystemHandle?.();
    return await (handle ? belowHandle(handle, entry.name) : belowEntry(entry));
  } catch {
    throw new UserError(fileMessages.cannotReadFolder({ path: entry.name, reason: pageMessages.folderRefused() }));
  }
}

export async function filesOfTransfer({ items }: DataTransfer): Promise<Dropped[]> {
  return (await Promise.all(Array.from(items, filesOfItem))).flat();
}
