//! Whether a run is ok. The exit code, the last line, JUnit and the badge all read this.

use std::collections::BTreeMap;

use crate::record::{CaseResult, Record, Verdict};
use crate::text::counted;

/// Whether a run, or a [diff](crate::Diff::conclusion), is ok, and why not.
///
/// A run is ok only if it checked every case that it was asked for, and its baseline, if it has
/// one, lists exactly the failures.
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Conclusion {
    /// How many times each objection occurs.
    objections: BTreeMap<Objection, usize>,
}

/// What keeps a run or a diff from being ok, in the order in which it is told.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Objection {
    /// A failure in a run that has no baseline.
    Failure,
    NewFailure,
    ChangedFailure,
    /// A failure of a case that is new or changed since the baseline's version of the suite.
    NewCase,
    MaybeNewCase,
    /// A case that the baseline lists, and that passes.
    Fixed,
    UnknownId,
    NotRun,
    /// An open case that a strict run did not run.
    OpenNotRun,
    CutShort,
    NoCases,
    Error,
    // The rest are those of a diff.
    Regression,
    NewRunIncomplete,
    NotRunNow,
    NotRunBefore,
    NothingInCommon,
}

impl Objection {
    /// What `record` has against it in `result`.
    pub(crate) fn to_result(record: &Record, result: &CaseResult) -> Option<Self> {
        if !record.fails(result) {
            return match result.verdict {
                Verdict::Pass => result.fixed.then_some(Self::Fixed),
                _ if result.is_binding() => Some(Self::NotRun),
                verdict => (record.strict && verdict.is_unjudged()).then_some(Self::OpenNotRun),
            };
        }
        Some(match &record.baseline {
            _ if result.known.is_some() => return None,
            None => Self::Failure,
            Some(baseline) if baseline.new_cases.contains(&result.id) => Self::NewCase,
            Some(baseline) if baseline.maybe_new_cases.contains(&result.id) => Self::MaybeNewCase,
            Some(baseline) if baseline.changed.contains(&result.id) => Self::ChangedFailure,
            Some(_) => Self::NewFailure,
        })
    }

    /// What `record` has against it as a whole, each with a sentence.
    pub(crate) fn to_run(record: &Record) -> Vec<(Self, String)> {
        let unknown = record.baseline.iter().flat_map(|baseline| &baseline.unknown);
        let mut all: Vec<_> = unknown
            .map(|id| (Self::UnknownId, format!("{id} is in the baseline, but is no case")))
            .collect();
        if record.incomplete {
            all.push((Self::CutShort, "the run was cut short, or lacks shards".to_owned()));
        }
        match &record.error {
            Some(error) => all.push((Self::Error, error.clone())),
            None if record.results.is_empty() && !record.selection.is_narrowed() => {
                all.push((Self::NoCases, "the run has no results".to_owned()));
            }
            None => {}
        }
        all
    }

    fn words(self, count: usize) -> String {
        let (noun, rest) = match self {
            Self::Failure => ("failure", ""),
            Self::NewFailure => ("new failure", ""),
            Self::ChangedFailure => ("changed failure", ""),
            Self::NewCase => ("failure", " in new or changed cases"),
            Self::MaybeNewCase => ("failure", " in cases that may be new"),
            Self::Fixed => ("listed case", " no longer failing"),
            Self::UnknownId => ("unknown id", " in the baseline"),
            Self::NotRun => ("binding case", " not run"),
            Self::OpenNotRun => ("open case", " not run"),
            Self::Regression => ("regression", ""),
            Self::NotRunNow => ("case", " stale or not run in the new run"),
            Self::NotRunBefore => ("failing case", " not run in the old run"),
            Self::CutShort => return "cut short".to_owned(),
            Self::NoCases => return "no results".to_owned(),
            Self::Error => return "ended with an error".to_owned(),
            Self::NewRunIncomplete => return "the new run is incomplete".to_owned(),
            Self::NothingInCommon => return "the runs have no case in common".to_owned(),
        };
        counted(count, noun) + rest
    }

    /// Whether it means that the job could not be done.
    fn is_trouble(self) -> bool {
        use Objection::{Error, NewRunIncomplete, NotRunBefore, NotRunNow, NothingInCommon};
        matches!(self, Error | NewRunIncomplete | NotRunNow | NotRunBefore | NothingInCommon)
    }
}

impl Conclusion {
    /// That of `record`.
    pub fn of(record: &Record) -> Self {
        Self::of_part(record, &record.results)
    }

    /// That of `record` if it had only `results`.
    pub(crate) fn of_part<'a>(
        record: &Record,
        results: impl IntoIterator<Item = &'a CaseResult>,
    ) -> Self {
        let to_results = results.into_iter().filter_map(|it| Objection::to_result(record, it));
        Self::new(to_results.chain(Objection::to_run(record).into_iter().map(|it| it.0)))
    }

    pub(crate) fn new(all: impl IntoIterator<Item = Objection>) -> Self {
        let mut objections = BTreeMap::new();
        all.into_iter().for_each(|objection| *objections.entry(objection).or_default() += 1);
        Self { objections }
    }

    /// Whether there is no objection.
    pub fn is_ok(&self) -> bool {
        self.objections.is_empty()
    }

    /// What the command exits with: 0 if it is ok, 1 for a fault, and 2 if the job could not be
    /// done. A regression is a fault however little else a diff can tell.
    pub fn exit_code(&self) -> u8 {
        let is_trouble = self.objections.keys().any(|objection| objection.is_trouble());
        if is_trouble && !self.has(Objection::Regression) { 2 } else { u8::from(!self.is_ok()) }
    }

    /// It in a word: `ok`, `FAILED` or `incomplete`.
    pub fn word(&self) -> &'static str {
        match self.exit_code() {
            0 => "ok",
            1 if !self.has(Objection::CutShort) => "FAILED",
            _ => "incomplete",
        }
    }

    /// What keeps it from being ok: `2 new failures`, `1 binding case not run`.
    pub fn objections(&self) -> Vec<String> {
        self.objections.iter().map(|(objection, count)| objection.words(*count)).collect()
    }

    fn has(&self, objection: Objection) -> bool {
        self.objections.contains_key(&objection)
    }
}
