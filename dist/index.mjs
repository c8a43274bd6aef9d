import library from "./index.js";

export const { fix, lint, lintFiles, rules } = library;
export default library;
