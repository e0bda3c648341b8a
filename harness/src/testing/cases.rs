//! The cases as the tests of a `cargo test` target.

use std::collections::HashSet;
use std::env;
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::{Arc, Mutex, PoisonError};

use anstream::adapter::strip_str;
use ifspec_cases::{Case, Suite};
use ifspec_reports::text::{shell_words, visible};
use ifspec_reports::{BaselineRecord, CaseResult, Conclusion, Selection, Verdict};
use libtest_mimic::{Arguments, Completion, Failed, Trial};

use super::trouble;
use crate::check::Check;
use crate::connect::target::Connection;
use crate::diagnose::{Causes, diagnose};
use crate::error::{Error, ErrorKind, Result};
use crate::judge;
use crate::judge::allowance::Allowance;
use crate::judge::baseline::{Baseline, Entry, Standing};
use crate::output::{self, Product};
use crate::select::{Selected, hazards};
use crate::system::parallel;
use crate::system::process::interrupt;
use crate::terminal;

/// The variable that makes a run of [`Tests`] rewrite its baseline first.
const UPDATE: &str = "IFSPEC_UPDATE_BASELINE";
/// The name of the test that looks for unknown ids. No case has it, since an id holds a slash.
const BASELINE_TEST: &str = "baseline";

/// The `main` of a test target with `harness = false`: each case is a test, named by its id.
///
/// Open cases never fail, unless the check is [strict](Check::strict). A failure that the baseline
/// lists is run, and shown as ignored while it fails as listed; `--ignored` shows it as the failure
/// that it is. With `IFSPEC_UPDATE_BASELINE=1` set, the baseline is rewritten first.
///
/// nextest runs each test in a process of its own, so there [`Check::max_failures`] and
/// [`Check::junit`] do nothing. It has its own settings for both.
///
/// ```no_run
/// use ifspec::{Target, Tests};
///
/// fn main() -> std::process::ExitCode {
///     Tests::new(Target::adapter("tests/adapter.yaml")).baseline("tests/known.yaml").run()
/// }
/// ```
#[derive(Clone)]
pub struct Tests {
    check: Check,
    baseline: Option<PathBuf>,
}

/// What the tests of one process share.
struct Shared {
    check: Check,
    clauses: Suite,
    /// The ids of the cases that came with the suite.
    built_in: HashSet<String>,
    baseline: Baseline,
    connection: Connection,
    allowance: Allowance,
    /// Whether known failures were asked for, and so are shown.
    shows_known: bool,
    results: Mutex<Vec<CaseResult>>,
}

impl Tests {
    /// The tests of a [`Check`], or of every case of a [`Target`](crate::Target).
    pub fn new(check: impl Into<Check>) -> Self {
        Self { check: check.into(), baseline: None }
    }

    /// Accepts the failures that the baseline at `path` lists.
    #[must_use]
    pub fn baseline(mut self, path: impl Into<PathBuf>) -> Self {
        self.baseline = Some(path.into());
        self
    }

    /// Runs the tests that the command line asks for, as `libtest` would.
    #[must_use = "return it from `main`, or failures go unnoticed"]
    pub fn run(mut self) -> ExitCode {
        let arguments = Arguments::from_args();
        self.check.junit.take_if(|_| arguments.list || is_nextest());
        let (junit, baseline) = (self.check.junit.clone(), self.baseline.clone());
        self.try_run(arguments).unwrap_or_else(|error| {
            junit.iter().for_each(|path| output::fail_junit(path, baseline.as_deref(), &error));
            trouble(error)
        })
    }

