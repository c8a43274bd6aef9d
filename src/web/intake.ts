// The ways in which files reach the page: a drop, the file dialogs and the clipboard.
import { isLeftover } from "../lint/file-names";
import type { Dropped } from "./dropped";
import { filesOfTransfer } from "./dropped-folders";
import { element, part } from "./view/element";

export interface Intake {
  files(found: Promise<Dropped[]>): void;
  text(script: string): void;
}

function listenToDialog(input: HTMLInputElement, opener: HTMLElement, intake: Intake): void {
  opener.onclick = () => {
    input.click();
  };
  input.onchange = () => {
    const files = Array.from(input.files ?? [], (file) => ({ path: file.webkitRelativePath || file.name, file }));
    input.value = "";
    intake.files(Promise.resolve(files.filter(({ path }) => !path.split("/").some(isLeftover))));
  };
}

function holdsFiles(transfer: DataTransfer | null): transfer is DataTransfer {
  return transfer?.types.includes("Files") ?? false;
}

export function listenForFiles(intake: Intake): void {
  listenToDialog(part("file-input") as HTMLInputElement, part("open-files"), intake);
  listenToDialog(element("input", { type: "file", webkitdirectory: true }), part("open-folder"), intake);

  const veil = part("drop-veil");
  addEventListener("dragover", (event) => {
    if (!holdsFiles(event.dataTransfer)) return;
    event.preventDefault();
    veil.hidden = false;
  });
  addEventListener("dragleave", ({ relatedTarget }) => {
    if (relatedTarget === null) veil.hidden = true;
  });
  const takeFiles = (event: Event, transfer: DataTransfer | null): boolean => {
    veil.hidden = true;
    if (!holdsFiles(transfer)) return false;
    event.preventDefault();
    event.stopPropagation();
    intake.files(filesOfTransfer(transfer));
    return true;
  };
  // Before CodeMirror, which would insert the file's text as if it were UTF-8.
  const early = { capture: true };
  addEventListener("drop", (event) => takeFiles(event, event.dataTransfer), early);
  const onPaste = (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (text === "") takeFiles(event, event.clipboardData);
    else if (!(event.target instanceof Node && part("editor").contains(event.target))) intake.text(text);
  };
  addEventListener("paste", onPaste, early);
}
