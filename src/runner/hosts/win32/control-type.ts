import type { Control } from "../host";

/** By part of the name, since toolkits rename the standard classes: TNewCheckBox, WindowsForms10.EDIT.app.0. */
const CLASSES: readonly (readonly [RegExp, Control["type"]])[] = [
  [/combobox/i, "combo"],
  [/listbox/i, "listbox"],
  [/listview/i, "list"],
  [/treeview/i, "tree"],
  [/updown/i, "spin"],
  [/datetimepick/i, "dtpicker"],
  [/tabcontrol|pagecontrol/i, "tab"],
  [/scrollbar/i, "scrollbar"],
  [/ipaddress/i, "ipaddress"],
  [/monthcal/i, "calendar"],
  [/checkbox/i, "checkbox"],
  [/radiobutton|optionbutton/i, "optionbutton"],
  [/static|groupbox/i, "static"],
  [/button/i, "button"],
  [/edit|memo|textbox/i, "edit"],
];

const BS_TYPEMASK = 0xf;
/** By `BS_` style. Any other is a push button. */
const BUTTON_STYLES: Readonly<Record<number, Control["type"]>> = {
  2: "checkbox",
  3: "checkbox",
  4: "optionbutton",
  5: "checkbox",
  6: "checkbox",
  7: "static",
  9: "optionbutton",
};

const BS_OWNERDRAW = 0xb;
/** BS_DEFPUSHBUTTON, BS_DEFSPLITBUTTON and BS_DEFCOMMANDLINK. */
const DEFAULT_BUTTON_STYLES = [0x1, 0xd, 0xf];

const ES_PASSWORD = 0x20;
const SS_TYPEMASK = 0x1f;
/** SS_ICON, SS_BITMAP and SS_ENHMETAFILE, whose text is the name of a resource. */
const PICTURE_STYLES = [0x3, 0xe, 0xf];

export function controlType(className: string, style: number): Control["type"] {
  const type = CLASSES.find(([pattern]) => pattern.test(className))?.[1] ?? "other";
  return type === "button" ? (BUTTON_STYLES[style & BS_TYPEMASK] ?? type) : type;
}

/** Of a button. WinForms makes its check boxes and option buttons so too. */
export const isOwnerDrawn = (style: number): boolean => (style & BS_TYPEMASK) === BS_OWNERDRAW;

/** Of a button. */
export const isDefaultButton = (style: number): boolean => DEFAULT_BUTTON_STYLES.includes(style & BS_TYPEMASK);

/** Of an edit box. */
export const isPassword = (style: number): boolean => (style & ES_PASSWORD) !== 0;

export function isPicture(className: string, style: number): boolean {
  return /static/i.test(className) && PICTURE_STYLES.includes(style & SS_TYPEMASK);
}
