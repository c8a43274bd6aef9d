import { win32 } from "node:path";
import { callReasons } from "../../messages/calls";
import { FILE_ATTRIBUTE_DIRECTORY, FILE_ATTRIBUTE_READONLY } from "../hosts/host";
import { ERROR_ACCESS_DENIED, ERROR_FILE_EXISTS, ERROR_PATH_NOT_FOUND, Win32Error } from "../hosts/win32-error";
import type { Session } from "../session";
import { invalidParameter, type Implementations } from "./implementation";
import { TextFile } from "./text-file";

const GENERIC_READ = 0x80000000 | 0;
const GENERIC_WRITE = 0x40000000;
const [CREATE_NEW, CREATE_ALWAYS, OPEN_ALWAYS, TRUNCATE_EXISTING] = [1, 2, 4, 5];

async function openFile(session: Session, name: string, mode: number, operation: number): Promise<TextFile> {
  const { files } = session.host;
  const path = session.path(name);
  const access = { read: (mode & GENERIC_READ) !== 0, write: (mode & GENERIC_WRITE) !== 0 };
  if (mode === 0 || (mode & ~(GENERIC_READ | GENERIC_WRITE)) !== 0) {
    throw invalidParameter(callReasons.notAccessMode());
  }
  if (operation < CREATE_NEW || operation > TRUNCATE_EXISTING) throw invalidParameter(callReasons.notCreationMode());
  if (operation === TRUNCATE_EXISTING && !access.write) throw invalidParameter(callReasons.truncateNeedsWrite());

  const attributes = await files.attributes(path);
  if (attributes !== undefined && operation === CREATE_NEW) throw new Win32Error(ERROR_FILE_EXISTS);
  if (access.write && (attributes ?? 0) & FILE_ATTRIBUTE_READONLY)
    throw new Win32Error(ERROR_ACCESS_DENIED, callReasons.readOnly());
  const startsEmpty =
    attributes === undefined ? [CREATE_NEW, CREATE_ALWAYS, OPEN_ALWAYS] : [CREATE_ALWAYS, TRUNCATE_EXISTING];
  if (startsEmpty.includes(operation)) await files.write(path, new Uint8Array());

  const file = new TextFile(files, path, access, session.codePage);
  await file.load();
  return file;
}

async function isDirectory({ host }: Session, path: string): Promise<boolean> {
  return (((await host.files.attributes(path)) ?? 0) & FILE_ATTRIBUTE_DIRECTORY) !== 0;
}

async function existingDirectory(session: Session, name: string): Promise<string> {
  const path = session.path(name);
  if (!(await isDirectory(session, path))) throw new Win32Error(ERROR_PATH_NOT_FOUND);
  return path;
}

async function copyDirectory(session: Session, fromName: string, toName: string): Promise<void> {
  const { files } = session.host;
  const [from, to] = [await existingDirectory(session, fromName), session.path(toName)];
  const asPrefix = (path: string): string => win32.join(path, "\\").toLowerCase();
  if (asPrefix(to).startsWith(asPrefix(from))) throw invalidParameter(callReasons.copyIntoItself());
  const pending = ["."];
  for (const entry of pending) {
    const [source, target] = [win32.join(from, entry), win32.join(to, entry)];
    if (await isDirectory(session, source)) {
      await files.makeDirectory(target);
      for (const name of await files.list(source)) pending.push(win32.join(entry, name));
    } else {
      await files.copy(source, target);
    }
    await session.timer.checkpoint();
  }
}

export const FILES = {
  async FileExists(session, path, wanted = 0) {
    const attributes = await session.host.files.attributes(session.path(path));
    return attributes !== undefined && (attributes & wanted) === wanted;
  },
  async FileOpen(session, path, mode, operation, handle) {
    handle(session.files.add(await openFile(session, path, mode, operation)));
  },
  FileClose({ files }, handle) {
    files.close(handle);
  },
  async FileGetLine({ files }, handle, line) {
    line(await files.get(handle).readLine());
  },
  FilePutLine: ({ files }, handle, line) => files.get(handle).writeLine(line),
  FileEOF: ({ files }, handle) => files.get(handle).atEnd(),
  async FileSize({ files }, handle, size) {
    size(await files.get(handle).size());
  },
  FileGetPos({ files }, handle, position) {
    position(files.get(handle).position);
  },
  async FileSetPos({ files }, handle, position) {
    if (position < 0) throw invalidParameter(callReasons.negative());
    await files.get(handle).seek(position);
  },
  FileCopy: (session, from, to) => session.host.files.copy(session.path(from), session.path(to)),
  FileRename: (session, from, to) => session.host.files.rename(session.path(from), session.path(to)),
  FileDelete: (session, path) => session.host.files.remove(session.path(path)),
  ChangeFileAttribute: (session, path, attributes) => session.host.files.setAttributes(session.path(path), attributes),
  DirCreate: (session, path) => session.host.files.makeDirectory(session.path(path)),
  DirRemove: (session, path) => session.host.files.removeDirectory(session.path(path)),
  DirCopy: copyDirectory,
  GetCurrentDirectory: ({ directory }) => directory,
  async SetCurrentDirectory(session, path) {
    session.directory = await existingDirectory(session, path);
  },
} satisfies Implementations;
