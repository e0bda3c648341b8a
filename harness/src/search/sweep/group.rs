//! From what became of a dialect's programs to counts, and to one finding for each kind of fault.

use std::collections::BTreeMap;

use ifspec_core::Family;
use ifspec_reports::Verdict;

use super::full_name;
use super::run::{Item, State};
use crate::diagnose::Observation;
use crate::error::Result;
use crate::search::explain::Explainer;
use crate::search::findings::{FamilyResult, Findings};
use crate::search::probe::{Comparison, Difference, Probe, Unfair};

/// How many of a group's smallest programs are run again, to find one that repeats.
const SECOND_RUNS: usize = 3;

/// The indexes of items that seem to fail for one cause, the smallest first, with a hint at it.
type Group = (Option<&'static str>, Vec<usize>);

impl Item {
    fn difference(&self) -> Option<&Difference> {
        match &self.state {
            State::Compared(Comparison::Different(difference)) => Some(difference),
            _ => None,
        }
    }

    fn size(&self) -> (usize, &str) {
        (self.program.len(), &self.program)
    }
}

/// Adds to `findings`, and passes on the `ending` of the run. If that is well, each finding is
/// first run again.
pub(super) fn report(
    probe: &Probe<'_>,
    families: &[Family],
    mut items: Vec<Item>,
    findings: &mut Findings,
    mut ending: Result<()>,
) -> Result<()> {
    let explainer = explainer(probe, &items);
    for (hint, group) in groups(probe, &explainer, &items) {
        let mut shown = None;
        for &at in group.iter().take(SECOND_RUNS) {
            let State::Compared(Comparison::Different(it)) = &mut items[at].state else { continue };
            ending = ending.and_then(|()| probe.run_again(it));
            if it.repeats {
                shown = Some(at);
                break;
            }
            shown.get_or_insert(at);
        }
        let shown = shown.and_then(|at| Some((items[at].family, items[at].difference()?)));
        if let Some((family, difference)) = shown {
            let (family, count) = (families[family].name, group.len());
            let origin = format!("in the family {family}, as the smallest of {count}");
            findings.results.push(explainer.finding(difference, hint, ("sweep", &origin)));
        }
    }
    findings.missing.extend(explainer.missing());
    for (index, family) in families.iter().enumerate() {
        let mut counts = FamilyResult {
            name: full_name(probe.dialect, family),
            subject: family.subject.to_owned(),
            ..FamilyResult::default()
        };
        for item in items.iter().filter(|item| item.family == index) {
            *match &item.state {
                State::NotRun => &mut counts.not_run,
                State::Unconfirmed => &mut counts.like_hangs,
                State::Compared(Comparison::Unfair(Unfair::Unsettled)) => &mut counts.open,
                State::Compared(Comparison::Unfair(Unfair::Avoided)) => &mut counts.avoided,
                State::Compared(Comparison::Known) => &mut counts.known,
                State::Compared(Comparison::Same(_)) => &mut counts.agreed,
                State::Compared(Comparison::Unsupported) => &mut counts.unsupported,
                State::Compared(Comparison::Different(_)) => &mut counts.differed,
            } += 1;
        }
        findings.programs += counts.judged();
        findings.differences += counts.differed + counts.unsupported;
        findings.known += counts.known;
        findings.families.push(counts);
    }
    ending
}

/// The unconfirmed programs by kind. Those whose hang would be a known fault are kinds apart.
pub(super) fn unconfirmed(probe: &Probe<'_>, items: &[Item]) -> Vec<Vec<usize>> {
    let all = (0..items.len()).filter(|&at| matches!(items[at].state, State::Unconfirmed));
    let (known, new): (Vec<_>, _) =
        all.partition(|&at| probe.is_known_hang(&items[at].program, items[at].demand()));
    let explainer = explainer(probe, items);
    let groups = [new, known].into_iter().flat_map(|it| by_clause(&explainer, items, it));
    groups.map(|(_, group)| group).collect()
}

fn explainer<'a>(probe: &'a Probe<'a>, items: &[Item]) -> Explainer<'a> {
    let compared = items.iter().filter_map(|item| match &item.state {
        State::Compared(it) => Some((item.program.as_str(), item.demand.as_ref()?, it)),
        _ => None,
    });
    Explainer::new(probe, compared)
}

/// A group for each reading, and for each verdict and hint of the rest. Unconfirmed programs are
/// in the groups of the time-outs. The group with the smallest program comes first.
fn groups(probe: &Probe<'_>, explainer: &Explainer<'_>, items: &[Item]) -> Vec<Group> {
    let mut by_reading: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
    let mut by_verdict: BTreeMap<Verdict, Vec<usize>> = BTreeMap::new();
    for (at, item) in items.iter().enumerate() {
        match item.difference().map(|it| (explainer.reading(it), it.result.verdict)) {
            Some((Some(reading), _)) => by_reading.entry(reading).or_default().push(at),
            Some((None, verdict)) => by_verdict.entry(verdict).or_default().push(at),
            None if matches!(item.state, State::Unconfirmed) => {
                by_verdict.entry(Verdict::Timeout).or_default().push(at);
            }
            None => {}
        }
    }
    // What those readings give together is no new fault.
    let readings: Vec<usize> = by_reading.keys().copied().collect();
    let is_new = |&at: &usize| {
        let seen = items[at].difference().and_then(|it| Observation::of(&it.result));
        readings.len() < 2 || !seen.is_some_and(|seen| probe.reproduces(&readings, seen))
    };
    let mut groups: Vec<Group> = by_reading.into_values().map(|group| (None, group)).collect();
    groups.iter_mut().for_each(|(_, group)| group.sort_by_key(|&at| items[at].size()));
    for alike in by_verdict.into_values() {
        groups.extend(by_clause(explainer, items, alike.into_iter().filter(is_new).collect()));
    }
    groups.sort_by_key(|(_, group)| items[group[0]].size());
    groups
}

fn by_clause(explainer: &Explainer<'_>, items: &[Item], mut failing: Vec<usize>) -> Vec<Group> {
    failing.sort_by_key(|&at| items[at].size());
    let clauses: Vec<_> = failing.iter().map(|&at| items[at].demand().clauses.clone()).collect();
    let groups = explainer.groups(&clauses).into_iter();
    groups
        .map(|(hint, places)| (hint, places.into_iter().map(|it| failing[it]).collect()))
        .collect()
}
