import { checked, processOf, type Api } from "./api";

const PROCESS_VM_AND_QUERY = 0x0008 | 0x0010 | 0x0020 | 0x1000;
export const MEM_COMMIT_AND_RESERVE = 0x3000;
const MEM_RELEASE = 0x8000;
export const PAGE_READWRITE = 0x4;

export const REMOTE_SIZE = 4096;

export interface RemoteMemory {
  readonly address: number;
  /** 4 in a 32-bit program, else 8. */
  readonly pointerSize: number;
  write(bytes: Buffer): void;
  read(): Buffer;
}

/** Windows does not carry the structures of common controls between processes, so they are put in the owner's. */
export function withRemoteMemory<T>(api: Api, window: number, use: (memory: RemoteMemory) => T): T {
  const word = Buffer.alloc(4);
  const owner = checked(api, api.OpenProcess(PROCESS_VM_AND_QUERY, 0, processOf(api, window)));
  try {
    checked(api, api.IsWow64Process(owner, word));
    const address = checked(api, api.VirtualAllocEx(owner, 0, REMOTE_SIZE, MEM_COMMIT_AND_RESERVE, PAGE_READWRITE));
    const result = use({
      address,
      pointerSize: word.readUInt32LE() === 0 ? 8 : 4,
      write: (bytes) => void checked(api, api.WriteProcessMemory(owner, address, bytes, bytes.length, 0)),
      read() {
        const bytes = Buffer.alloc(REMOTE_SIZE);
        checked(api, api.ReadProcessMemory(owner, address, bytes, bytes.length, 0));
        return bytes;
      },
    });
    // Not freed after a failure: a window that was too slow may still write its answer here.
    api.VirtualFreeEx(owner, address, 0, MEM_RELEASE);
    return result;
  } finally {
    api.CloseHandle(owner);
  }
}
