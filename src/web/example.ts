import type { Wording } from "../messages/message";

interface ExampleWords {
  readonly opening: string;
  readonly product: string;
  readonly caption: string;
}

/** It has one mistake that only its paths show, and one that a click fixes. */
function example({ opening, product, caption }: ExampleWords): string {
  return String.raw`// ${opening}
PACKAGE_INFO
{
    PackageID = "LEDGER";
    Product = "${product}";
    Version = "0210";
    InstallerName = "setup.exe";
    InstallDrive = "C:";
    InstallDirectory = "'\Ledger";
}
DEFINE
{
    integer tries = 0;
    integer quit;
}
MAIN
{
    AIT_Exec(InstallerName, SW_SHOWNORMAL);
    while (tries < 60)
        if (AIT_FocusWindow("${caption}", "#32770", 0.0) > 0)
            AIT_PlayKey("{ENTER}");
            break;
        endif;
        tries = tries + 1;
        AIT_Sleep(1);
    loop;
    quit = AIT_RegisterWindowMessage("ITM_REC_QUIT");
    AIT_PostMessage(HWND_BROADCAST, quit, 0, 0);
}
ERROR
{
    quit = AIT_RegisterWindowMessage("ITM_REC_QUIT");
    AIT_PostMessage(HWND_BROADCAST, quit, 1, 0);
}
`;
}

export const EXAMPLE: Wording = {
  en: example({
    opening: "An example. Edit it, or drop your own scripts here.",
    product: "Ledger",
    caption: "Ledger Setup",
  }),
  ja: example({
    opening: "サンプルです。編集するか、お手元のスクリプトをドロップしてください。",
    product: "台帳",
    caption: "台帳 セットアップ",
  }),
};
