// The types follow schemas/scenario.schema.json.
import type { ControlType } from "../host";

export interface Contents {
  /** A file's text, or null for a folder. */
  readonly files?: Readonly<Record<string, string | null>>;
  readonly registry?: Readonly<Record<string, Readonly<Record<string, string | number>>>>;
}

export interface Reaction extends Contents {
  readonly after?: number;
  readonly close?: boolean;
  readonly open?: string;
  readonly turnTo?: string;
  readonly exit?: number;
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
  readonly focused?: boolean;
  readonly default?: boolean;
  readonly password?: boolean;
  readonly items?: readonly string[];
  readonly checkedItems?: readonly string[];
  readonly multiple?: boolean;
  readonly bounds?: readonly [number, number, number, number];
  readonly onClick?: Reactions;
}

export interface MenuItemDescription {
  readonly text: string;
  readonly enabled?: boolean;
  readonly menu?: readonly MenuItemDescription[];
  readonly onClick?: Reactions;
}

export interface WindowDescription {
  readonly caption: string;
  readonly class?: string;
  readonly modal?: boolean;
  readonly hung?: boolean;
  readonly controls?: readonly ControlDescription[];
  readonly menu?: readonly MenuItemDescription[];
  readonly onKey?: Readonly<Record<string, Reactions>>;
  readonly onOpen?: Reactions;
}

/** What must hold after a run. `false` stands for something that must not be there. */
export interface Expectations {
  readonly returnCode?: number | "failure";
  /** A text is a part of the file. */
  readonly files?: Readonly<Record<string, string | boolean>>;
  readonly registry?: Readonly<Record<string, false | Readonly<Record<string, string | number | false>>>>;
  readonly log?: readonly string[];
}

export interface Scenario extends Contents {
  readonly script?: string;
  readonly set?: Readonly<Record<string, string>>;
  readonly expect?: Expectations;
  readonly programs?: Readonly<Record<string, Reactions>>;
  readonly windows?: Readonly<Record<string, WindowDescription>>;
  readonly onStart?: Reactions;
  readonly environment?: Readonly<Record<string, string>>;
  readonly date?: string;
  readonly screen?: readonly [width: number, height: number];
}

/** Stands for the text of the control with that name. */
export const PLACEHOLDER = /\$\{(\w+)\}/g;

export const listed = (reactions: Reactions | undefined): Reaction[] => [reactions ?? []].flat();
