//! The `main`s of `cargo test` targets: of cases, of a sweep's families, and of a dialect's self-checks.

pub(crate) mod cases;
pub(crate) mod dialects;
pub(crate) mod families;

/// Shows why the tests could not be run, and gives the exit code for that.
fn trouble(error: crate::error::Error) -> std::process::ExitCode {
    crate::output::tell(&crate::terminal::error(&error));
    crate::system::exit::TROUBLE.into()
}
