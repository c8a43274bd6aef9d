import type { ErrorObject } from "ajv";
import schema from "../../../../schemas/scenario.schema.json";
import { parseChoice } from "../../../lint/choices";
import { JsonField, refuseSingleBackslash } from "../../../workspace/json-field";
import { UserError } from "../../../source/user-error";
import { registryKeyNamed } from "./registry";
import { PLACEHOLDER, type Scenario } from "./scenario";
import { strokeNamed } from "./stroke";

const TYPES: Readonly<Record<string, string>> = {
  object: "an object, in { }",
  array: "a list, in [ ]",
  string: "text, in double quotes",
  number: "a number",
  integer: "a whole number",
  boolean: "true or false",
};

const PATTERNS = {
  [schema.properties.date.pattern]: 'must be written as in "2025-01-01T09:00:00".',
  [schema.definitions.control.properties.name.pattern]: 'must have only A-Z, a-z, 0-9 and "_".',
};

function refuseShape(root: JsonField, { keyword, instancePath, params, message, parentSchema }: ErrorObject): void {
  const keys = instancePath.split("/").slice(1);
  const field = keys.reduce((parent, key) => parent.get(key.replaceAll("~1", "/").replaceAll("~0", "~")), root);
  switch (keyword) {
    case "additionalProperties": {
      const key = String(params.additionalProperty);
      field.get(key).at("key", () => parseChoice("key", key, Object.keys(parentSchema?.properties as object)));
      return;
    }
    case "enum":
      field.at("value", () => parseChoice("control type", field.value, params.allowedValues as string[]));
      return;
    case "required":
      return field.refuse(`needs "${String(params.missingProperty)}".`);
    case "pattern":
      return field.refuse(PATTERNS[String(params.pattern)] ?? "is not valid.");
    case "type": {
      const types = String(params.type).split(",");
      return field.refuse(`must be ${types.map((type) => TYPES[type] ?? type).join(", or ")}.`);
    }
    default:
      field.refuse(`${message ?? "is not valid"}.`);
  }
}

const given = (field: JsonField): boolean => field.value !== undefined;
const entriesOf = (field: JsonField): [string, JsonField][] => (given(field) ? field.entries() : []);
const valuesOf = (field: JsonField): JsonField[] => entriesOf(field).map(([, value]) => value);
const oneOrMany = (field: JsonField): JsonField[] =>
  Array.isArray(field.value) ? field.items() : [field].filter(given);

function checkKeys(object: JsonField, check: (key: string) => void): void {
  for (const [key, field] of entriesOf(object)) {
    field.at("key", () => {
      check(key);
    });
  }
}

function checkStroke(notation: string): void {
  if (strokeNamed(notation) !== undefined) return;
  throw new UserError(`"${notation}" is not one keystroke, such as "{F1}" or "%(n)".`);
}

function checkRegistryKey(name: string): void {
  refuseSingleBackslash(name);
  if (registryKeyNamed(name) !== undefined) return;
  throw new UserError(`"${name}" does not start with a root such as HKEY_LOCAL_MACHINE.`);
}

function namesOf(controls: readonly JsonField[]): string[] {
  const names = new Set<string>();
  for (const field of controls.map((control) => control.get("name")).filter(given)) {
    if (names.has(field.text())) field.refuse(`must be unique, and another control is named "${field.text()}".`);
    names.add(field.text());
  }
  return [...names];
}

function checkMachine(machine: JsonField, controlNames: readonly string[]): void {
  const [files, registry] = [machine.get("files"), machine.get("registry")];
  checkKeys(files, refuseSingleBackslash);
  checkKeys(registry, checkRegistryKey);
  for (const [key, field] of [files, registry].flatMap(entriesOf)) {
    for (const [, name] of JSON.stringify([key, field.value]).matchAll(PLACEHOLDER)) {
      field.at("key", () => parseChoice("control named", name, controlNames));
    }
  }
}

function checkReferences(owners: readonly JsonField[], key: string, what: string, names: readonly string[]): void {
  for (const field of owners.map((owner) => owner.get(key)).filter(given)) {
    field.at("value", () => parseChoice(what, field.value, names));
  }
}

/** What a schema cannot check. */
function checkMeaning(root: JsonField): void {
  const windows = valuesOf(root.get("windows"));
  const controls = windows.flatMap((window) => oneOrMany(window.get("controls")));
  const controlNames = namesOf(controls);
  const windowless = [root.get("onStart"), ...valuesOf(root.get("programs"))].flatMap(oneOrMany);
  const reactions = [
    ...windowless,
    ...windows.flatMap((window) => [window.get("onOpen"), ...valuesOf(window.get("onKey"))]),
    ...controls.map((control) => control.get("onClick")),
  ].flatMap(oneOrMany);

  const windowNames = entriesOf(root.get("windows")).map(([name]) => name);
  checkReferences(reactions, "open", "window named", windowNames);
  checkReferences(controls, "enabledBy", "control named", controlNames);
  checkKeys(root.get("programs"), refuseSingleBackslash);
  for (const window of windows) checkKeys(window.get("onKey"), checkStroke);
  for (const machine of [root, ...reactions]) checkMachine(machine, controlNames);
  for (const close of windowless.map((reaction) => reaction.get("close"))) {
    if (close.value === true) close.refuse('has no window to close here. Put it in the "onOpen" of the window.');
  }
  const date = root.get("date");
  if (given(date) && Number.isNaN(Date.parse(date.text()))) date.refuse("is not a date of the calendar.");
}

/** Throws a UserError that names the place of the first mistake. */
export function parseScenario(text: string, fileName: string): Scenario {
  const root = JsonField.parse(text, fileName);
  const { Ajv } = require("ajv") as typeof import("ajv");
  const validate = new Ajv({ verbose: true, allowUnionTypes: true, validateSchema: false }).compile(schema);
  validate(root.value);
  for (const error of validate.errors ?? []) refuseShape(root, error);
  checkMeaning(root);
  return root.value as Scenario;
}
