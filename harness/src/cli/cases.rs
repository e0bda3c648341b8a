//! `ifspec cases`.

use std::path::PathBuf;

use clap::{Args, Subcommand, ValueEnum};
use ifspec_cases::text::has_ending;
use ifspec_cases::{Case, Encoding, did_you_mean};
use ifspec_core::Dialect;
use ifspec_reports::text::visible;

use super::options::{CaseFiles, CaseOptions};
use crate::connect::exchange::export::{self, ExportedSuite};
use crate::error::{Error, Result};
use crate::output::{self, Guard, Product};
use crate::select::registry::Registry;
use crate::select::{Selected, hazards};
use crate::system::exit;
use crate::terminal;

const EXPORT_EXAMPLES: &str = "\
Examples:
  ifspec cases export --dialect DIALECT --out carry/     programs, bundles and instructions
  ifspec cases export --format json > suite.json";

#[derive(Subcommand)]
pub(super) enum Command {
    /// List cases: id, basis and title
    List(Choice),
    /// Show cases whole, with their rules
    Show {
        /// The cases' ids
        #[arg(value_name = "ID", required = true)]
        ids: Vec<String>,
        #[command(flatten)]
        files: CaseFiles,
    },
    /// Look for untested rules, duplicates, unsafe programs and cases that all implementations fail
    Lint(super::lint::Arguments),
    /// Write cases as programs to carry to another machine, or as JSON
    #[command(after_help = EXPORT_EXAMPLES)]
    Export(Export),
}

#[derive(Args)]
pub(super) struct Choice {
    /// Only this dialect
    #[arg(long, value_name = "DIALECT")]
    dialect: Vec<String>,
    #[command(flatten)]
    cases: CaseOptions,
}

#[derive(Args)]
pub(super) struct Export {
    /// What to write [default: json if --out is absent or ends in .json, else files]
    #[arg(long, ignore_case = true)]
    format: Option<ExportFormat>,
    /// The folder for files, or the file for JSON
    #[arg(long, value_name = "PATH")]
    out: Option<PathBuf>,
    /// The encoding of the programs' files
    #[arg(long, value_name = "NAME", default_value = "utf-8")]
    program_encoding: Encoding,
    #[command(flatten)]
    choice: Choice,
}

#[derive(Clone, Copy, ValueEnum)]
enum ExportFormat {
    Files,
    Json,
}

impl Command {
    pub(super) fn run(self, registry: &Registry) -> Result<u8> {
        match self {
            Self::List(choice) => {
                output::print_styled(&terminal::case_list(&choice.select(registry)?.1.cases))?
            }
            Self::Show { ids, files } => show(&ids, &files, registry)?,
            Self::Lint(arguments) => return arguments.run(registry),
            Self::Export(export) => export.run(registry)?,
        }
        Ok(exit::WELL)
    }
}

impl Choice {
    /// The cases, and the dialects that have some.
    fn select<'a>(&self, registry: &'a Registry) -> Result<(Vec<&'a dyn Dialect>, Selected)> {
        let mut dialects = registry.select(&self.dialect)?;
        let source = self.cases.source(&self.cases.earlier_runs()?);
        let selected = source.select(registry, &dialects)?;
        selected.warnings.iter().for_each(output::warn);
        dialects.retain(|it| selected.cases.iter().any(|case| case.dialect() == it.name()));
        Ok((dialects, selected))
    }
}

fn show(ids: &[String], files: &CaseFiles, registry: &Registry) -> Result<()> {
    let suite = files.source().suite(registry, &registry.select(&[])?, "")?;
    let mut shown = Vec::new();
    for id in ids {
        let before = shown.len();
        let is_named = |case: &&Case| {
            [&case.id, case.local_id()].iter().any(|name| name == id || visible(name) == *id)
        };
        let named = suite.cases().iter().filter(is_named);
        shown.extend(named.map(|case| terminal::case(case, suite.clauses(case.dialect()))));
        if shown.len() == before {
            let known = suite.cases().iter().map(|case| case.id.as_str());
            return Err(Error::usage(format!("unknown case `{id}`")).help(did_you_mean(id, known)));
        }
    }
    output::print_styled(&shown.join("\n"))
}

impl Export {
    fn run(self, registry: &Registry) -> Result<()> {
        let (dialects, selected) = self.choice.select(registry)?;
        hazards(&selected.cases, &selected.built_in, registry).iter().for_each(output::warn);
        let cases = &self.choice.cases;
        let mut guard = Guard::new([cases.files.source().files(), cases.earlier_files()].concat());
        let out = self.out.filter(|out| !output::is_stdout(out));
        let to_folder = out.as_ref().is_some_and(|out| !has_ending(out, &["json"]));
        let usual = if to_folder { ExportFormat::Files } else { ExportFormat::Json };
        match (self.format.unwrap_or(usual), out) {
            (ExportFormat::Json, file) => {
                let file = file.unwrap_or("-".into());
                guard.claim(&file, Product::Suite)?;
                output::write_json(&file, &ExportedSuite::new(&dialects, &selected))
            }
            (ExportFormat::Files, Some(folder)) => {
                let summary =
                    export::to_folder(&folder, &dialects, &selected, self.program_encoding, guard)?;
                let readme = visible(&folder.join("README.txt").to_string_lossy());
                output::print_exactly(&format!(
                    "{summary}{readme} says how to bring the answers back.\n"
                ))
            }
            (ExportFormat::Files, None) => {
                Err(Error::usage("files need a folder").help("add --out DIR"))
            }
        }
    }
}
