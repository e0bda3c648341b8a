//! Trying one program: whether it is a fair test, and whether the answers differ.

use std::collections::BTreeSet;
use std::time::Duration;

use ifspec_cases::{Basis, Case, Clause, Suite};
use ifspec_core::{Answer, Dialect, Options, Status, evaluate};
use ifspec_reports::{CaseResult, Verdict};

use super::known::Known;
use crate::connect::driver::{Job, Outcome};
use crate::connect::target::Connection;
use crate::diagnose::{Observation, Oracle};
use crate::error::Result;
use crate::judge;

/// The programs are short, so one that needs more has been made endless by a reading.
const STEPS: u64 = 1_000_000;

pub(super) type Clauses = BTreeSet<&'static str>;

pub(super) struct Probe<'a> {
    pub(super) connection: &'a Connection,
    pub(super) dialect: &'a dyn Dialect,
    pub(super) clauses: &'a [Clause],
    pub(super) known: Known,
    open: BTreeSet<&'a str>,
    /// The reference's error codes that no source demands, each with the clause that raises it.
    free_codes: BTreeSet<(&'a str, String)>,
}

/// What the manual demands of a program that is a fair test.
pub(super) struct Demand {
    pub(super) answer: Answer,
    /// The clauses that the answer rests on.
    pub(super) clauses: Clauses,
    /// The answer under the known readings. None if they lead to an open point or an endless loop.
    pub(super) known: Option<Answer>,
    /// The clauses that it rests on under the known readings, if there are any.
    pub(super) known_clauses: Clauses,
}

/// Why a program is no fair test.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Unfair {
    /// It rests on an open point, or the reference cannot tell its answer.
    Unsettled,
    Avoided,
}

/// How an implementation's answer stands to the reference's.
pub(super) enum Comparison {
    Same(Answer),
    /// It is wrong in a known way.
    Known,
    Unsupported,
    Unfair(Unfair),
    Different(Box<Difference>),
}

/// A program on which the implementation is wrong, and not in a known way.
pub(super) struct Difference {
    pub(super) result: CaseResult,
    /// The indexes of the readings that reproduce the answer, each with only the known ones.
    pub(super) readings: Vec<usize>,
    /// The clauses that its program rests on.
    pub(super) clauses: Clauses,
    /// Whether it went wrong in the same way when it was last run again.
    pub(super) repeats: bool,
}

impl Difference {
    pub(super) fn program(&self) -> &str {
        self.result.case.as_ref().map_or("", |case| &case.program)
    }

    /// How it went wrong. Shrinking keeps this the same.
    pub(super) fn symptom(&self) -> (Verdict, Option<Status>) {
        (self.result.verdict, self.result.answer.as_ref().map(|answer| answer.status))
    }
}

impl<'a> Probe<'a> {
    pub(super) fn new(
        connection: &'a Connection,
        dialect: &'a dyn Dialect,
        suite: &'a Suite,
        known: Known,
    ) -> Self {
        let clauses = suite.clauses(dialect.name());
        let open = clauses.iter().filter(|clause| clause.basis == Basis::Open);
        let open = open.map(|clause| clause.id.as_str()).collect();
        Self { connection, dialect, clauses, known, open, free_codes: free_codes(dialect, suite) }
    }

    pub(super) fn demand(&self, program: &str) -> Result<Demand, Unfair> {
        if self.dialect.hazard(program).is_some() {
            return Err(Unfair::Unsettled);
        }
        let (answer, clauses) = self.settle(program, &[]).ok_or(Unfair::Unsettled)?;
        let (known, known_clauses) = match self.known.readings.as_slice() {
            [] => (Some(answer.clone()), None),
            readings => self.settle(program, readings).unzip(),
        };
        let known_clauses = known_clauses.unwrap_or_default();
        let avoids = |id: &&str| self.avoids(id);
        if !self.known.avoided.is_empty()
            && clauses
                .iter()
                .chain(&known_clauses)
                .chain(&self.dialect.constructs(program))
                .any(avoids)
        {
            return Err(Unfair::Avoided);
        }
        Ok(Demand { answer, clauses, known, known_clauses })
    }

    fn avoids(&self, clause: &str) -> bool {
        self.known.avoided.iter().any(|id| id == clause)
    }

