# Files are chosen by name: by content, pre-commit takes a UTF-16 script for binary.
# What macOS and editors leave beside a script, such as ._a.ais, is no script.
# require_serial gives one tally and no mixed output; verbose shows the warnings of a run that passes.
- id: aitlint
  name: aitlint
  description: Check AIT installer scripts and PPDEFAIT.DMP.
  entry: aitlint
  language: node
  files: (?i)(\.ais|(^|/)ppdefait\.dmp)$
  exclude: (^|/)(\._|\.[#~]|~\$)[^/]*$
  require_serial: true
  verbose: true

- id: aitlint-fix
  name: aitlint --fix
  description: Fix what has one right answer in AIT installer scripts, and check the rest.
  entry: aitlint --fix
  language: node
  files: (?i)(\.ais|(^|/)ppdefait\.dmp)$
  exclude: (^|/)(\._|\.[#~]|~\$)[^/]*$
  require_serial: true
  verbose: true
