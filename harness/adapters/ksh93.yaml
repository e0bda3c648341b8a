# KornShell 93u+m in its POSIX mode: https://github.com/ksh93/ksh
format: 1
name: ksh93
dialect: sh
executable: ksh93
command: ["{exe}", -o, posix, "{}"]
# The shell finds no command but its own, and learns nothing from the user's environment.
inherit: []
environment: {PATH: "{dir}/bin", LC_ALL: C}
files: {bin/: ""}
version:
  command: ["{exe}", -c, 'echo "$KSH_VERSION"']
  pattern: '(93\S+)'
endings:
  - {exit: [0], status: ok}
  # Any other ordinary status is an error, and so are those for a command that could not be run.
  - {stderr: '(?<message>.*)\s*\z', traceback: false, status: run-error}
  - {exit: [126, 127, 255], stderr: '(?<message>.*)\s*\z', traceback: false, status: run-error}
