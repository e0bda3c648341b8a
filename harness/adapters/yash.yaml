# Yet another shell in its POSIX mode: https://github.com/magicant/yash
format: 1
name: yash
dialect: sh
executable: yash
command: ["{exe}", --posix, "{}"]
# The shell finds no command but its own, and learns nothing from the user's environment.
inherit: []
environment: {PATH: "{dir}/bin", LC_ALL: C}
files: {bin/: ""}
# yash runs one of these built-ins only if PATH has a utility of that name, so they are linked first.
compile:
  command:
    - /bin/sh
    - -c
    - |
      PATH=/usr/bin:/bin
      for name in echo false test true [; do
        if [ -x "/usr/bin/$name" ]; then folder=/usr/bin; else folder=/bin; fi
        set -- "$@" "$folder/$name"
      done
      exec ln -s "$@" bin
version:
  command: ["{exe}", --version]
  pattern: 'version (\S+)'
endings:
  - {exit: [0], status: ok}
  # Any other ordinary status is an error, and so are those for a command that could not be run.
  - {stderr: '(?<message>.*)\s*\z', traceback: false, status: run-error}
  - {exit: [126, 127, 255], stderr: '(?<message>.*)\s*\z', traceback: false, status: run-error}
