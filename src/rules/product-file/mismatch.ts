// TRANSITION
export { namedScript, productFileMismatch, type NamedScript } from "./product-file-mismatch";
