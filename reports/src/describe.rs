//! The phrases that every format uses, so that all of them say the same.
//!
//! What these functions return has no hidden character in it, and is not escaped for any format.

use ifspec_cases::Case;
use ifspec_core::Answer;

use crate::contrast::Contrast;
use crate::text::clipped;
use crate::{CaseResult, Record, Tally, Verdict, text};

/// The most characters that are shown of one thing that an implementation printed.
const LONGEST_OUTPUT: usize = 2000;

/// Sentences on one line, however their file broke them.
pub(crate) fn prose(sentences: &str) -> String {
    text::visible(&sentences.trim_end_matches('\n').replace('\n', " "))
}

/// A program, without the line break that ends it.
pub(crate) fn program(program: &str) -> String {
    text::visible_lines(program.strip_suffix('\n').unwrap_or(program))
}

/// The start of something that an implementation printed.
pub(crate) fn printed(output: &str) -> String {
    text::visible_lines(&clipped(output.trim_end_matches(['\r', '\n']), LONGEST_OUTPUT))
}

/// The start of an answer, on one line.
pub(crate) fn answer(answer: &Answer) -> String {
    clipped(&text::answer(answer), LONGEST_OUTPUT)
}

/// The answers that `case` allows.
pub(crate) fn expected(case: &Case) -> String {
    let answers: Vec<_> = case.allowed.iter().map(|allowed| answer(&allowed.answer)).collect();
    answers.join(" or ")
}

/// What the implementation did: its answer, or how it ended without one. It may be empty.
pub(crate) fn actual(result: &CaseResult) -> String {
    match &result.answer {
        Some(given) if result.evidence.inexact => format!("{} (malformed or cut)", answer(given)),
        // It would only repeat the verdict.
        Some(given) if result.verdict == Verdict::Unsupported && given.output.is_empty() => {
            String::new()
        }
        Some(given) => answer(given),
        None => clipped(&prose(&result.evidence.detail), LONGEST_OUTPUT),
    }
}

/// [`expected`] and [`actual`] for one failure. Long outputs start near their first difference.
pub(crate) fn contrast(result: &CaseResult) -> (String, String) {
    let Some(case) = &result.case else { return (String::new(), actual(result)) };
    match result.answer.as_ref().map(|answer| Contrast::with_case(case, answer)) {
        Some(Contrast { expected, actual, place: Some(place) }) => (
            clipped(&expected, LONGEST_OUTPUT),
            format!("(differs at {place}) {}", clipped(&actual, LONGEST_OUTPUT)),
        ),
        _ => (expected(case), actual(result)),
    }
}

/// The verdict, and what the implementation did: `fail: ok "5"`.
pub(crate) fn outcome(result: &CaseResult) -> String {
    match actual(result) {
        actual if actual.is_empty() => verdict(result.verdict),
        actual => format!("{}: {actual}", verdict(result.verdict)),
    }
}

/// A verdict as it stands in a sentence.
pub(crate) fn verdict(verdict: Verdict) -> String {
    verdict.to_string().replace('-', " ")
}

/// The counts of the verdicts that are `wanted`: `3 fail, 1 crash`.
pub(crate) fn verdicts(tally: &Tally, wanted: impl Fn(Verdict) -> bool) -> String {
    let counts = tally.counts().filter(|&(kind, _)| wanted(kind));
    counts
        .map(|(kind, number)| format!("{number} {}", verdict(kind)))
        .collect::<Vec<_>>()
        .join(", ")
}

/// The implementation's name.
pub(crate) fn name(record: &Record) -> String {
    or_else(record.implementation.name.trim(), "unnamed")
}

/// The implementation's version.
pub(crate) fn version(record: &Record) -> String {
    or_else(record.implementation.version.trim(), "unknown")
}

/// What a reader of the implementation's results must know. It may be empty.
pub(crate) fn note(record: &Record) -> String {
    prose(record.implementation.note.trim())
}

/// The version of the suite that made the run.
pub(crate) fn suite(record: &Record) -> String {
    or_else(record.suite.as_deref().unwrap_or_default(), "unknown")
}

fn or_else(given: &str, fallback: &str) -> String {
    text::visible(if given.is_empty() { fallback } else { given })
}

/// Why the run does not cover all of its cases, in a word or two: `filtered, shard 1/3`.
pub(crate) fn caveat(record: &Record) -> Option<String> {
    caveat_with(record, "filtered")
}

/// As [`caveat`], with the filters spelt out.
pub(crate) fn full_caveat(record: &Record) -> Option<String> {
    let terms = text::visible(&record.selection.terms().join(" and "));
    caveat_with(record, &format!("filtered to {terms}"))
}

fn caveat_with(record: &Record, filtered: &str) -> Option<String> {
    let reasons = [
        record.incomplete.then(|| "incomplete".to_owned()),
        record.selection.is_narrowed().then(|| filtered.to_owned()),
        record.selection.shard.map(|shard| format!("shard {shard}")),
    ];
    let reasons: Vec<_> = reasons.into_iter().flatten().collect();
    (!reasons.is_empty()).then(|| reasons.join(", "))
}
