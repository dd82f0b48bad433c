//! Running the binary as a user would.

use std::ffi::OsStr;
use std::fs;
use std::io::Write;
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};

use slsfmt::Options;
use tempfile::TempDir;

pub const BINARY: &str = env!("CARGO_BIN_EXE_slsfmt");
pub const PROJECT: &str = env!("CARGO_MANIFEST_DIR");

#[derive(Debug, PartialEq)]
pub struct Run {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl From<Output> for Run {
    fn from(output: Output) -> Self {
        let text = |bytes| String::from_utf8_lossy(bytes).into_owned();
        let status = output.status.code().unwrap_or(-1);
        Self { status, stdout: text(&output.stdout), stderr: text(&output.stderr) }
    }
}

impl Run {
    /// Standard output, after checking that the run succeeded in silence.
    #[track_caller]
    pub fn success(self) -> String {
        assert_eq!((self.status, self.stderr.as_str()), (0, ""));
        self.stdout
    }

    /// Checks the status, and that standard error mentions `part`.
    #[track_caller]
    pub fn fails(self, status: i32, part: &str) -> Self {
        assert!(
            self.status == status && self.stderr.contains(part),
            "wanted {status} and `{part}`: {self:?}"
        );
        self
    }
}

/// A program that sees none of the caller's locale or colour settings.
pub fn command(program: impl AsRef<OsStr>) -> Command {
    crate::deadline::renew();
    let mut command = Command::new(program);
    for name in [
        "COLUMNS",
        "LC_ALL",
        "LC_MESSAGES",
        "NO_COLOR",
        "CLICOLOR",
        "CLICOLOR_FORCE",
        "GITHUB_WORKSPACE",
    ] {
        command.env_remove(name);
    }
    command.env("LANG", "C");
    command
}

/// Runs slsfmt with no configuration on `stdin`.
pub fn slsfmt(arguments: &[&str], stdin: impl Into<Vec<u8>>) -> Run {
    let reads_none = matches!(arguments.first(), Some(&("explain" | "man" | "completions")));
    fed(command(BINARY).args(arguments).args((!reads_none).then_some("--no-config")), &stdin.into())
}

pub fn fed(command: &mut Command, stdin: &[u8]) -> Run {
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    // slsfmt reads all of its input, or none, before it writes.
    let _ = child.stdin.take().unwrap().write_all(stdin);
    child.wait_with_output().unwrap().into()
}

/// The most memory that a process has held. It must still be running.
#[cfg(target_os = "linux")]
pub fn peak_kilobytes(child: &std::process::Child) -> u64 {
    let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:")).unwrap();
    line.trim().trim_end_matches(" kB").parse().unwrap()
}

/// `text` with the system's own separator in its paths.
pub fn native(text: &str) -> String {
    text.replace('/', std::path::MAIN_SEPARATOR_STR)
}

/// Compares as bytes. With `BLESS=1` the file is rewritten first.
#[track_caller]
pub fn assert_file_holds(path: &Path, actual: &str) {
    if std::env::var_os("BLESS").is_some() {
        fs::write(path, actual).unwrap();
    }
    let expected = fs::read_to_string(path).unwrap_or_default();
    assert!(expected == actual, "{} differs from:\n{actual}", path.display());
}

/// The text of each program in tests/correct, in the order of their names.
pub fn correct_programs() -> Vec<String> {
    crate::deadline::renew();
    let entries = fs::read_dir(Path::new(PROJECT).join("tests/correct")).unwrap();
    let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths.into_iter().map(|path| fs::read_to_string(path).unwrap()).collect()
}

/// A scratch directory to run commands in.
pub struct Sandbox(TempDir);

impl Sandbox {
    pub fn with(files: &[(&str, &str)]) -> Self {
        let sandbox = Self(TempDir::new().unwrap());
        files.iter().for_each(|(name, contents)| sandbox.write(name, contents));
        sandbox
    }

    pub fn path(&self, name: impl AsRef<Path>) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: impl AsRef<Path>, contents: impl AsRef<[u8]>) {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
    }

    pub fn bytes(&self, name: impl AsRef<Path>) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    pub fn text(&self, name: impl AsRef<Path>) -> String {
        String::from_utf8(self.bytes(name)).unwrap()
    }

    /// The names in the directory itself, sorted.
    #[cfg(unix)]
    pub fn entries(&self) -> Vec<String> {
        let entries = fs::read_dir(self.0.path()).unwrap();
        let mut names: Vec<_> =
            entries.map(|entry| entry.unwrap().file_name().display().to_string()).collect();
        names.sort();
        names
    }

    pub fn slsfmt(&self, arguments: &[&str]) -> Run {
        self.command(".").args(arguments).output().unwrap().into()
    }

    /// slsfmt, to be run in `directory`.
    pub fn command(&self, directory: &str) -> Command {
        let mut command = command(BINARY);
        command.current_dir(self.path(directory)).env("GIT_CONFIG_GLOBAL", self.path(".gitconfig"));
        command
    }

    /// Runs slsfmt in `directory`, with the words of `line` and with `stdin`.
    pub fn slsfmt_in(&self, directory: &str, line: &str, stdin: &str) -> Run {
        fed(self.command(directory).args(line.split(' ')), stdin.as_bytes())
    }

    /// Runs a bash script with the built slsfmt first on the path, and no user's git settings.
    #[cfg(unix)]
    pub fn shell(&self, script: &str) -> Run {
        let directory = Path::new(BINARY).parent().unwrap().display();
        let mut bash = command("bash");
        for (name, _) in
            std::env::vars_os().filter(|(name, _)| name.as_encoded_bytes().starts_with(b"GIT_"))
        {
            bash.env_remove(name);
        }
        bash.env("PATH", format!("{directory}:{}", std::env::var("PATH").unwrap())).envs([
            ("GIT_CONFIG_GLOBAL", "/dev/null"),
            ("GIT_CONFIG_NOSYSTEM", "1"),
            ("PROJECT", PROJECT),
        ]);
        bash.current_dir(self.0.path()).args(["-c", script]).output().unwrap().into()
    }
}

/// What a program prints. `None` if it has an error, or fails.
pub fn printed(program: &str) -> Option<String> {
    let mut printed = String::new();
    let ending = slsfmt::run(program, &Options::default(), 100_000, |text| {
        printed += text;
        ControlFlow::Continue(())
    });
    ending.ok().map(|()| printed)
}

/// What becomes of a draft whose writer takes the first suggestion of the first error, or else of the
/// first warning, again and again.
pub fn after_every_first_suggestion(draft: &str) -> String {
    let next = |text: &String| {
        let report = slsfmt::lint(text, &Options::default());
        let first = report.diagnostics().iter().min_by_key(|each| each.severity())?;
        first.suggestions().first()?.apply(text)
    };
    std::iter::successors(Some(draft.to_owned()), next).take(40).last().unwrap()
}
