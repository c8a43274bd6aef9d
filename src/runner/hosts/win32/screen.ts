import type { Picture } from "../host";
import { checked, type Api } from "./api";

const SM_VIRTUAL_SCREEN = { left: 76, top: 77, width: 78, height: 79 };
const SRCCOPY_AND_CAPTUREBLT = 0x00cc0020 | 0x40000000;
const BITMAPINFOHEADER_SIZE = 40;

function bitmapInfo(width: number, height: number): Buffer {
  const info = Buffer.alloc(BITMAPINFOHEADER_SIZE + 12);
  info.writeUInt32LE(BITMAPINFOHEADER_SIZE, 0);
  info.writeInt32LE(width, 4);
  // A negative height puts the top row first.
  info.writeInt32LE(-height, 8);
  info.writeUInt16LE(1, 12);
  info.writeUInt16LE(32, 14);
  return info;
}

/** All monitors together. */
export function captureScreen(api: Api): Picture {
  const metric = (name: keyof typeof SM_VIRTUAL_SCREEN): number => api.GetSystemMetrics(SM_VIRTUAL_SCREEN[name]);
  const [left, top, width, height] = [metric("left"), metric("top"), metric("width"), metric("height")];
  const screen = checked(api, api.GetDC(0));
  const copy = api.CreateCompatibleDC(screen);
  const bitmap = api.CreateCompatibleBitmap(screen, width, height);
  try {
    const previous = api.SelectObject(copy, bitmap);
    checked(api, api.BitBlt(copy, 0, 0, width, height, screen, left, top, SRCCOPY_AND_CAPTUREBLT));
    api.SelectObject(copy, previous);
    const pixels = Buffer.alloc(width * height * 4);
    checked(api, api.GetDIBits(screen, bitmap, 0, height, pixels, bitmapInfo(width, height), 0));
    return { bounds: { left, top, right: left + width, bottom: top + height }, pixels };
  } finally {
    api.DeleteDC(copy);
    api.DeleteObject(bitmap);
    api.ReleaseDC(0, screen);
  }
}
