// An esbuild plugin that turns each for…of over an array into a loop with an index. V8 runs those faster until it has
// optimised them, and optimises them with less work, and a run of the CLI is too short for the difference to fade.
import path from "node:path";
import type { Plugin } from "esbuild";
import ts from "typescript";
import { applyEdits, insert, replace, type Edit } from "../src/source/edits";

/** Like an array's iterator, the new loop reads the length on each pass. A label before it still names it. */
export function withIndexedLoops(file: ts.SourceFile, checker: ts.TypeChecker): string {
  const isArray = (type: ts.Type): boolean =>
    type.isUnion() ? type.types.every(isArray) : checker.isArrayType(type) || checker.isTupleType(type);
  const declaresAndWalksArray = ({ awaitModifier, initializer, expression }: ts.ForOfStatement): boolean =>
    !awaitModifier && ts.isVariableDeclarationList(initializer) && isArray(checker.getTypeAtLocation(expression));
  const edits: Edit[] = [];
  const visit = (node: ts.Node): void => {
    if (!ts.isForOfStatement(node) || !declaresAndWalksArray(node)) {
      node.forEachChild(visit);
      return;
    }
    const { initializer, expression, statement } = node;
    const step = `); $index < $list.length; $index++) { ${initializer.getText()} = $list[$index]; `;
    edits.push(replace({ start: node.getStart(), end: expression.getStart() }, "for (let $index = 0, $list = ("));
    visit(expression);
    edits.push(replace({ start: expression.end, end: statement.getStart() }, step));
    visit(statement);
    edits.push(insert(node.end, " }"));
  };
  visit(file);
  return applyEdits(file.text, edits);
}

export function indexedLoops(entry: string): Plugin {
  const { config } = ts.readConfigFile("tsconfig.json", (name) => ts.sys.readFile(name)) as { config: unknown };
  const program = ts.createProgram([path.resolve(entry)], ts.parseJsonConfigFileContent(config, ts.sys, ".").options);
  return {
    name: "indexed-loops",
    setup(plugin) {
      plugin.onLoad({ filter: /\.ts$/ }, ({ path: name }) => {
        const file = program.getSourceFile(name);
        return file && { contents: withIndexedLoops(file, program.getTypeChecker()), loader: "ts" };
      });
    },
  };
}
