// Turns looks at the desktop into the pages that each window showed. Times are those of the host's clock.
import { hasOwnCaption } from "../inspect/naming";
import { LIST_TYPES, type Control, type Desktop, type Item, type Window } from "../hosts/host";
import { ifPossible } from "../hosts/win32-error";

/** What the script did that may open, turn or close a window: start a program, click a button or press a key. */
export type Trigger = { readonly at: number } & (
  | { readonly program: string; readonly page?: undefined }
  | { readonly page: Page; readonly button: Control }
  | { readonly page: Page; readonly key: string }
);

export interface Page {
  readonly window: Window;
  /** As they were before the script touched any. Nothing, if the window did not answer. */
  controls: readonly Control[] | undefined;
  latest: readonly Control[];
  readonly items: Map<number, readonly Item[]>;
  /** By handle, the controls that the script's input enabled, with the box that it had checked just then. */
  readonly enabledBy: Map<number, Control | undefined>;
  /** The last moment at which it was not yet there, so that a replay is never later than the run. */
  readonly since: number;
  readonly seenAt: number;
  /** The last moment at which it was still there, once it has gone. */
  until?: number;
  touched: boolean;
  /** Set while a trigger is the last thing that was done on it. */
  triggered: boolean;
}

export interface History {
  readonly pages: Page[];
  readonly modal: boolean;
  readonly openAtStart: boolean;
}

const layoutOf = (controls: readonly Control[]): string =>
  JSON.stringify(
    controls.map((control) => [control.handle, control.type !== "static" && hasOwnCaption(control) && control.text]),
  );

const appearanceOf = (controls: readonly Control[]): string =>
  JSON.stringify(controls.map(({ type, text, enabled }) => [type === "static" && text, enabled]));

/** They may still differ in their texts, as while a progress bar runs, and in what is enabled. */
export function haveSameLayout(a: Page, b: Page): boolean {
  return a.window.caption === b.window.caption && layoutOf(a.latest) === layoutOf(b.latest);
}

/** Delphi programs own a window of no size, which stands for them in the taskbar. */
function canBeSeen({ caption, className, bounds }: Window): boolean {
  return bounds.right > bounds.left && (caption !== "" || className === "#32770");
}

export class Pages {
  /** In the order in which the windows opened. */
  readonly histories: History[] = [];
  readonly #open = new Map<number, History>();
  readonly #atStart: Set<number>;
  /** The windows that the script has turned to. */
  readonly #used = new Set<number>();
  #lastLook: number;

  constructor(
    private readonly desktop: Desktop,
    private readonly now: () => number,
  ) {
    this.#atStart = new Set(desktop.windows().map(({ handle }) => handle));
    this.#lastLook = now();
  }

  /** A window that was open before the run is the user's own, and is left out unless the script uses it. */
  use(window: number): void {
    this.#used.add(window);
  }

  current(window: number): Page | undefined {
    return this.#open.get(window)?.pages.at(-1);
  }

  look(): void {
    const time = this.now();
    const windows = this.desktop
      .windows()
      .filter((window) => this.#used.has(window.handle) || (!this.#atStart.has(window.handle) && canBeSeen(window)));
    for (const handle of this.#open.keys()) {
      if (windows.some((window) => window.handle === handle)) continue;
      this.#endPage(handle);
      this.#open.delete(handle);
    }
    for (const window of windows.toReversed()) {
      if (!this.#open.has(window.handle)) {
        const modal = window.enabled && windows.some(({ enabled }) => !enabled);
        const history = { pages: [], modal, openAtStart: this.#atStart.delete(window.handle) };
        this.#open.set(window.handle, history);
        this.histories.push(history);
      }
      this.#lookAt(window);
    }
    this.#lastLook = time;
  }

  /** Comes before each input to the page. */
  touch(page: Page, isTrigger: boolean): void {
    if (!page.touched) this.#readItems(page, page.latest);
    page.touched = true;
    page.triggered = isTrigger;
  }

  #lookAt(window: Window): void {
    const page = this.current(window.handle);
    const controls = ifPossible(() => this.desktop.controls(window.handle));
    if (page !== undefined && (controls === undefined || this.#isStill(page, window, controls))) {
      if (controls !== undefined) this.#update(page, controls);
      return;
    }
    this.#endPage(window.handle);
    const next: Page = {
      window,
      controls,
      latest: controls ?? [],
      items: new Map(),
      enabledBy: new Map(),
      since: this.#lastLook,
      seenAt: this.now(),
      touched: false,
      triggered: false,
    };
    this.#readItems(next, next.latest);
    this.#open.get(window.handle)?.pages.push(next);
  }

  #isStill(page: Page, window: Window, controls: readonly Control[]): boolean {
    const { latest } = page;
    if (page.window.caption !== window.caption || page.controls === undefined) return false;
    // Typing or a check box may change a text, enable a button or show more controls, but turns no page.
    if (page.touched && !page.triggered)
      return latest.every(({ handle }) => controls.some((now) => now.handle === handle));
    return layoutOf(latest) === layoutOf(controls) && appearanceOf(latest) === appearanceOf(controls);
  }

  #update(page: Page, controls: readonly Control[]): void {
    const among = (others: readonly Control[] | undefined, { handle }: Control): Control | undefined =>
      others?.find((other) => other.handle === handle);
    if (page.touched) {
      const checked = controls.find(
        (control) => hasOwnCaption(control) && control.state && among(page.latest, control)?.state === 0,
      );
      for (const control of controls) {
        if (control.enabled && among(page.latest, control)?.enabled === false)
          page.enabledBy.set(control.handle, checked);
      }
      this.#readItems(
        page,
        controls.filter(({ handle }) => !page.items.has(handle)),
      );
    }
    page.controls = page.touched ? controls.map((control) => among(page.controls, control) ?? control) : controls;
    page.latest = controls;
  }

  #readItems({ items }: Page, controls: readonly Control[]): void {
    for (const list of controls.filter(({ type }) => LIST_TYPES.some((other) => other === type))) {
      items.set(list.handle, ifPossible(() => this.desktop.itemsOf(list)) ?? []);
    }
  }

  #endPage(window: number): void {
    const page = this.current(window);
    if (page !== undefined) page.until = this.#lastLook;
  }
}
