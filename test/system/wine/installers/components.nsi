; A Japanese wizard with NSIS's component tree, whose check boxes are pictures.
!include MUI2.nsh
Name "在庫管理"
InstallDir "$PROGRAMFILES\Zaiko"
RequestExecutionLevel admin
!insertmacro MUI_PAGE_COMPONENTS
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_LANGUAGE Japanese

!macro Install name
  SetOutPath $INSTDIR
  File /oname=${name} "../../../../LICENSE"
!macroend

Section "プログラム"
  SectionIn RO
  !insertmacro Install program.txt
SectionEnd

SectionGroup /e "付属品"
  Section "帳票"
    !insertmacro Install forms.txt
  SectionEnd
  Section /o "辞書"
    !insertmacro Install dictionary.txt
  SectionEnd
SectionGroupEnd