    /// What the sources demand of `program` under `readings`, and the clauses that this rests on.
    fn settle(&self, program: &str, readings: &[usize]) -> Option<(Answer, Clauses)> {
        let names = readings.iter().map(|&at| self.dialect.readings()[at].name);
        let options = Options::default().with_steps(STEPS).with_coverage().with_readings(names);
        let run = evaluate(self.dialect, program, &options);
        let (mut answer, clauses) = (run.answer, run.clauses);
        if answer.status == Status::Unsupported || clauses.iter().any(|it| self.open.contains(it)) {
            return None;
        }
        answer.message = None;
        answer.code.take_if(|code| {
            self.free_codes.iter().any(|(clause, free)| free == code && clauses.contains(clause))
        });
        Some((answer, clauses))
    }

    fn case(&self, program: &str, expected: &Answer) -> Case {
        Case::new(self.dialect.name(), "generated", program, expected.clone())
    }

    /// What the implementation makes of `program`, within `timeout` or else the target's.
    pub(super) fn run(
        &self,
        program: &str,
        expected: &Answer,
        timeout: Option<Duration>,
    ) -> Result<Outcome> {
        let case = self.case(program, expected);
        let job = timeout.into_iter().fold(Job::new(self.dialect, &case), Job::within);
        Ok(judge::trim(self.connection.driver.run(job)?, &case))
    }

    pub(super) fn run_and_compare(&self, program: &str, demand: &Demand) -> Result<Comparison> {
        Ok(self.compare(program, demand, self.run(program, &demand.answer, None)?))
    }

    pub(super) fn compare(&self, program: &str, demand: &Demand, outcome: Outcome) -> Comparison {
        let codes = self.connection.identity.codes;
        let result = judge::judge(self.case(program, &demand.answer), outcome, codes);
        if result.verdict == Verdict::Pass {
            return Comparison::Same(result.answer.unwrap_or_default());
        }
        let seen = Observation::of(&result);
        let status = result.answer.as_ref().map(|answer| answer.status);
        let constructs = || self.dialect.constructs(program);
        if seen
            .zip(demand.known.as_ref())
            .is_some_and(|(it, known)| it.answer.satisfies(known, codes))
            || self.known.covers(demand, constructs, result.verdict, status)
            || self.known.covers_code(&result)
        {
            return Comparison::Known;
        }
        if result.verdict == Verdict::Unsupported {
            return Comparison::Unsupported;
        }
        let all = self.dialect.readings();
        let reproduces = |&at: &usize| seen.is_some_and(|seen| self.reproduces(&[at], seen));
        let readings: Vec<usize> = (0..all.len()).filter(reproduces).collect();
        // The answer turns on the clause of such a reading, even if the reference did not note it.
        if readings.iter().any(|&at| self.open.contains(all[at].clause)) {
            return Comparison::Unfair(Unfair::Unsettled);
        }
        if readings.iter().any(|&at| self.avoids(all[at].clause)) {
            return Comparison::Unfair(Unfair::Avoided);
        }
        let clauses = demand.clauses.clone();
        Comparison::Different(Box::new(Difference { result, readings, clauses, repeats: true }))
    }

    /// Whether it would be a known fault if `program` hung.
    pub(super) fn is_known_hang(&self, program: &str, demand: &Demand) -> bool {
        self.known.covers(demand, || self.dialect.constructs(program), Verdict::Timeout, None)
    }

    /// Whether the reference gives the answer that was `seen`, under `readings` and the known ones.
    pub(super) fn reproduces(&self, readings: &[usize], seen: Observation<'_>) -> bool {
        let oracle = Oracle { dialect: self.dialect, codes: self.connection.identity.codes };
        oracle.reproduces(&[&self.known.readings, readings].concat(), seen)
    }

    /// Runs the program of `difference` again, to learn whether it `repeats`. A time-out has taken
    /// long enough.
    pub(super) fn run_again(&self, difference: &mut Difference) -> Result<()> {
        let (program, symptom) = (difference.program(), difference.symptom());
        if let (Ok(demand), false) = (self.demand(program), symptom.0 == Verdict::Timeout) {
            let again = self.run_and_compare(program, &demand)?;
            difference.repeats =
                matches!(again, Comparison::Different(it) if it.symptom() == symptom);
        }
        Ok(())
    }
}

/// The cases show which codes are free: they give none for the error, or allow several.
fn free_codes<'a>(dialect: &dyn Dialect, suite: &'a Suite) -> BTreeSet<(&'a str, String)> {
    let free_code = |case: &'a Case| {
        let code =
            evaluate(dialect, &case.program, &Options::default().with_steps(STEPS)).answer.code?;
        let demanded = case.allowed.iter().all(|it| it.answer.code.as_ref() == Some(&code));
        Some((case.clauses.first()?.as_str(), code)).filter(|_| !demanded)
    };
    let cases = suite.cases().iter();
    cases
        .filter(|case| case.dialect() == dialect.name() && case.is_binding())
        .filter_map(free_code)
        .collect()
}
