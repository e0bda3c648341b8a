//! A scorecard in words, which are the same in every format.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use ifspec_cases::{Basis, Scope};

use super::{Fault, RuleCount, RuleState, Scorecard};
use crate::text::{counted, visible};
use crate::{FaultKind, Verdict, describe};

impl Scorecard<'_> {
    /// What the run shows of conditionals, in a few words: `passes all 58 rules`, or `40 of 58 rules
    /// passed, 3 broken`. A record that holds no rules is told by its cases.
    pub fn summary(&self) -> String {
        self.lead("")
    }

    /// The summary, with `kind` after the word "rules".
    fn lead(&self, kind: &str) -> String {
        let count = self.count(Scope::Conditional);
        let (passed, cases) = (self.binding.count(Verdict::Pass), self.binding.total());
        let rules = counted(count.total(), "rule") + kind;
        match (count.total(), self.unplaced) {
            (1, _) if self.conforms() => format!("passes its {rules}"),
            _ if self.conforms() => format!("passes all {rules}"),
            (0, 0) if cases == 0 => "no score".to_owned(),
            (0, 0) => format!("{passed} of {} passed", counted(cases, "case")),
            (0, unplaced) => counted(unplaced, "failure"),
            (_, unplaced) => {
                let owner = if self.setup_error.is_some() { "a setup error" } else { "no rule" };
                joined([
                    Some(format!("{} of {rules} passed", count.kept)),
                    some(count.broken, self.broken_word()),
                    (unplaced > 0)
                        .then(|| format!("{} from {owner}", counted(unplaced, "failure"))),
                ])
            }
        }
    }

    /// What the run shows of conditionals, on one line, with support and extensions beside it.
    pub fn headline(&self) -> String {
        let detail = Some(self.detail()).filter(|detail| !detail.is_empty());
        let facts = joined([Some(self.lead(" of conditionals")), detail]);
        [facts].into_iter().chain(self.beside()).collect::<Vec<_>>().join("; ")
    }

    /// What [`Self::summary`] leaves out: `5 blocked, 2 unverified`. It may be empty.
    pub(crate) fn detail(&self) -> String {
        let RuleCount { blocked, unshown, .. } = self.count(Scope::Conditional);
        joined([some(blocked, "blocked"), some(unshown, "unverified")])
    }

    /// `support 80/90` and `extensions 3/20`, where the run has any.
    pub(crate) fn beside(&self) -> Vec<String> {
        let scopes = [(Scope::Support, "support"), (Scope::Extension, "extensions")];
        let named = |(scope, name)| Some(format!("{name} {}", self.fraction(scope)?));
        scopes.into_iter().filter_map(named).collect()
    }

    /// How many rules of `scope` passed: `80/90`. None if there is nothing to tell.
    pub(crate) fn fraction(&self, scope: Scope) -> Option<String> {
        let (count, scopes) = (self.count(scope), &self.record.selection.scopes);
        if !scopes.is_empty() && !scopes.contains(&scope) {
            let word = if self.record.first_cases.is_empty() { "not run" } else { "not scored" };
            let broken = format!("but {} {}", counted(count.broken, "rule"), self.broken_word());
            return Some(joined([Some(word.to_owned()), (count.broken > 0).then_some(broken)]));
        }
        let codes = self.faults.iter().find(|it| it.kind == FaultKind::Code && it.scope == scope);
        let facts = joined([
            (count.total() > 0).then(|| format!("{}/{}", count.kept, count.total())),
            codes.map(|codes| counted(codes.failures.len(), "other code")),
        ]);
        Some(facts).filter(|facts| !facts.is_empty())
    }

    /// What else to know of the rule of `fault`: `inferred`, `blocks 3 rules`.
    #[doc(hidden)]
    pub fn remarks(&self, fault: &Fault<'_>) -> Vec<String> {
        let Some(rule) = fault.rule.and_then(|id| self.rule(id)) else { return Vec::new() };
        let remarks = [
            (rule.clause.basis == Basis::Inferred).then(|| "inferred".to_owned()),
            (rule.blocks > 0).then(|| format!("blocks {}", counted(rule.blocks, "rule"))),
        ];
        remarks.into_iter().flatten().collect()
    }

    /// The ids of the rules of conditionals that are blocked, under the id of what blocks them;
    /// and then, under no id, of those that are unverified. A partial run has too many of those.
    #[doc(hidden)]
    pub fn undecided(&self) -> Vec<(Option<&str>, Vec<&str>)> {
        let mut groups: BTreeMap<_, Vec<&str>> = BTreeMap::new();
        for rule in self.rules.iter().filter(|rule| rule.clause.scope == Scope::Conditional) {
            if rule.blocked_by.is_some()
                || (rule.state == RuleState::Unshown && !self.is_tentative())
            {
                groups.entry(rule.blocked_by).or_default().push(&rule.clause.id);
            }
        }
        let mut groups: Vec<_> = groups.into_iter().collect();
        groups.sort_by_key(|(blocker, rules)| (blocker.is_none(), Reverse(rules.len())));
        groups
    }

    /// What a broken rule is called.
    pub(crate) fn broken_word(&self) -> &'static str {
        if self.only_suspects() { "suspected" } else { "broken" }
    }

    /// Whether the headline tells of a failure.
    pub(crate) fn is_failing(&self) -> bool {
        self.count(Scope::Conditional).broken + self.unplaced > 0
    }

    /// Whether the headline tells of a pass: of every rule, or of all of a user's own cases.
    pub(crate) fn is_passing(&self) -> bool {
        let (passed, cases) = (self.binding.count(Verdict::Pass), self.binding.total());
        self.conforms()
            || (passed > 0 && passed == cases && !self.has_built_in && !self.is_tentative())
    }
}

