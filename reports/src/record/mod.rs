//! What one run found: all that a report needs, and the raw answers.

mod answers;
mod baseline;
mod diagnosis;
mod result;
mod selection;
mod tally;

use std::collections::{BTreeSet, HashSet};
use std::path::Path;

use ifspec_cases::{Clause, FileError, Rung};
use ifspec_core::Position;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{shell, text};
pub use baseline::BaselineRecord;
pub use diagnosis::{Cause, Choice, Diagnosis, FaultKind, Slip, Unexplained};
pub use result::{CaseResult, Evidence, Verdict};
pub use selection::{Selection, Shard};
pub use tally::Tally;

const FORMAT: u32 = 1;

/// What one run of one implementation found. Unknown fields are ignored.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Record {
    /// The version of this format.
    #[schemars(range(min = 1, max = 1))]
    format: u32,
    /// What was run.
    pub implementation: Identity,
    /// The version of the suite that ran it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub suite: Option<String>,
    /// The arguments of `ifspec check` that name the implementation and the case files.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub arguments: Option<Vec<String>>,
    /// Whether it ran on Windows, so that a command with those arguments is quoted for PowerShell.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub powershell: bool,
    /// Which cases were asked for.
    #[serde(default)]
    pub selection: Selection,
    /// Whether a crash in an open case fails the run.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub strict: bool,
    /// Whether the run was cut short, or some of its shards are missing.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub incomplete: bool,
    /// The error that ended the run or that followed it, such as a file that could not be written.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub error: Option<String>,
    /// In a run of earlier failures: the ids of the binding cases that the earlier runs did not run
    /// either.
    #[serde(default, skip_serializing_if = "BTreeSet::is_empty")]
    pub never_run: BTreeSet<String>,
    /// How it compares with its baseline, if it has one.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub baseline: Option<BaselineRecord>,
    /// The rules that it was held to, and the causes of its failures.
    #[serde(default)]
    pub dialects: Vec<DialectRecord>,
    /// One result for each case, sorted by id.
    pub results: Vec<CaseResult>,
    /// In a run of conditionals that `--scope` narrows: the results of the other rules' first
    /// cases. They tell which rules are blocked, and never fail the run.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub first_cases: Vec<CaseResult>,
    /// Whether filling in its cases changed a verdict.
    #[serde(skip)]
    outdated: bool,
}

/// An implementation, as it names itself.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Identity {
    /// Its name.
    pub name: String,
    /// Its version; empty if unknown.
    #[serde(default)]
    pub version: String,
    /// Whether it reports error codes, which are then compared.
    #[serde(default)]
    pub codes: bool,
    /// What a reader of its results must know, such as that it aims at another standard.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub note: String,
}

impl Identity {
    /// An implementation that reports no error codes.
    pub fn new(name: impl Into<String>, version: impl Into<String>) -> Self {
        Self { name: name.into(), version: version.into(), ..Self::default() }
    }

    /// Says whether it reports error codes.
    #[must_use]
    pub fn with_codes(mut self, codes: bool) -> Self {
        self.codes = codes;
        self
    }
}

/// One dialect's part in a run.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct DialectRecord {
    /// The name with which its cases' ids start.
    pub name: String,
    /// Its name in reports.
    #[serde(default)]
    pub title: String,
    /// What a reader must know about whose rules these are.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub note: String,
    /// Why cases failed, and what was chosen on open points.
    #[serde(default)]
    pub diagnosis: Diagnosis,
    /// The rules of its ladder, the clauses that the run's cases list, and in a partial run those
    /// of the cases that it left out.
    #[serde(default)]
    pub clauses: Vec<Clause>,
    /// The ids of the clauses under test in the binding cases that a partial run left out.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub left_out: Vec<String>,
    /// The rules, each after its prerequisites. It is empty if no rule has a first case.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub ladder: Vec<Rung>,
}

impl DialectRecord {
    /// The clause `id`.
    pub fn clause(&self, id: &str) -> Option<&Clause> {
        self.clauses.iter().find(|clause| clause.id == id)
    }
}

impl Record {
    /// A record of `implementation` with no results.
    pub fn new(implementation: Identity) -> Self {
        Self {
            format: FORMAT,
            implementation,
            suite: None,
            arguments: None,
            powershell: false,
            selection: Selection::default(),
            strict: false,
            incomplete: false,
            error: None,
            never_run: BTreeSet::new(),
            baseline: None,
            dialects: Vec::new(),
            results: Vec::new(),
            first_cases: Vec::new(),
            outdated: false,
        }
    }

    /// The record whose JSON is `text`, which errors call `path`.
    ///
    /// One that holds [answers only](Self::answers_json) gets this release's cases and clauses, and
    /// the verdicts by those: a case whose program has changed is `stale`, and a new one `not-run`.
    ///
    /// # Errors
    /// If `text` is no run record, is of a newer format, or has two results for one case.
    pub fn from_json(path: &Path, text: &str) -> Result<Self, FileError> {
        #[derive(Deserialize)]
        #[serde(expecting = "a run record")]
        struct Header {
            format: u64,
        }
        let invalid = |error: serde_json::Error| {
            let (line, column) = (error.line().max(1), error.column().max(1));
            let cause = error.to_string();
            let cause = cause.rsplit_once(" at line ").map_or(cause.as_str(), |(cause, _)| cause);
            FileError::new(path, format!("this is not a run record: {cause}"))
                .at(Position { line, column })
                .help("`ifspec check --out FILE` writes one")
        };
        let Header { format } = serde_json::from_str(text).map_err(invalid)?;
        if format != u64::from(FORMAT) {
            let cause = format!("format {format} is not the one that this ifspec reads ({FORMAT})");
            let place = Position::of(text, text.find("\"format\"").unwrap_or(0));
            return Err(FileError::new(path, cause).at(place).help("upgrade ifspec"));
        }
        let mut record: Self = serde_json::from_str(text).map_err(invalid)?;
        let mut ids = HashSet::new();
        if let Some(twice) = record.results.iter().find(|result| !ids.insert(&result.id)) {
            let cause = format!("there are two results for `{}`", twice.id);
            return Err(FileError::new(path, cause).help("keep one"));
        }
        record.results.sort_by(|a, b| a.id.cmp(&b.id));
        record.fill_in()?;
        Ok(record)
    }

    /// The part of the dialect `name`.
    pub fn dialect(&self, name: &str) -> Option<&DialectRecord> {
        self.dialects.iter().find(|dialect| dialect.name == name)
    }

    /// The result for the case `id`.
    pub fn result(&self, id: &str) -> Option<&CaseResult> {
        let index = self.results.binary_search_by(|result| result.id.as_str().cmp(id)).ok()?;
        Some(&self.results[index])
    }

    /// Whether `result` counts against this run: it is a failure, or any crash if the run is
    /// strict. A baseline may still accept it.
    pub fn fails(&self, result: &CaseResult) -> bool {
        result.is_failure() || (self.strict && result.verdict == Verdict::Crash)
    }

    /// Whether the run was cut short, or its selection [is partial](Selection::is_partial).
    pub(crate) fn is_partial(&self) -> bool {
        self.incomplete || self.selection.is_partial()
    }

    /// The shell command that runs the case `id` again, if the record says how it was run. It is
    /// quoted for the system of the run.
    pub fn rerun_command(&self, id: &str) -> Option<String> {
        let filter = text::glob_for(id);
        let start = ["ifspec", "check", "--filter", &filter];
        let arguments = self.arguments.as_ref()?.iter().map(String::as_str);
        Some(shell::command_line(start.into_iter().chain(arguments), self.powershell))
    }
}
