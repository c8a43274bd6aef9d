; One window with a control of each kind. test/runner/fixtures/gallery.json describes the same for the simulated host.
!include nsDialogs.nsh
!include WinMessages.nsh
Name "Gallery"
Caption "Gallery"
RequestExecutionLevel user
Page custom ShowGallery

Var NameBox
Var AgreeBox
Var ApplyButton
Var ColourList

!macro Label y text
  ${NSD_CreateLabel} 0 ${y} 60 16 "${text}"
  Pop $0
!macroend

!macro RightLabel y text
  ${NSD_CreateLabel} 220 ${y} 60 16 "${text}"
  Pop $0
!macroend

Function ShowGallery
  nsDialogs::Create 1018
  Pop $0
  !insertmacro Label 0 "&Name:"
  ${NSD_CreateText} 60 0 140 18 "nobody"
  Pop $NameBox
  ${NSD_CreateCheckbox} 0 22 70 16 "A&gree"
  Pop $AgreeBox
  ${NSD_OnClick} $AgreeBox Agree
  ${NSD_CreateButton} 80 22 60 18 "&Apply"
  Pop $ApplyButton
  EnableWindow $ApplyButton 0
  ${NSD_OnClick} $ApplyButton Apply
  ${NSD_CreateFirstRadioButton} 0 44 70 16 "Small"
  Pop $0
  ${NSD_Check} $0
  ${NSD_CreateAdditionalRadioButton} 80 44 70 16 "Large"
  Pop $0

  !insertmacro Label 64 "Colour:"
  ${NSD_CreateListBox} 60 64 140 34 ""
  Pop $ColourList
  ${NSD_LB_AddString} $ColourList "Red"
  ${NSD_LB_AddString} $ColourList "緑"
  !insertmacro Label 102 "Shape:"
  ${NSD_CreateDropList} 60 102 140 60 ""
  Pop $0
  ${NSD_CB_AddString} $0 "Round"
  ${NSD_CB_AddString} $0 "Square"

  !insertmacro Label 126 "Fruit:"
  nsDialogs::CreateControl SysListView32 ${DEFAULT_STYLES}|${WS_TABSTOP}|3 0 60 126 140 36 ""
  Pop $0
  System::Call '*(i 1, i 0, i 0, i 0, i 0, i 0, w "Apple", i 0, i 0, p 0) p .r1'
  SendMessage $0 0x104D 0 $1
  System::Call '*(i 1, i 1, i 0, i 0, i 0, i 0, w "Pear", i 0, i 0, p 0) p .r1'
  SendMessage $0 0x104D 0 $1

  !insertmacro Label 166 "Part:"
  nsDialogs::CreateControl SysTreeView32 ${DEFAULT_STYLES}|${WS_TABSTOP} 0 60 166 140 36 ""
  Pop $0
  System::Call '*(p 0, p 0, p 1, p 0, i 0, i 0, w "Tools", p 0, p 0, p 0) p .r1'
  SendMessage $0 0x1132 0 $1 $2
  System::Call '*(p r2, p 0, p 1, p 0, i 0, i 0, w "Editor", p 0, p 0, p 0) p .r1'
  SendMessage $0 0x1132 0 $1

  ${NSD_CreateButton} 220 0 60 18 "As&k"
  Pop $0
  ${NSD_OnClick} $0 Ask
  ${NSD_CreateButton} 220 22 60 18 "&Hang"
  Pop $0
  ${NSD_OnClick} $0 Hang

  !insertmacro RightLabel 44 "Password:"
  ${NSD_CreatePassword} 280 44 100 18 "sesame"
  Pop $0
  !insertmacro RightLabel 66 "Town:"
  ${NSD_CreateComboBox} 280 66 100 60 ""
  Pop $0
  !insertmacro RightLabel 92 "Extras:"
  nsDialogs::CreateControl LISTBOX ${DEFAULT_STYLES}|${WS_TABSTOP}|${LBS_MULTIPLESEL} 0 280 92 100 50 ""
  Pop $0
  ${NSD_LB_AddString} $0 "Maps"
  ${NSD_LB_AddString} $0 "Fonts"
  ${NSD_LB_AddString} $0 "Sounds"
  !insertmacro RightLabel 146 "Pages:"
  nsDialogs::CreateControl SysTabControl32 ${DEFAULT_STYLES}|${WS_TABSTOP} 0 280 146 140 24 ""
  Pop $0
  System::Call '*(i 1, i 0, i 0, i 0, w "General", i 0, i 0, p 0) p .r1'
  SendMessage $0 0x133E 0 $1
  System::Call '*(i 1, i 0, i 0, i 0, w "詳細", i 0, i 0, p 0) p .r1'
  SendMessage $0 0x133E 1 $1
  !insertmacro RightLabel 174 "Tasks:"
  nsDialogs::CreateControl SysListView32 ${DEFAULT_STYLES}|${WS_TABSTOP}|3 0 280 174 100 36 ""
  Pop $0
  SendMessage $0 0x1036 4 4
  System::Call '*(i 1, i 0, i 0, i 0, i 0, i 0, w "Icon", i 0, i 0, p 0) p .r1'
  SendMessage $0 0x104D 0 $1
  nsDialogs::Show
FunctionEnd

Function Agree
  Pop $0
  ${NSD_GetState} $AgreeBox $0
  EnableWindow $ApplyButton $0
FunctionEnd

Function Apply
  Pop $0
  ${NSD_GetText} $NameBox $0
  ${NSD_LB_GetSelection} $ColourList $1
  WriteRegStr HKCU "Software\Gallery" "Applied" "$0/$1"
FunctionEnd

Function Ask
  Pop $0
  System::Call 'user32::MessageBoxW(p $HWNDPARENT, w "Sure?", w "Question", i 0)'
FunctionEnd

Function Hang
  Pop $0
  Sleep 600000
FunctionEnd

Section
SectionEnd
