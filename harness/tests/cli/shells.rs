//! The adapters of the dialect sh, on whichever shells this machine has.

#![cfg(unix)]

use ifspec::Verdict;

use crate::sandbox::Sandbox;

const SHELLS: &[&str] = &["bash", "busybox", "dash", "ksh93", "mksh", "posh", "yash", "zsh"];

#[test]
fn an_adapter_gives_a_shell_nothing_to_work_with() {
    let sandbox = Sandbox::new();
    // A stand-in for a shell, which tells what it was given before it prints what the smoke test wants.
    let log = sandbox.path("log");
    let spy = format!(
        "{{ echo \"${{SECRET-none}} $LC_ALL\" \"$(cd \"$PATH\" && echo *)\" *; read -r line && echo input; }} >> '{}'\n\
         echo ready",
        log.display()
    );
    sandbox.script("spy", &format!("case $* in *.sh) ;; *) exit ;; esac\n{spy}"));
    sandbox.write(
        "own.yaml",
        r#"{dialect: sh, cases: [{id: a, program: echo ready, expect: {output: "ready\n"}}]}"#,
    );
    for shell in SHELLS {
        sandbox.write("log", "");
        sandbox
            .sh(&format!(
                "echo a | SECRET=a ifspec check {shell} --executable ./spy --cases own.yaml"
            ))
            .exits(0);
        let on_path = if *shell == "yash" { "[ echo false test true" } else { "*" };
        assert_eq!(
            sandbox.read("log"),
            format!("none C {on_path} bin program.sh\n").repeat(2),
            "{shell}"
        );
    }
}

#[test]
fn a_failing_status_is_an_error_and_a_signal_is_a_crash() {
    let sandbox = Sandbox::new();
    let body = "read -r first < \"$1\"\n\
                case $first in 'exit '*) exit \"${first#exit }\" ;; false) kill -9 $$ ;; esac\n\
                echo ready";
    sandbox.script("fake", body);
    let case = |(id, program): (&str, &str)| serde_json::json!({"id": id, "program": format!("{program}\n"), "expect": {"status": "run-error"}});
    let cases = [
        ("one", "exit 1"),
        ("usual", "exit 69"),
        ("last", "exit 255"),
        ("child", "exit 139"),
        ("signal", "false"),
    ];
    sandbox.write(
        "own.yaml",
        serde_json::json!({"dialect": "sh", "cases": cases.map(case)}).to_string(),
    );
    sandbox.sh("ifspec check dash --executable ./fake --cases own.yaml --out run.json").exits(1);
    sandbox.assert_verdicts(&[
        ("one", "pass"),
        ("usual", "pass"),
        ("last", "pass"),
        ("child", "crash"),
        ("signal", "crash"),
    ]);
}

#[test]
fn a_plain_command_gets_the_verdicts_of_the_shipped_adapter() {
    let sandbox = Sandbox::new();
    let verdicts = |target: &str| {
        let ran = sandbox.sh(&format!("ifspec check --timeout 60 --out run.json {target}"));
        (ran.code != Some(2)).then(|| sandbox.verdicts())
    };
    let Some(shipped) = verdicts("dash") else {
        sandbox.sh("command -v dash || exit 1").exits(1);
        return;
    };
    assert_eq!(verdicts("--dialect sh -- dash {}"), Some(shipped));
}

#[test]
fn a_plain_shell_that_dies_does_not_pass_for_one_that_fails() {
    let sandbox = Sandbox::new();
    let deaths = [
        ("signal", "kill -9 $$"),
        ("child", "exit 139"),
        ("rust", "exit 101"),
        ("python", "echo 'Traceback (most recent call last):' >&2; exit 1"),
        ("node", "echo '    at run (/sh.js:3:9)' >&2; exit 1"),
        ("go", "echo 'goroutine 1 [running]:' >&2; exit 2"),
    ];
    let errors =
        [("three", "echo \"$WORD\" >&2; exit 3"), ("last", "exit 255"), ("own", "exit 70")];
    let others = [("rejected", "exit 65"), ("declined", "exit 69")];
    let case = |(id, end): &(&str, &str)| serde_json::json!({"id": id, "program": format!("echo a; {end}"), "expect": {"status": "run-error", "output": "a\n"}});
    let cases: Vec<_> = deaths.iter().chain(&errors).chain(&others).map(case).collect();
    sandbox.write("own.yaml", serde_json::json!({"dialect": "sh", "cases": cases}).to_string());
    sandbox.write("bare.yaml", "{name: bare, dialect: sh, command: [sh, '{}']}");
    let mut expected = vec![("rejected", "fail"), ("declined", "unsupported")];
    expected.extend(deaths.map(|(id, _)| (id, "crash")));
    expected.extend(errors.map(|(id, _)| (id, "pass")));
    for target in ["--dialect sh -- sh {}", "bare.yaml"] {
        sandbox
            .sh(&format!("WORD=b ifspec check --cases own.yaml --out run.json {target}"))
            .exits(1);
        sandbox.assert_verdicts(&expected);
        let three = sandbox.result("sh/three");
        assert_eq!(three["answer"]["message"], "b");
        assert_eq!(three["evidence"]["exit_code"], 3);
    }
}

