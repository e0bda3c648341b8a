//! Running every program of a dialect's families on an implementation and on the reference.

mod bundle;
mod group;
mod hangs;
mod run;

use ifspec_core::{Dialect, Family};

use super::findings::Findings;
use super::{Search, Searched, conclude, known_fault_methods};
use crate::connect::target::{Connection, Target};
use crate::error::{Error, Result};
use crate::select::Globs;
use crate::system::parallel::Progress;
use run::{Item, Runner};

/// A run of every small program of some kinds, as `ifspec sweep` makes it.
///
/// ```
/// use ifspec::{Sweep, Target};
///
/// let findings = Sweep::new(Target::references()).filter("teco/tests").run()?;
/// assert!(findings.passed());
/// assert_eq!(findings.families[0].agreed, findings.programs);
/// # Ok::<(), ifspec::Error>(())
/// ```
#[derive(Clone)]
pub struct Sweep {
    pub(crate) search: Search,
    filters: Vec<String>,
    bundles: bool,
}

/// A dialect, and those of its families that are wanted.
type Plan<'a> = (&'a dyn Dialect, Vec<Family>);

impl From<Target> for Sweep {
    fn from(target: Target) -> Self {
        Self::new(target)
    }
}

impl Sweep {
    /// A sweep of every family of each dialect that `target` has.
    pub fn new(target: Target) -> Self {
        Self { search: Search::new(target), filters: Vec::new(), bundles: true }
    }

    /// Keeps to the families whose names, with or without the dialect, match one of the globs so
    /// given.
    #[must_use]
    pub fn filter(mut self, glob: &str) -> Self {
        self.filters.push(glob.to_owned());
        self
    }

    /// Says whether a command may be given many programs joined into one. By default it may.
    #[must_use]
    pub fn bundles(mut self, bundles: bool) -> Self {
        self.bundles = bundles;
        self
    }

    known_fault_methods!();

    /// Runs the programs, and keeps the smallest of each kind of difference.
    ///
    /// # Errors
    /// If a name is unknown, nothing is selected, the setup is broken, the sweep cannot be
    /// finished, or every program is left out or shows a known fault.
    pub fn run(&self) -> Result<Findings, Error> {
        let (findings, stopped) = self.execute(&|_| {})?;
        stopped.map_or(Ok(findings), Err)
    }

    pub(crate) fn execute(&self, progress: Progress<'_>) -> Result<Searched> {
        let connection = self.search.target.connect()?;
        self.carry_out(&connection, &self.plan(&connection)?, progress).map(conclude)
    }

    pub(crate) fn plan(&self, connection: &Connection) -> Result<Vec<Plan<'_>>> {
        let dialects = self.search.target.registry.select(&connection.dialects)?;
        let names: Vec<String> = dialects
            .iter()
            .flat_map(|&dialect| dialect.families().iter().map(move |it| full_name(dialect, it)))
            .collect();
        if names.is_empty() {
            return Err(Error::usage("there is nothing to run: no dialect has families"));
        }
        for glob in &self.filters {
            let one = Globs::new(&[glob])?;
            if !names.iter().any(|name| one.match_id(name)) {
                return Err(Error::usage(format!("no family matches `{glob}`"))
                    .help(format!("the families are {}", names.join(", "))));
            }
        }
        let all = Globs::new(&self.filters)?;
        let takes = |name: String| self.filters.is_empty() || all.match_id(&name);
        let wanted = |dialect: &'_ dyn Dialect| -> Vec<Family> {
            let families = dialect.families().iter().copied();
            families.filter(|family| takes(full_name(dialect, family))).collect()
        };
        let plans = dialects.into_iter().map(|dialect| (dialect, wanted(dialect)));
        Ok(plans.filter(|(_, families)| !families.is_empty()).collect())
    }

    pub(crate) fn carry_out(
        &self,
        connection: &Connection,
        plans: &[Plan<'_>],
        progress: Progress<'_>,
    ) -> Result<Searched> {
        let (dialects, families): (Vec<_>, Vec<_>) = plans.iter().cloned().unzip();
        let items: Vec<Vec<Item>> = families.iter().map(|it| Item::all(it)).collect();
        let total = items.iter().map(Vec::len).sum();
        let mut work = families.iter().zip(items);
        self.search.run(connection, &dialects, |probe, findings| {
            let Some((families, mut items)) = work.next() else { return Ok(()) };
            // In this process a program costs next to nothing, so nothing is gained by a bundle.
            let bundles = self.bundles && connection.driver.command_line().is_some();
            let runner = Runner {
                probe,
                bundler: probe.dialect.bundler().filter(|_| bundles),
                timeout: self.search.target.timeout,
                tick: &|| progress(total),
            };
            let ending = runner.run(&mut items);
            group::report(probe, families, items, findings, ending)
        })
    }
}

pub(crate) fn full_name(dialect: &dyn Dialect, family: &Family) -> String {
    format!("{}/{}", dialect.name(), family.name)
}
