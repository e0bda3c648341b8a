//! What a diff calls each change.

use ifspec_reports::{Diff, Record};
use serde_json::{Value, json};

use crate::runs::{minimal, ok, partial, record, result, run, shaky};
use crate::uncoloured;

const BINDING: &str = "toy/logic/or";
const OPEN: &str = "toy/number/wide";
const FAULTS: [&str; 4] = ["fail", "crash", "timeout", "unsupported"];

fn holding(results: &[Value]) -> Record {
    record(&run("mine", &[], results))
}

/// The heading under which the only case stands. It is empty for an unchanged case.
fn kind_between(old: &Record, new: &Record) -> String {
    let diff = Diff::new(old, new);
    let markdown = diff.markdown();
    let kind = markdown.lines().find_map(|line| line.strip_prefix("### 1 ")).unwrap_or_default();
    assert_eq!(diff.broke(), kind == "broken");
    assert!(kind.is_empty() || uncoloured(&diff.terminal()).contains(&format!("\n{kind} (1)\n")));
    kind.to_owned()
}

/// An empty verdict stands for a record that lacks the case.
fn kind(id: &str, old: &str, new: &str) -> String {
    let side = |verdict: &str| match verdict {
        "" => holding(&[]),
        _ => holding(&[result(id, verdict, json!({}))]),
    };
    kind_between(&side(old), &side(new))
}

#[test]
fn a_binding_case_breaks_and_is_fixed() {
    for fault in FAULTS {
        assert_eq!(kind(BINDING, "pass", fault), "broken");
        assert_eq!(kind("toy/own", "pass", fault), "broken");
        assert_eq!(kind(BINDING, fault, "pass"), "fixed");
        assert_eq!(kind(BINDING, fault, fault), "");
    }
    assert_eq!(kind(BINDING, "fail", "crash"), "changed");
}

#[test]
fn an_open_case_only_changes() {
    for fault in FAULTS {
        for answered in ["noted", "pass"] {
            assert_eq!(kind(OPEN, answered, fault), "changed");
            assert_eq!(kind(OPEN, fault, answered), "changed");
        }
    }
}

#[test]
fn a_case_that_was_not_judged_is_shown_and_neither_fixed_nor_broken() {
    for old in ["pass", "fail", "stale", "not-run", ""] {
        assert_eq!(kind(BINDING, old, "stale"), "stale or not run");
        assert_eq!(kind(BINDING, old, "not-run"), "stale or not run");
    }
    for new in ["pass", "fail"] {
        assert_eq!(kind(BINDING, "stale", new), "changed");
        assert_eq!(kind(BINDING, "not-run", new), "added");
        assert_eq!(kind(BINDING, "", new), "added");
        assert_eq!(kind(BINDING, new, ""), "removed");
    }
}

#[test]
fn answers_are_compared_as_cases_compare_them() {
    let giving = |answer| holding(&[result(BINDING, "fail", json!({"answer": answer}))]);
    let error = |code, message| json!({"status": "run-error", "code": code, "message": message});
    assert_eq!(kind_between(&giving(ok("a\n")), &giving(ok("b\n"))), "changed");
    assert_eq!(kind_between(&giving(ok("a\n")), &giving(ok("a\r\n"))), "");
    assert_eq!(kind_between(&giving(error("A", "one")), &giving(error("A", "two"))), "");
    let (old, mut new) = (giving(error("A", "")), giving(error("B", "")));
    assert_eq!(kind_between(&old, &new), "changed");
    new.implementation.codes = false;
    assert_eq!(kind_between(&old, &new), "");
}

#[test]
fn a_changed_program_is_pointed_out() {
    let old = result(BINDING, "pass", json!({}));
    let mut new = old.clone();
    new["case"]["program"] = json!("PRINT 1");
    let (old, new) = (holding(&[old]), holding(&[new]));
    assert_eq!(kind_between(&old, &new), "changed");
    assert!(Diff::new(&old, &new).terminal().contains("(program changed)"));
}

#[test]
fn a_partial_run_gets_a_warning() {
    let (whole, partial) = (record(&shaky()), record(&partial()));
    for (diff, side) in [(Diff::new(&whole, &partial), "new"), (Diff::new(&partial, &whole), "old")]
    {
        let warning = format!("the {side} run is partial (incomplete");
        assert!(diff.terminal().contains(&warning) && diff.markdown().contains(&warning));
    }
    assert!(!Diff::new(&whole, &whole).terminal().contains("warning"));
}

#[test]
fn the_scope_of_conditionals_gets_a_warning_only_beside_another() {
    let mut scoped = shaky();
    scoped["selection"] = json!({"scopes": ["conditional"]});
    let (whole, scoped) = (record(&shaky()), record(&scoped));
    assert!(!Diff::new(&scoped, &scoped).terminal().contains("warning"));
    assert!(Diff::new(&whole, &scoped).terminal().contains("the new run is partial"));
}

#[test]
fn minimal_records_can_break() {
    let mut worse = minimal();
    worse["results"][1]["verdict"] = json!("crash");
    assert_eq!(kind_between(&record(&minimal()), &record(&worse)), "broken");
}
