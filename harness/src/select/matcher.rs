//! Telling whether a case is in a selection.

use std::collections::{HashMap, HashSet};

use globset::{GlobBuilder, GlobSet};
use ifspec_cases::{Case, STEPS};
use ifspec_core::{Dialect, Options, Reading, Status, evaluate};
use ifspec_reports::Selection;

use crate::error::{Error, Result};
use crate::select::registry::Registry;
use crate::system::fingerprint::fingerprint;

/// Tells whether a case is in a [`Selection`].
pub(crate) struct Matcher<'a> {
    selection: &'a Selection,
    filters: Globs,
    excludes: Globs,
    failed: Option<HashSet<&'a str>>,
    clauses: Rules<'a>,
    excluded_clauses: Rules<'a>,
}

impl<'a> Matcher<'a> {
    pub(crate) fn new(selection: &'a Selection, registry: &'a Registry) -> Result<Self> {
        Ok(Self {
            selection,
            filters: Globs::new(&selection.filters)?,
            excludes: Globs::new(&selection.excludes)?,
            failed: selection.failed.as_ref().map(|ids| ids.iter().map(String::as_str).collect()),
            clauses: Rules::new(&selection.clauses, registry)?,
            excluded_clauses: Rules::new(&selection.excluded_clauses, registry)?,
        })
    }

    pub(crate) fn takes(&self, case: &Case) -> bool {
        let Selection { scopes, clauses, excluded_clauses, .. } = self.selection;
        self.takes_id(&case.id)
            && (scopes.is_empty() || scopes.contains(&case.scope))
            && (clauses.is_empty() || self.clauses.bear_on(case))
            && (excluded_clauses.is_empty() || !self.excluded_clauses.bear_on(case))
    }

    /// Whether nothing in `id` speaks against its case.
    pub(super) fn takes_id(&self, id: &str) -> bool {
        let Selection { filters, shard, .. } = self.selection;
        (filters.is_empty() || self.filters.match_id(id))
            && !self.excludes.match_id(id)
            && self.failed.as_ref().is_none_or(|failed| failed.contains(id))
            && shard.is_none_or(|shard| fingerprint(id) % shard.count() + 1 == shard.index())
    }
}

/// Globs, which may match a name with its dialect or without it.
pub(crate) struct Globs(GlobSet);

impl Globs {
    pub(crate) fn new(texts: &[impl AsRef<str>]) -> Result<Self> {
        let invalid = |error| Error::usage(format!("invalid filter: {error}"));
        let globs =
            texts.iter().map(|it| GlobBuilder::new(it.as_ref()).backslash_escape(true).build());
        let globs: Vec<_> = globs.collect::<Result<_, _>>().map_err(invalid)?;
        GlobSet::new(globs).map(Self).map_err(invalid)
    }

    pub(crate) fn match_id(&self, id: &str) -> bool {
        self.0.is_match(id) || id.split_once('/').is_some_and(|(_, local)| self.0.is_match(local))
    }

    pub(super) fn match_name(&self, dialect: &str, name: &str) -> bool {
        self.match_id(&format!("{dialect}/{name}"))
    }
}

/// The clauses that some globs name, by their ids or by the names of their readings.
struct Rules<'a> {
    globs: Globs,
    /// Each dialect by its name, with the readings of those clauses.
    dialects: HashMap<&'a str, (&'a dyn Dialect, Vec<Reading>)>,
}

impl<'a> Rules<'a> {
    fn new(texts: &[String], registry: &'a Registry) -> Result<Self> {
        let globs = Globs::new(texts)?;
        let with_readings = |dialect: &'a dyn Dialect| {
            let is_named = |name| globs.match_name(dialect.name(), name);
            let readings = dialect.readings().iter().copied();
            let readings = readings.filter(|it| is_named(it.name) || is_named(it.clause));
            (dialect.name(), (dialect, readings.collect()))
        };
        let dialects = registry.dialects().map(with_readings).collect();
        Ok(Self { globs, dialects })
    }

    /// Whether a report could show `case` under one of the clauses: the case lists it, the
    /// reference applies it to the program, or one of its readings changes the answer.
    fn bear_on(&self, case: &Case) -> bool {
        let Some((dialect, readings)) = self.dialects.get(case.dialect()) else { return false };
        let is_named = |name: &str| {
            self.globs.match_name(dialect.name(), name)
                || readings.iter().any(|reading| reading.clause == name)
        };
        let choices = case.allowed.iter().filter_map(|allowed| allowed.reading.as_ref());
        let options = Options::default().with_steps(STEPS).with_coverage();
        let noted = || evaluate(*dialect, &case.program, &options).clauses;
        case.clauses.iter().chain(choices).any(|name| is_named(name))
            || noted().into_iter().any(is_named)
            || (!readings.is_empty() && changes_answer(*dialect, case, readings))
    }
}

/// Whether `readings` change the answer to `case`: one of them alone, or they beside any other.
fn changes_answer(dialect: &dyn Dialect, case: &Case, readings: &[Reading]) -> bool {
    let answer = |readings: &[Reading]| {
        let names = readings.iter().map(|reading| reading.name);
        evaluate(dialect, &case.program, &Options::default().with_steps(STEPS).with_readings(names))
            .answer
    };
    let usual = answer(&[]);
    let change_it_beside = |&other: &Reading| {
        let together = answer(&[readings, &[other]].concat());
        !together.satisfies(&usual, true) && !together.satisfies(&answer(&[other]), true)
    };
    // An endless program would spend all its steps for each pair.
    let has_answer = usual.status != Status::Unsupported;
    readings.iter().any(|&reading| !answer(&[reading]).satisfies(&usual, true))
        || (has_answer && dialect.readings().iter().any(change_it_beside))
}
