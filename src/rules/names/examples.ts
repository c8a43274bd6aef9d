import { main } from "../examples";

export const INSTALL = "AIT_Exec(InstallerName, SW_SHOWNORMAL);";

export function skipIfInstalled(label: string): string[] {
  return ['if (AIT_FileExists("ledger.ini") == 1)', `    goto ${label};`, "endif;"];
}

export const SOUND_JUMP = main(...skipIfInstalled("Finished"), INSTALL, "Finished:");
