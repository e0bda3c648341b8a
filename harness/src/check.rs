//! Running cases on an implementation.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use ifspec_cases::{Case, Scope, Suite};
use ifspec_reports::{CaseResult, Record, Selection, Shard, Verdict};

use crate::connect::driver::{Job, Outcome, run_smoke_test};
use crate::connect::target::{Connection, Target};
use crate::diagnose::{Causes, diagnose};
use crate::error::{Error, ErrorKind, Result};
use crate::judge;
use crate::judge::allowance::Allowance;
use crate::judge::baseline::{Baseline, Entry};
use crate::output::{self, Guard, Product};
use crate::select::registry::Registry;
use crate::select::{Selected, Source, hazards};
use crate::system::parallel::{self, Progress};

/// A run of cases on an implementation, as `ifspec check` makes it.
///
/// Each way of selecting cases narrows the others, and calls of the same one add up.
///
/// ```
/// use ifspec::{Check, Scope, Target};
///
/// let record = Check::new(Target::references()).scope(Scope::Conditional).run()?;
/// assert!(!record.results.iter().any(|result| record.fails(result)));
/// # Ok::<(), ifspec::Error>(())
/// ```
#[derive(Clone)]
pub struct Check {
    pub(crate) target: Target,
    pub(crate) source: Source,
    pub(crate) max_failures: Option<NonZeroUsize>,
    pub(crate) strict: bool,
    pub(crate) junit: Option<PathBuf>,
}

/// What a [`Check`] found, whether or not it reached its end.
pub(crate) struct Checked {
    pub(crate) record: Record,
    /// The cases that were read and not selected.
    pub(crate) others: Vec<Case>,
    /// The clauses of all those cases.
    clauses: Suite,
    /// Why the run ended early, unless it was asked to.
    pub(crate) stopped: Option<Error>,
}

impl From<Target> for Check {
    fn from(target: Target) -> Self {
        Self::new(target)
    }
}

impl Check {
    /// A run of every case of the dialects that `target` has.
    pub fn new(target: Target) -> Self {
        Self { target, source: Source::default(), max_failures: None, strict: false, junit: None }
    }

    /// Takes the cases of this file or folder, in place of the built-in ones. Paths add up.
    #[must_use]
    pub fn cases(mut self, path: impl Into<PathBuf>) -> Self {
        self.source.paths.push(path.into());
        self
    }

    /// Takes the cases of this file or folder, beside the built-in ones. Paths add up.
    #[must_use]
    pub fn with_cases(mut self, path: impl Into<PathBuf>) -> Self {
        self.source.beside.push(path.into());
        self
    }

    /// Keeps to the cases whose ids match one of the globs so given.
    #[must_use]
    pub fn filter(mut self, glob: &str) -> Self {
        self.source.selection.filters.push(glob.to_owned());
        self
    }

    /// Leaves out the cases whose ids match `glob`, or else those of the clauses that it matches.
    #[must_use]
    pub fn exclude(mut self, glob: &str) -> Self {
        self.source.selection.excludes.push(glob.to_owned());
        self
    }

    /// Keeps to the cases of the scopes so given.
    #[must_use]
    pub fn scope(mut self, scope: Scope) -> Self {
        self.source.selection.scopes.push(scope);
        self
    }

    /// Keeps to the cases that rest on a clause whose id, or a reading of which, matches one of
    /// the globs so given.
    #[must_use]
    pub fn clause(mut self, glob: &str) -> Self {
        self.source.selection.clauses.push(glob.to_owned());
        self
    }

    /// Keeps to the cases that failed in one of the runs so given. If that was strict, so is this.
    #[must_use]
    pub fn failed(mut self, run: &Record) -> Self {
        self.strict |= run.strict;
        self.source.keep_to_failures(run);
        self
    }

    /// Keeps to one part of the cases.
    #[must_use]
    pub fn shard(mut self, shard: Shard) -> Self {
        self.source.selection.shard = Some(shard);
        self
    }

    /// Stops after this many failures that no baseline accepts. The other cases are `not-run`, and
    /// the record is incomplete. The default, also for 0, is never to stop.
    #[must_use]
    pub fn max_failures(mut self, count: usize) -> Self {
        self.max_failures = NonZeroUsize::new(count);
        self
    }

