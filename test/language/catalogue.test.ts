import assert from "node:assert/strict";
import { test } from "node:test";
import { BUILT_IN_FUNCTIONS } from "../../src/language/built-ins";
import { BUILT_IN_CATALOGUE, extendCatalogue, macrosFor } from "../../src/language/catalogue";
import { formatSignature } from "../../src/language/functions";
import { parseDeclarations } from "../../src/syntax/declarations";

const declared = (text) => extendCatalogue(BUILT_IN_CATALOGUE, parseDeclarations(text, "api.txt")).functions;
const meanings = ({ forms }) =>
  forms.map(({ parameters }) => parameters.map(({ role, handle, family }) => role ?? handle ?? family));

test("no recalled form is enforced, and every other form is", () => {
  for (const { name, evidence, signatures, forms } of BUILT_IN_FUNCTIONS)
    assert.deepEqual(signatures, evidence === "unconfirmed" ? [] : forms, name);
});

test("every family that a parameter names has macros", () => {
  for (const { name, forms } of BUILT_IN_FUNCTIONS) {
    for (const parameter of forms.flatMap(({ parameters }) => parameters).filter(({ family }) => family))
      assert.ok(macrosFor(parameter, BUILT_IN_CATALOGUE).length > 1, `${name}: ${parameter.family}`);
  }
});

test("a choice of arguments gives a form for each, and a form shows its traits", () => {
  const { name, forms, traits } = BUILT_IN_CATALOGUE.functions.get("ait_imegetopenstatus");
  assert.deepEqual(
    forms.map((form) => [formatSignature(name, form), form.omitsWindow]),
    [
      ["integer AIT_IMEGetOpenStatus()", true],
      ["integer AIT_IMEGetOpenStatus(integer window)", false],
    ],
  );
  assert.deepEqual(traits, { tristate: true });
  assert.equal(BUILT_IN_CATALOGUE.functions.get("ait_selectlistitem").forms.length, 4);
});

test("a declaration replaces the forms, and keeps the traits and what agrees of the meanings", () => {
  const api = declared(`bool AIT_CtrlClick(integer nID, integer nType, integer nButton [, float fTimeOut]);
    bool AIT_CtrlClick(string strCaption, integer nType, bool bNew, integer nButton);`).get("ait_ctrlclick");
  assert.deepEqual([api.evidence, api.signatures, api.traits.needsActiveWindow], ["declared", api.forms, true]);
  assert.deepEqual(meanings(api), [
    ["controlId", "control type", "mouse button", "timeOut"],
    ["controlCaption", "control type", undefined, undefined],
  ]);
});

test("a function that is declared to give a bool no longer gives 1, 0 or -1", () => {
  const { traits } = declared("bool AIT_ExistWindow(string a, string b);").get("ait_existwindow");
  assert.deepEqual([traits.tristate, traits.findsWindow], [undefined, true]);
});
