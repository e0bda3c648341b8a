//! The state of each rule in one run, counted. Every headline is drawn from this.

mod decision;
mod faults;
mod ladder;
mod observed;
mod rules;
mod words;

use std::collections::{HashMap, HashSet};

use ifspec_cases::{Basis, Clause, Scope};

use crate::{CaseResult, FaultKind, Record, Slip, Tally};
use decision::Decision;
pub use faults::Fault;
use observed::Observed;
pub use rules::{Rule, RuleCount, RuleState};

/// The state of each rule of one dialect in a run, and the failures by rule.
///
/// It counts rules and not cases, since the number of cases to a rule is arbitrary.
#[derive(Clone, Debug)]
pub struct Scorecard<'a> {
    record: &'a Record,
    setup_error: Option<&'a Slip>,
    rules: Vec<Rule<'a>>,
    faults: Vec<Fault<'a>>,
    /// The verdicts of the binding cases.
    binding: Tally,
    /// How many failures of conditionals no rule's state tells of.
    unplaced: usize,
    /// Whether it ran the dialect's cases, and not only a user's own.
    has_built_in: bool,
    /// Whether some rule's first case was not run.
    has_gaps: bool,
}

/// A dialect's clauses by their ids, each with its place.
type Clauses<'a> = HashMap<&'a str, (usize, &'a Clause)>;

impl<'a> Scorecard<'a> {
    /// That of `record` in `dialect`. It takes the verdicts, the ladder and the readings that the
    /// record holds.
    pub fn new(record: &'a Record, dialect: &str) -> Self {
        let results: Vec<_> = record.results.iter().filter(|it| it.dialect() == dialect).collect();
        Self::of(record, dialect, &results)
    }

    pub(crate) fn of(record: &'a Record, dialect: &str, results: &[&'a CaseResult]) -> Self {
        let part = record.dialect(dialect);
        let diagnosis = part.map(|part| &part.diagnosis);
        let listed = || part.into_iter().flat_map(|part| &part.clauses);
        let clauses: Clauses<'a> = listed().enumerate().map(|it| (it.1.id.as_str(), it)).collect();
        let mut binding: Vec<_> = results.iter().copied().filter(|it| it.is_binding()).collect();
        let (tally, has_built_in) =
            (Tally::of(binding.clone()), binding.iter().any(|it| it.built_in));
        binding.extend(record.first_cases.iter().filter(|it| it.dialect() == dialect));

        let cases = Observed::all(&binding, diagnosis, &clauses);
        let decision = Decision::new(part, &cases);
        let rules: Vec<_> = listed().filter(|clause| clause.basis != Basis::Open).collect();
        let is_unplaced = |case: &&Observed<'_>| {
            let is_known = case.rule.is_some_and(|id| clauses.contains_key(id))
                || case
                    .causes
                    .iter()
                    .any(|(rule, _)| rule.is_some_and(|id| clauses.contains_key(id)));
            let is_lost = case.kind == Some(FaultKind::SetUp) || (case.is_missed() && !is_known);
            is_lost && case.scope() == Scope::Conditional
        };
        let was_run = binding.iter().filter(|it| it.was_run());
        let was_run: HashSet<&String> = was_run.map(|it| &it.id).collect();
        let mut firsts = part.iter().flat_map(|part| &part.ladder).flat_map(|rung| &rung.first);
        Self {
            record,
            setup_error: diagnosis.and_then(|it| it.slip.as_ref()),
            rules: decision.rules(&rules, part.map_or(&[], |part| &part.left_out)),
            faults: faults::all(&cases, &decision, diagnosis, &clauses),
            unplaced: cases.iter().filter(is_unplaced).count(),
            has_gaps: firsts.any(|id| !was_run.contains(id)),
            binding: tally,
            has_built_in,
        }
    }

    /// The rules, which are the clauses that are not open, in the order of the dialect's file.
    pub fn rules(&self) -> &[Rule<'a>] {
        &self.rules
    }

    /// The rule `id`.
    pub fn rule(&self, id: &str) -> Option<&Rule<'a>> {
        self.rules.iter().find(|rule| rule.clause.id == id)
    }

    /// How many rules of `scope` are in each state.
    pub fn count(&self, scope: Scope) -> RuleCount {
        RuleCount::of(self.rules.iter().filter(|rule| rule.clause.scope == scope))
    }

    /// Every failure, in groups: by their kinds, and then in the order in which to fix them, from
    /// the lowest rule. A failure that needs several readings is in the group of each one's rule.
    pub fn faults(&self) -> &[Fault<'a>] {
        &self.faults
    }

    /// The groups of wrong answers, crashes and time-outs that count under `scope`, but for those
    /// that have only a [hint](Fault::hint).
    pub fn broken(&self, scope: Scope) -> impl Iterator<Item = &Fault<'a>> {
        let wrong =
            self.faults.iter().filter(|it| it.kind == FaultKind::Wrong && it.hint.is_none());
        wrong.filter(move |fault| fault.scope == scope)
    }

    /// The largest group of failures; of several, the first.
    pub fn main_fault(&self) -> Option<&Fault<'a>> {
        self.faults.iter().rev().max_by_key(|fault| fault.failures.len())
    }

    /// The setup error that many failures share, if there is one.
    pub fn slip(&self) -> Option<&'a Slip> {
        self.setup_error
    }

    /// Whether the run was given all the cases of conditionals, and passes every such rule.
    pub fn conforms(&self) -> bool {
        let count = self.count(Scope::Conditional);
        count.kept > 0
            && count.kept == count.total()
            && self.unplaced == 0
            && self.has_built_in
            && !self.is_tentative()
    }

    /// Whether the run is partial: it left out cases of conditionals.
    pub fn is_tentative(&self) -> bool {
        self.record.is_partial()
    }

    /// Whether its broken rules are only suspects: the run is partial, or some rule's first case was
    /// not run, so a rule below them could be at fault.
    pub fn only_suspects(&self) -> bool {
        self.is_tentative() || self.has_gaps
    }
}
