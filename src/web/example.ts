import type { Wording } from "../messages/message";

interface ExampleWords {
  readonly opening: string;
  readonly product: string;
  readonly caption: string;
}

/** It has one mistake that only its paths show, and one that a click fixes. */
function example({ opening, product, caption }: ExampleWords): string {
  return String.raw`// ${opening}
PACKAGE_INFO {
    PackageID = "LEDGER";
    Product = "${product}";
    Version = "0210";
    InstallerName = "setup.exe";
    InstallDrive = "C:";
    InstallDirectory = "'\Ledger";
}
DEFINE {
    integer result = 0;
    integer tries, quit;
}
MAIN {
    if (AIT_Exec(InstallerName, SW_SHOWNORMAL))
        for (tries = 0; tries < 300; tries = tries + 1)
            if (AIT_FocusWindow("${caption}", "#32770", 0.0) > 0)
                AIT_PlayKey("{ENTER}");
                break;
            endif;
            AIT_Sleep(1);
        next;
    else
        result = 2;
    endif;
    quit = AIT_RegisterWindowMessage("ITM_REC_QUIT");
    AIT_PostMessage(HWND_BROADCAST, quit, result, 0);
}
ERROR {
    quit = AIT_RegisterWindowMessage("ITM_REC_QUIT");
    AIT_PostMessage(HWND_BROADCAST, quit, 1, 0);
}
`;
}

export const EXAMPLE: Wording = {
  en: example({
    opening: "An example. Edit it, or drop your own scripts here.",
    product: "Ledger",
    caption: "Setup Complete",
  }),
  ja: example({
    opening: "サンプルです。編集するか、お手元のスクリプトをドロップしてください。",
    product: "台帳",
    caption: "セットアップ完了",
  }),
};
