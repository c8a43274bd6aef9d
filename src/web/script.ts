import type { EditorState, Text } from "@codemirror/state";
import type { Message } from "../messages/message";
import type { Verdict } from "./checker/checker";

export type Outcome = Verdict | "excluded" | { readonly failure: Message };

/** One script on the page. */
export class Script {
  /** Absent until the script is first shown. */
  state: EditorState | undefined;
  /** The text as it was opened or last saved. */
  saved: Text | undefined;
  /** Absent until the first check ends. */
  outcome: Outcome | undefined;
  /** The text that `outcome` is about, if the script was open at that time. */
  checked: Text | undefined;

  constructor(readonly path: string) {}

  get verdict(): Verdict | undefined {
    return typeof this.outcome === "object" && "findings" in this.outcome ? this.outcome : undefined;
  }

  get unsaved(): boolean {
    return this.state !== undefined && this.saved?.eq(this.state.doc) === false;
  }

  /** Whether the places and fixes of the findings still fit the text. */
  get isChecked(): boolean {
    return this.checked === this.state?.doc;
  }
}
