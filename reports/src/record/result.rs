//! What became of one case.

use std::fmt;

use ifspec_cases::{Allowed, Basis, Case, Clause};
use ifspec_core::{Answer, Status};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// The judgement on one case.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Verdict {
    /// It gave an allowed answer.
    Pass,
    /// It gave another answer.
    Fail,
    /// It ended without an answer.
    Crash,
    /// It did not end in time.
    Timeout,
    /// It said that it cannot run the program.
    Unsupported,
    /// It answered an open case.
    Noted,
    /// The program has changed since it was run.
    Stale,
    /// The case was not run.
    NotRun,
}

impl Verdict {
    /// Every verdict, in the order in which reports list them.
    pub const ALL: &[Self] = &[
        Self::Pass,
        Self::Fail,
        Self::Crash,
        Self::Timeout,
        Self::Unsupported,
        Self::Noted,
        Self::Stale,
        Self::NotRun,
    ];

    /// The verdict on `answer` to `case`, from an implementation that reports `codes` or does not,
    /// and the name of the allowed answer that it is.
    #[doc(hidden)]
    pub fn on(
        case: &Case,
        answer: &Answer,
        evidence: &Evidence,
        codes: bool,
    ) -> (Self, Option<String>) {
        let allowed = case.allows(answer, codes).filter(|_| !evidence.inexact);
        let verdict = match allowed {
            _ if answer.status == Status::Unsupported => return (Self::Unsupported, None),
            _ if !case.is_binding() => Self::Noted,
            Some(_) => Self::Pass,
            None => Self::Fail,
        };
        (verdict, allowed.and_then(|allowed| allowed.reading.clone()))
    }

    /// Whether it says nothing about today's program.
    pub(crate) fn is_unjudged(self) -> bool {
        matches!(self, Self::Stale | Self::NotRun)
    }

    /// Whether the implementation was given the program and did not pass.
    pub fn is_fault(self) -> bool {
        matches!(self, Self::Fail | Self::Crash | Self::Timeout | Self::Unsupported)
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Pass => "pass",
            Self::Fail => "fail",
            Self::Crash => "crash",
            Self::Timeout => "timeout",
            Self::Unsupported => "unsupported",
            Self::Noted => "noted",
            Self::Stale => "stale",
            Self::NotRun => "not-run",
        })
    }
}

/// What was seen besides the answer.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Evidence {
    /// How the run ended, where the answer does not say.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub detail: String,
    /// The process's exit code, if it had one of its own. A 0 is recorded only for a fault.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub exit_code: Option<i32>,
    /// The start of what was printed, where there is no answer.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub stdout: String,
    /// The start of the standard error.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub stderr: String,
    /// Whether the answer's output is not what was printed, because that was malformed in its
    /// encoding or far too long. Such an answer is never an allowed one.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub inexact: bool,
}

impl Evidence {
    /// Whether nothing was seen.
    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }
}

/// What became of one case.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct CaseResult {
    /// The case's id, which starts with its dialect and a slash.
    pub id: String,
    /// In a file of answers only, this stands for the built-in case: the first 8 hexadecimal digits
    /// of the SHA-256 of the program that was run.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) fingerprint: Option<String>,
    /// The judgement.
    pub verdict: Verdict,
    /// The answer as it was given. A crash or a time-out has none.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub answer: Option<Answer>,
    /// The name of the allowed answer that was given, if the case lists `readings`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub choice: Option<String>,
    /// Whether it passes with a wrong error code, because the run's scopes leave out support.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub waived: bool,
    /// What was seen besides the answer.
    #[serde(default, skip_serializing_if = "Evidence::is_empty")]
    pub evidence: Evidence,
    /// The reason in the run's baseline, if that accepts this failure. It may be empty.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub known: Option<String>,
    /// Whether the run's baseline lists a failure of the case, though it passed.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub fixed: bool,
    /// Whether the case came with the suite, so that a later suite may judge the answer again.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub built_in: bool,
    /// If the case is binding and did not pass, the ids of the rules that it rests on.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub rests_on: Vec<String>,
    /// The case, with the program that was run. Records from other tools may lack it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub case: Option<Case>,
}

impl CaseResult {
    /// A result for `case` with no answer.
    pub fn new(case: Case, verdict: Verdict) -> Self {
        Self {
            id: case.id.clone(),
            fingerprint: None,
            verdict,
            answer: None,
            choice: None,
            waived: false,
            evidence: Evidence::default(),
            known: None,
            fixed: false,
            built_in: false,
            rests_on: Vec::new(),
            case: Some(case),
        }
    }

    /// The name of the case's dialect.
    pub fn dialect(&self) -> &str {
        self.id.split_once('/').map_or(&self.id, |(dialect, _)| dialect)
    }

    /// The basis of the case's weakest clause, if it is known to have clauses.
    pub fn basis(&self) -> Option<Basis> {
        let noted = (self.verdict == Verdict::Noted).then_some(Basis::Open);
        self.case.as_ref().map_or(noted, |case| case.basis)
    }

    /// Whether the case can fail a run.
    pub fn is_binding(&self) -> bool {
        self.basis() != Some(Basis::Open)
    }

    /// Whether the case is binding, and the implementation was given it and did not pass.
    pub fn is_failure(&self) -> bool {
        self.is_binding() && self.verdict.is_fault()
    }

    /// Whether the implementation was given today's program: it is neither stale nor not run.
    pub fn was_run(&self) -> bool {
        !self.verdict.is_unjudged()
    }

    /// The id of the clause under test.
    pub fn clause(&self) -> Option<&str> {
        self.case.as_ref()?.clauses.first().map(String::as_str)
    }

    /// Whether it fails only by its error code, which the statement of the rule `under_test` does
    /// not name. Such a failure counts under support.
    pub fn fails_by_code_alone(&self, under_test: Option<&Clause>) -> bool {
        let (Some(case), Some(answer)) = (&self.case, &self.answer) else { return false };
        let is_named = |code: &String| under_test.is_some_and(|it| has_word(&it.statement, code));
        let but_for_code = |allowed: &Allowed| {
            answer.satisfies(&allowed.answer, false)
                && allowed.answer.code.as_ref().is_some_and(|code| !is_named(code))
        };
        self.verdict == Verdict::Fail
            && !self.evidence.inexact
            && case.allowed.iter().any(but_for_code)
    }
}

fn has_word(text: &str, word: &str) -> bool {
    text.match_indices(word).any(|(at, _)| {
        !text[..at].ends_with(char::is_alphanumeric)
            && !text[at + word.len()..].starts_with(char::is_alphanumeric)
    })
}
