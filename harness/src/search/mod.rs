//! Comparing an implementation with the reference on programs that are not cases: every small one
//! in a `sweep`, and large random ones in `fuzz`.

mod explain;
pub(crate) mod findings;
pub(crate) mod fuzz;
pub(crate) mod known;
mod probe;
pub(crate) mod sweep;

use ifspec_core::Dialect;

use crate::connect::target::{Connection, Target};
use crate::error::{Error, Result};
use findings::Findings;
use known::KnownFaults;
use probe::Probe;

/// What `Sweep` and `Fuzz` are both given.
#[derive(Clone)]
pub(crate) struct Search {
    pub(crate) target: Target,
    pub(crate) known: KnownFaults,
}

/// What was found, and the error that kept the search from a verdict.
pub(crate) type Searched = (Findings, Option<Error>);

impl Search {
    fn new(target: Target) -> Self {
        Self { target, known: KnownFaults::default() }
    }

    /// Lets `work` add to the findings for each of `dialects`, until it fails.
    fn run(
        &self,
        connection: &Connection,
        dialects: &[&dyn Dialect],
        mut work: impl FnMut(&Probe<'_>, &mut Findings) -> Result<()>,
    ) -> Result<Searched> {
        let registry = &self.target.registry;
        let offered = registry.select(&connection.dialects)?;
        let suite = registry.suite(&offered, "")?;
        self.known.check(&offered, &suite)?;
        let mut findings = Findings::of(&connection.identity);
        findings.warnings = self.known.mismatches(&connection.identity, dialects);
        for name in &self.target.dialects {
            if !dialects.iter().any(|it| it.name().eq_ignore_ascii_case(name)) {
                findings.warnings.push(format!("no program of the dialect {name} is run"));
            }
        }
        let ending = dialects.iter().try_for_each(|&dialect| {
            let known = self.known.of(dialect, registry, &suite);
            work(&Probe::new(connection, dialect, &suite, known), &mut findings)
        });
        Ok((findings, ending.err()))
    }
}

/// A search that found no difference, and did not pass either, could not do its job.
fn conclude((findings, stopped): Searched) -> Searched {
    let is_empty = findings.differences == 0 && !findings.passed();
    let stopped = stopped.or_else(|| is_empty.then(|| Error::usage(NONE_AGREED)));
    (findings, stopped)
}

pub(crate) const NONE_AGREED: &str = "no program was shown to agree: each rests on an open point \
                                      or an avoided clause, or shows a known fault";

/// The methods that name known faults, for a builder with a field `search`.
macro_rules! known_fault_methods {
    () => {
        /// Takes `reading` for a known fault: an answer that the reference gives under the known
        /// readings is no finding.
        #[must_use]
        pub fn reading(mut self, reading: &str) -> Self {
            self.search.known.readings.push(reading.to_owned());
            self
        }

        /// Takes the faults that `record` shows for known ones: its readings, and its other broken,
        /// missing and blocked rules. Programs that rest on them are still run.
        #[must_use]
        pub fn diagnosis(mut self, record: &ifspec_reports::Record) -> Self {
            self.search.known.records.push(record.clone());
            self
        }

        /// Runs no program that rests on `clause`, or holds its construct in code that is not run.
        #[must_use]
        pub fn avoid(mut self, clause: &str) -> Self {
            self.search.known.avoided.push(clause.to_owned());
            self
        }
    };
}
use known_fault_methods;
