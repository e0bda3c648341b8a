//! `ifspec schema`.

use clap::{Args, ValueEnum};
use ifspec_reports::Record;
use schemars::schema_for;

use crate::connect::adapter::Adapter;
use crate::connect::exchange::export::ExportedSuite;
use crate::connect::protocol;
use crate::error::Result;
use crate::judge::baseline::Baseline;
use crate::output;

/// Print the JSON Schema of a format
#[derive(Args)]
#[command(after_help = "Example:\n  ifspec schema cases > cases.schema.json")]
pub(super) struct Arguments {
    /// The format
    #[arg(ignore_case = true)]
    name: Name,
}

#[derive(Clone, Copy, ValueEnum)]
enum Name {
    /// A case file
    #[value(alias = "case")]
    Cases,
    /// A clauses.yaml
    Clauses,
    /// An adapter file
    Adapter,
    /// A baseline
    Baseline,
    /// A line of the stream protocol
    Protocol,
    /// A run record
    #[value(alias = "record")]
    Run,
    /// What `cases export --format json` writes
    Suite,
}

impl Arguments {
    pub(super) fn run(self) -> Result<()> {
        let schema = match self.name {
            Name::Cases => ifspec_cases::case_file_schema(),
            Name::Clauses => ifspec_cases::clause_file_schema(),
            Name::Adapter => schema_for!(Adapter),
            Name::Baseline => Baseline::schema(),
            Name::Protocol => protocol::schema(),
            Name::Run => schema_for!(Record),
            Name::Suite => schema_for!(ExportedSuite<'_>),
        };
        output::write_json("-".as_ref(), &schema)
    }
}
