import { crc32, deflateSync } from "node:zlib";
import type { Picture, Rectangle } from "../hosts/host";

const SIGNATURE = Buffer.from("\x89PNG\r\n\x1a\n", "latin1");
const EIGHT_BIT_RGB = [8, 2, 0, 0, 0];

function bigEndian(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function chunk(type: string, data: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([bigEndian(data.length), body, bigEndian(crc32(body))]);
}

/** The `hidden` parts of the screen come out black. */
export function encodePng({ bounds, pixels }: Picture, hidden: readonly Rectangle[]): Buffer {
  const [width, height] = [bounds.right - bounds.left, bounds.bottom - bounds.top];
  // Each row starts with its filter type, which is 0 for none.
  const rowLength = 1 + width * 3;
  const rows = Buffer.alloc(height * rowLength);
  const column = (x: number): number => 1 + 3 * Math.max(0, Math.min(x - bounds.left, width));
  for (let y = 0; y < height; y++) {
    const row = rows.subarray(y * rowLength, (y + 1) * rowLength);
    for (let x = 0; x < width; x++) {
      for (let channel = 0; channel < 3; channel++)
        row[1 + x * 3 + channel] = pixels[(y * width + x) * 4 + 2 - channel] ?? 0;
    }
    for (const { left, top, right, bottom } of hidden) {
      if (y + bounds.top >= top && y + bounds.top < bottom) row.fill(0, column(left), column(right));
    }
  }
  const header = Buffer.concat([bigEndian(width), bigEndian(height), Buffer.from(EIGHT_BIT_RGB)]);
  return Buffer.concat([
    SIGNATURE,
    chunk("IHDR", header),
    chunk("IDAT", deflateSync(rows)),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}
