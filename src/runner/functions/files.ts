import { win32 } from "node:path";
import { FILE_ATTRIBUTE_DIRECTORY } from "../hosts/host";
import { ERROR_ACCESS_DENIED, ERROR_FILE_EXISTS, ERROR_PATH_NOT_FOUND, Win32Error } from "../hosts/win32-error";
import type { Session } from "../session";
import { form, integer, invalidParameter, optional, out, string, type Form } from "./form";
import { TextFile } from "./text-file";

const GENERIC_READ = 0x80000000 | 0;
const GENERIC_WRITE = 0x40000000;
const FILE_ATTRIBUTE_READONLY = 0x1;
const [CREATE_NEW, CREATE_ALWAYS, OPEN_ALWAYS, TRUNCATE_EXISTING] = [1, 2, 4, 5];

async function openFile(session: Session, name: string, mode: number, operation: number): Promise<TextFile> {
  const { files } = session.host;
  const path = session.path(name);
  const access = { read: (mode & GENERIC_READ) !== 0, write: (mode & GENERIC_WRITE) !== 0 };
  if (mode === 0 || (mode & ~(GENERIC_READ | GENERIC_WRITE)) !== 0) {
    throw invalidParameter("the access mode is not GENERIC_READ, GENERIC_WRITE or both");
  }
  if (operation < CREATE_NEW || operation > TRUNCATE_EXISTING)
    throw invalidParameter("the operation is not a macro such as OPEN_EXISTING");
  if (operation === TRUNCATE_EXISTING && !access.write) throw invalidParameter("TRUNCATE_EXISTING needs GENERIC_WRITE");

  const attributes = await files.attributes(path);
  if (attributes !== undefined && operation === CREATE_NEW) throw new Win32Error(ERROR_FILE_EXISTS);
  if (access.write && (attributes ?? 0) & FILE_ATTRIBUTE_READONLY)
    throw new Win32Error(ERROR_ACCESS_DENIED, "the file is read-only");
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
  if (asPrefix(to).startsWith(asPrefix(from))) throw invalidParameter("a folder cannot be copied into itself");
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

const name = string("name");
const file = integer("file");
const fromTo = [string("from"), string("to")] as const;

export const FILE_FORMS: readonly Form[] = [
  form("check", "FileExists", [name, optional(integer("attribute"))], async (session, path, wanted = 0) => {
    const attributes = await session.host.files.attributes(session.path(path));
    return attributes !== undefined && (attributes & wanted) === wanted;
  }),
  form(
    "success",
    "FileOpen",
    [name, integer("accessMode"), integer("operation"), out(file)],
    async (session, path, mode, operation, handle) => {
      handle(session.files.add(await openFile(session, path, mode, operation)));
    },
  ),
  form("success", "FileClose", [file], ({ files }, handle) => {
    files.close(handle);
  }),
  form("success", "FileGetLine", [file, out(string("line"))], async ({ files }, handle, line) => {
    line(await files.get(handle).readLine());
  }),
  form("success", "FilePutLine", [file, string("line")], ({ files }, handle, line) =>
    files.get(handle).writeLine(line),
  ),
  form("check", "FileEOF", [file], ({ files }, handle) => files.get(handle).atEnd()),
  form("success", "FileCopy", fromTo, (session, from, to) =>
    session.host.files.copy(session.path(from), session.path(to)),
  ),
  form("success", "FileRename", fromTo, (session, from, to) =>
    session.host.files.rename(session.path(from), session.path(to)),
  ),
  form("success", "FileDelete", [name], (session, path) => session.host.files.remove(session.path(path))),
  form("success", "DirCreate", [name], (session, path) => session.host.files.makeDirectory(session.path(path))),
  form("success", "DirRemove", [name], (session, path) => session.host.files.removeDirectory(session.path(path))),
  form("success", "DirCopy", fromTo, copyDirectory),
  form("string", "GetCurrentDirectory", [], ({ directory }) => directory),
  form("success", "SetCurrentDirectory", [name], async (session, path) => {
    session.directory = await existingDirectory(session, path);
  }),
];
