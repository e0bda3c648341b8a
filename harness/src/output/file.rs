//! Writing a file whole or not at all.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf, is_separator};

use serde::Serialize;
use tempfile::NamedTempFile;

use super::unless_unread;
use crate::error::{Error, Result};
use crate::system::process::once_free;

/// How many links in a row are followed to a file that does not exist yet.
const MAX_LINKS: usize = 40;

/// Whether a file is synced to its disk before it replaces the old one.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Synced {
    Yes,
    No,
}

pub(crate) fn write_file(path: &Path, bytes: impl AsRef<[u8]>) -> Result<()> {
    write_with(path, Synced::No, |out| out.write_all(bytes.as_ref())).map_err(cannot_write(path))
}

/// As [`write_file`], for a file that holds its user's work: it stays whole if the power fails.
pub(crate) fn write_durably(path: &Path, bytes: impl AsRef<[u8]>) -> Result<()> {
    write_with(path, Synced::Yes, |out| out.write_all(bytes.as_ref())).map_err(cannot_write(path))
}

pub(crate) fn write_json(path: &Path, value: &impl Serialize) -> Result<()> {
    let fill = |out: &mut BufWriter<&mut dyn Write>| {
        serde_json::to_writer_pretty(&mut *out, value)?;
        out.write_all(b"\n")
    };
    write_with(path, Synced::No, fill).map_err(cannot_write(path))
}

pub(crate) fn cannot_write(path: &Path) -> impl FnOnce(io::Error) -> Error {
    Error::cannot(match path == "-" {
        true => "write to stdout".to_owned(),
        false => format!("write {}", path.display()),
    })
}

pub(crate) fn is_stdout(path: &Path) -> bool {
    ["-", "/dev/stdout", "/dev/fd/1"].iter().any(|name| path.as_os_str() == *name)
}

fn write_with(
    path: &Path,
    sync: Synced,
    fill: impl FnOnce(&mut BufWriter<&mut dyn Write>) -> io::Result<()>,
) -> io::Result<()> {
    let write = |sink: &mut dyn Write| {
        let mut out = BufWriter::with_capacity(1 << 16, sink);
        fill(&mut out).and_then(|()| out.flush())
    };
    let Some(file) = destination(path)? else {
        return unless_unread(if is_stdout(path) {
            write(&mut io::stdout().lock())
        } else {
            write(&mut File::options().append(true).open(path)?)
        });
    };
    let mut temporary = temporary_beside(&file)?;
    write(temporary.as_file_mut())?;
    if let Ok(old) = fs::metadata(&file) {
        temporary.as_file().set_permissions(old.permissions())?;
    }
    if sync == Synced::Yes {
        temporary.as_file().sync_all()?;
    }
    let mut temporary = temporary.into_temp_path();
    once_free(|| fs::rename(&temporary, &file))?;
    temporary.disable_cleanup(true);
    Ok(())
}

/// The one absolute path of the file to make or replace, with links followed. `None` for a device,
/// a pipe or stdout, which are appended to.
pub(super) fn destination(path: &Path) -> io::Result<Option<PathBuf>> {
    if is_stdout(path) || path.starts_with("/dev/fd") || path == "/dev/stderr" {
        return Ok(None);
    }
    let text = path.to_string_lossy();
    let names_folder = matches!(text.rsplit(is_separator).next(), Some("" | "." | ".."));
    if names_folder || path.is_dir() {
        return Err(io::Error::other("it names a folder, not a file"));
    }
    match fs::metadata(path) {
        Ok(found) if found.is_file() => return path.canonicalize().map(Some),
        Ok(_) => return Ok(None),
        Err(error) if error.kind() != io::ErrorKind::NotFound => return Err(error),
        Err(_) => {}
    }
    let mut path = path.to_owned();
    for _ in 0..MAX_LINKS {
        let Ok(target) = fs::read_link(&path) else { break };
        path = folder_of(&path).join(target);
    }
    Ok(Some(folder_of(&path).canonicalize()?.join(path.file_name().unwrap_or_default())))
}

fn folder_of(file: &Path) -> &Path {
    file.parent().filter(|parent| *parent != "").unwrap_or(Path::new("."))
}

pub(super) fn temporary_beside(file: &Path) -> io::Result<NamedTempFile> {
    // Made as any new file is, so that it gets the usual permissions and errors do not name it.
    tempfile::Builder::new()
        .prefix(".ifspec-")
        .make_in(folder_of(file), |path| File::create_new(path))
}
