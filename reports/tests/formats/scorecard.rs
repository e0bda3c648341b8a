//! The state of each rule, row by row of the table in the manual.

use ifspec_reports::RuleState::{Blocked, Broken, Kept as Passed, Unshown as Unverified};
use ifspec_reports::{Report, RuleState, Scorecard};
use serde_json::{Value, json};

use crate::runs::{ok, record, run};
use crate::{is_green, summary};

/// Each rule's id, its scope and its prerequisite.
const RULES: [(&str, &str, &str); 5] = [
    ("if", "conditional", ""),
    ("or", "conditional", "if"),
    ("loop", "support", ""),
    ("break", "conditional", "loop"),
    ("flag", "extension", ""),
];

/// A first case `toy/RULE` for each rule, which passes unless `firsts` gives its verdict. Then
/// `more`, as `toy/0` and on: the rule under test, the others that it rests on, and its verdict.
pub(crate) fn with(firsts: &[(&str, &str)], more: &[(&str, &[&str], &str)]) -> Value {
    let result = |name: &str, rule: &str, rests_on: &[&str], verdict: &str| {
        let (id, is_extension) = (format!("toy/{name}"), rests_on.contains(&"flag"));
        let clauses = if is_extension { vec![rule, "flag"] } else { vec![rule] };
        let scope = RULES.iter().find(|it| it.0 == *clauses.last().unwrap()).unwrap().1;
        let case = json!({
            "id": id, "clauses": clauses, "basis": "stated", "scope": scope, "program": name,
            "allowed": [{"answer": ok("1")}],
        });
        json!({"id": id, "verdict": verdict, "built_in": true, "rests_on": rests_on, "case": case})
    };
    let first = |(id, _, below): (&str, &str, &str)| {
        result(id, id, &[below], firsts.iter().find(|it| it.0 == id).map_or("pass", |it| it.1))
    };
    let mut results = RULES.map(first).to_vec();
    results.extend(more.iter().enumerate().map(|(n, it)| result(&n.to_string(), it.0, it.1, it.2)));
    let clause = |(id, scope, _)| json!({"id": id, "scope": scope, "basis": "stated", "statement": "So it is.", "source": ""});
    let rung = |(id, _, below)| json!({"rule": id, "first": format!("toy/{id}"), "prerequisites": [below]});
    run(
        "mine",
        &[json!({"name": "toy", "clauses": RULES.map(clause), "ladder": RULES.map(rung)})],
        &results,
    )
}

/// `run` with a reading of `rule` that reproduces the failures `ids`.
fn explained(mut run: Value, rule: &str, ids: &[&str]) -> Value {
    let cause = json!({"reading": "odd", "clause": rule, "summary": "Odd", "explains": ids});
    run["dialects"][0]["diagnosis"] = json!({"causes": [cause]});
    run
}

fn states(run: &Value) -> Vec<RuleState> {
    Scorecard::new(&record(run), "toy").rules().iter().map(|rule| rule.state).collect()
}

#[test]
fn a_wrong_answer_a_crash_or_a_time_out_breaks_a_rule() {
    assert!(summary(&with(&[], &[])) == "passes all 3 rules" && is_green(&with(&[], &[])));
    for verdict in ["fail", "crash", "timeout"] {
        for run in [with(&[("or", verdict)], &[]), with(&[], &[("or", &["if"], verdict)])] {
            assert_eq!(states(&run), [Passed, Broken, Passed, Passed, Passed]);
            assert!(summary(&run) == "2 of 3 rules passed, 1 broken" && !is_green(&run));
        }
    }
}

#[test]
fn a_rule_that_is_missing_or_not_run_is_unverified() {
    for verdict in ["unsupported", "not-run", "stale"] {
        for run in [with(&[("or", verdict)], &[]), with(&[], &[("or", &[], verdict)])] {
            assert_eq!(states(&run), [Passed, Unverified, Passed, Passed, Passed]);
            assert!(summary(&run) == "2 of 3 rules passed" && !is_green(&run));
        }
    }
}

#[test]
fn a_rule_is_blocked_by_a_prerequisite_that_is_down_even_if_its_cases_pass() {
    for (verdict, state) in [("fail", Broken), ("unsupported", Unverified)] {
        for above in ["pass", "fail"] {
            let run = with(&[("loop", verdict), ("break", above)], &[]);
            assert_eq!(states(&run), [Passed, Passed, state, Blocked, Passed]);
            let record = record(&run);
            let scorecard = Scorecard::new(&record, "toy");
            assert_eq!(scorecard.rule("break").unwrap().blocked_by, Some("loop"));
            assert_eq!(scorecard.rule("loop").unwrap().blocks, 1);
            let headline = "2 of 3 rules of conditionals passed, 1 blocked; support 0/1";
            assert!(scorecard.headline().starts_with(headline), "{}", scorecard.headline());
        }
    }
}

#[test]
fn a_later_case_that_fails_blocks_nothing() {
    assert_eq!(
        states(&with(&[], &[("loop", &[], "fail")])),
        [Passed, Passed, Broken, Passed, Passed]
    );
}

#[test]
fn a_case_that_rests_on_a_rule_that_is_down_is_left_aside() {
    for (verdict, state) in [("fail", Broken), ("unsupported", Unverified)] {
        let run =
            with(&[("loop", verdict)], &[("or", &["break"], "fail"), ("if", &["loop"], verdict)]);
        assert_eq!(states(&run), [Passed, Passed, state, Blocked, Passed]);
    }
}

