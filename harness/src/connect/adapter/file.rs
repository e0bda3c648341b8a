//! The fields of an adapter file.

use std::collections::BTreeMap;
use std::fmt;
use std::path::{Component, Path, is_separator};

use ifspec_cases::yaml::Document;
use ifspec_cases::yaml::Step::{Item, Key};
use ifspec_cases::{Encoding, FileError, did_you_mean};
use schemars::JsonSchema;
use serde::de::{self, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer};

use super::endings::{Endings, Pattern, parsed};
use crate::select::registry::Registry;

const VERBATIM: &[&str] = &["before", "after", "files", "stdout", "stderr", "program", "pattern"];

/// How to run an implementation, and how to read what it does.
#[derive(Clone, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
#[serde(expecting = "a map with `name`, `dialect` and `command`")]
pub(crate) struct Adapter {
    /// The version of this format; 1 if absent.
    #[schemars(range(min = 1, max = 1))]
    #[serde(rename = "format")]
    _format: Option<u32>,
    /// The implementation's name in reports.
    pub(crate) name: String,
    /// What a reader of its results must know, such as that it aims at another standard.
    pub(crate) note: Option<String>,
    /// The dialect that it implements. A stream adapter may leave it out.
    pub(crate) dialect: Option<String>,
    /// A name to find on PATH, a path from this file's folder, or a list of them to try in turn.
    #[serde(default, deserialize_with = "one_or_more")]
    #[schemars(extend("type" = ["string", "array"]))]
    pub(crate) executable: Vec<String>,
    /// The words of the command that runs a program.
    pub(crate) command: Vec<String>,
    /// How to read the way in which the command ends.
    #[serde(default)]
    endings: Endings,
    /// A step before the command.
    compile: Option<Compile>,
    /// What the commands read.
    stdin: Option<Stdin>,
    /// The name of the program's file.
    pub(crate) program_file: Option<String>,
    /// Text put before the program.
    #[serde(default)]
    pub(crate) before: String,
    /// Text put after the program.
    #[serde(default)]
    pub(crate) after: String,
    /// More files for the case's folder. A name that ends in a slash is an empty folder.
    #[serde(default)]
    pub(crate) files: BTreeMap<String, String>,
    /// Variables to set.
    #[serde(default)]
    #[schemars(extend("additionalProperties" = {"type": ["string", "number", "boolean"]}))]
    pub(crate) environment: BTreeMap<String, String>,
    /// The only variables to pass on, besides PATH. All are passed on if this is absent.
    pub(crate) inherit: Option<Vec<String>>,
    /// The encoding of the program, the files and the output; utf-8 if absent.
    #[serde(default, deserialize_with = "parsed")]
    #[schemars(with = "Option<String>")]
    pub(crate) encoding: Encoding,
    /// Whether the implementation reports error codes, which are then compared.
    #[serde(default)]
    pub(crate) codes: bool,
    /// How to learn the implementation's version.
    pub(crate) version: Option<Version>,
    /// Whether the command is one long-lived process that speaks the stream protocol.
    #[serde(default)]
    pub(crate) stream: bool,
}

/// A step before the command. Any status but `ok` is the answer.
#[derive(Clone, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, expecting = "a map with `command`")]
struct Compile {
    /// The words of the command that compiles a program.
    command: Vec<String>,
    /// How to read the way in which it ends.
    #[serde(default)]
    endings: Endings,
}

/// What a command reads.
#[derive(Clone, Copy, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Stdin {
    /// The program.
    Program,
    /// Nothing.
    Empty,
}

/// How to learn the implementation's version.
#[derive(Clone, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, expecting = "a map with `command` or `text`")]
pub(crate) struct Version {
    /// The words of a command that prints it.
    pub(crate) command: Option<Vec<String>>,
    /// A regular expression whose first group picks it out.
    pub(crate) pattern: Option<Pattern>,
    /// The version, if no command gives one.
    pub(crate) text: Option<String>,
}

/// A command to run on a program, and how to read its end.
#[derive(Clone, Copy)]
pub(crate) struct Step<'a> {
    pub(crate) is_compiler: bool,
    pub(crate) command: &'a [String],
    pub(crate) endings: &'a Endings,
}

impl Adapter {
    /// The adapter of a command that was given with no file.
    pub(crate) fn of_command(command: Vec<String>) -> Self {
        let short = |word: &String| word.rsplit(is_separator).next().unwrap_or_default().to_owned();
        let words: Vec<_> = command.iter().filter(|word| *word != "{}").map(short).collect();
        Self { name: words.join(" ").chars().take(60).collect(), command, ..Self::default() }
    }

    pub(crate) fn parse(path: &Path, text: &str, registry: &Registry) -> Result<Self, FileError> {
        let document = Document::new(path, text);
        let adapter: Self = document.parse(VERBATIM)?;
        adapter.check_dialect(&document, registry)?;
        adapter.check_commands(&document)?;
        adapter.check_file_names(&document)?;
        adapter.check_stream(&document)?;
        Ok(adapter)
    }

