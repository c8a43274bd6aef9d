// INI files are read here and not by Windows, whose functions would garble Shift_JIS on an English runner.
import { win32 } from "node:path";
import type { Edit } from "../../source/edits";
import { editBytes } from "../../source/encoding";
import { SourceText } from "../../source/source-text";
import { callReasons } from "../../messages/calls";
import { ERROR_FILE_NOT_FOUND, Win32Error } from "../hosts/win32-error";
import type { Session } from "../session";
import { type Implementations } from "./implementation";
import { decodeFile } from "./text-file";

interface IniPlace {
  /** Of the value, if the key is there. */
  readonly value?: { readonly start: number; readonly end: number };
  /** Of the section's last entry, if the section is there. */
  readonly sectionEnd?: number;
}

const same = (a: string, b: string): boolean => a.trim().toLowerCase() === b.trim().toLowerCase();

/** As in Windows, the first section and the first key of a name count. */
function locate(text: string, section: string, key: string): IniPlace {
  const source = new SourceText(text);
  let sectionEnd: number | undefined;
  for (let number = 1; number <= source.lineStarts.length; number++) {
    const { start, end } = source.lineSpan(number);
    const line = text.slice(start, end);
    const heading = /^\s*\[([^\]]*)\]/.exec(line)?.[1];
    const equals = line.indexOf("=");
    if (heading !== undefined) {
      if (sectionEnd !== undefined) break;
      if (same(heading, section)) sectionEnd = end;
    } else if (sectionEnd !== undefined && equals !== -1 && !line.trimStart().startsWith(";")) {
      if (same(line.slice(0, equals), key)) return { value: { start: start + equals + 1, end } };
      sectionEnd = end;
    }
  }
  return { sectionEnd };
}

function entryEdit(text: string, section: string, key: string, value: string): Edit {
  const place = locate(text, section, key);
  if (place.value !== undefined) return { ...place.value, text: value };
  const lineBreak = /\r?\n/.exec(text)?.[0] ?? "\r\n";
  const entry = `${lineBreak}${key}=${value}`;
  if (place.sectionEnd !== undefined) return { start: place.sectionEnd, end: place.sectionEnd, text: entry };
  const gap = text === "" || text.endsWith("\n") ? "" : lineBreak;
  return { start: text.length, end: text.length, text: `${gap}[${section}]${entry}${lineBreak}` };
}

/** As in Windows, a name with no folder is in the Windows folder. */
function iniPath(session: Session, name: string): string {
  const windows = session.host.programs.environment("windir");
  return session.path(name !== "" && windows && win32.basename(name) === name ? win32.join(windows, name) : name);
}

export const INI_FILES = {
  async GetProfileString(session, file, section, key, result) {
    const { text } = decodeFile(await session.host.files.read(iniPath(session, file)), session.codePage);
    const { value } = locate(text, section, key);
    if (value === undefined) throw new Win32Error(ERROR_FILE_NOT_FOUND, callReasons.noIniEntry());
    const written = text.slice(value.start, value.end).trim();
    result(written.replace(/^(["'])(.*)\1$/, "$2"));
  },
  async SetProfileString(session, file, section, key, value) {
    const { files } = session.host;
    const path = iniPath(session, file);
    const bytes = (await files.attributes(path)) === undefined ? new Uint8Array() : await files.read(path);
    const decoded = decodeFile(bytes, session.codePage);
    await files.write(path, editBytes(bytes, decoded, [entryEdit(decoded.text, section, key, value)]));
  },
} satisfies Implementations;
