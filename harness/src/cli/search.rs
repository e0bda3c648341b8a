//! What `ifspec fuzz` and `ifspec sweep` share: their flags, and the file of findings.

use std::path::PathBuf;

use clap::Args;
use ifspec_cases::write_case_file;
use ifspec_reports::text::shell_words;

use super::options::{EncodingOption, TargetOptions, flags};
use crate::connect::target::Target;
use crate::error::{Error, Result};
use crate::output::{self, Guard, Product};
use crate::runs::{self, Missing, Today};
use crate::search::findings::Findings;
use crate::search::known::KnownFaults;
use crate::select::Source;
use crate::select::registry::Registry;
use crate::system::exit;

#[derive(Args)]
pub(super) struct SearchOptions {
    /// Write the findings to this case file
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    #[command(flatten)]
    encoding: EncodingOption,
    /// Treat this reading as a known fault
    #[arg(long, value_name = "NAME", help_heading = "Known faults")]
    reading: Vec<String>,
    /// Treat the faults in this run record as known: its readings, and its broken, missing and blocked rules
    #[arg(long, value_name = "RUN", help_heading = "Known faults")]
    diagnosis: Option<PathBuf>,
    /// Run no program that rests on this clause, or holds its construct
    #[arg(long, value_name = "CLAUSE", help_heading = "Known faults")]
    avoid: Vec<String>,
    #[command(flatten)]
    target: TargetOptions,
}

impl SearchOptions {
    /// Reads what the flags name, and checks that the findings can be written.
    pub(super) fn prepare(&self, registry: &Registry) -> Result<(Target, KnownFaults)> {
        let mut target = self.target.target(Target::references(), registry)?;
        target.encoding = self.encoding.encoding;
        let mut records = Vec::new();
        for run in runs::read(self.diagnosis.as_slice())? {
            records.push(Today::new(registry, &Source::default())?.judge(run, Missing::LeaveOut)?);
        }
        let known =
            KnownFaults { readings: self.reading.clone(), records, avoided: self.avoid.clone() };
        let mut guard = Guard::new(target.files().into_iter().chain(self.diagnosis.clone()));
        self.out.iter().try_for_each(|path| guard.claim(path, Product::Findings))?;
        Ok((target, known))
    }

    /// Saves `findings`, prints their `report`, and gives the exit code. A search that `stopped`
    /// early and found nothing neither says "ok" nor empties the file.
    pub(super) fn conclude(
        &self,
        findings: &Findings,
        mut report: String,
        stopped: Option<Error>,
        registry: &Registry,
    ) -> Result<u8> {
        findings.warnings.iter().for_each(output::warn);
        let cases = findings.cases();
        let mut saved = Ok(());
        if let Some(path) = self.out.as_ref().filter(|_| stopped.is_none() || !cases.is_empty()) {
            let dialect = cases.first().map(|case| case.dialect()).or(registry.names().next());
            let text = write_case_file(dialect.unwrap_or_default(), &cases)
                .map_err(output::cannot_write(path));
            saved = text.and_then(|text| output::write_file(path, text));
            if saved.is_ok() && !cases.is_empty() && !output::is_stdout(path) {
                let words = self.target.words(flags("--cases", [path.display()]));
                let words = ["ifspec", "check"].into_iter().chain(words.iter().map(String::as_str));
                report += &format!("To run them again: {}\n", shell_words(words));
            }
        }
        if stopped.is_none() || findings.differences > 0 {
            match &self.out {
                Some(path) if output::is_stdout(path) => output::tell(&report),
                _ => output::print_styled(&report)?,
            }
        }
        saved?;
        stopped.map_or(Ok(exit::fault_if(!findings.passed())), Err)
    }
}
