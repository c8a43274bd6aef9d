// The types follow schemas/scenario.schema.json.
import type { ErrorObject } from "ajv";
import schema from "../../../../schemas/scenario.schema.json";
import { nearest } from "../../../source/nearest";
import { UserError } from "../../../source/user-error";
import type { ControlType } from "../host";
import { registryKeyNamed } from "./registry";
import { strokeNamed } from "./stroke";

export interface Machine {
  /** A file's text, or null for a folder. */
  readonly files?: Readonly<Record<string, string | null>>;
  readonly registry?: Readonly<Record<string, Readonly<Record<string, string | number>>>>;
}

export interface Reaction extends Machine {
  readonly after?: number;
  readonly close?: boolean;
  readonly open?: string;
}

export type Reactions = Reaction | Reaction[];

export interface ControlDescription {
  readonly type: ControlType;
  readonly name?: string;
  readonly id?: number;
  readonly text?: string;
  readonly enabled?: boolean;
  readonly enabledBy?: string;
  readonly checked?: boolean;
  readonly items?: readonly string[];
  readonly bounds?: readonly [number, number, number, number];
  readonly onClick?: Reactions;
}

export interface WindowDescription {
  readonly caption: string;
  readonly class?: string;
  readonly modal?: boolean;
  readonly hung?: boolean;
  readonly controls?: readonly ControlDescription[];
  readonly onKey?: Readonly<Record<string, Reactions>>;
  readonly onOpen?: Reactions;
}

export interface Scenario extends Machine {
  readonly programs?: Readonly<Record<string, Reactions>>;
  readonly windows?: Readonly<Record<string, WindowDescription>>;
  readonly onStart?: Reactions;
  readonly environment?: Readonly<Record<string, string>>;
  readonly date?: string;
}

/** Stands for the text of the control with that name. */
export const PLACEHOLDER = /\$\{(\w+)\}/g;

export const listed = (reactions: Reactions | undefined): Reaction[] => [reactions ?? []].flat();

function suggestion(name: string, choices: readonly string[]): string {
  const near = nearest(name, choices);
  if (near !== undefined) return `Did you mean "${near}"?`;
  return choices.length === 0 ? "There are none." : `The choices are ${choices.join(", ")}.`;
}

function describe({ keyword, instancePath, params, message, data, parentSchema }: ErrorObject): string {
  const place = instancePath || "the top level";
  if (keyword === "additionalProperties") {
    const key = String(params.additionalProperty);
    return `${place} has the unknown key "${key}". ${suggestion(key, Object.keys(parentSchema?.properties as object))}`;
  }
  if (keyword !== "enum") return `${place} ${message ?? "is not valid"}.`;
  return `${place} cannot be ${JSON.stringify(data)}. ${suggestion(String(data), params.allowedValues as string[])}`;
}

/** What a schema cannot check: that names refer to something. */
function* brokenReferences(scenario: Scenario): Generator<string> {
  const windows = Object.entries(scenario.windows ?? {});
  const controls = windows.flatMap(([, window]) => window.controls ?? []);
  const windowNames = windows.map(([name]) => name);
  const controlNames = controls.flatMap(({ name }) => name ?? []);
  const reactions = [
    scenario.onStart,
    ...Object.values(scenario.programs ?? {}),
    ...windows.flatMap(([, { onOpen, onKey = {} }]) => [onOpen, ...Object.values(onKey)]),
    ...controls.map(({ onClick }) => onClick),
  ].flatMap(listed);
  const machines = [scenario, ...reactions];

  for (const { open } of reactions) {
    if (open !== undefined && !windowNames.includes(open)) {
      yield `no window is named "${open}". ${suggestion(open, windowNames)}`;
    }
  }
  const texts = JSON.stringify(machines.map(({ files, registry }) => [files, registry]));
  const placeholders = [...texts.matchAll(PLACEHOLDER)].map(([, name]) => name);
  for (const name of [...controls.map(({ enabledBy }) => enabledBy), ...placeholders]) {
    if (name !== undefined && !controlNames.includes(name)) {
      yield `no control is named "${name}". ${suggestion(name, controlNames)}`;
    }
  }
  for (const [index, name] of controlNames.entries()) {
    if (controlNames.indexOf(name) < index) yield `two controls are named "${name}".`;
  }
  for (const key of windows.flatMap(([, { onKey = {} }]) => Object.keys(onKey))) {
    if (strokeNamed(key) === undefined) yield `"${key}" is not one keystroke, such as "{F1}" or "%(n)".`;
  }
  for (const key of machines.flatMap(({ registry = {} }) => Object.keys(registry))) {
    if (registryKeyNamed(key) === undefined) yield `"${key}" does not start with a root such as HKEY_LOCAL_MACHINE.`;
  }
  if (scenario.date !== undefined && Number.isNaN(Date.parse(scenario.date))) yield `"${scenario.date}" is not a date.`;
}

export function parseScenario(text: string, fileName: string): Scenario {
  const invalid = (fault: string): UserError => new UserError(`The scenario ${fileName} is not valid: ${fault}`);
  let scenario: unknown;
  try {
    scenario = JSON.parse(text);
  } catch (error) {
    throw invalid((error as Error).message);
  }
  const { Ajv } = require("ajv") as typeof import("ajv");
  const validate = new Ajv({ verbose: true, allowUnionTypes: true, validateSchema: false }).compile<Scenario>(schema);
  if (!validate(scenario)) throw invalid(validate.errors?.map(describe)[0] ?? "");
  for (const fault of brokenReferences(scenario)) throw invalid(fault);
  return scenario;
}
