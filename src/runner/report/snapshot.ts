import { controlMacro } from "../functions/macros";
import type { Control, Desktop, Rectangle } from "../hosts/host";
import { attempt, Win32Error } from "../hosts/win32-error";
import { encodePng } from "./png";
import type { ControlReport, WindowReport } from "./report";
import type { Secrets } from "./secrets";

const MOST_WINDOWS = 20;
const MOST_CONTROLS = 100;

export interface Snapshot {
  readonly windows: readonly WindowReport[];
  readonly png: Uint8Array | undefined;
}

/** What is on the screen. A control that shows a secret is blacked out in the picture. */
export function takeSnapshot(desktop: Desktop, secrets: Secrets): Snapshot {
  const hidden: Rectangle[] = [];
  const describe = ({ id, type, className, text, enabled, focused, state, bounds }: Control): ControlReport => {
    if (secrets.mask(text) !== text) hidden.push(bounds);
    const macro = type === "other" ? null : controlMacro(type);
    return { id, type: macro, className, text: secrets.excerpt(text), enabled, focused, checked: state !== 0 };
  };
  const active = desktop.activeWindow();
  const windows = desktop
    .windows()
    .filter(({ handle, caption, className }) => handle === active || caption !== "" || className === "#32770")
    .sort((a, b) => Number(b.handle === active) - Number(a.handle === active))
    .slice(0, MOST_WINDOWS)
    .map(({ handle, caption, className, enabled }) => {
      const controls = attempt(() => desktop.controls(handle));
      return {
        caption: secrets.excerpt(caption),
        className,
        active: handle === active,
        enabled,
        controls: controls instanceof Win32Error ? null : controls.map(describe).slice(0, MOST_CONTROLS),
      };
    });
  const picture = attempt(() => desktop.screenshot());
  return {
    windows,
    png: picture === undefined || picture instanceof Win32Error ? undefined : encodePng(picture, hidden),
  };
}
