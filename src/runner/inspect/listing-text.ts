import { listingMessages as say } from "../../messages/inspect";
import { word, type Language, type Message } from "../../messages/message";
import { oneLine } from "../../source/printable";
import type { ListedControl, ListedItem, ListedWindow } from "./listing";

interface Line {
  readonly indent: number;
  /** A string is a call. */
  readonly content: Message | string | null;
}

const BST_INDETERMINATE = 2;
const CALL_INDENT = 7;

const given = (facts: readonly (Message | false)[]): Message[] => facts.filter((fact) => fact !== false);
const withFacts = (subject: Message, ...facts: (Message | false)[]): Message =>
  say.facts({ facts: [subject, ...given(facts)] });

function checkState(state: number | null): Message | false {
  if (state === null) return false;
  return state === BST_INDETERMINATE ? say.mixed() : state ? say.checked() : say.unchecked();
}

function itemLines({ text, selected, state, call, toggle }: ListedItem, index: number): Line[] {
  return [
    {
      indent: CALL_INDENT,
      content: withFacts(
        say.item({ index, text }),
        selected && say.selected(),
        checkState(state) || (toggle !== null && say.unreadable()),
      ),
    },
    { indent: CALL_INDENT + 2, content: toggle ?? call },
  ];
}

function controlLines(control: ListedControl): Line[] {
  const { position, type, className, text, label, id, state, items, omittedItems } = control;
  const hasBox = type === "CHECKBOX_CTRL" || type === "OPTIONBUTTON_CTRL" || control.ambiguous;
  const heading = withFacts(
    say.control({ position, kind: type ?? className, text }),
    label !== null && say.label({ label }),
    control.stableId && say.id({ id }),
    control.password && say.password(),
    control.ambiguous && say.ambiguous(),
    !control.enabled && say.disabled(),
    hasBox && checkState(state),
    control.default && say.default(),
    control.focused && say.focused(),
  );
  const unnamed = control.call === null && type !== null && type !== "STATIC_CTRL";
  return [
    { indent: 4 - String(position).length, content: heading },
    { indent: CALL_INDENT, content: unnamed ? say.unnamed() : control.call },
    { indent: CALL_INDENT, content: items.some(({ toggle }) => toggle !== null) ? say.checkList() : null },
    ...items.flatMap(itemLines),
    { indent: CALL_INDENT, content: omittedItems > 0 ? say.moreItems({ count: omittedItems }) : null },
  ];
}

function warnings({ elevated, controls }: ListedWindow): Message[] {
  const usable = (controls ?? []).filter(({ type }) => type !== null && type !== "STATIC_CTRL");
  return given([
    elevated && say.elevated(),
    usable.some(({ id, stableId }) => id > 0 && id !== 0xffff && !stableId) && say.changingIds(),
    usable.length > 0 && usable.every(({ id }) => id === 0) && say.zeroIds(),
    (controls ?? []).some(({ className }) => className === "DirectUIHWND") && say.paintedText(),
  ]);
}

function windowLines(window: ListedWindow): Line[] {
  const { caption, className, controls } = window;
  const heading = withFacts(
    say.window({ caption, className }),
    window.active && say.active(),
    !window.enabled && say.disabled(),
    controls === null && !window.elevated && say.notResponding(),
  );
  return [
    { indent: 0, content: heading },
    ...[window.call, ...warnings(window)].map((content) => ({ indent: 2, content })),
    ...(controls ?? []).flatMap(controlLines),
  ];
}

/** No line holds a control character. A call has a line to itself, so that it can be copied. */
export function formatListing(windows: readonly ListedWindow[], language: Language): string[] {
  return windows.flatMap(windowLines).flatMap(({ indent, content }) => {
    if (content === null) return [];
    return " ".repeat(Math.max(indent, 0)) + oneLine(typeof content === "string" ? content : word(content, language));
  });
}