    fn try_run(self, mut arguments: Arguments) -> Result<ExitCode> {
        interrupt::catch()?;
        let baseline = self.read_baseline(&arguments)?;
        self.check.start_junit()?;
        let Check { target, source, .. } = &self.check;
        let (registry, connection) = (&target.registry, target.connect()?);
        let dialects = registry.select(&connection.dialects)?;
        // nextest starts a process for each test, so one that is named exactly reads only its file.
        let exact =
            arguments.filter.as_deref().filter(|name| arguments.exact && *name != BASELINE_TEST);
        let selected = match exact {
            Some(name) => source.pick(registry, &dialects, name)?,
            None => source.select(registry, &dialects)?,
        };
        if !arguments.list {
            selected
                .warnings
                .iter()
                .chain(&hazards(&selected.cases, &selected.built_in, registry))
                .for_each(output::warn);
        }
        let Selected { clauses, cases, others, built_in, selection, .. } = selected;

        let (mut trials, mut unknown) = (Vec::new(), Vec::new());
        if self.baseline.is_some() && exact.is_none() {
            let ids = cases.iter().chain(&others).map(|case| &case.id);
            unknown = baseline.unknown(ids, registry)?;
            let complaint = terminal::unknown_entries(&unknown);
            let trial = Trial::test(BASELINE_TEST, move || match complaint.as_str() {
                "" => Ok(()),
                complaint => Err(strip_str(complaint).into()),
            });
            unknown.retain(|_| !arguments.is_filtered_out(&trial));
            trials.push(trial);
        }
        if !arguments.list {
            connection.run_smoke_test(registry, &cases)?;
        }
        let threads = arguments.test_threads.unwrap_or(connection.jobs);
        arguments.test_threads = Some(parallel::startable(threads));
        let shared = Arc::new(Shared {
            allowance: Allowance::new(self.check.max_failures),
            check: self.check,
            clauses,
            built_in,
            baseline,
            connection,
            shows_known: arguments.ignored,
            results: Mutex::default(),
        });
        let known = shared.ignored(&cases, &arguments)?;
        let count = cases.len();
        trials.extend(cases.into_iter().enumerate().map(|(index, case)| {
            let shared = Arc::clone(&shared);
            Trial::ignorable_test(visible(&case.id), move || shared.test(index, case))
                .with_ignored_flag(known.contains(&index))
        }));
        let conclusion = libtest_mimic::run(&arguments, trials);
        shared.write_junit(selection, count, &unknown, conclusion.has_failed())?;
        Ok(interrupt::check().map_or_else(trouble, |()| conclusion.exit_code()))
    }

    fn read_baseline(&self, arguments: &Arguments) -> Result<Baseline> {
        let update = env::var_os(UPDATE).is_some_and(|value| value == "1");
        let mut guard = self.check.guard(self.baseline.clone().filter(|_| !update))?;
        let baseline = self.baseline.as_ref().map(|path| Baseline::read(path, None, update));
        let baseline = baseline.transpose()?.unwrap_or_default().strict(self.check.strict);
        let Some(path) = self.baseline.as_ref().filter(|_| update) else { return Ok(baseline) };
        if is_nextest() {
            return Err(Error::usage(format!("{UPDATE} needs one process: use `cargo test`")));
        }
        if arguments.list {
            return Ok(baseline);
        }
        guard.claim(path, Product::Recognised)?;
        let checked = self.check.clone().max_failures(0).execute(&baseline, &|_| {})?;
        if let Some(error) = checked.stopped.clone().filter(|_| !checked.can_be_baselined()) {
            return Err(error);
        }
        let unknown = checked.unknown_in(&baseline, &self.check.target.registry)?;
        let baseline = baseline.update(path, None, &checked.record, &unknown)?;
        output::tell(&terminal::baseline_updated(path, &baseline, &checked.record, &unknown));
        Ok(baseline)
    }
}

fn is_nextest() -> bool {
    env::var_os("NEXTEST").is_some()
}

impl Shared {
    fn answer(&self, case: Case) -> Result<CaseResult> {
        interrupt::check()?;
        let mut result = self.connection.judge(&self.check.target.registry, case)?;
        result.built_in = self.built_in.contains(&result.id);
        let clauses = self.clauses.clauses(result.dialect());
        judge::waive_code(&mut result, &self.check.source.selection, clauses);
        Ok(result)
    }

