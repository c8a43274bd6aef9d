import type { SignatureHelp, SignatureInformation } from "vscode-languageserver";
import { macrosFor } from "../language/catalogue";
import { formatSignature, type ApiFunction, type Signature } from "../language/functions";
import { callAround } from "./cursor";
import { describeFunction } from "./descriptions";
import type { OpenScript } from "./open-script";

function information(script: OpenScript, api: ApiFunction, form: Signature): SignatureInformation {
  return {
    label: formatSignature(api.name, form),
    documentation: describeFunction(script, api),
    parameters: form.parameters.map((parameter) => ({
      label: `${parameter.type} ${parameter.name}`,
      documentation: macrosFor(parameter, script.catalogue).join(", ") || undefined,
    })),
  };
}

export function signatureHelp(script: OpenScript, offset: number): SignatureHelp | undefined {
  const call = callAround(script, offset);
  if (call === undefined || call.api.forms.length === 0) return undefined;
  const { api, forms, index } = call;
  return {
    signatures: api.forms.map((form) => information(script, api, form)),
    activeSignature: Math.max(
      0,
      api.forms.findIndex((form) => form === forms[0]),
    ),
    activeParameter: index,
  };
}
