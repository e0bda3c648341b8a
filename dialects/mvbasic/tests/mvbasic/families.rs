//! The families of a sweep.

use std::collections::HashMap;
use std::sync::LazyLock;

use ifspec_core::{Dialect, Status};
use ifspec_mvbasic::MvBasic;

use crate::answer;

static PROGRAMS: LazyLock<HashMap<&str, Vec<String>>> =
    LazyLock::new(|| MvBasic.families().iter().map(|it| (it.name, it.programs())).collect());

/// How many ways there are to bracket a chain of one to five terms.
const BRACKETINGS: [usize; 5] = [1, 1, 3, 11, 45];

fn chains(operators: usize, terms: usize, most: usize) -> usize {
    let of_length = |(links, ways)| ways * operators.pow(links) * terms.pow(links + 1);
    (0..).zip(&BRACKETINGS[..most]).map(of_length).sum()
}

/// The nestings of up to `depth` more constructs, each with each statement that may stand inside.
fn nestings(depth: usize, in_a_line: bool, in_a_loop: bool) -> usize {
    if depth == 0 {
        return 0;
    }
    let inside = |line, looped| if looped { 4 } else { 2 } + nestings(depth - 1, line, looped);
    let one_line = 4 * inside(true, in_a_loop) + inside(false, false);
    one_line + if in_a_line { 0 } else { 9 * inside(false, in_a_loop) + 4 * inside(false, true) }
}

#[test]
fn each_has_the_size_that_its_grammar_implies() {
    let (values, strings) = (21, 1 + 7 + 49 + 343);
    // The two plain blocks of one clause and the one of both are written twice.
    let layouts = 2 * (8 * 5 * 10 + 3 * 10 + (31 * 31 - 1) - 3);
    for (name, size) in [
        ("layouts", layouts),
        // 13 strings have a blank before a number, and 76 are numbers only to some.
        ("truths", 7 * (9 + strings - 13)),
        ("numerals", 6 * (strings - 76)),
        ("tests", 18 * values * values),
        ("variables", 6 * values * values),
        ("angles", 2 * (12 * 12 * 2 + 4 * 4 * 12) - 3 * 4 * 2),
        ("patterns", (3 + 9 + 27) * (9 + 81) + (4 + 16)),
        ("chains", chains(2, 2, 5)),
        ("connectives", chains(4, 3, 3)),
        ("nesting", nestings(3, false, false)),
    ] {
        assert_eq!(PROGRAMS[name].len(), size, "{name}");
    }
}

#[test]
fn they_hold_the_programs_that_implementations_got_wrong() {
    for (name, text) in [
        ("chains", "IF 1 OR 0 AND 0 THEN"),
        ("tests", "IF \"3 4\" = 34 THEN"),
        ("truths", "IF \"0 \" THEN"),
        ("numerals", "IF \"1 1\" = 11 THEN"),
        ("angles", "IF R<2>=N THEN"),
        ("patterns", "IF \"a-1\" MATCHES \"...1N\" THEN"),
        ("layouts", "IF 0 THEN REM note\n  PRINT \"then\" END\nELSE\nEND\n"),
        ("nesting", "CASE 1\n    PRINT \"in2\"\n    IF 1 THEN EXIT\n"),
    ] {
        assert!(PROGRAMS[name].iter().any(|program| program.contains(text)), "{name}: {text}");
    }
}

#[test]
fn only_the_few_that_do_not_compile_run_alone() {
    let bundler = MvBasic.bundler().unwrap();
    let programs = PROGRAMS.values().flatten();
    let alone: Vec<_> = programs.filter(|program| bundler.part(program, 0).is_none()).collect();
    assert_eq!(alone.len(), 12);
    assert!(alone.iter().all(|program| answer(program).status == Status::CompileError));
}

/// The rule lets such an IF be rejected or have an empty clause, and a sweep demands one answer.
#[test]
fn a_misplaced_block_is_rejected_even_where_its_clause_is_taken_for_empty() {
    let is_misplaced = |program: &&String| {
        answer(program).message.is_some_and(|it| it.contains("first statement on its line"))
    };
    let misplaced: Vec<_> = PROGRAMS["layouts"].iter().filter(is_misplaced).collect();
    assert!(!misplaced.is_empty());
    for program in misplaced {
        let no_block = program.replacen('\n', " NULL\n", 1);
        assert!(!is_misplaced(&&no_block), "{no_block}");
        assert_eq!(answer(&no_block).status, Status::CompileError, "{no_block}");
    }
}