    /// Lets a crash in an open case fail the run, as [`Record::fails`] then tells.
    #[must_use]
    pub fn strict(mut self) -> Self {
        self.strict = true;
        self
    }

    /// Writes the results to this file as JUnit XML. If the run ends with an error, it holds that.
    #[must_use]
    pub fn junit(mut self, path: impl Into<PathBuf>) -> Self {
        self.junit = Some(path.into());
        self
    }

    /// Runs the cases, judges the answers and diagnoses the failures.
    ///
    /// Before that it warns on stderr of a case file or a name that adds no case, and of a case that
    /// its dialect does not think safe to run.
    ///
    /// # Errors
    /// If a file is invalid, no case is selected, the setup is broken, or the run cannot be
    /// finished. A fault of the implementation is no error: it is in the record.
    pub fn run(&self) -> Result<Record, Error> {
        self.guard([])?;
        self.start_junit()?;
        let baseline = Baseline::default().strict(self.strict);
        let fail =
            |error: &Error| self.junit.iter().for_each(|it| output::fail_junit(it, [], error));
        let Checked { record, stopped, .. } = self.execute(&baseline, &|_| {}).inspect_err(fail)?;
        self.write_junit(&record)?;
        stopped.map_or(Ok(record), Err)
    }

    /// The guard of this run, which also reads `more`.
    pub(crate) fn guard(&self, more: impl IntoIterator<Item = PathBuf>) -> Result<Guard> {
        let inputs = self.target.files().into_iter().chain(self.source.files());
        let mut guard = Guard::new(inputs.chain(more));
        self.junit.iter().try_for_each(|path| guard.claim(path, Product::Report))?;
        Ok(guard)
    }

    pub(crate) fn start_junit(&self) -> Result<()> {
        self.junit.iter().try_for_each(|path| output::start_junit(path))
    }

    pub(crate) fn write_junit(&self, record: &Record) -> Result<()> {
        self.junit.iter().try_for_each(|path| output::write_junit(path, record))
    }

    /// The failures that `baseline` accepts do not count towards stopping.
    pub(crate) fn execute(&self, baseline: &Baseline, progress: Progress<'_>) -> Result<Checked> {
        let registry = &self.target.registry;
        let connection = self.target.connect()?;
        let Selected { clauses, cases, others, built_in, selection, never_run, warnings } =
            self.source.select(registry, &registry.select(&connection.dialects)?)?;
        let firsts = first_cases(&selection, &clauses, &cases, &others);
        let hazards = hazards(cases.iter().chain(firsts.iter().copied()), &built_in, registry);
        warnings.iter().chain(&hazards).for_each(output::warn);
        connection.run_smoke_test(registry, &cases)?;

        let mut record = self.record(&connection, selection);
        let codes = connection.identity.codes;
        let allowance = Allowance::new(self.max_failures);
        let (outcomes, mut stopped) =
            parallel::map(cases.len(), connection.jobs, progress, |index| {
                if allowance.is_spent_before(index) {
                    return Ok(None);
                }
                let (case, selection) = (&cases[index], &record.selection);
                let outcome = connection.run(registry, case)?;
                allowance.note(index, || {
                    let mut result = judge::judge(case.clone(), outcome.clone(), codes);
                    judge::waive_code(&mut result, selection, clauses.clauses(case.dialect()));
                    baseline.is_news(&result)
                });
                Ok(Some(outcome))
            });
        let is_spent = allowance.is_spent_before(cases.len() - 1);
        if stopped.is_none() && !is_spent {
            (record.first_cases, stopped) = connection.judge_all(registry, &firsts);
        }
        drop(connection);

        let is_counted = |(index, _): &(usize, _)| !allowance.is_spent_before(*index);
        let mut outcomes = outcomes.into_iter().filter(is_counted).peekable();
        let result = |(index, case)| {
            let outcome = outcomes.next_if(|(answered, _)| *answered == index).and_then(|it| it.1);
            let outcome = outcome.unwrap_or_else(|| Outcome::without_answer(Verdict::NotRun, ""));
            judge::judge(case, outcome, codes)
        };
        record.results = cases.into_iter().enumerate().map(result).collect();
        for result in record.results.iter_mut().chain(&mut record.first_cases) {
            result.built_in = built_in.contains(&result.id);
        }
        (record.incomplete, record.never_run) = (is_spent || stopped.is_some(), never_run);
        diagnose(&mut record, registry, &clauses, Causes::Search);
        // The implementation's own hangs or crashes are faults, and no error of the run.
        let error = stopped.as_ref().filter(|error| error.kind() != ErrorKind::GaveUp);
        record.error = error.map(Error::to_string);
        Ok(Checked { record, others, clauses, stopped })
    }