    pub(crate) fn compile_step(&self) -> Option<Step<'_>> {
        let Compile { command, endings } = self.compile.as_ref()?;
        Some(Step { is_compiler: true, command, endings })
    }

    pub(crate) fn run_step(&self) -> Step<'_> {
        Step { is_compiler: false, command: &self.command, endings: &self.endings }
    }

    pub(crate) fn steps(&self) -> impl Iterator<Item = Step<'_>> {
        self.compile_step().into_iter().chain([self.run_step()])
    }

    pub(crate) fn first_step(&self) -> Step<'_> {
        self.compile_step().unwrap_or(self.run_step())
    }

    pub(crate) fn stdin(&self) -> Stdin {
        let mut words = self.first_step().command.iter().chain(&self.command);
        let by_file = self.program_file.is_some() || words.any(|word| word.contains("{}"));
        self.stdin.unwrap_or(if by_file { Stdin::Empty } else { Stdin::Program })
    }

    fn check_dialect(&self, document: &Document<'_>, registry: &Registry) -> Result<(), FileError> {
        let (cause, name) = match &self.dialect {
            Some(name) if registry.dialect(name).is_err() => {
                (format!("unknown dialect `{name}`"), name.as_str())
            }
            None if !self.stream => ("the adapter has no `dialect`".to_owned(), ""),
            _ => return Ok(()),
        };
        Err(document.error(&[Key("dialect")], cause).help(did_you_mean(name, registry.names())))
    }

    fn check_commands(&self, document: &Document<'_>) -> Result<(), FileError> {
        let version = self.version.as_ref().and_then(|version| version.command.as_ref());
        let steps = [
            (&[][..], Some(&self.command), Some(&self.endings)),
            (
                &[Key("compile")],
                self.compile.as_ref().map(|it| &it.command),
                self.compile.as_ref().map(|it| &it.endings),
            ),
            (&[Key("version")], version, None),
        ];
        for (place, command, endings) in steps {
            if command.is_some_and(Vec::is_empty) {
                let error =
                    document.error(&[place, &[Key("command")]].concat(), "the command is empty");
                return Err(error.help("list its words, as in `[my-program, \"{}\"]`"));
            }
            if let Some(index) = endings.and_then(Endings::first_without_condition) {
                let place = [place, &[Key("endings"), Item(index)]].concat();
                let error = document.error(&place, "the rule has no condition");
                return Err(error.help("add `exit`, `stdout`, `stderr` or `traceback`"));
            }
            if let Some((index, key, mistake)) = endings.and_then(Endings::first_idle_group) {
                let place = [place, &[Key("endings"), Item(index), Key(key)]].concat();
                return Err(document.error(&place, mistake.cause).help(mistake.fix));
            }
        }
        if self.executable.is_empty() && self.first_step().command[0].starts_with("{exe") {
            let error = document.error(&[Key("command")], "nothing says what `{exe}` is");
            return Err(error.help("add `executable: NAME`"));
        }
        Ok(())
    }

    fn check_file_names(&self, document: &Document<'_>) -> Result<(), FileError> {
        let program = self.program_file.iter().map(|name| (name, vec![Key("program-file")]));
        let files = self.files.keys().map(|name| (name, vec![Key("files"), Key(name)]));
        let inside = |name: &str| {
            let plain = |part| matches!(part, Component::Normal(_) | Component::CurDir);
            !name.is_empty() && Path::new(name).components().all(plain)
        };
        match program.chain(files).find(|(name, _)| !inside(name)) {
            Some((name, place)) => Err(document
                .error(&place, format!("`{name}` is not a name inside the case's folder"))
                .help("use a relative name with no `..`")),
            None => Ok(()),
        }
    }

    fn check_stream(&self, document: &Document<'_>) -> Result<(), FileError> {
        let given = [
            ("endings", !self.endings.is_empty()),
            ("compile", self.compile.is_some()),
            ("stdin", self.stdin.is_some()),
            ("program-file", self.program_file.is_some()),
            ("before", !self.before.is_empty()),
            ("after", !self.after.is_empty()),
            ("files", !self.files.is_empty()),
            ("encoding", self.encoding != Encoding::default()),
            ("codes", self.codes),
            ("version", self.version.is_some()),
        ];
        match given.iter().find(|(_, given)| self.stream && *given) {
            Some((key, _)) => Err(document
                .error(&[Key(key)], format!("`{key}` has no meaning with `stream: true`"))
                .help("remove it; the long-lived process does this itself")),
            None => Ok(()),
        }
    }
}

fn one_or_more<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<String>, D::Error> {
    struct Names;
    impl<'de> Visitor<'de> for Names {
        type Value = Vec<String>;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("a string or a list of strings")
        }

        fn visit_str<E: de::Error>(self, name: &str) -> Result<Self::Value, E> {
            Ok(vec![name.to_owned()])
        }

        fn visit_seq<A: SeqAccess<'de>>(self, names: A) -> Result<Self::Value, A::Error> {
            Vec::deserialize(de::value::SeqAccessDeserializer::new(names))
        }
    }
    deserializer.deserialize_any(Names)
}
