export const HELP = `Checks the AIT installer scripts (.ais) of Hitachi JP1.

Usage:
  aitlint [options] [paths...]  Check files, folders or globs. The default is
                                the current folder; "-" is stdin.
  aitlint rules                 List the rules.
  aitlint explain RULE          Describe a rule, given its name or vendor code.
  aitlint run SCRIPT            Run a script. See "aitlint run --help".
  aitlint api import MANUAL     Make declarations from your JP1 manual.
                                See "aitlint api --help".

Options:
  --format FORMAT        text (the default), json, sarif or github
  --output FILE          Write the report to a file.
  --sarif-file FILE      Also write a SARIF report to a file.
  --rule NAME=LEVEL      Set a rule to off, notice, warning or error.
                         Give it once for each rule.
  --config FILE          Use these settings, not the nearest aitlint.json.
  --encoding NAME        utf-8, utf-16le, utf-16be, shift_jis or windows-1252.
                         The default is to detect it.
  --max-warnings N       Fail if there are more than N warnings.
  --quiet                Report errors only.
  --fix                  Mend what has one right answer, and report the rest.
  --diff                 Print what --fix would change, and change nothing.
  --stdin-filename NAME  The file that stdin stands for.
  -h, --help             Print this text.
  --version              Print the version.

Exit codes:
  0  Passed.
  1  Errors, too many warnings, or changes shown by --diff.
  2  Could not do the job. The message names the cause.
`;
