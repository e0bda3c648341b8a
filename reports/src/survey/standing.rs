//! How one run did in one dialect.

use std::cmp::Reverse;
use std::collections::{HashMap, HashSet};

use ifspec_cases::{Basis, Scope};

use super::{Run, Score};
use crate::{CaseResult, Cause, Choice, Fault, FaultKind, Scorecard, Tally, Verdict, describe};

/// How one run did in one dialect.
pub(crate) struct Standing<'a> {
    pub(crate) run: Run<'a>,
    pub(crate) results: Vec<&'a CaseResult>,
    pub(crate) scorecard: Scorecard<'a>,
    /// The verdicts of the binding cases.
    pub(crate) binding: Tally,
    /// The verdicts of the open cases.
    pub(crate) open: Tally,
    /// The causes that explain failures, with those failures. The largest comes first.
    pub(crate) causes: Vec<(&'a Cause, Vec<&'a CaseResult>)>,
    /// For the id of each explained failure, the places of its causes.
    explanations: HashMap<&'a str, Vec<usize>>,
    /// For the id of each failure, the places of its faults in the scorecard.
    faults: HashMap<&'a str, Vec<usize>>,
    pub(crate) choices: &'a [Choice],
}

/// What a basis is called. A case with none is binding.
pub(crate) fn basis_name(basis: Option<Basis>) -> String {
    basis.map_or("no basis".to_owned(), |basis| basis.to_string())
}

impl<'a> Standing<'a> {
    pub(super) fn new(run: Run<'a>, dialect: &str, results: Vec<&'a CaseResult>) -> Self {
        let diagnosis = run.record.dialect(dialect).map(|part| &part.diagnosis);
        let tally =
            |wanted| Tally::of(results.iter().copied().filter(|r| r.is_binding() == wanted));
        let failures: Vec<_> = results.iter().copied().filter(|r| r.is_failure()).collect();
        let scorecard = Scorecard::of(run.record, dialect, &results);
        let causes = explained(scorecard.faults(), &failures);
        Self {
            run,
            binding: tally(true),
            open: tally(false),
            explanations: places(causes.iter().map(|(_, results)| results)),
            faults: places(scorecard.faults().iter().map(|fault| &fault.failures)),
            scorecard,
            causes,
            choices: diagnosis.map_or(&[], |found| &found.choices),
            results,
        }
    }

    /// The shares of the rules of conditionals that passed, and of the binding cases that pass.
    pub(super) fn merit(&self) -> [f64; 2] {
        let count = self.scorecard.count(Scope::Conditional);
        [Score { passed: count.kept, total: count.total() }, Score::of(&self.binding)]
            .map(Score::share)
    }

    /// Whether the headline names `fault`: it is of conditionals, or its rule blocks one that is.
    pub(crate) fn leads(&self, fault: &Fault<'_>) -> bool {
        let mut rules =
            self.scorecard.rules().iter().filter(|it| it.clause.scope == Scope::Conditional);
        let blocks = fault.rule.is_some() && rules.any(|rule| rule.blocked_by == fault.rule);
        fault.kind == FaultKind::Wrong
            && fault.hint.is_none()
            && (fault.scope == Scope::Conditional || blocks)
    }

    /// The binding cases that it failed.
    pub(crate) fn failures(&self) -> impl Iterator<Item = &'a CaseResult> {
        self.results.iter().copied().filter(|result| result.is_failure())
    }

    /// The places in `causes` of those that explain `result`.
    pub(crate) fn causes_of(&self, result: &CaseResult) -> &[usize] {
        self.explanations.get(result.id.as_str()).map_or(&[], Vec::as_slice)
    }

    /// The places in the scorecard of the faults that `result` belongs to.
    pub(crate) fn faults_of(&self, result: &CaseResult) -> &[usize] {
        self.faults.get(result.id.as_str()).map_or(&[], Vec::as_slice)
    }

    /// Why the score is not the whole truth: `filtered, 3 not run`.
    pub(crate) fn reservations(&self) -> Option<String> {
        let unjudged = describe::verdicts(&self.binding, Verdict::is_unjudged);
        let unjudged = (!unjudged.is_empty()).then_some(unjudged);
        let all: Vec<_> = describe::caveat(self.run.record).into_iter().chain(unjudged).collect();
        (!all.is_empty()).then(|| all.join(", "))
    }
}

/// For the id of each result of `groups`, the places of the groups that hold it.
fn places<'a: 'b, 'b>(
    groups: impl Iterator<Item = &'b Vec<&'a CaseResult>>,
) -> HashMap<&'a str, Vec<usize>> {
    let mut places: HashMap<_, Vec<_>> = HashMap::new();
    for (place, results) in groups.enumerate() {
        results.iter().for_each(|result| places.entry(result.id.as_str()).or_default().push(place));
    }
    places
}

fn explained<'a>(
    faults: &[Fault<'a>],
    failures: &[&'a CaseResult],
) -> Vec<(&'a Cause, Vec<&'a CaseResult>)> {
    let by_id: HashMap<_, _> = failures.iter().map(|&result| (&result.id, result)).collect();
    let of =
        |cause: &Cause| cause.explains.iter().filter_map(|id| by_id.get(id).copied()).collect();
    let mut seen = HashSet::new();
    let causes =
        faults.iter().flat_map(|it| &it.causes).copied().filter(|it| seen.insert(&it.reading));
    let mut groups: Vec<(_, Vec<_>)> = causes.map(|cause| (cause, of(cause))).collect();
    groups.retain(|(_, results)| !results.is_empty());
    groups.sort_by_key(|(_, results)| Reverse(results.len()));
    groups
}
