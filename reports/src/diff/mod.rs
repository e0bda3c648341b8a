//! What changed from one run to another.

mod change;
mod markdown;
mod rules;
mod terminal;

use std::collections::{BTreeMap, BTreeSet};

use crate::conclusion::{Conclusion, Objection};
use crate::record::{CaseResult, DialectRecord, Record, Tally};
use crate::scorecard::Scorecard;
use crate::survey::Score;
use crate::{describe, text};
use change::{Change, Kind, Sides};

/// What changed from one run to another, case by case.
#[derive(Clone, Debug)]
#[must_use]
pub struct Diff<'a> {
    old: &'a Record,
    new: &'a Record,
    /// No group is empty, and each is sorted by id.
    groups: BTreeMap<Kind, Vec<Change<'a>>>,
    unchanged: usize,
    suite_changed: bool,
    conclusion: Conclusion,
}

impl<'a> Diff<'a> {
    /// The changes from `old` to `new`.
    pub fn new(old: &'a Record, new: &'a Record) -> Self {
        let mut cases: BTreeMap<&str, Change<'a>> = BTreeMap::new();
        let blank = |id| Change { id, old: None, new: None };
        for result in &old.results {
            cases.entry(&result.id).or_insert(blank(&result.id)).old = Some(result);
        }
        for result in &new.results {
            cases.entry(&result.id).or_insert(blank(&result.id)).new = Some(result);
        }
        let sides = Sides::new(old, new);
        let lacks_shards = new.selection.shard.is_some_and(|it| old.selection.shard != Some(it));
        let whole = [
            (new.incomplete || lacks_shards).then_some(Objection::NewRunIncomplete),
            (!cases.values().any(Change::is_compared)).then_some(Objection::NothingInCommon),
        ];
        let objections = cases.values().map(|change| sides.objection(change)).chain(whole);
        let conclusion = Conclusion::new(objections.flatten());
        let (mut groups, mut unchanged) = (BTreeMap::<_, Vec<_>>::new(), 0);
        for change in cases.into_values() {
            match sides.kind(&change) {
                Some(kind) => groups.entry(kind).or_default().push(change),
                None => unchanged += 1,
            }
        }
        Self { old, new, groups, unchanged, suite_changed: sides.suite_changed, conclusion }
    }

    /// Whether a case has regressed: it did not fail the old run, and fails the new one. A case that
    /// is new or changed in the new run's suite has not.
    pub fn broke(&self) -> bool {
        self.groups.contains_key(&Kind::Broken)
    }

    /// Whether the two runs show that nothing broke. They do not if too little was run.
    pub fn conclusion(&self) -> &Conclusion {
        &self.conclusion
    }

    /// The rules that changed state, in at most `most` lines of text with ANSI colours.
    #[doc(hidden)]
    pub fn terminal_rules(&self, most: usize) -> String {
        terminal::rules(self, most).join("\n")
    }

    /// The changes as text with ANSI colours.
    pub fn terminal(&self) -> String {
        terminal::render(self)
    }

    /// The changes as GitHub Flavored Markdown.
    pub fn markdown(&self) -> String {
        markdown::render(self)
    }

    fn sides(&self) -> [(&'static str, &'a Record); 2] {
        [("old", self.old), ("new", self.new)]
    }

    /// `1 broken, 2 fixed, 30 unchanged`. Broken and fixed cases are counted even if none.
    fn summary(&self) -> String {
        let mut counts = BTreeMap::from([(Kind::Broken, 0), (Kind::Fixed, 0)]);
        counts.extend(self.groups.iter().map(|(&kind, changes)| (kind, changes.len())));
        let counts = counts.into_iter().map(|(kind, count)| format!("{count} {}, ", kind.name()));
        let counts = format!("{}{} unchanged", counts.collect::<String>(), self.unchanged);
        match self.conclusion.exit_code() {
            0 | 1 => counts,
            _ => format!("{counts}; {}: {}", self.conclusion.word(), self.doubts()),
        }
    }

    fn doubts(&self) -> String {
        self.conclusion.objections().join("; ")
    }

    /// A sentence, if the two runs are of different suites.
    fn suite_change(&self) -> Option<String> {
        let (old, new) = (describe::suite(self.old), describe::suite(self.new));
        let versions = if old == new { String::new() } else { format!(" from {old} to {new}") };
        self.suite_changed.then(|| {
            format!("The suite has changed{versions}. A new or changed case that fails is no regression.")
        })
    }

    /// What keeps the diff from being the whole truth.
    fn warnings(&self) -> Vec<String> {
        let same_scopes = self.old.selection.scopes == self.new.selection.scopes;
        let warning = |(side, record): (&str, &Record)| {
            let may_miss = record.is_partial() || !same_scopes;
            let caveat = describe::full_caveat(record).filter(|_| may_miss)?;
            Some(format!("the {side} run is partial ({caveat}), so a broken case may be missed"))
        };
        self.sides().into_iter().filter_map(warning).collect()
    }

    /// The titles and notes of the dialects that have a note.
    fn notes(&self) -> BTreeMap<&'a str, &'a str> {
        let parts = self.old.dialects.iter().chain(&self.new.dialects);
        let title = |part: &'a DialectRecord| match part.title.as_str() {
            "" => part.name.as_str(),
            title => title,
        };
        parts.filter(|part| !part.note.is_empty()).map(|part| (title(part), &*part.note)).collect()
    }
}

/// What `record` shows of conditionals in each dialect, and how many binding cases pass:
/// `3 of 5 rules passed, 2 broken (28/29 cases pass)`.
fn score(record: &Record) -> String {
    let dialects: BTreeSet<&str> = record.results.iter().map(CaseResult::dialect).collect();
    let summary = |dialect: &&str| match Scorecard::new(record, dialect).summary() {
        summary if dialects.len() == 1 => summary,
        summary => format!("{} {summary}", text::visible(dialect)),
    };
    let summaries: Vec<_> = dialects.iter().map(summary).collect();
    let score = Score::of(&Tally::of(record.results.iter().filter(|result| result.is_binding())));
    format!("{} ({} cases pass)", summaries.join(", "), score.fraction()).trim_start().to_owned()
}
