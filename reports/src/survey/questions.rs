//! The dialects side by side on the same questions.

use std::collections::BTreeMap;

use ifspec_cases::{Case, Clause};

use super::{Heading, Section};
use crate::{CaseResult, Record, Verdict, describe, text};

/// The questions of the built-in cases, in the order in which they are shown. Any other follows
/// them under its own name.
const QUESTIONS: &[(&str, &str)] = &[
    ("mixed-and-or", "How do AND and OR group when they are mixed?"),
    ("truth", "Which values are true?"),
    ("string-order", "How are strings ordered?"),
    ("missing-branch", "What happens when the chosen branch is missing?"),
];

/// A table with a column for each dialect and a row for each question.
#[derive(Default)]
pub(crate) struct SideBySide<'a> {
    pub(crate) dialects: Vec<Heading<'a>>,
    pub(crate) questions: Vec<Question<'a>>,
}

/// One row of the table.
pub(crate) struct Question<'a> {
    pub(crate) title: String,
    /// One for each dialect.
    pub(crate) examples: Vec<Option<Example<'a>>>,
}

/// One dialect's case on a question.
pub(crate) struct Example<'a> {
    pub(crate) case: &'a Case,
    /// The clause under test.
    pub(crate) clause: Option<&'a Clause>,
    /// What the reference answered.
    pub(crate) answer: String,
    /// Whether any run of the report has the case.
    pub(crate) is_in_runs: bool,
    /// The labels of the runs that gave the reference's answer.
    pub(crate) agreeing: Vec<String>,
    /// What the other runs did, with their labels.
    pub(crate) differing: BTreeMap<String, Vec<String>>,
}

impl<'a> SideBySide<'a> {
    pub(super) fn new(references: Option<&'a Record>, sections: &[Section<'a>]) -> Self {
        let Some(references) = references else { return Self::default() };
        let mut asked: BTreeMap<_, BTreeMap<&str, Example<'a>>> = BTreeMap::new();
        for result in &references.results {
            let Some(case) = &result.case else { continue };
            let Some(question) = case.question.as_deref() else { continue };
            let place = QUESTIONS.iter().position(|&(name, _)| name == question);
            let row = asked.entry((place.unwrap_or(usize::MAX), question)).or_default();
            row.entry(case.dialect())
                .or_insert_with(|| Example::new(case, result, references, sections));
        }
        let mut names: Vec<_> = asked.values().flat_map(|row| row.keys().copied()).collect();
        names.sort_unstable_by_key(|&name| (super::place(name, Some(references)), name));
        names.dedup();
        let question = |((place, name), mut row): ((usize, &str), BTreeMap<_, _>)| Question {
            title: text::visible(QUESTIONS.get(place).map_or(name, |known| known.1)),
            examples: names.iter().map(|name| row.remove(name)).collect(),
        };
        let heading = |&name| Heading::new(name, references.dialect(name).as_slice());
        Self {
            questions: asked.into_iter().map(question).collect(),
            dialects: names.iter().map(heading).collect(),
        }
    }
}

impl<'a> Example<'a> {
    fn new(
        case: &'a Case,
        reference: &CaseResult,
        references: &'a Record,
        sections: &[Section<'a>],
    ) -> Self {
        let part = references.dialect(case.dialect());
        let mut example = Self {
            case,
            clause: part.zip(reference.clause()).and_then(|(part, id)| part.clause(id)),
            answer: answer_or_verdict(reference),
            is_in_runs: false,
            agreeing: Vec::new(),
            differing: BTreeMap::new(),
        };
        let section = sections.iter().filter(|section| section.heading.name == case.dialect());
        for run in section.flat_map(|section| &section.standings).map(|standing| &standing.run) {
            let Some(result) = run.record.result(&case.id) else { continue };
            example.is_in_runs = true;
            let is_same_program = result.case.as_ref().is_none_or(|c| c.program == case.program);
            if !result.was_run() || !is_same_program {
                continue;
            }
            let codes = run.record.implementation.codes;
            let answers = result.answer.as_ref().zip(reference.answer.as_ref());
            let agrees = answers.is_some_and(|(given, wanted)| given.satisfies(wanted, codes));
            if agrees && !result.verdict.is_fault() {
                example.agreeing.push(run.label.clone());
            } else if answers.is_some() || result.verdict.is_fault() {
                let labels = example.differing.entry(answer_or_verdict(result)).or_default();
                labels.push(run.label.clone());
            }
        }
        example
    }
}

fn answer_or_verdict(result: &CaseResult) -> String {
    match result.verdict {
        Verdict::Pass | Verdict::Fail | Verdict::Noted if result.answer.is_some() => {
            describe::actual(result)
        }
        verdict => describe::verdict(verdict),
    }
}