#[test]
fn a_failure_that_another_failing_rule_may_explain_breaks_nothing() {
    let run = with(&[], &[("loop", &[], "fail"), ("or", &["loop"], "fail")]);
    assert_eq!(states(&run), [Passed, Unverified, Broken, Passed, Passed]);
    let run = with(&[], &[("loop", &["or"], "fail"), ("or", &["loop"], "fail")]);
    assert_eq!(states(&run), [Passed, Unverified, Unverified, Passed, Passed]);
    assert!(!is_green(&run));
}

#[test]
fn a_hint_changes_no_state() {
    let mut run = with(&[], &[("loop", &["or"], "fail"), ("or", &["loop"], "fail")]);
    let before = (states(&run), summary(&run));
    for field in ["hint", "clause"] {
        run["dialects"][0]["diagnosis"] =
            json!({"unexplained": [{field: "or", "cases": ["toy/0", "toy/1"]}]});
        assert_eq!((states(&run), summary(&run)), before);
        let markdown = Report::new(&[record(&run)]).markdown();
        assert_eq!(
            markdown.contains("perhaps or | conditional | This rule is only a guess"),
            field == "hint"
        );
    }
}

#[test]
fn a_failure_that_a_reading_reproduces_belongs_to_its_rule_alone() {
    let run = explained(with(&[], &[("or", &[], "fail")]), "loop", &["toy/0"]);
    assert_eq!(states(&run), [Passed, Unverified, Broken, Passed, Passed]);
    let run = explained(with(&[("or", "fail")], &[]), "if", &["toy/or"]);
    assert_eq!(states(&run), [Broken, Unverified, Passed, Passed, Passed]);
}

#[test]
fn a_reading_gets_no_credit_for_what_a_lack_could_give() {
    let run = explained(with(&[("loop", "fail")], &[("or", &["loop"], "fail")]), "or", &["toy/0"]);
    assert_eq!(states(&run), [Passed, Passed, Broken, Blocked, Passed]);
    assert!(!Report::new(&[record(&run)]).markdown().contains("Odd"));
}

#[test]
fn a_vacuous_pass_shows_nothing() {
    let mut run = with(&[], &[]);
    run["results"][1]["choice"] = json!("rejected");
    run["results"][1]["case"]["allowed"] = json!([
        {"reading": "accepted", "answer": ok("1")},
        {"reading": "rejected", "answer": {"status": "compile-error"}, "vacuous": true},
    ]);
    assert_eq!(states(&run)[1], Unverified);
    run["results"][1]["choice"] = json!("accepted");
    assert_eq!(states(&run)[1], Passed);
}

#[test]
fn a_case_of_an_extension_alone_breaks_only_that() {
    let run = with(&[], &[("or", &["flag"], "fail")]);
    assert_eq!(states(&run), [Passed, Passed, Passed, Passed, Broken]);
    assert_eq!(states(&explained(run, "or", &["toy/0"])), [Passed, Passed, Passed, Passed, Broken]);
}

#[test]
fn with_no_ladder_the_rule_under_test_is_broken() {
    let mut run = with(&[("loop", "fail")], &[]);
    run["dialects"][0]["ladder"] = json!([]);
    assert_eq!(states(&run), [Passed, Passed, Broken, Passed, Passed]);
}

#[test]
fn the_lowest_broken_rule_comes_first_support_or_not() {
    let run = record(&with(&[("flag", "fail"), ("or", "fail")], &[("loop", &[], "fail")]));
    let names: Vec<_> = Scorecard::new(&run, "toy").faults().iter().map(|it| it.name()).collect();
    assert_eq!(names, ["loop", "or", "flag"]);
}

#[test]
fn only_a_run_of_all_the_cases_of_conditionals_passes_all() {
    let ways = [
        ("incomplete", json!(true), false),
        ("selection", json!({"shard": "1/2"}), false),
        ("selection", json!({"filters": ["*"]}), false),
        ("selection", json!({"scopes": ["support"]}), false),
        ("selection", json!({"scopes": ["conditional"]}), true),
    ];
    for (field, value, passes) in ways {
        let mut run = with(&[], &[]);
        run[field] = value;
        assert_eq!(
            (summary(&run) == "passes all 3 rules", is_green(&run)),
            (passes, passes),
            "{field}"
        );
    }
}

#[test]
fn a_rule_is_only_suspected_if_the_run_is_partial_or_lacks_a_first_case() {
    let mut run = with(&[("or", "fail")], &[]);
    run["incomplete"] = json!(true);
    assert_eq!(summary(&run), "2 of 3 rules passed, 1 suspected");
    assert_eq!(
        summary(&with(&[("break", "fail"), ("loop", "not-run")], &[])),
        "2 of 3 rules passed, 1 suspected"
    );
}

#[test]
fn the_main_cause_is_the_largest_group_whether_or_not_it_has_a_reading() {
    let run = with(&[("or", "fail")], &[("loop", &[], "fail"), ("or", &[], "crash")]);
    let markdown = Report::new(&[record(&explained(run, "loop", &["toy/0"]))]).markdown();
    assert!(markdown.contains("Main cause: `or`, with 2 of 3 failures."), "{markdown}");
}
