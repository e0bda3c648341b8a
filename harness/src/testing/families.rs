//! A sweep as the tests of a `cargo test` target.

use std::process::ExitCode;
use std::sync::Arc;

use anstream::adapter::strip_str;
use ifspec_core::Family;
use libtest_mimic::{Arguments, Completion, Failed, Trial};

use super::trouble;
use crate::connect::target::Connection;
use crate::error::Result;
use crate::search::NONE_AGREED;
use crate::search::sweep::{Sweep, full_name};
use crate::system::process::interrupt;
use crate::terminal;

/// The `main` of a test target with `harness = false`: each family of a [`Sweep`] is a test, named
/// as `teco/nesting` is. A family whose programs are all left out or show known faults is ignored.
///
/// ```no_run
/// use ifspec::{Sweep, SweepTests, Target};
///
/// fn main() -> std::process::ExitCode {
///     let sweep = Sweep::new(Target::adapter("tests/adapter.yaml")).avoid("loop.exit");
///     SweepTests::new(sweep).run()
/// }
/// ```
#[derive(Clone)]
pub struct SweepTests {
    sweep: Sweep,
}

impl SweepTests {
    /// The tests of a [`Sweep`], or of every family of a [`Target`](crate::Target).
    pub fn new(sweep: impl Into<Sweep>) -> Self {
        Self { sweep: sweep.into() }
    }

    /// Runs the tests that the command line asks for, as `libtest` would.
    #[must_use = "return it from `main`, or failures go unnoticed"]
    pub fn run(self) -> ExitCode {
        self.try_run(Arguments::from_args()).unwrap_or_else(trouble)
    }

    fn try_run(self, mut arguments: Arguments) -> Result<ExitCode> {
        interrupt::catch()?;
        let connection = self.sweep.search.target.connect()?;
        let shared = Arc::new((self.sweep, connection));
        let mut trials = Vec::new();
        for (dialect, families) in shared.0.plan(&shared.1)? {
            trials.extend(families.into_iter().map(|family| {
                let (shared, name) = (Arc::clone(&shared), dialect.name().to_owned());
                Trial::ignorable_test(full_name(dialect, &family), move || {
                    test(&shared.0, &shared.1, &name, family)
                })
            }));
        }
        // Each family runs on as many threads as the target has jobs.
        arguments.test_threads.get_or_insert(1);
        let conclusion = libtest_mimic::run(&arguments, trials);
        interrupt::check().map(|()| conclusion.exit_code())
    }
}

fn test(
    sweep: &Sweep,
    connection: &Connection,
    dialect: &str,
    family: Family,
) -> Result<Completion, Failed> {
    let registry = &sweep.search.target.registry;
    let plans = [(registry.dialect(dialect)?, vec![family])];
    match sweep.carry_out(connection, &plans, &|_| {})? {
        (findings, _) if findings.differences > 0 => {
            Err(strip_str(&terminal::swept(&findings, &registry.clauses()?, true)).into())
        }
        (_, Some(error)) => Err(error.into()),
        (findings, None) if findings.passed() => Ok(Completion::Completed),
        _ => Ok(Completion::ignored_with(NONE_AGREED)),
    }
}
