# The ash of BusyBox: https://busybox.net/
format: 1
name: busybox
dialect: sh
executable: busybox
command: ["{exe}", sh, "{}"]
# The shell finds no command but its own, and learns nothing from the user's environment.
inherit: []
environment: {PATH: "{dir}/bin", LC_ALL: C}
files: {bin/: ""}
version:
  command: ["{exe}", --help]
  pattern: 'BusyBox v(\S+)'
endings:
  - {exit: [0], status: ok}
  # Any other ordinary status is an error, and so are those for a command that could not be run.
  - {stderr: '(?<message>.*)\s*\z', traceback: false, status: run-error}
  - {exit: [126, 127, 255], stderr: '(?<message>.*)\s*\z', traceback: false, status: run-error}
