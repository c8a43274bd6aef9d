/** Documented: a script reports its result by posting the window message that its product listens for. */
export const QUIT_MESSAGES = {
  "software-distribution": "DMP_REC_QUIT",
  itdm2: "ITM_REC_QUIT",
} as const;

export type Product = keyof typeof QUIT_MESSAGES;

export const PRODUCTS = Object.keys(QUIT_MESSAGES) as readonly Product[];

/** Windows ignores letter case in the names of registered messages. */
export function productListeningFor(message: string): Product | undefined {
  return PRODUCTS.find((product) => QUIT_MESSAGES[product] === message.toUpperCase());
}