fn some(count: usize, word: &str) -> Option<String> {
    (count > 0).then(|| format!("{count} {word}"))
}

fn joined(facts: impl IntoIterator<Item = Option<String>>) -> String {
    facts.into_iter().flatten().collect::<Vec<_>>().join(", ")
}

impl Fault<'_> {
    /// What tells it from the other faults of its scorecard, in an address.
    pub(crate) fn key(&self) -> String {
        match self.kind {
            FaultKind::Unsupported => format!("missing {}", self.name()),
            _ => self.name(),
        }
    }

    /// Its name: the rule's id, or else what its failures have in common.
    pub fn name(&self) -> String {
        match (self.kind, self.rule, self.hint) {
            (FaultKind::SetUp, ..) => "a setup error".to_owned(),
            (FaultKind::Code, ..) => "error codes".to_owned(),
            (_, Some(id), _) => visible(id),
            (_, _, Some(hint)) => format!("perhaps {}", visible(hint)),
            _ => "no rule".to_owned(),
        }
    }

    /// What is wrong, in a sentence: that of its main cause, or else the rule's statement.
    pub fn summary(&self) -> String {
        let sentence = match (self.kind, self.main_cause(), self.clause) {
            (FaultKind::SetUp, ..) => "The way that it is run fails these cases",
            (FaultKind::Code, ..) => "The error is right, but has another code",
            (FaultKind::Unsupported, _, Some(clause)) => {
                return format!("Unsupported: {}", describe::prose(&clause.statement));
            }
            (FaultKind::Unsupported, ..) => "Unsupported",
            (_, Some(cause), _) => return describe::prose(&cause.summary),
            (_, _, Some(clause)) => {
                return format!("The rule: {}", describe::prose(&clause.statement));
            }
            _ if self.rule.is_some() => "The record does not hold this rule",
            _ if self.hint.is_none() => "Nothing points to one rule",
            _ if self.failures.len() > 1 => "This rule is only a guess: the cases use others too",
            _ => "This rule is only a guess: the case uses others too",
        };
        sentence.to_owned()
    }
}
