//! What became of one case from one run to another.

use std::collections::HashSet;

use crate::conclusion::Objection;
use crate::contrast::Contrast;
use crate::describe;
use crate::outcome::{self, Outcome};
use crate::record::{CaseResult, Record, Selection, Verdict};
use crate::text::clipped;

/// The most characters that are shown of a long output, from near where it differs.
const LONGEST_CONTRAST: usize = 400;

/// The kinds of change, in the order in which they are shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Kind {
    /// A case that did not fail the old run, and fails the new one.
    Broken,
    /// A case that failed the old run, and does not fail the new one.
    Fixed,
    /// A failing case that is new or changed in the new run's suite.
    NewCase,
    /// Any other change of verdict, answer or program.
    Changed,
    /// A case that is stale or not run now, whatever it was.
    Unjudged,
    /// A case that only the new run ran.
    Added,
    /// A case that the new record lacks.
    Removed,
}

impl Kind {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Broken => "broken",
            Self::Fixed => "fixed",
            Self::NewCase => "failing in new or changed cases",
            Self::Changed => "changed",
            Self::Unjudged => "stale or not run",
            Self::Added => "added",
            Self::Removed => "removed",
        }
    }
}

/// One case in both runs. At least one of them has it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Change<'a> {
    pub(super) id: &'a str,
    pub(super) old: Option<&'a CaseResult>,
    pub(super) new: Option<&'a CaseResult>,
}

/// The two runs, by which a [`Change`] is judged.
pub(super) struct Sides<'a> {
    old: &'a Record,
    new: &'a Record,
    /// The dialects of which both ran built-in cases.
    shared: HashSet<&'a str>,
    /// Whether they are of different suites.
    pub(super) suite_changed: bool,
}

impl<'a> Sides<'a> {
    pub(super) fn new(old: &'a Record, new: &'a Record) -> Self {
        let dialects = |record: &'a Record| -> HashSet<&str> {
            let built_in = record.results.iter().filter(|it| it.built_in && it.was_run());
            built_in.map(CaseResult::dialect).collect()
        };
        let shared = &dialects(old) & &dialects(new);
        let mut sides = Self { old, new, shared, suite_changed: false };
        // Two releases have had the same version, so the cases are compared too.
        let versions_differ =
            old.suite.as_ref().zip(new.suite.as_ref()).is_some_and(|(a, b)| a != b);
        sides.suite_changed = (versions_differ && !sides.shared.is_empty())
            || new.results.iter().any(|it| sides.is_new_case(old.result(&it.id), it));
        sides
    }

    /// Whether the old run's suite lacked the case that gave `new`, or had it in another form.
    fn is_new_case(&self, old: Option<&CaseResult>, new: &CaseResult) -> bool {
        if !new.built_in || !new.was_run() || !self.shared.contains(new.dialect()) {
            return false;
        }
        match old {
            // `report` adds a new case as not run. One that a run missed has a reason.
            Some(old) if old.verdict == Verdict::NotRun => {
                !self.old.incomplete && old.evidence.detail.is_empty()
            }
            Some(old) => old.verdict == Verdict::Stale || outcome::programs_differ(old, new),
            None => would_take(self.old, self.new),
        }
    }

    /// `None` if nothing changed.
    pub(super) fn kind(&self, change: &Change<'_>) -> Option<Kind> {
        let Some(new) = change.new else { return Some(Kind::Removed) };
        if !new.was_run() {
            return Some(Kind::Unjudged);
        }
        if self.new.fails(new) && self.is_new_case(change.old, new) {
            return Some(Kind::NewCase);
        }
        let Some(old) = change.old.filter(|old| old.verdict != Verdict::NotRun) else {
            return Some(Kind::Added);
        };
        // A pass whose error code was waived is no better than a failure by that code.
        if old.waived != new.waived && old.answer == new.answer {
            return None;
        }
        // Both are held to the new run's strictness.
        let (failed, fails) = (self.new.fails(old), self.new.fails(new));
        let passes = |result: &CaseResult| match result.is_binding() {
            true => result.verdict == Verdict::Pass,
            false => self.new.strict && result.was_run() && result.verdict != Verdict::Crash,
        };
        if passes(old) && fails {
            return Some(Kind::Broken);
        }
        if failed && passes(new) {
            return Some(Kind::Fixed);
        }
        // A record that leaves an answer out has not changed it.
        let codes = self.old.implementation.codes && self.new.implementation.codes;
        let codes_differ = codes && outcome::code(old) != outcome::code(new);
        let outcomes = Outcome::of(old).zip(Outcome::of(new));
        let answers_differ = outcomes.is_some_and(|(old, new)| old != new || codes_differ);
        (old.verdict != new.verdict || answers_differ || outcome::programs_differ(old, new))
            .then_some(Kind::Changed)
    }

    /// Why `change` keeps the diff from showing that nothing broke.
    pub(super) fn objection(&self, change: &Change<'_>) -> Option<Objection> {
        let counts = |result: &CaseResult| result.is_binding() || self.new.strict;
        match (self.kind(change)?, change.old, change.new) {
            (Kind::Broken, ..) => Some(Objection::Regression),
            (Kind::Unjudged, _, Some(new)) if counts(new) => Some(Objection::NotRunNow),
            // The new run is of a suite that lacked it.
            (Kind::Removed, Some(old), _) if old.built_in && old.was_run() && counts(old) => {
                let is_due = self.shared.contains(old.dialect()) && would_take(self.new, self.old);
                is_due.then_some(Objection::NotRunNow)
            }
            (Kind::Added | Kind::Changed, old, Some(new)) if self.new.fails(new) => {
                let lacks_shards = self
                    .old
                    .selection
                    .shard
                    .is_some_and(|shard| self.new.selection.shard != Some(shard));
                let is_missed = old.map_or(self.old.incomplete || lacks_shards, |it| !it.was_run());
                is_missed.then_some(Objection::NotRunBefore)
            }
            _ => None,
        }
    }
}

