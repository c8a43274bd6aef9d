/**
 * How we know a fact about AIT.
 * - documented: read in the vendor's manual.
 * - inferred: follows from the manual's samples and prose.
 * - unconfirmed: recalled by a model and seen in no source. Never grounds for an error.
 * - declared: taken from the user's own declarations file.
 */
export type Evidence = "documented" | "inferred" | "unconfirmed" | "declared";
