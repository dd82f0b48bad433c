//! Keeps signals from cutting a write short.

#[cfg(unix)]
pub use unix::{survive_file_size_limit, uninterrupted};

#[cfg(not(unix))]
pub fn survive_file_size_limit() {}

#[cfg(not(unix))]
pub fn uninterrupted<T>(work: impl FnOnce() -> T) -> T {
    work()
}

#[cfg(unix)]
mod unix {
    use std::process::Command;
    use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
    use std::sync::{Arc, LazyLock, Mutex, Once, PoisonError, RwLock};

    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXFSZ};
    use signal_hook::{flag, low_level};

    const ENDING_SIGNALS: [i32; 4] = [SIGHUP, SIGINT, SIGQUIT, SIGTERM];

    struct Gate {
        /// Held for reading by each write, so that one who holds it for writing is alone.
        writes: RwLock<()>,
        writers: Mutex<usize>,
        /// While this is set, a signal ends the process as usual.
        is_idle: Arc<AtomicBool>,
        postponed: Arc<AtomicUsize>,
    }

    // If a handler cannot be installed, the signal keeps its default effect and the write goes on.
    static GATE: LazyLock<Gate> = LazyLock::new(|| {
        let is_idle = Arc::new(AtomicBool::new(true));
        let postponed = Arc::default();
        // One that `nohup` or a shell has told this process to ignore must stay ignored.
        let heeded = heeded_by_proc().or_else(|| heeded_by_shell(&mut Command::new("/bin/sh")));
        for signal in heeded.unwrap_or(ENDING_SIGNALS.into()) {
            let _ = flag::register_usize(signal, Arc::clone(&postponed), signal as usize);
            let _ = flag::register_conditional_default(signal, Arc::clone(&is_idle));
        }
        Gate { writes: RwLock::new(()), writers: Mutex::new(0), is_idle, postponed }
    });

    /// The ending signals that this process does not ignore. Only Linux has the file.
    fn heeded_by_proc() -> Option<Vec<i32>> {
        let status = std::fs::read_to_string("/proc/self/status").ok()?;
        let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"))?;
        let ignored = u64::from_str_radix(mask.trim(), 16).ok()?;
        Some(ENDING_SIGNALS.into_iter().filter(|signal| ignored >> (signal - 1) & 1 == 0).collect())
    }

    /// The same on any system, since `sigaction` is unsafe. A child inherits what is ignored, and
    /// POSIX forbids a shell to trap such a signal.
    fn heeded_by_shell(shell: &mut Command) -> Option<Vec<i32>> {
        let probes = ENDING_SIGNALS
            .map(|signal| format!("trap 'echo {signal}' {signal}; kill -{signal} $$;"));
        let output = shell.arg("-c").arg(probes.concat() + "exit 0").output().ok();
        let answer = String::from_utf8(output.filter(|output| output.status.success())?.stdout);
        answer.ok()?.lines().map(|line| line.parse().ok()).collect()
    }

    /// Makes a write past the file-size limit an error, instead of the end of the process.
    pub fn survive_file_size_limit() {
        static INSTALLED: Once = Once::new();
        INSTALLED.call_once(|| drop(flag::register(SIGXFSZ, Arc::default())));
    }

    /// Puts off Ctrl-C, a hang-up and `kill` until `work`, and the same work on other threads, is done.
    pub fn uninterrupted<T>(work: impl FnOnce() -> T) -> T {
        survive_file_size_limit();
        let writing = GATE.writes.read().ok();
        GATE.count_writers(1);
        // A signal that found no writer a moment ago may already be ending the process.
        let writing = GATE.obey_signal(writing);
        let result = work();
        GATE.count_writers(-1);
        GATE.obey_signal(writing);
        result
    }

    impl Gate {
        /// If a signal has come, waits for the other writers and ends the process.
        fn obey_signal<Hold>(&self, writing: Option<Hold>) -> Option<Hold> {
            let signal = self.postponed.load(SeqCst);
            if signal == 0 {
                return writing;
            }
            drop(writing);
            let _alone = self.writes.write();
            let _ = low_level::emulate_default_handler(signal as i32);
            None
        }

        fn count_writers(&self, change: isize) {
            let mut writers = self.writers.lock().unwrap_or_else(PoisonError::into_inner);
            *writers = writers.saturating_add_signed(change);
            self.is_idle.store(*writers == 0, SeqCst);
        }
    }

    #[test]
    fn a_shell_tells_which_signals_are_ignored() {
        for shell in ["/bin/sh", "bash"] {
            let heeded_after = |set_up: &str| {
                let script = format!("{set_up}; exec {shell} \"$@\"");
                heeded_by_shell(Command::new("/bin/sh").args(["-c", &script, "sh"])).unwrap()
            };
            let mut heeded = heeded_after("true");
            assert!(heeded.contains(&SIGTERM), "{shell}");
            heeded.retain(|&signal| signal != SIGHUP && signal != SIGTERM);
            assert_eq!(heeded_after("trap '' HUP TERM"), heeded, "{shell}");
        }
    }
}
