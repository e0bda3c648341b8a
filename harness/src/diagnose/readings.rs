//! Finding the smallest set of readings under which the reference best reproduces some answers.
//!
//! There are too many sets to try them all. The search climbs from the empty set: it adds one
//! reading, swaps one for another, or adds two, whichever is the simplest step that reproduces
//! more answers, and after each step it drops the readings that are no longer needed. It takes no
//! step that a passing case contradicts.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use ifspec_cases::STEPS;
use ifspec_core::{Answer, Dialect, Options, Status, evaluate};
use ifspec_reports::{CaseResult, Verdict};

use crate::system::process::interrupt;

/// The most answers that steer the search, of those that the plain reference gives and of the rest.
const MAX_SAMPLE: usize = 2_000;
/// The most answers on which swaps and pairs of readings are tried.
const MAX_PAIR_SAMPLE: usize = 30;

/// What an implementation answered to a program.
#[derive(Clone, Copy)]
pub(crate) struct Observation<'a> {
    pub(crate) program: &'a str,
    pub(crate) answer: &'a Answer,
}

impl<'a> Observation<'a> {
    /// The program and its answer, if the implementation really gave that answer to it.
    pub(crate) fn of(result: &'a CaseResult) -> Option<Self> {
        let (answer, case) = result.answer.as_ref().zip(result.case.as_ref())?;
        let judged = matches!(result.verdict, Verdict::Pass | Verdict::Fail | Verdict::Noted);
        let is_exact = answer.status != Status::Unsupported && !result.evidence.inexact;
        (judged && is_exact).then_some(Self { program: &case.program, answer })
    }
}

/// Indexes into a dialect's readings, in order.
type Set = Vec<usize>;

/// A reference evaluator, for comparing with an implementation that reports `codes` or does not.
#[derive(Clone, Copy)]
pub(crate) struct Oracle<'a> {
    pub(crate) dialect: &'a dyn Dialect,
    pub(crate) codes: bool,
}

/// A set of readings, and how it divides the observations.
struct Fit<'a> {
    set: Set,
    reproduced: Vec<Observation<'a>>,
    missed: Vec<Observation<'a>>,
    /// The passes, which every set must reproduce.
    firm: &'a [Observation<'a>],
}