/// Whether `run` would have each built-in case of `other`, if they were of the same suite.
fn would_take(run: &Record, other: &Record) -> bool {
    !run.incomplete && (run.selection == Selection::default() || run.selection == other.selection)
}

impl<'a> Change<'a> {
    /// Whether both runs ran the case.
    pub(super) fn is_compared(&self) -> bool {
        self.old.is_some_and(CaseResult::was_run) && self.new.is_some_and(CaseResult::was_run)
    }

    /// The newest that is known of the case.
    pub(super) fn case(&self) -> Option<&'a ifspec_cases::Case> {
        [self.new, self.old].into_iter().flatten().find_map(|result| result.case.as_ref())
    }

    /// The answers that a case allows, if the new run did not give one of them.
    pub(super) fn missed(&self) -> Option<String> {
        let new = self.new.filter(|new| new.is_failure())?;
        let case = self.case()?;
        Some(if new.case.is_some() { describe::contrast(new).0 } else { describe::expected(case) })
    }

    /// What each run answered. Long outputs start near where they first differ.
    pub(super) fn answers(&self) -> [Option<String>; 2] {
        let mut shown = [self.old, self.new].map(|result| result.map(describe::actual));
        let answers =
            self.old.zip(self.new).and_then(|(a, b)| a.answer.as_ref().zip(b.answer.as_ref()));
        if let Some(Contrast { expected, actual, place: Some(place), .. }) =
            answers.map(|(old, new)| Contrast::new(&[old], new))
        {
            let short = |text: &str| clipped(text, LONGEST_CONTRAST);
            shown =
                [short(&expected), format!("(differs at {place}) {}", short(&actual))].map(Some);
        } else if let Some(new) = self.new.filter(|new| new.is_failure()) {
            shown[1] = Some(describe::contrast(new).1);
        }
        shown
    }

    /// What a reader needs in order to weigh the change: `open, program changed`.
    pub(super) fn remarks(&self) -> Option<String> {
        let is_open = self.new.or(self.old).is_some_and(|result| !result.is_binding());
        let edited = self.old.zip(self.new).is_some_and(|(a, b)| outcome::programs_differ(a, b));
        let remarks = [is_open.then_some("open"), edited.then_some("program changed")];
        let remarks: Vec<_> = remarks.into_iter().flatten().collect();
        (!remarks.is_empty()).then(|| remarks.join(", "))
    }
}
