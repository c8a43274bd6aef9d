import { productListeningFor, QUIT_MESSAGES } from "../language/products";
import { nearest } from "../source/nearest";

/** The quit message that a name is, or is a misspelling of. */
export function quitMessageMeantBy(name: string): string | undefined {
  const product = productListeningFor(name);
  if (product !== undefined) return QUIT_MESSAGES[product];
  return nearest(name.trim(), Object.values(QUIT_MESSAGES), /rec.?quit/i.test(name) ? 5 : 2);
}