    /// The record of this run, with no results yet.
    pub(crate) fn record(&self, connection: &Connection, selection: Selection) -> Record {
        let mut record = Record::new(connection.identity.clone());
        record.suite = Some(crate::system::VERSION.to_owned());
        (record.selection, record.strict) = (selection, self.strict);
        record
    }
}

/// The first cases among `others`, unless the run is partial. Without them a rule of conditionals
/// would get the blame for the support that it lacks. Of several shards, the first takes them.
fn first_cases<'a>(
    selection: &Selection,
    clauses: &Suite,
    run: &[Case],
    others: &'a [Case],
) -> Vec<&'a Case> {
    let mut selection = selection.clone();
    selection.shard.take_if(|shard| shard.index() == 1);
    let Selection { scopes, .. } = &selection;
    if scopes.is_empty() || selection.is_partial() {
        return Vec::new();
    }
    let is_first = |case: &&Case| {
        let rule = case.clauses.first().and_then(|id| clauses.clause(case.dialect(), id));
        rule.is_some_and(|rule| rule.first.as_deref() == Some(case.local_id()))
            && run.iter().any(|other| other.dialect() == case.dialect())
    };
    others.iter().filter(|case| !scopes.contains(&case.scope)).filter(is_first).collect()
}

impl Checked {
    /// The entries of `baseline` that name no case.
    pub(crate) fn unknown_in(
        &self,
        baseline: &Baseline,
        registry: &Registry,
    ) -> Result<Vec<Entry>> {
        let run = self.record.results.iter().map(|result| &result.id);
        baseline.unknown(run.chain(self.others.iter().map(|case| &case.id)), registry)
    }

    /// The run that `baseline` describes, if this one differs from it.
    pub(crate) fn listed_run(&self, baseline: &Baseline, registry: &Registry) -> Option<Record> {
        let mut listed = baseline.listed_run(&self.record)?;
        diagnose(&mut listed, registry, &self.clauses, Causes::Search);
        Some(listed)
    }

    /// Whether the results are the implementation's own doing. After a signal or a refusal by the
    /// system, the last of them may not be.
    pub(crate) fn can_be_baselined(&self) -> bool {
        self.stopped.as_ref().is_none_or(|error| error.kind() == ErrorKind::GaveUp)
    }
}

impl Connection {
    /// Runs the smoke test of each dialect that `cases` have.
    pub(crate) fn run_smoke_test(&self, registry: &Registry, cases: &[Case]) -> Result<()> {
        registry
            .dialects()
            .filter(|dialect| cases.iter().any(|case| case.dialect() == dialect.name()))
            .try_for_each(|dialect| run_smoke_test(self.driver.as_ref(), dialect))
    }

    fn run(&self, registry: &Registry, case: &Case) -> Result<Outcome> {
        let job = Job::new(registry.dialect(case.dialect())?, case);
        Ok(judge::trim(self.driver.run(job)?, case))
    }

    pub(crate) fn judge(&self, registry: &Registry, case: Case) -> Result<CaseResult> {
        let outcome = self.run(registry, &case)?;
        Ok(judge::judge(case, outcome, self.identity.codes))
    }

    /// The results of `cases`, or of those that ended before an error.
    fn judge_all(&self, registry: &Registry, cases: &[&Case]) -> (Vec<CaseResult>, Option<Error>) {
        let judge = |index: usize| self.judge(registry, cases[index].clone());
        let (results, stopped) = parallel::map(cases.len(), self.jobs, &|_| {}, judge);
        (results.into_iter().map(|(_, result)| result).collect(), stopped)
    }
}
