import { ERROR_ACCESS_DENIED } from "../win32-error";
import { CURRENT_PROCESS, processOf, readPointer, type Api } from "./api";

const PROCESS_QUERY_LIMITED_INFORMATION = 0x1000;
const TOKEN_QUERY = 0x8;
const TOKEN_INTEGRITY_LEVEL = 25;
const HIGH_INTEGRITY = 0x3000;
/** In the answer, the SID follows TOKEN_MANDATORY_LABEL (16 bytes), and the level follows its header (8). */
const LEVEL_OFFSET = 24;

/** A process that we may not even ask is taken to be an administrator's. */
const levelAfterFailure = (api: Api): number => (api.GetLastError() === ERROR_ACCESS_DENIED ? HIGH_INTEGRITY : 0);

function integrityLevel(api: Api, process: number): number {
  const [token, label] = [Buffer.alloc(8), Buffer.alloc(128)];
  if (api.OpenProcessToken(process, TOKEN_QUERY, token) === 0) return levelAfterFailure(api);
  api.GetTokenInformation(readPointer(token), TOKEN_INTEGRITY_LEVEL, label, label.length, Buffer.alloc(4));
  api.CloseHandle(readPointer(token));
  return label.readUInt32LE(LEVEL_OFFSET);
}

/** Whether the window's program has a higher integrity level than ours, which shields it from our input (UIPI). */
export function isElevated(api: Api, window: number): boolean {
  const ours = integrityLevel(api, CURRENT_PROCESS);
  const process = api.OpenProcess(PROCESS_QUERY_LIMITED_INFORMATION, 0, processOf(api, window));
  if (process === 0) return levelAfterFailure(api) > ours;
  const theirs = integrityLevel(api, process);
  api.CloseHandle(process);
  return theirs > ours;
}