impl Oracle<'_> {
    fn options(&self, set: &[usize]) -> Options {
        let names = set.iter().map(|&index| self.dialect.readings()[index].name);
        Options::default().with_steps(STEPS).with_readings(names)
    }

    fn test(&self, set: &[usize]) -> impl Fn(&Observation<'_>) -> bool + use<'_> {
        let options = self.options(set);
        move |seen| {
            seen.answer
                .satisfies(&evaluate(self.dialect, seen.program, &options).answer, self.codes)
        }
    }

    pub(crate) fn reproduces(&self, set: &[usize], seen: Observation<'_>) -> bool {
        self.test(set)(&seen)
    }

    /// A part of `set`, which reproduces `seen`, that does so with no reading to spare.
    pub(super) fn needed(&self, set: &[usize], seen: Observation<'_>) -> Set {
        if self.reproduces(&[], seen) {
            return Set::new();
        }
        if let Some(&alone) = set.iter().find(|&&reading| self.reproduces(&[reading], seen)) {
            return vec![alone];
        }
        set.iter().fold(set.to_vec(), |kept, &reading| {
            let fewer = without(&kept, reading);
            if self.reproduces(&fewer, seen) { fewer } else { kept }
        })
    }

    /// The readings without any one of which `set` would reproduce `seen`.
    pub(super) fn obstacles(&self, set: &[usize], seen: Observation<'_>) -> Set {
        set.iter().copied().filter(|&it| self.reproduces(&without(set, it), seen)).collect()
    }

    /// Whether the answers to the `unseen` programs could not overturn `reading`, one of the `set`
    /// that fits what was `seen`: neither it nor a rival for its place makes a difference to them.
    pub(super) fn is_settled(
        &self,
        set: &[usize],
        reading: usize,
        seen: &[Observation<'_>],
        unseen: &[&str],
    ) -> bool {
        let rest = without(set, reading);
        let changes_unseen = |candidate: usize| {
            let (base, other) = (self.options(&rest), self.test(&with(&rest, candidate)));
            unseen.iter().any(|&program| {
                !other(&Observation {
                    program,
                    answer: &evaluate(self.dialect, program, &base).answer,
                })
            })
        };
        if changes_unseen(reading) {
            return false;
        }
        let (with_it, without_it) = (self.test(set), self.test(&rest));
        let won: Vec<_> =
            seen.iter().copied().filter(|it| with_it(it) && !without_it(it)).collect();
        let is_rival = |&other: &usize| won.iter().any(self.test(&with(&rest, other)));
        let others = (0..self.dialect.readings().len()).filter(|other| !set.contains(other));
        !others.filter(is_rival).any(changes_unseen)
    }

    /// The set that reproduces all the `firm` answers, and most of the `others`. Two readings that
    /// say opposite things cannot both be the cause, so where both fit, neither is taken.
    pub(super) fn best_readings(
        &self,
        firm: &[Observation<'_>],
        others: &[Observation<'_>],
    ) -> Set {
        let readings = self.dialect.readings();
        let mut candidates: Set = (0..readings.len()).collect();
        loop {
            let best = self.climb(&candidates, firm, others);
            let taken = |group: &[&str]| {
                best.iter().filter(|&&it| group.contains(&readings[it].name)).count()
            };
            match self.dialect.opposites().iter().find(|group| taken(group) > 1) {
                Some(group) => candidates.retain(|&it| !group.contains(&readings[it].name)),
                None => return best,
            }
        }
    }

    fn climb(
        &self,
        candidates: &[usize],
        firm: &[Observation<'_>],
        others: &[Observation<'_>],
    ) -> Set {
        let mut fit = self.fit(Set::new(), firm, others);
        fit.reproduced = spread(&fit.reproduced, MAX_SAMPLE);
        fit.missed = spread(&fit.missed, MAX_SAMPLE);
        let sample = [fit.reproduced.as_slice(), &fit.missed].concat();
        let mut promising = Set::new();
        while interrupt::check().is_ok() {
            let Some(better) = self.step(&fit, candidates, &mut promising) else { break };
            fit = self.fit(better, firm, &sample);
            while let Some(smaller) =
                self.best_of(&fit, fit.set.iter().map(|&it| without(&fit.set, it)), 0)
            {
                fit = self.fit(smaller, firm, &sample);
            }
        }
        fit.set
    }

    fn fit<'a>(
        &self,
        set: Set,
        firm: &'a [Observation<'a>],
        others: &[Observation<'a>],
    ) -> Fit<'a> {
        let (reproduced, missed) = others.iter().copied().partition(self.test(&set));
        Fit { set, reproduced, missed, firm }
    }

    /// A set near `fit` that reproduces more. The readings that were `promising` at the last look are
    /// tried first, and the rest of `candidates` only if none of those helps.
    fn step(&self, fit: &Fit<'_>, candidates: &[usize], promising: &mut Set) -> Option<Set> {
        let add_one = |readings: &[usize]| {
            let new = readings.iter().filter(|it| !fit.set.contains(it));
            self.best_of(fit, new.map(|&new| with(&fit.set, new)), 1)
        };
        if let Some(better) = add_one(promising) {
            return Some(better);
        }
        let others: Set = candidates.iter().copied().filter(|it| !fit.set.contains(it)).collect();
        let helps = |&new: &usize| fit.missed.iter().any(self.test(&with(&fit.set, new)));
        *promising = others.iter().copied().filter(helps).collect();
        add_one(promising)
            .or_else(|| self.best_of(fit, self.swaps(fit, &others).into_iter(), 1))
            .or_else(|| self.best_of(fit, self.pairs(fit, &others).into_iter(), 1))
    }

    /// The sets with one of `others` in place of a reading of `fit` that reproduce an answer that it
    /// misses. Dropping the one or adding the other must change that program's answer by itself.
    fn swaps(&self, fit: &Fit<'_>, others: &[usize]) -> BTreeSet<Set> {
        let (mut swaps, base) = (BTreeSet::new(), self.options(&fit.set));
        for seen in spread(&fit.missed, MAX_PAIR_SAMPLE).into_iter().filter(|_| !fit.set.is_empty())
        {
            let answer = &evaluate(self.dialect, seen.program, &base).answer;
            let changes = |set: &[usize]| !self.reproduces(set, Observation { answer, ..seen });
            let active: Set =
                others.iter().copied().filter(|&it| changes(&with(&fit.set, it))).collect();
            for rest in fit.set.iter().map(|&old| without(&fit.set, old)) {
                let swapped =
                    if changes(&rest) { others } else { &active }.iter().map(|&it| with(&rest, it));
                swaps.extend(swapped.filter(|set| self.reproduces(set, seen)));
            }
        }
        swaps
    }

    /// The sets with two of `others` more than `fit` that reproduce an answer that it misses. One of
    /// the two must change that program's answer by itself, which spares most of the runs.
    fn pairs(&self, fit: &Fit<'_>, others: &[usize]) -> BTreeSet<Set> {
        let (mut pairs, base) = (BTreeSet::new(), self.options(&fit.set));
        for seen in spread(&fit.missed, MAX_PAIR_SAMPLE) {
            let answer = &evaluate(self.dialect, seen.program, &base).answer;
            for &first in others {
                let set = with(&fit.set, first);
                if !self.reproduces(&set, Observation { answer, ..seen }) {
                    let both = others.iter().filter(|&&it| it != first).map(|&it| with(&set, it));
                    pairs.extend(both.filter(|pair| self.reproduces(pair, seen)));
                }
            }
        }
        pairs
    }

    /// Of `candidates`, the one that reproduces most, if that is at least `margin` more than `fit`.
    ///
    /// The few missed answers are tried first: what a candidate wins there bounds its worth, and
    /// so spares most of the runs on the many reproduced ones.
    fn best_of(
        &self,
        fit: &Fit<'_>,
        candidates: impl Iterator<Item = Set>,
        mut margin: usize,
    ) -> Option<Set> {
        let wins = |set: Set| {
            let test = self.test(&set);
            (fit.missed.iter().filter(|seen| test(seen)).count(), set)
        };
        let mut candidates: Vec<(usize, Set)> = candidates.map(wins).collect();
        candidates.sort_by_key(|(wins, _)| Reverse(*wins));
        let mut best = None;
        for (wins, set) in candidates {
            let Some(affordable) = wins.checked_sub(margin) else { break };
            let test = self.test(&set);
            let losses =
                fit.reproduced.iter().filter(|seen| !test(seen)).take(affordable + 1).count();
            if losses <= affordable && fit.firm.iter().all(&test) {
                margin = wins - losses + 1;
                best = Some(set);
            }
        }
        best
    }
}

fn with(set: &[usize], reading: usize) -> Set {
    let mut set = [set, &[reading]].concat();
    set.sort_unstable();
    set
}

fn without(set: &[usize], reading: usize) -> Set {
    set.iter().copied().filter(|&it| it != reading).collect()
}

/// At most `most` of `items`, taken evenly.
fn spread<T: Copy>(items: &[T], most: usize) -> Vec<T> {
    items.iter().copied().step_by(items.len().div_ceil(most).max(1)).collect()
}
