//! Writing results: files whole or not at all, and to a stdout that may have been closed.

mod file;
mod guard;
mod junit;
mod lock;
mod product;

use std::io::{self, Write};

use ifspec_reports::text::visible;

use crate::error::{Error, Result};
pub(crate) use file::{cannot_write, is_stdout, write_durably, write_file, write_json};
pub(crate) use guard::Guard;
pub(crate) use junit::{fail_junit, start_junit, write_junit};
pub(crate) use lock::Lock;
pub(crate) use product::Product;

/// Prints `text`, whose colours are dropped where they are not wanted.
pub(crate) fn print_styled(text: &str) -> Result<()> {
    to_stdout(anstream::stdout().write_all(text.as_bytes()))
}

/// Prints `text` as it is.
pub(crate) fn print_exactly(text: &str) -> Result<()> {
    let mut stdout = io::stdout().lock();
    to_stdout(stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()))
}

pub(crate) fn to_stdout(outcome: io::Result<()>) -> Result<()> {
    unless_unread(outcome).map_err(Error::cannot("write to stdout"))
}

/// A reader that has gone away, as `head` does, has all that it wants.
fn unless_unread(outcome: io::Result<()>) -> io::Result<()> {
    match outcome {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        other => other,
    }
}

/// Prints `text` on stderr. If that fails there is nowhere left to say so.
pub(crate) fn tell(text: &str) {
    _ = anstream::stderr().write_all(text.as_bytes());
}

/// Prints a warning of one line on stderr.
pub(crate) fn warn(text: impl AsRef<str>) {
    let style = anstyle::AnsiColor::Yellow.on_default().bold();
    tell(&format!("{style}warning{style:#}: {}\n", visible(text.as_ref())));
}
