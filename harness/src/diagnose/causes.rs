//! The readings that explain a run's failures.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use ifspec_core::Dialect;
use ifspec_reports::{CaseResult, Cause, Verdict};

use super::{DialectRun, Observation, Oracle};

impl DialectRun<'_> {
    /// The readings that the implementation takes, and those that a partial run can only suspect.
    pub(super) fn causes_and_suspects(&self, dialect: &dyn Dialect) -> (Vec<Cause>, Vec<Cause>) {
        let observed: Vec<(&CaseResult, Observation<'_>)> = self
            .results
            .iter()
            .filter_map(|result| Some((*result, Observation::of(result)?)))
            .collect();
        let as_first_listed = |(result, seen): &(&CaseResult, Observation<'_>)| {
            let first = result.case.as_ref().and_then(|case| case.allowed.first());
            first.is_some_and(|first| seen.answer.satisfies(&first.answer, self.codes))
        };
        if observed.iter().all(as_first_listed) {
            return Default::default();
        }
        let oracle = Oracle { dialect, codes: self.codes };
        let observations: Vec<_> = observed.iter().map(|(_, seen)| *seen).collect();
        // Where a case allows several answers, another than the implementation's is no failure.
        let (mut firm, mut others) = (Vec::new(), Vec::new());
        for &(result, seen) in &observed {
            let has_one_answer = result.case.as_ref().is_some_and(|case| case.allowed.len() == 1);
            let is_firm =
                result.verdict == Verdict::Pass && has_one_answer && oracle.reproduces(&[], seen);
            if is_firm { &mut firm } else { &mut others }.push(seen);
        }
        let best = oracle.best_readings(&firm, &others);
        let mut found = self.causes(oracle, &best, &observed);
        found.sort_by_key(|(_, cause)| Reverse(cause.explains.len()));
        let is_certain = |reading: usize| match &self.unrun {
            _ if !self.is_partial => true,
            None => false,
            Some(cases) => {
                let unseen: Vec<&str> = cases.iter().map(|case| case.program.as_str()).collect();
                oracle.is_settled(&best, reading, &observations, &unseen)
            }
        };
        let (mut causes, mut suspects) = (Vec::new(), Vec::new());
        for (reading, cause) in found {
            if is_certain(reading) { &mut causes } else { &mut suspects }.push(cause);
        }
        (causes, suspects)
    }

    /// What each of the `best` readings explains, and what speaks against it.
    fn causes(
        &self,
        oracle: Oracle<'_>,
        best: &[usize],
        observed: &[(&CaseResult, Observation<'_>)],
    ) -> Vec<(usize, Cause)> {
        let readings = oracle.dialect.readings();
        let mut causes: BTreeMap<usize, Cause> = BTreeMap::new();
        for &index in best {
            let (reading, cause) = (readings[index], causes.entry(index).or_default());
            cause.reading = reading.name.to_owned();
            cause.clause = reading.clause.to_owned();
            cause.summary = reading.summary.to_owned();
        }
        for (result, seen) in observed.iter().filter(|_| !best.is_empty()) {
            if !oracle.reproduces(best, *seen) {
                for index in oracle.obstacles(best, *seen) {
                    causes.entry(index).or_default().contradicted_by.push(result.id.clone());
                }
            } else if result.is_failure() {
                // An allowed choice may shape a wrong answer, but is its cause only if no fault is.
                let is_allowed = |&index: &usize| self.is_open(readings[index].clause);
                let (allowed, faults): (Vec<_>, Vec<_>) =
                    oracle.needed(best, *seen).into_iter().partition(is_allowed);
                for index in if faults.is_empty() { allowed } else { faults } {
                    causes.entry(index).or_default().explains.push(result.id.clone());
                }
            }
        }
        causes.into_iter().collect()
    }
}
