// Keeps serial numbers and passwords out of a file that will be committed.
import type { Control } from "../hosts/host";
import { captionsOf } from "../inspect/naming";
import type { Secrets } from "../report/secrets";

export const MASK = "***";
const SHORTEST_SECRET = 3;

const SECRET_NAME =
  /pass(?:word|wd|phrase|code)|pwd|secret|token|serial|(?:licen[cs]e|product|cd|api|activation)[ _-]?(?:key|code|n[ou])|パスワード|暗証|シリアル|(?:ライセンス|プロダクト|認証|CD) ?(?:キー|コード|番号)/i;

export function holdsSecret(control: Control, controls: readonly Control[]): boolean {
  return (
    control.password ||
    (control.type === "edit" && captionsOf(control, controls).some((label) => SECRET_NAME.test(label)))
  );
}

/** `entered` is what stood in, or was typed into, a box for a secret. */
export class Privacy {
  readonly #entered: readonly string[];

  constructor(
    private readonly serialNumbers: Secrets,
    entered: Iterable<string>,
  ) {
    this.#entered = [...entered].filter(({ length }) => length >= SHORTEST_SECRET).sort((a, b) => b.length - a.length);
  }

  text(text: string): string {
    return this.serialNumbers.mask(this.#entered.reduce((rest, secret) => rest.replaceAll(secret, MASK), text));
  }

  /** Of a variable or a registry value. */
  value<T extends string | number>(name: string, value: T): T | string {
    if (SECRET_NAME.test(name)) return typeof value === "string" ? MASK : (0 as T);
    return typeof value === "string" ? this.text(value) : value;
  }

  /** Also hides the value in a line such as `Password=…`. */
  fileText(text: string): string {
    return this.text(text).replace(/^([^=:\r\n]*)([=:]).*$/gm, (line, name: string, sign: string) =>
      SECRET_NAME.test(name) ? name + sign + MASK : line,
    );
  }
}
