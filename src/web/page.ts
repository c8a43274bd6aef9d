// The state of the page, and what each action of the user does to it.
import type { EditorState } from "@codemirror/state";
import { isScript } from "../lint/file-names";
import { compareText } from "../lint/finding";
import { word, type Language } from "../messages/message";
import { pageMessages as messages } from "../messages/page";
import { reasonOf } from "../source/user-error";
import { baseName, type Dropped } from "./dropped";
import { EXAMPLE } from "./example";
import type { Ask } from "./remote-checker";
import { Script } from "./script";
import { Editor, editsOf } from "./view/editor";
import { element, part } from "./view/element";
import { FileList } from "./view/file-list";
import type { FindingActions } from "./view/finding-list";
import { showLabels, showNotes, showScript, type Notes } from "./view/screen";

const TYPING_PAUSE_MS = 120;

export class Page {
  readonly #scripts = new Map<string, Script>();
  readonly #editor = new Editor(part("editor"), this.#onEditorUpdate.bind(this));
  readonly #fileList = new FileList(part("file-list"), part("files-tally"), (script) => {
    this.inTurn(() => this.#choose(script));
  });
  /** The scripts whose findings are out of date. */
  readonly #stale = new Set<Script>();
  #current: Script | undefined;
  #example: Script | undefined;
  #notes: Notes = { applied: [], problems: [], news: undefined };
  #lastAction = Promise.resolve();
  #checking = false;
  #typingTimer: ReturnType<typeof setTimeout> | undefined;

  readonly #actions: FindingActions = {
    goTo: (region) => {
      this.#editor.goTo(region);
    },
    apply: ({ edits }) => {
      if (this.#current?.isChecked) this.#editor.apply([edits]);
      this.#editor.focus();
    },
    explain: (rule) => this.ask("explain", rule, this.language),
  };

  constructor(
    private readonly ask: Ask,
    private language: Language,
  ) {}

  get hasUnsaved(): boolean {
    return [...this.#scripts.values()].some(({ unsaved }) => unsaved);
  }

  /**
   * Does an action after those before it, and shows the reason if it fails. The worker may be busy for seconds, and
   * Save must still save what "Fix all" made of the script.
   */
  inTurn(action: () => Promise<void>): void {
    this.#lastAction = this.#lastAction.then(action).catch((error: unknown) => {
      this.#note({ problems: [reasonOf(error)], news: undefined });
    });
  }

  speak(language: Language): void {
    this.language = language;
    showLabels(language);
    this.#note({});
    for (const script of this.#scripts.values()) this.#show(script);
    this.inTurn(() => this.#offerExample());
  }

  async add(files: readonly Dropped[]): Promise<void> {
    const paths = files.map(({ path }) => path).filter(isScript);
    const names = paths.filter((path) => this.#scripts.get(path)?.unsaved);
    if (names.length > 0 && !confirm(word(messages.replaceUnsaved({ names }), this.language))) return;
    const { applied, problems } = await this.ask("add", files);
    const useless = paths.length === 0 && problems.length === 0 && !files.some(({ path }) => applied.includes(path));
    this.#note({ applied, problems: useless ? [messages.noScript()] : problems, news: undefined });

    if (paths.length > 0 && this.#example?.unsaved === false) {
      this.#scripts.delete(this.#example.path);
      this.#example = undefined;
    }
    // New settings may name another encoding, so all that the user has not edited is read again.
    const unedited = [...this.#scripts.values()].filter(({ state }) => editsOf(state).length === 0);
    for (const script of unedited) script.state = undefined;
    for (const path of paths) this.#scripts.set(path, new Script(path));
    const scripts = [...this.#scripts.values()].sort((a, b) => compareText(a.path, b.path));
    this.#fileList.setScripts(scripts);
    this.#stale.clear();
    for (const script of scripts) this.#stale.add(script);
    const first = this.#scripts.get(paths.sort(compareText)[0] ?? this.#current?.path ?? "");
    this.#current = undefined;
    for (const script of scripts) this.#show(script);
    if (first) await this.#choose(first);
  }

  async create(text: string): Promise<void> {
    let number = 1;
    while (this.#scripts.has(`script-${number}.ais`)) number++;
    await this.add([{ path: `script-${number}.ais`, file: new Blob([]) }]);
    this.#editor.apply([[{ start: 0, end: 0, text }]]);
    this.#editor.focus();
  }

  async fixAll(): Promise<void> {
    const [script, state] = [this.#current, this.#current?.state];
    if (!script || !state) return;
    const { fixed, passes } = await this.ask("fixAll", script.path, editsOf(state));
    if (this.#current?.state?.doc !== state.doc) return;
    this.#editor.apply(passes);
    this.#editor.focus();
    this.#note({ news: messages.fixed({ count: fixed }) });
  }

  async save(): Promise<void> {
    const [script, state] = [this.#current, this.#current?.state];
    if (!script || !state || state.readOnly) return;
    const { bytes, encoding } = await this.ask("save", script.path, editsOf(state));
    // With the type of a text, a browser would add ".txt" to the name.
    const href = URL.createObjectURL(new Blob([bytes.slice()], { type: "application/octet-stream" }));
    element("a", { href, download: baseName(script.path) }).click();
    script.saved = state.doc;
    this.#note({ problems: [], news: messages.saved({ name: baseName(script.path), encoding }) });
    this.#fileList.update(script, script === this.#current, this.language);
  }

  /** It is saved as a new script would be, since users paste their own over it. */
  async #offerExample(): Promise<void> {
    if (this.#scripts.size > Number(this.#example?.unsaved === false)) return;
    const [path, bytes] = ["example.ais", await this.ask("bytesOfNew", EXAMPLE[this.language])];
    await this.add([{ path, file: new Blob([bytes.slice()]) }]);
    this.#example = this.#scripts.get(path);
  }

  async #choose(script: Script): Promise<void> {
    if (script.state === undefined) {
      // If it cannot be opened, its check gives the reason.
      const text = await this.ask("open", script.path).catch(() => undefined);
      script.state = this.#editor.stateFor(text);
      script.saved = script.state.doc;
    }
    const previous = this.#current;
    this.#current = script;
    this.#editor.show(script.state);
    if (previous) this.#show(previous);
    if (!script.isChecked) this.#stale.add(script);
    this.#show(script);
    void this.#checkStale();
  }

  #onEditorUpdate(state: EditorState, textChanged: boolean): void {
    if (this.#current === undefined) return;
    this.#current.state = state;
    if (!textChanged) return;
    this.#stale.add(this.#current);
    clearTimeout(this.#typingTimer);
    this.#typingTimer = setTimeout(() => void this.#checkStale(), TYPING_PAUSE_MS);
  }

  /** One at a time, and the script on the screen first, so that it never waits behind a whole folder. */
  async #checkStale(): Promise<void> {
    if (this.#checking) return;
    this.#checking = true;
    for (;;) {
      const [script] = this.#current && this.#stale.has(this.#current) ? [this.#current] : this.#stale;
      if (script === undefined) break;
      this.#stale.delete(script);
      const { path, state } = script;
      script.outcome = await this.ask("check", path, editsOf(state)).catch((error: unknown) => ({
        failure: reasonOf(error),
      }));
      script.checked = state?.doc;
      if (script.isChecked) this.#show(script);
    }
    this.#checking = false;
  }

  #show(script: Script): void {
    this.#fileList.update(script, script === this.#current, this.language);
    if (script !== this.#current) return;
    showScript(script, this.language, this.#actions);
    this.#editor.speak(this.language, script.path);
    if (script.isChecked) this.#editor.mark(script.verdict?.findings ?? [], this.language);
  }

  #note(changes: Partial<Notes>): void {
    this.#notes = { ...this.#notes, ...changes };
    showNotes(this.#notes, this.language);
  }
}
