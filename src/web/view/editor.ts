import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { lintGutter, setDiagnostics, type Diagnostic } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { ChangeSet, Compartment, EditorState, StateField, type Extension, type Text } from "@codemirror/state";
import { EditorView, highlightActiveLine, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { messageOf, type Finding, type Region } from "../../lint/finding";
import { word, type Language } from "../../messages/message";
import { editorPhrases, pageMessages } from "../../messages/page";
import type { Edit } from "../../source/edits";
import { aitHighlighting } from "./highlighting";

const sinceOpened = StateField.define<ChangeSet>({
  create: ({ doc }) => ChangeSet.empty(doc.length),
  update: (changes, transaction) => changes.compose(transaction.changes),
});

/** All that was changed since the script was opened. */
export function editsOf(state: EditorState | undefined): Edit[] {
  const edits: Edit[] = [];
  state?.field(sinceOpened).iterChanges((start, end, _from, _to, inserted) => {
    edits.push({ start, end, text: inserted.toString() });
  });
  return edits;
}

function rangeOf(doc: Text, region: Region): { from: number; to: number } {
  const offset = (line: number, column: number): number => {
    const { from, to } = doc.line(Math.min(line, doc.lines));
    return Math.min(from + column - 1, to);
  };
  return { from: offset(region.line, region.column), to: offset(region.endLine, region.endColumn) };
}

/** The one CodeMirror view. Each script has a state of its own, with its history. */
export class Editor {
  readonly #view: EditorView;
  readonly #words = new Compartment();

  constructor(
    parent: HTMLElement,
    private readonly onUpdate: (state: EditorState, textChanged: boolean) => void,
  ) {
    this.#view = new EditorView({ parent });
  }

  /** Without a text the script is shown as empty, and cannot be edited. */
  stateFor(text: string | undefined): EditorState {
    const extensions: Extension = [
      sinceOpened,
      this.#words.of([]),
      EditorState.readOnly.of(text === undefined),
      lintGutter(),
      lineNumbers(),
      history(),
      bracketMatching(),
      highlightActiveLine(),
      highlightSpecialChars(),
      aitHighlighting,
      // Tab is left to the browser, so that the keyboard can always leave the editor.
      keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap]),
      EditorView.updateListener.of(({ state, docChanged, transactions }) => {
        if (transactions.length > 0) this.onUpdate(state, docChanged);
      }),
    ];
    return EditorState.create({ doc: text, extensions });
  }

  show(state: EditorState): void {
    this.#view.setState(state);
  }

  speak(language: Language, name: string): void {
    const phrases = Object.values(editorPhrases).map(({ wording }) => [wording.en, wording[language]] as const);
    const label = word(pageMessages.editor({ name }), language);
    const words = [
      EditorState.phrases.of(Object.fromEntries(phrases)),
      EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
    ];
    this.#view.dispatch({ effects: this.#words.reconfigure(words) });
  }

  mark(findings: readonly Finding[], language: Language): void {
    const { state } = this.#view;
    const diagnostics = findings.map((finding): Diagnostic => {
      const severity = finding.severity === "notice" ? "info" : finding.severity;
      return { ...rangeOf(state.doc, finding), severity, source: finding.rule, message: messageOf(finding, language) };
    });
    this.#view.dispatch(setDiagnostics(state, diagnostics));
  }

  goTo(region: Region): void {
    const { from, to } = rangeOf(this.#view.state.doc, region);
    this.#view.dispatch({
      selection: { anchor: from, head: to },
      effects: EditorView.scrollIntoView(from, { y: "center" }),
    });
    this.focus();
  }

  focus(): void {
    this.#view.focus();
  }

  /** Each pass edits what the one before left. One undo takes all of them back. */
  apply(passes: readonly (readonly Edit[])[]): void {
    const steps = passes.map((edits) => ({
      changes: edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text })),
      sequential: true,
    }));
    this.#view.dispatch(...steps, { annotations: isolateHistory.of("full") });
  }
}
