//! No command loses a file, and each output is what its name says.

use std::collections::BTreeMap;
use std::fs;
use std::path::PathBuf;

use crate::sandbox::Sandbox;

const CHECK: &str = "ifspec check --cases cases.yaml";

/// A sandbox with one file of each sort that commands read.
fn sandbox() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.cases(&["1=", "2="]).write("own/c.yaml", sandbox.read("cases.yaml"));
    sandbox.write("adapter.yaml", "{name: n, dialect: teco, command: [ifspec, eval, teco]}");
    sandbox.write("notes.md", "# Mine\n").write("package.json", "{\"name\": \"mine\"}");
    sandbox.write("empty", "").write("theirs/README.txt", "Mine.\n").write("shards/.keep", "");
    sandbox.sh(&format!("{CHECK} --baseline known.yaml --update-baseline --out run.json")).exits(0);
    let minimal = r#"{"format": 1, "implementation": {"name": "n"}, "results": []}"#;
    sandbox.write("minimal.json", minimal).write("shards/1.json", sandbox.read("run.json"));
    sandbox
}

fn contents(sandbox: &Sandbox) -> BTreeMap<PathBuf, Option<Vec<u8>>> {
    let files = ifspec_cases::text::files_below(&sandbox.path("")).unwrap();
    files.into_iter().map(|file| (file.clone(), fs::read(file).ok())).collect()
}

/// Each command exits 2 before it does anything.
#[track_caller]
fn assert_refused(sandbox: &Sandbox, commands: &[(&str, &str)]) {
    let before = contents(sandbox);
    for (command, says) in commands {
        let ran = sandbox.sh(&format!("ifspec {command}"));
        assert!(
            ran.code == Some(2) && ran.stdout.is_empty() && ran.stderr.contains(says),
            "{command}: {ran:?}"
        );
        assert!(contents(sandbox) == before, "{command}");
    }
}

#[test]
fn no_command_overwrites_a_file_that_it_reads() {
    let sandbox = sandbox();
    fs::hard_link(sandbox.path("run.json"), sandbox.path("hard.json")).unwrap();
    let commands = [
        "check --cases cases.yaml --out cases.yaml",
        "check --cases cases.yaml --out own/../cases.yaml",
        "check --with-cases own --junit own/c.yaml",
        "check adapter.yaml --out adapter.yaml",
        "check --dialect teco --out empty -- ifspec eval teco empty",
        "check --cases cases.yaml --baseline known.yaml --out known.yaml",
        "check --cases cases.yaml --baseline cases.yaml --update-baseline",
        "check --cases cases.yaml --failed shards --out shards/1.json",
        "check --cases cases.yaml --baseline known.yaml --junit known.yaml",
        "report run.json --out run.json",
        "report shards --format answers --out shards/1.json",
        "report run.json --cases cases.yaml --out cases.yaml",
        "diff run.json shards --format markdown --out hard.json",
        "cases export --cases cases.yaml --format json --out cases.yaml",
        "fuzz --diagnosis run.json --out run.json",
        "sweep adapter.yaml --out adapter.yaml",
    ];
    assert_refused(&sandbox, &commands.map(|command| (command, "this command reads it")));
}

#[test]
fn no_command_overwrites_a_file_that_it_did_not_write() {
    let sandbox = sandbox();
    let found = "format: 1\ndialect: teco\ncases:\n- id: fuzz/1\n  program: 1=\n  expect: {}\n";
    sandbox.write("added.yaml", format!("{found}- id: mine\n  program: 2=\n  expect: {{}}\n"));
    sandbox.write("clash/suite.json", "{}");
    let commands = [
        "check --out package.json",
        "check --out known.yaml",
        "check --out minimal.json",
        "check --junit run.json",
        "report --out notes.md",
        "report --format html --out run.json",
        "diff run.json shards --out notes.md",
        "cases export --out package.json",
        "cases export --out run.json",
        "cases export --cases cases.yaml --out theirs",
        "cases export --cases cases.yaml --out clash",
        "fuzz --out cases.yaml",
        "sweep --out added.yaml",
    ];
    assert_refused(&sandbox, &commands.map(|command| (command, "that ifspec wrote")));
}

#[test]
fn an_output_that_cannot_be_written_is_refused_before_the_run() {
    let twice = "two outputs would go there";
    assert_refused(
        &sandbox(),
        &[
            ("check --out new --junit own/../new", twice),
            ("check --out - --junit -", twice),
            ("check --baseline new.yaml --update-baseline --out new.yaml", twice),
            ("check --out newdir/", "names a folder"),
            ("check --junit own", "names a folder"),
            ("check --out empty/run.json", "cannot write empty/run.json"),
            ("check --baseline newdir/ --update-baseline", "names a folder"),
            ("fuzz --out newdir/", "names a folder"),
            ("report --out newdir/", "names a folder"),
            ("report --out all.json", "holds one run"),
            ("diff run.json shards --out d.html", "no format that fits"),
            ("cases export --format files --out -", "files need a folder"),
        ],
    );
}

