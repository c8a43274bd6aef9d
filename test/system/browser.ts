import { createRequire } from "node:module";
import path from "node:path";
import { after } from "node:test";
import { installedTools } from "./tools";

/** Loads one of the packages that drive and examine the browser. */
export function browserTool(name: "playwright-core" | "axe-core") {
  const folder = installedTools("browser", ["playwright-core@1.66.1", "axe-core@4.14.1"]);
  return createRequire(path.join(folder, "package.json"))(name);
}

let started;
after(async () => (await started)?.close());

/**
 * A tab of Debian's Chromium, in a profile of its own. `options` are those of Playwright's `newContext`.
 * It reaches only files and the loopback address, and `refused` lists what else it asked for.
 */
export async function newTab(options = {}) {
  const executablePath = process.env.CHROMIUM ?? "/usr/bin/chromium";
  started ??= browserTool("playwright-core").chromium.launch({ executablePath, args: ["--no-sandbox"] });
  const context = await (await started).newContext(options);
  const refused: string[] = [];
  await context.route(
    ({ protocol, hostname }: URL) => protocol !== "file:" && hostname !== "127.0.0.1",
    (route) => {
      refused.push(route.request().url());
      return route.abort();
    },
  );
  return { page: await context.newPage(), refused };
}
