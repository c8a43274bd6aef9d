// TRANSITION
export { invalidProductFile } from "./invalid-product-file";
