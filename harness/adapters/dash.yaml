# The Debian Almquist shell: http://gondor.apana.org.au/~herbert/dash/
format: 1
name: dash
dialect: sh
executable: dash
command: ["{exe}", "{}"]
# The shell finds no command but its own, and learns nothing from the user's environment.
inherit: []
environment: {PATH: "{dir}/bin", LC_ALL: C}
files: {bin/: ""}
# dash cannot tell its version, so Debian's package manager is asked about the system's own copy.
version:
  command:
    - /bin/sh
    - -c
    - 'case $0 in /bin/dash | /usr/bin/dash) /usr/bin/dpkg-query -W dash ;; esac'
    - "{exe}"
  pattern: '\Adash\s+(\S+)'
endings:
  - {exit: [0], status: ok}
  # Any other ordinary status is an error, and so are those for a command that could not be run.
  - {stderr: '(?<message>.*)\s*\z', traceback: false, status: run-error}
  - {exit: [126, 127, 255], stderr: '(?<message>.*)\s*\z', traceback: false, status: run-error}
