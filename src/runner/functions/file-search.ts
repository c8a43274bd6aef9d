import { win32 } from "node:path";
import { compareText } from "../../lint/finding";
import { callReasons } from "../../messages/calls";
import { ERROR_FILE_NOT_FOUND, ERROR_INVALID_NAME, Win32Error } from "../hosts/win32-error";
import type { Implementations } from "./implementation";

const ERROR_NO_MORE_FILES = 18;
const LONGEST_NAME = 255;

/** `*` is any run of characters and `?` is one. As in Windows, `a.*` also matches `a`. */
function wildcardMatches(pattern: string, name: string): boolean {
  let [at, next, star, resume] = [0, 0, -1, 0];
  while (next < name.length) {
    if (pattern[at] === "*") [star, resume] = [++at, next];
    else if (pattern[at] === "?" || pattern[at] === name[next]) [at, next] = [at + 1, next + 1];
    else if (star !== -1) [at, next] = [star, ++resume];
    else return false;
  }
  return /^\**(\.\*+)?$/.test(pattern.slice(at));
}

export const FILE_SEARCH = {
  async FindFirstFile(session, path, name) {
    const pattern = win32.basename(path).toLowerCase();
    if (pattern === "" || pattern.length > LONGEST_NAME)
      throw new Win32Error(ERROR_INVALID_NAME, callReasons.badName());
    const names = await session.host.files.list(session.path(win32.dirname(path)));
    const [first, ...rest] = names
      .filter((entry) => wildcardMatches(pattern, entry.toLowerCase()))
      .sort((a, b) => compareText(a.toUpperCase(), b.toUpperCase()));
    if (first === undefined) throw new Win32Error(ERROR_FILE_NOT_FOUND);
    const handle = session.searches.add(rest.values());
    name(first);
    return handle;
  },
  FindNextFile({ searches }, handle, name) {
    const next = searches.get(handle).next();
    if (next.done) throw new Win32Error(ERROR_NO_MORE_FILES);
    name(next.value);
  },
  FindCloseFile({ searches }, handle) {
    searches.close(handle);
  },
} satisfies Implementations;