#[cfg(unix)]
#[test]
fn links_are_followed() {
    let sandbox = sandbox();
    let link = |name, target| std::os::unix::fs::symlink(target, sandbox.path(name)).unwrap();
    link("soft", "cases.yaml");
    link("dangling", "new.json");
    assert_refused(
        &sandbox,
        &[
            ("check --cases cases.yaml --out soft", "reads it, as cases.yaml"),
            ("check --cases soft --out cases.yaml", "reads it, as soft"),
            ("check --out new.json --junit dangling", "two outputs"),
        ],
    );
    sandbox.sh(&format!("{CHECK} --out dangling")).exits(1);
    assert!(sandbox.path("dangling").is_symlink() && sandbox.json("new.json")["format"] == 1);

    let export = "cases export --cases cases.yaml --out carry";
    sandbox.sh(&format!("ifspec {export}")).exits(0);
    let program =
        fs::read_dir(sandbox.path("carry/programs")).unwrap().next().unwrap().unwrap().path();
    fs::remove_file(&program).unwrap();
    std::os::unix::fs::symlink(sandbox.path("notes.md"), program).unwrap();
    assert_refused(&sandbox, &[(export, "that ifspec wrote")]);
}

#[test]
fn every_command_can_be_run_again_over_its_own_output() {
    let sandbox = sandbox();
    sandbox.sh("ifspec check --dialect sprutcam --reading and-binds-tighter --out faulty.json");
    let commands = [
        "check --cases own --baseline known.yaml --out own/run.json --junit empty",
        "report run.json --out r.html",
        "report run.json --out r.md",
        "report run.json --out r.xml",
        "report run.json --out r.svg",
        "report run.json --out r.json",
        "report run.json --format answers --out r.json",
        "report minimal.json --out x.json",
        "report faulty.json --clause logic.no-priority --out bug.md",
        "diff run.json shards --out d.md",
        "diff run.json shards --out d.txt",
        "cases export --cases own --out carry",
        "cases export --cases own --out carry --program-encoding utf-16le",
        "cases export --cases own --out suite.JSON",
        "fuzz --dialect teco --count 1 --out none.yaml",
    ];
    for command in commands {
        sandbox.sh(&format!("ifspec {command} && ifspec {command}")).exits(0);
    }
    let faulty = "--dialect sprutcam --max-findings 1 --count 300 --out found.yaml --stream -- ifspec serve --reading and-binds-tighter";
    for _ in 0..2 {
        sandbox.sh(&format!("ifspec fuzz {faulty}")).exits(1);
    }
    assert_eq!(sandbox.json("r.json")["results"][1]["verdict"], "fail");
    assert!(
        sandbox.read("d.md").starts_with("**0 broken")
            && sandbox.read("d.txt").starts_with("old: ")
    );
}

#[test]
fn an_output_on_stdout_stands_alone() {
    let sandbox = sandbox();
    let known = format!("{CHECK} --baseline known.yaml");
    let ran = sandbox.sh(&format!("{known} --out -")).exits(0).says(&["1 known failure"]);
    assert_eq!(ran.stdout, sandbox.read("run.json"));
    let xml = sandbox.sh(&format!("{known} --junit -")).exits(0).stdout;
    assert!(xml.starts_with("<?xml") && xml.ends_with("</testsuites>\n"));
    assert!(sandbox.sh("ifspec cases export --cases own --out -").exits(0).stdout.starts_with('{'));
    assert!(!sandbox.path("-").exists());
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_stdout_is_named_in_the_error() {
    for command in ["schema run", "cases export --dialect teco", "clauses teco"] {
        let ran = Sandbox::new().sh(&format!("ifspec {command} > /dev/full"));
        ran.exits(2).says(&["cannot write to stdout"]);
    }
}

#[test]
fn an_empty_word_never_stands_for_the_references() {
    let sandbox = sandbox();
    let commands = [
        ("check --dialect teco --", "the command after `--` is empty"),
        ("check --dialect teco --cases own --baseline known.yaml --update-baseline --", "is empty"),
        ("check adapter.yaml --", "is empty"),
        ("check --dialect teco -- ''", "the command is empty"),
        ("check --stream -- ' ' x", "the command is empty"),
        ("check --stream --", "COMMAND"),
        ("fuzz --dialect teco --", "is empty"),
        ("sweep --dialect teco --", "is empty"),
        ("report --", "no run after `--`"),
        ("report ''", "RUN"),
        ("check ''", "ADAPTER"),
        ("check --dialect ''", "unknown dialect"),
        ("check --reading ''", "unknown reading"),
        ("check --dialect teco --answers ''", "--answers"),
        ("check adapter.yaml --executable ''", "--executable"),
        ("check --cases ''", "--cases"),
        ("check --with-cases ''", "--with-cases"),
        ("check --failed ''", "--failed"),
        ("check --baseline ''", "--baseline"),
        ("check --filter ''", "no case is selected"),
        ("check --clause ''", "no clause"),
        ("check --scope ''", "--scope"),
    ];
    assert_refused(&sandbox, &commands);
}
