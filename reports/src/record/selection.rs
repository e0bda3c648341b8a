//! Which cases a run was asked for.

use std::fmt;
use std::str::FromStr;

use ifspec_cases::Scope;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::text::counted;

/// Which cases a run was asked for. The default is all of its dialects' cases.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Selection {
    /// The globs of which an id had to match one.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub filters: Vec<String>,
    /// The scopes of which a case had to have one.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub scopes: Vec<Scope>,
    /// The globs of clauses and readings, on one of which a case had to rest.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub clauses: Vec<String>,
    /// The globs of the ids that were left out.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub excludes: Vec<String>,
    /// The globs of the clauses and readings whose cases were left out.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub excluded_clauses: Vec<String>,
    /// The ids that had failed in an earlier run, if only they were asked for.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub failed: Option<Vec<String>>,
    /// The part of the cases that was run.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub shard: Option<Shard>,
}

impl Selection {
    /// Whether anything but the shard narrows it.
    pub fn is_narrowed(&self) -> bool {
        !self.terms().is_empty()
    }

    /// Whether it leaves out cases of conditionals, or may. Leaving out other scopes does not.
    pub fn is_partial(&self) -> bool {
        let has_conditionals = self.scopes.is_empty() || self.scopes.contains(&Scope::Conditional);
        !has_conditionals || *self != Self { scopes: self.scopes.clone(), ..Self::default() }
    }

    /// What narrows it, but for the shard, in words: `teco/flow/*`, `scope conditional`.
    pub fn terms(&self) -> Vec<String> {
        let scopes: Vec<_> = self.scopes.iter().map(Scope::to_string).collect();
        let lists = [
            ("", &self.filters),
            ("scope ", &scopes),
            ("clause ", &self.clauses),
            ("all but ", &self.excludes),
            ("all but clause ", &self.excluded_clauses),
        ];
        let lists = lists.into_iter().filter(|(_, names)| !names.is_empty());
        let failed = self.failed.as_ref().map(|ids| counted(ids.len(), "earlier failure"));
        lists.map(|(start, names)| format!("{start}{}", names.join(" or "))).chain(failed).collect()
    }
}

/// Part K of N of the cases, written `K/N` with K from 1 to N.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(try_from = "String", into = "String")]
pub struct Shard {
    index: u32,
    count: u32,
}

impl Shard {
    /// K.
    pub fn index(self) -> u32 {
        self.index
    }

    /// N.
    pub fn count(self) -> u32 {
        self.count
    }
}

impl FromStr for Shard {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let numbers = text.split_once('/').and_then(|(k, n)| k.parse().ok().zip(n.parse().ok()));
        match numbers {
            Some((index, count)) if (1..=count).contains(&index) => Ok(Self { index, count }),
            _ => Err("a shard is K/N with K from 1 to N, as in 2/3".to_owned()),
        }
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.index, self.count)
    }
}

impl TryFrom<String> for Shard {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        text.parse()
    }
}

impl From<Shard> for String {
    fn from(shard: Shard) -> Self {
        shard.to_string()
    }
}
