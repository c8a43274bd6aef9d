; Ends before it shows a window, as an installer does whose prerequisite is missing.
Name "Dies"
RequestExecutionLevel user

Function .onInit
  SetErrorLevel 1603
  Quit
FunctionEnd

Section
SectionEnd
