import schema from "../../../../schemas/scenario.schema.json";
import { scenarioMessages as messages } from "../../../messages/scenario";
import { choose, type Unknown } from "../../../source/choose";
import { JsonField, refuseSingleBackslash } from "../../../source/json-field";
import { validate, type Schema } from "../../../source/json-schema";
import { UserError } from "../../../source/user-error";
import { chosenValue } from "../../predefined-values";
import { CONTROL_TYPES } from "../host";
import { registryKeyNamed } from "./registry";
import { PLACEHOLDER, type Scenario } from "./scenario";
import { strokeNamed } from "./stroke";

const given = (field: JsonField): boolean => field.value !== undefined;
const valuesOf = (field: JsonField): JsonField[] => field.entries().map(([, value]) => value);
const oneOrMany = (field: JsonField): JsonField[] =>
  Array.isArray(field.value) ? field.items() : [field].filter(given);
const menuItemsOf = (owner: JsonField): JsonField[] =>
  owner
    .get("menu")
    .items()
    .flatMap((item) => [item, ...menuItemsOf(item)]);

function checkKeys(object: JsonField, check: (key: string) => void): void {
  for (const [key, field] of object.entries()) {
    field.at("key", () => {
      check(key);
    });
  }
}

function checkChoices(fields: readonly JsonField[], choices: readonly string[], unknown: Unknown): void {
  for (const field of fields.filter(given)) field.at("value", () => choose(field.value, choices, unknown));
}

function checkStroke(notation: string): void {
  if (strokeNamed(notation) === undefined) throw new UserError(messages.notOneStroke({ notation }));
}

function checkRegistryKey(name: string): void {
  refuseSingleBackslash(name);
  if (registryKeyNamed(name) === undefined) throw new UserError(messages.noRegistryRoot({ name }));
}

/** No file has such a name, so `"*.tmp": false` would always hold. */
function checkExpectedFile(name: string): void {
  refuseSingleBackslash(name);
  if (name === "" || /["*<>?|]|\$\{\w+\}/.test(name)) throw new UserError(messages.notOneFile({ name }));
}

function namesOf(controls: readonly JsonField[]): string[] {
  const names = new Set<string>();
  for (const field of controls.map((control) => control.get("name")).filter(given)) {
    if (names.has(field.text())) field.refuse(messages.repeatedName({ field: field.label, name: field.text() }));
    names.add(field.text());
  }
  return [...names];
}

function checkContents(owner: JsonField, controlNames: readonly string[]): void {
  const [files, registry] = [owner.get("files"), owner.get("registry")];
  checkKeys(files, refuseSingleBackslash);
  checkKeys(registry, checkRegistryKey);
  for (const [key, field] of [...files.entries(), ...registry.entries()]) {
    for (const [, name] of JSON.stringify([key, field.value]).matchAll(PLACEHOLDER)) {
      field.at("key", () => choose(name, controlNames, messages.noControl));
    }
  }
}

function checkTest(root: JsonField): void {
  const [script, expect] = [root.get("script"), root.get("expect")];
  if (given(script)) {
    script.at("value", () => {
      refuseSingleBackslash(script.text());
    });
  }
  for (const [name, field] of root.get("set").entries()) field.at("key", () => chosenValue(name, field.text()));
  checkKeys(expect.get("files"), checkExpectedFile);
  checkKeys(expect.get("registry"), checkRegistryKey);
}

/** What a schema cannot check. */
function checkMeaning(root: JsonField): void {
  const windows = valuesOf(root.get("windows"));
  const controls = windows.flatMap((window) => window.get("controls").items());
  const controlNames = namesOf(controls);
  const windowless = [root.get("onStart"), ...valuesOf(root.get("programs"))].flatMap(oneOrMany);
  const reactions = [
    ...windowless,
    ...windows.flatMap((window) => [window.get("onOpen"), ...valuesOf(window.get("onKey"))]),
    ...[...controls, ...windows.flatMap(menuItemsOf)].map((clickable) => clickable.get("onClick")),
  ].flatMap(oneOrMany);

  const windowNames = root
    .get("windows")
    .entries()
    .map(([name]) => name);
  checkChoices(
    reactions.flatMap((reaction) => [reaction.get("open"), reaction.get("turnTo")]),
    windowNames,
    messages.noWindow,
  );
  checkChoices(
    controls.map((control) => control.get("enabledBy")),
    controlNames,
    messages.noControl,
  );
  for (const control of controls) {
    const items = control
      .get("items")
      .items()
      .map((item) => item.text());
    checkChoices(control.get("checkedItems").items(), items, messages.noItem);
  }
  checkKeys(root.get("programs"), refuseSingleBackslash);
  for (const window of windows) checkKeys(window.get("onKey"), checkStroke);
  for (const owner of [root, ...reactions]) checkContents(owner, controlNames);
  for (const field of windowless.flatMap((reaction) => [reaction.get("close"), reaction.get("turnTo")])) {
    if (given(field) && field.value !== false) field.refuse(messages.noWindowHere({ field: field.label }));
  }
  const date = root.get("date");
  if (given(date) && Number.isNaN(Date.parse(date.text()))) date.refuse(messages.notADate({ field: date.label }));
}

const [, CODE_IN_WORDS = {}] = schema.definitions.expectations.properties.returnCode.anyOf;

const OWN_CHECKS = new Map<Schema, (field: JsonField) => void>([
  [
    CODE_IN_WORDS,
    (field) => {
      if (field.value !== "failure") field.refuse(messages.notACode({ field: field.label }));
    },
  ],
  [
    schema.definitions.control.properties.type,
    (field) => {
      checkChoices([field], CONTROL_TYPES, messages.noControlType);
    },
  ],
]);

/** Throws a UserError that names the place of the first mistake. */
export function parseScenario(text: string, fileName: string): Scenario {
  return scenarioIn(JsonField.parse(text, fileName));
}

export function scenarioIn(root: JsonField): Scenario {
  validate(root, schema, { ownChecks: OWN_CHECKS });
  checkMeaning(root);
  checkTest(root);
  return root.value as Scenario;
}