    /// The places of the tests that `--ignored` asks for.
    ///
    /// To nextest a test that ran has passed or failed, and only one that is listed as ignored is
    /// skipped. So the baseline's cases are run for that list, and those that fail as known are
    /// on it.
    fn ignored(&self, cases: &[Case], arguments: &Arguments) -> Result<HashSet<usize>> {
        let is_listed = |index: &usize| arguments.ignored && self.baseline.lists(&cases[*index].id);
        let listed: Vec<usize> = (0..cases.len()).filter(is_listed).collect();
        if !arguments.list {
            return Ok(listed.into_iter().collect());
        }
        let (known, _) = parallel::map(listed.len(), self.connection.jobs, &|_| {}, |at| {
            let result = self.answer(cases[listed[at]].clone())?;
            Ok(matches!(self.baseline.standing(&result), Standing::Known(_)).then_some(listed[at]))
        });
        // A case that an error stopped is left to its test, which shows the error.
        interrupt::check().map(|()| known.into_iter().filter_map(|(_, index)| index).collect())
    }

    fn test(&self, index: usize, case: Case) -> Result<Completion, Failed> {
        if self.allowance.is_spent_before(index) {
            self.keep(CaseResult::new(case, Verdict::NotRun));
            return Ok(Completion::ignored_with("not run, after too many failures"));
        }
        let result = match self.answer(case) {
            Err(error) if error.kind() == ErrorKind::Interrupted => {
                return Ok(Completion::ignored_with(error));
            }
            result => result?,
        };
        self.allowance.note(index, || self.baseline.is_news(&result));
        let completion = self.completion(&result);
        self.keep(result);
        completion.map_err(|complaint| strip_str(&complaint).into())
    }

    fn completion(&self, result: &CaseResult) -> Result<Completion, String> {
        match self.baseline.standing(result) {
            Standing::Clear => Ok(Completion::Completed),
            Standing::Known(entry) if !self.shows_known => {
                let reason = format!("known failure: {}", entry.reason);
                Ok(Completion::ignored_with(visible(reason.trim_end().trim_end_matches(':'))))
            }
            Standing::Fixed => {
                Err(format!("it no longer fails; rewrite the baseline with {UPDATE}=1"))
            }
            standing => {
                let rerun = shell_words(["cargo", "test", "--", "--exact", &visible(&result.id)]);
                let clauses = self.clauses.clauses(result.dialect());
                let failure = terminal::failure(result, clauses, &standing, Some(&rerun));
                Err(failure + &self.upgrade_remark(result))
            }
        }
    }

    /// What to add to a failure whose case the baseline's suite may not have had.
    fn upgrade_remark(&self, result: &CaseResult) -> String {
        let mut notes = BaselineRecord::default();
        self.baseline.note_upgrade(std::slice::from_ref(result), &mut notes);
        let verb = match (notes.new_cases.len(), notes.maybe_new_cases.len()) {
            (0, 0) => return String::new(),
            (0, _) => "may be",
            _ => "is",
        };
        let change = terminal::suite_change(&self.baseline).unwrap_or_default();
        format!("{change}\nThis case {verb} new or changed since. {UPDATE}=1 lists its failure.\n")
    }

    fn keep(&self, result: CaseResult) {
        if self.check.junit.is_some() {
            self.results.lock().unwrap_or_else(PoisonError::into_inner).push(result);
        }
    }

    /// `count` cases were selected, of which the command line may have asked for fewer.
    fn write_junit(
        &self,
        mut selection: Selection,
        count: usize,
        unknown: &[Entry],
        has_failed: bool,
    ) -> Result<()> {
        if self.check.junit.is_none() {
            return Ok(());
        }
        let mut results =
            std::mem::take(&mut *self.results.lock().unwrap_or_else(PoisonError::into_inner));
        results.sort_by(|a, b| a.id.cmp(&b.id));
        let cut_short =
            interrupt::check().is_err() || self.allowance.is_spent_before(count.saturating_sub(1));
        if results.len() < count && !cut_short {
            selection.filters.push("the tests that cargo was asked for".to_owned());
        }
        let mut record = self.check.record(&self.connection, selection);
        (record.results, record.incomplete) = (results, cut_short);
        diagnose(&mut record, &self.check.target.registry, &self.clauses, Causes::Search);
        if !self.shows_known {
            self.baseline.mark(&mut record, unknown);
        }
        if has_failed && Conclusion::of(&record).is_ok() {
            record.error = Some("a test could not run its case".to_owned());
        }
        self.check.write_junit(&record)
    }
}