#[test]
fn no_shipped_adapter_takes_a_traceback_for_an_error() {
    let sandbox = Sandbox::new();
    sandbox.script("fake", "for last; do :; done; [ -f \"$last\" ] && . \"$last\"");
    let ends = [
        ("error", "echo 'sh: no' >&2; exit 1", "pass"),
        ("python", "echo 'Traceback (most recent call last):' >&2; exit 1", "crash"),
        ("perl", "echo 'Died at sh.pl line 4.' >&2; exit 255", "crash"),
    ];
    let case = |(id, end, _)| serde_json::json!({"id": id, "program": end, "expect": {"status": "run-error"}});
    sandbox.write(
        "own.yaml",
        serde_json::json!({"dialect": "sh", "cases": ends.map(case)}).to_string(),
    );
    for shell in SHELLS {
        let flags = "--executable ./fake --cases own.yaml --out run.json";
        sandbox.sh(&format!("ifspec check {shell} {flags}")).exits(1);
        sandbox.assert_verdicts(&ends.map(|(id, _, verdict)| (id, verdict)));
    }
}

#[test]
fn an_ending_can_name_a_traceback_as_a_crash() {
    let sandbox = Sandbox::new();
    let endings = "[{traceback: true, status: crash}, {exit: [0, 1], status: ok}]";
    sandbox.write("a.yaml", format!("{{name: a, dialect: sh, command: [sh], endings: {endings}}}"));
    let died = "{id: died, program: 'echo \"stack traceback:\" >&2', expect: {}}";
    let lived = "{id: lived, program: exit 1, expect: {}}";
    sandbox.write("own.yaml", format!("{{dialect: sh, cases: [{died}, {lived}]}}"));
    sandbox.sh("ifspec check a.yaml --cases own.yaml --out run.json").exits(1);
    sandbox.assert_verdicts(&[("died", "crash"), ("lived", "pass")]);
}

#[test]
fn a_compile_step_with_no_endings_rejects_by_the_dialect_s_codes() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "own.yaml",
        "{dialect: sh, cases: [{id: a, program: fi, expect: {status: compile-error}}]}",
    );
    let compile = "compile: {command: [sh, -c, 'sh -n \"$0\" || exit 4', '{}']}";
    sandbox.write("a.yaml", format!("{{name: a, dialect: sh, {compile}, command: [sh, '{{}}']}}"));
    sandbox.sh("ifspec check a.yaml --cases own.yaml --out run.json").exits(0);
    assert_eq!(sandbox.result("sh/a")["evidence"]["exit_code"], 4);
}

#[test]
fn each_installed_shell_chooses_its_branches() {
    let sandbox = Sandbox::new();
    for shell in SHELLS {
        let ran = sandbox.sh(&format!("ifspec check {shell} --filter 'if/elif-*' --timeout 60"));
        // A shell that is missing, or too old for the adapter's options, is a setup error.
        if ran.code == Some(2) {
            ran.says(&["setup"]);
        } else {
            ran.exits(0).says(&["ok: "]);
        }
    }
}

#[test]
fn the_published_runs_show_the_known_faults() {
    let runs = ifspec::reports::published().unwrap();
    let run = |name: &str| runs.iter().find(|it| it.implementation.name == name).unwrap();
    for (name, case, reading) in [
        ("dash", "sh/test/not-not-n", "test-negates-once"),
        ("posh", "sh/errexit/last-of-and", "errexit-spares-chains"),
        ("just-bash", "sh/pattern/not-a-number", "sets-are-not-negated"),
    ] {
        assert_eq!(run(name).result(case).unwrap().verdict, Verdict::Fail, "{name}");
        assert_eq!(run("bash").result(case).unwrap().verdict, Verdict::Pass, "{case}");
        let causes = &run(name).dialects[0].diagnosis.causes;
        let cause = causes.iter().find(|it| it.reading == reading).unwrap();
        assert!(cause.explains.iter().any(|it| it == case), "{name}");
    }
    for name in ["just-bash", "bashkit"] {
        assert!(run(name).implementation.note.contains("aims at bash"));
    }
}

#[test]
fn lint_refuses_a_case_that_could_write_a_file() {
    let sandbox = Sandbox::new();
    sandbox.write("own.yaml", "{dialect: sh, cases: [{id: a, program: echo a > b, expect: {}}]}");
    sandbox.sh("ifspec cases lint --cases own.yaml").exits(1).says(&["sh/a", "redirection"]);
}
