; The installer that examples/scenarios/notes.ais drives.
!include MUI2.nsh
Name "Notes"
InstallDir "C:\Default"
RequestExecutionLevel admin

Var EditionList
Var Edition

!define MUI_ABORTWARNING
!define MUI_LICENSEPAGE_CHECKBOX
!insertmacro MUI_PAGE_LICENSE "../../../../LICENSE"
!insertmacro MUI_PAGE_DIRECTORY
Page custom ShowEditions LeaveEditions
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_LANGUAGE English

Function ShowEditions
  !insertmacro MUI_HEADER_TEXT "Choose Edition" "Choose the edition to install."
  nsDialogs::Create 1018
  Pop $0
  ${NSD_CreateLabel} 0 0 100% 12u "&Edition:"
  Pop $0
  ${NSD_CreateListBox} 0 14u 100% 60u ""
  Pop $EditionList
  ${NSD_LB_AddString} $EditionList "Home"
  ${NSD_LB_AddString} $EditionList "Office"
  ${NSD_OnChange} $EditionList ChooseEdition
  nsDialogs::Show
FunctionEnd

; The choice is taken from the list's notification, as many installers take it.
Function ChooseEdition
  Pop $0
  ${NSD_LB_GetSelection} $EditionList $Edition
FunctionEnd

Function LeaveEditions
  StrCmp $Edition "" 0 +2
  Abort
FunctionEnd

Section
  SetOutPath $INSTDIR
  File "../../../../LICENSE"
  WriteINIStr "$INSTDIR\notes.ini" "Notes" "Edition" $Edition
  SetRegView 32
  WriteRegStr HKLM "Software\Notes" "InstallDir" $INSTDIR
SectionEnd
