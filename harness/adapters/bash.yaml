# GNU Bash in its POSIX mode: https://www.gnu.org/software/bash/
format: 1
name: bash
dialect: sh
executable: bash
command: ["{exe}", --posix, "{}"]
# The shell finds no command but its own, and learns nothing from the user's environment.
inherit: []
environment: {PATH: "{dir}/bin", LC_ALL: C}
files: {bin/: ""}
version:
  command: ["{exe}", --version]
  pattern: 'version (\d+(?:\.\d+)*)'
endings:
  - {exit: [0], status: ok}
  # Any other ordinary status is an error, and so are those for a command that could not be run.
  - {stderr: '(?<message>.*)\s*\z', traceback: false, status: run-error}
  - {exit: [126, 127, 255], stderr: '(?<message>.*)\s*\z', traceback: false, status: run-error}
