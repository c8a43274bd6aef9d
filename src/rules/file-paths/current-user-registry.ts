import { argumentsAs } from "../../analysis/arguments";
import { flowOf } from "../../analysis/paths/flow";
import { main } from "../examples";
import { defineRule } from "../rule";

const example = (root: string): string => main(`AIT_RegDeleteKey(${root}, "SOFTWARE'\\Ledger");`);

export const currentUserRegistry = defineRule({
  name: "current-user-registry",
  level: "notice",
  summary: () => ({
    en: "HKEY_CURRENT_USER may not be the registry of the PC's user.",
    ja: "HKEY_CURRENT_USER が、ログオン中のユーザーのレジストリを指さない場合があります。",
  }),
  explanation: () => ({
    en: "The manual says that while a user without administrator rights is logged on, `HKEY_CURRENT_USER` becomes `HKEY_USERS\\.DEFAULT`. The call then succeeds, and the user never sees the setting. A script for PCs whose users are all administrators may ignore this.",
    ja: "マニュアルによると、管理者権限のないユーザーのログオン中は、`HKEY_CURRENT_USER` が `HKEY_USERS\\.DEFAULT` になります。関数は成功しますが、設定はそのユーザーに反映されません。全ユーザーが管理者の環境では、この指摘を無視できます。",
  }),
  messages: () => ({
    user: {
      en: [
        "If the user who is logged on is not an administrator, this is HKEY_USERS\\.DEFAULT.",
        "Use HKEY_LOCAL_MACHINE if the software reads it.",
      ],
      ja: [
        "ログオン中のユーザーが管理者以外の場合、このキーは HKEY_USERS\\.DEFAULT になります。",
        "ソフトウェアが対応していれば、HKEY_LOCAL_MACHINE を使ってください。",
      ],
    },
  }),
  examples: () => ({ bad: example("HKEY_CURRENT_USER"), good: example("HKEY_LOCAL_MACHINE") }),
  check({ analysis, report }) {
    const currentUser = analysis.catalogue.macros.get("hkey_current_user")?.value;
    for (const { call } of argumentsAs(analysis, "registryPath")) {
      const [root] = call.arguments;
      if (root && analysis.derive(flowOf).knownValueOf(root) === currentUser) report(root, "user");
    }
  },
});
