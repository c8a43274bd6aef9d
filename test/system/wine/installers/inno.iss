; A Japanese 32-bit wizard. Its windows are no dialogs, its IDs change with every run, and its tasks are painted into a list.
[Setup]
AppName=勤怠管理
AppVersion=2.1
DefaultDirName={autopf}\Kintai
DisableDirPage=no
DisableProgramGroupPage=yes
LicenseFile=..\..\..\..\LICENSE
UserInfoPage=yes
Uninstallable=no
Compression=none

[Languages]
Name: japanese; MessagesFile: "compiler:Languages\Japanese.isl"

[Components]
Name: program; Description: "本体"; Types: full custom; Flags: fixed
Name: reports; Description: "帳票"; Types: full

[Types]
Name: full; Description: "すべて"
Name: custom; Description: "カスタム"; Flags: iscustom

[Tasks]
Name: samples; Description: "サンプルデータを追加する"; Flags: unchecked
Name: guide; Description: "操作ガイドを追加する"

[Files]
Source: "..\..\..\..\LICENSE"; DestDir: "{app}"
Source: "..\..\..\..\LICENSE"; DestDir: "{app}"; DestName: "samples.txt"; Tasks: samples
Source: "..\..\..\..\LICENSE"; DestDir: "{app}"; DestName: "guide.txt"; Tasks: guide
Source: "..\..\..\..\LICENSE"; DestDir: "{app}"; DestName: "reports.txt"; Components: reports

[Registry]
Root: HKLM; Subkey: "Software\Kintai"; ValueType: string; ValueName: "User"; ValueData: "{userinfoname}"

[Code]
function CheckSerial(Serial: String): Boolean;
begin
  Result := Serial = 'K7Q2-M4X9-T5B8';
end;
