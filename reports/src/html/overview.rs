//! The first screen: which rules of conditionals each implementation breaks.

use ifspec_cases::Scope;

use super::link;
use crate::survey::{Heading, Section, Standing};
use crate::text::{counted, visible};
use crate::{Fault, Verdict, describe};

/// The most broken rules of one run that are shown before the rest are folded away.
const LEADING_RULES: usize = 14;

/// One dialect.
pub(super) struct Card<'a> {
    pub(super) heading: &'a Heading<'a>,
    pub(super) link: String,
    pub(super) rows: Vec<Row<'a>>,
}

/// One run in one dialect.
pub(super) struct Row<'a> {
    pub(super) standing: &'a Standing<'a>,
    pub(super) link: String,
    /// The class that colours its summary.
    pub(super) tone: &'static str,
    /// The class and the size of each part of the bar of its rules of conditionals.
    pub(super) bar: Vec<(&'static str, usize)>,
    /// The broken rules of conditionals and those that block any, the lowest first.
    pub(super) broken: Vec<Reason>,
    /// Every other fault.
    pub(super) folded: Vec<Reason>,
    /// What the folded faults are called.
    pub(super) folded_title: String,
    /// How support and extensions stand, each with its name and the address of its clauses.
    pub(super) beside: Vec<(&'static str, String, String)>,
}

/// Why some cases failed.
pub(super) struct Reason {
    pub(super) name: String,
    /// How many failures it has, and whether its rule is inferred or blocks others.
    pub(super) remarks: String,
    pub(super) text: String,
    pub(super) link: String,
}

impl<'a> Card<'a> {
    pub(super) fn new(section: &'a Section<'a>) -> Self {
        let dialect = section.heading.name;
        Self {
            heading: &section.heading,
            link: link("clauses", &[("dialect", dialect), ("scope", "conditional")]),
            rows: section.standings.iter().map(|standing| Row::new(dialect, standing)).collect(),
        }
    }

    /// The number of rules in each part of each bar.
    pub(super) fn bar_sizes(&self) -> impl Iterator<Item = usize> {
        self.rows.iter().flat_map(|row| &row.bar).map(|part| part.1)
    }
}

impl<'a> Row<'a> {
    fn new(dialect: &str, standing: &'a Standing<'a>) -> Self {
        let (run, scorecard) = (standing.run.label.as_str(), &standing.scorecard);
        let reason = |fault: &Fault<'_>| Reason {
            name: fault.name(),
            remarks: [vec![counted(fault.failures.len(), "failure")], scorecard.remarks(fault)]
                .concat()
                .join(", "),
            text: fault.summary(),
            link: link("overview", &[("in", dialect), ("of", run), ("fault", &fault.key())]),
        };
        let (mut broken, mut folded, mut more) = (Vec::new(), Vec::new(), 0);
        for fault in scorecard.faults() {
            let is_broken = standing.leads(fault);
            if is_broken && broken.len() < LEADING_RULES {
                broken.push(reason(fault));
            } else {
                more += usize::from(is_broken);
                folded.push(reason(fault));
            }
        }
        let others = counted(folded.len() - more, "other fault");
        let count = scorecard.count(Scope::Conditional);
        let mut bar = vec![
            ("passed", count.kept),
            ("broken", count.broken),
            ("blocked", count.blocked),
            ("unverified", count.unshown),
        ];
        bar.retain(|&(_, size)| size > 0);
        let beside = |(name, scope): (_, Scope)| {
            let filters = [("dialect", dialect), ("run", run), ("scope", &scope.to_string())];
            Some((name, scorecard.fraction(scope)?, link("clauses", &filters)))
        };
        let scopes = [("support", Scope::Support), ("extensions", Scope::Extension)];
        Self {
            standing,
            link: link("cases", &[("dialect", dialect), ("run", run)]),
            tone: match scorecard {
                _ if scorecard.is_failing() => "broken",
                _ if scorecard.is_passing() => "passed",
                _ => "unverified",
            },
            bar,
            broken,
            folded_title: match more {
                0 => others,
                _ if more == folded.len() => format!("{more} more"),
                _ => format!("{more} more, and {others}"),
            },
            folded,
            beside: scopes.into_iter().filter_map(beside).collect(),
        }
    }

    /// What its summary leaves out, and how many binding cases are stale or not run.
    pub(super) fn detail(&self) -> String {
        let unjudged = describe::verdicts(&self.standing.binding, Verdict::is_unjudged);
        match self.standing.scorecard.detail() {
            detail if unjudged.is_empty() => detail,
            detail => format!("{detail} (cases: {unjudged})").trim_start().to_owned(),
        }
    }

    /// The rules of conditionals that are blocked or unverified: why, and their ids.
    pub(super) fn undecided(&self) -> Vec<(String, String)> {
        let group = |(blocker, rules): (Option<&str>, Vec<&str>)| {
            let state = blocker.map_or("unverified".to_owned(), |id| format!("blocked by {id}"));
            (
                visible(&format!("{} {state}", counted(rules.len(), "rule"))),
                visible(&rules.join(", ")),
            )
        };
        self.standing.scorecard.undecided().into_iter().map(group).collect()
    }

    /// Its version, and that of the suite.
    pub(super) fn versions(&self) -> String {
        let record = self.standing.run.record;
        format!("version {}, suite {}", describe::version(record), describe::suite(record))
    }
}
