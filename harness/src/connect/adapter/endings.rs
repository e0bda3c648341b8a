//! Reading an answer from the way in which a command ended.

use std::fmt::{self, Display};
use std::marker::PhantomData;
use std::str::FromStr;

use ifspec_core::{Answer, Dialect, Status, fold_crlf};
use regex::{Captures, Regex};
use schemars::JsonSchema;
use serde::de::{self, Visitor};
use serde::{Deserialize, Deserializer};

use super::groups::{self, Mistake};
use crate::connect::protocol::Meaning;
use crate::system::exit;
use crate::system::process::{HIGHEST_ORDINARY_EXIT, has_crash_report};

/// Rules, of which the first that holds gives the status.
#[derive(Clone, Default, Deserialize, JsonSchema)]
#[serde(transparent)]
pub(crate) struct Endings(Vec<Rule>);

/// A way in which a command ends, and what that means.
#[derive(Clone, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, expecting = "a rule with `status`")]
struct Rule {
    /// The exit codes for which the rule holds; 0 to 100 if absent.
    exit: Option<Vec<u8>>,
    /// A regular expression to find in stdout. What it matches is cut from the output.
    stdout: Option<Pattern>,
    /// A regular expression to find in stderr.
    stderr: Option<Pattern>,
    /// A regular expression to find in the program, for an ending that only some programs have.
    program: Option<Pattern>,
    /// Whether stderr must have a traceback, a panic or the like, or must not. Either, if absent.
    traceback: Option<bool>,
    /// What the ending means.
    status: Meaning,
}

/// A regular expression.
#[derive(Clone, Deserialize, JsonSchema)]
#[serde(transparent)]
pub(crate) struct Pattern(
    #[serde(deserialize_with = "parsed")]
    #[schemars(with = "String")]
    Regex,
);

impl Pattern {
    /// What the first group matches in `text`, or the whole pattern if it has no group.
    pub(crate) fn first_group<'a>(&self, text: &'a str) -> Option<&'a str> {
        let found = self.0.captures(text)?;
        Some(found.get(1).unwrap_or(found.get_match()).as_str())
    }
}

impl Endings {
    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn first_without_condition(&self) -> Option<usize> {
        self.0.iter().position(|it| {
            it.exit.is_none()
                && it.stdout.is_none()
                && it.stderr.is_none()
                && it.traceback.is_none()
        })
    }

    /// The first group that was meant to fill a part of the answer and does not, with the index
    /// of its rule and the key of its pattern.
    pub(super) fn first_idle_group(&self) -> Option<(usize, &'static str, Mistake)> {
        self.0.iter().enumerate().find_map(|(index, rule)| {
            let patterns =
                [("stdout", &rule.stdout), ("stderr", &rule.stderr), ("program", &rule.program)];
            let named = patterns.into_iter().flat_map(|(key, pattern)| {
                let names = pattern.iter().flat_map(|it| it.0.capture_names().flatten());
                names.map(move |name| (key, name))
            });
            let (key, mistake) = groups::first_mistake(&named.collect::<Vec<_>>())?;
            Some((index, key, mistake))
        })
    }

    /// The answer of a command that has exited. With no rules, the dialect may know its exit code.
    pub(crate) fn read(&self, exited: Exited<'_>, dialect: &dyn Dialect) -> Result<Answer, Crash> {
        if !self.is_empty() {
            let [stdout, stderr] = [exited.stdout, exited.stderr].map(fold_crlf);
            let folded = Exited { stdout: &stdout, stderr: &stderr, ..exited };
            if let Some(read) = self.0.iter().find_map(|rule| rule.read(folded)) {
                return read;
            }
        }
        if let Some(status) = exit::status_of(exited.code) {
            return Ok(Answer::new(status, exited.stdout));
        }
        let status = dialect.status_of_exit(exited.code).filter(|_| self.is_empty());
        let status = status.ok_or(Crash::ByExit)?;
        // Python and Node exit with 1 when they die, as a script that fails does.
        if has_crash_report(exited.stderr) {
            return Err(Crash::ByText);
        }
        let status = match status {
            Status::RunError if exited.is_compiler => Status::CompileError,
            other => other,
        };
        let mut answer = Answer::new(status, exited.stdout);
        answer.message = exited.stderr.trim().lines().last().map(|line| line.trim().to_owned());
        Ok(answer)
    }
}

/// What showed that a command crashed.
pub(crate) enum Crash {
    ByExit,
    ByText,
}

/// A command that has exited, and the program that it was given.
#[derive(Clone, Copy)]
pub(crate) struct Exited<'a> {
    pub(crate) code: i32,
    pub(crate) stdout: &'a str,
    pub(crate) stderr: &'a str,
    pub(crate) program: &'a str,
    pub(crate) is_compiler: bool,
}

impl Rule {
    /// `None` if the rule does not hold.
    fn read(&self, exited: Exited<'_>) -> Option<Result<Answer, Crash>> {
        let Exited { code, stdout, stderr, program, .. } = exited;
        let listed = |codes: &Vec<u8>| codes.iter().any(|&listed| i32::from(listed) == code);
        if !self.exit.as_ref().map_or(code <= HIGHEST_ORDINARY_EXIT, listed)
            || self.traceback.is_some_and(|wanted| wanted != has_crash_report(stderr))
        {
            return None;
        }
        search(&self.program, program)?;
        let (in_stdout, in_stderr) = (search(&self.stdout, stdout)?, search(&self.stderr, stderr)?);
        let matches = || in_stdout.iter().chain(&in_stderr);
        let Some(status) = self.status.status() else {
            let by_text =
                self.traceback == Some(true) || matches().any(|it| !it.get_match().is_empty());
            return Some(Err(if by_text { Crash::ByText } else { Crash::ByExit }));
        };
        let output = in_stdout.as_ref().map_or(stdout.to_owned(), |found| {
            let cut = found.get_match();
            let rest = || [&stdout[..cut.start()], &stdout[cut.end()..]].concat();
            found.name("output").map_or_else(rest, |output| output.as_str().to_owned())
        });
        let group = |name| Some(matches().find_map(|it| it.name(name))?.as_str().trim().to_owned());
        // Answers are folded again when they are compared, and CR CR LF must not become LF.
        let mut answer = Answer::new(status, output.replace("\r\n", "\r\r\n"));
        (answer.code, answer.message) = (group("code"), group("message"));
        Some(Ok(answer))
    }
}

/// `None` if there is a pattern and it is not found.
fn search<'a>(pattern: &Option<Pattern>, text: &'a str) -> Option<Option<Captures<'a>>> {
    pattern.as_ref().map_or(Some(None), |pattern| pattern.0.captures(text).map(Some))
}

/// Parses a string while the YAML reader is still at it, so that an error has its place.
pub(super) fn parsed<'de, D, T>(deserializer: D) -> Result<T, D::Error>
where
    D: Deserializer<'de>,
    T: FromStr<Err: Display>,
{
    struct Parse<T>(PhantomData<T>);
    impl<T: FromStr<Err: Display>> Visitor<'_> for Parse<T> {
        type Value = T;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("a string")
        }

        fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
            text.parse().map_err(E::custom)
        }
    }
    deserializer.deserialize_str(Parse(PhantomData))
}
