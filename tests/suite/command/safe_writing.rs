//! A file is replaced whole or not at all, and stays what it was in every other way.

use std::fs;
use std::os::unix::fs::{MetadataExt, chown};

use super::{TIDY, UGLY};
use crate::common::Sandbox;

#[test]
fn a_write_that_fails_part_way_leaves_the_original_and_nothing_else() {
    // The limit is 8 KiB. One original is below it, and one is already past it.
    for original in ["a=1;".repeat(1500), "a=1;".repeat(5000), "a  =  1;\n\n".repeat(5000)] {
        for setup in ["true", "ln long.sls .twin"] {
            let sandbox = Sandbox::with(&[("long.sls", &original), ("short.sls", UGLY)]);
            sandbox.shell(setup).success();
            let before = sandbox.entries();
            sandbox.shell("ulimit -f 8; slsfmt --write").fails(2, "cannot write the file");
            sandbox.shell("ulimit -f 8; slsfmt -c long.sls -o new.sls").fails(2, "new.sls");
            assert!(sandbox.text("long.sls") == original, "after `{setup}`");
            assert_eq!((sandbox.entries(), sandbox.text("short.sls")), (before, TIDY.to_owned()));
        }
    }
}

#[test]
fn a_signal_leaves_every_file_whole_and_no_temporary_one() {
    // If the signal is ignored, as under `nohup`, the work goes on to the end.
    let cases = [("", "TERM", false), ("", "HUP", false), ("trap '' HUP;", "HUP", true)];
    for (start, signal, ends) in cases {
        let sandbox = Sandbox::with(&[]);
        (1000..2000).for_each(|number| sandbox.write(format!("{number}.sls"), UGLY));
        sandbox.shell("mkfifo 1500.pipe").success();
        let before = sandbox.entries();
        // One thread waits at the pipe, so the signal comes while the other is still writing.
        sandbox.shell(&format!(
            "{start} slsfmt --write -q -j2 . 1500.pipe & exec 3>1500.pipe; kill -{signal} $!; exec 3>&-; wait"
        ));
        assert_eq!(sandbox.entries(), before);
        let texts: Vec<_> =
            (1000..2000).map(|number| sandbox.text(format!("{number}.sls"))).collect();
        assert!(texts.iter().any(|text| text == TIDY));
        assert!(texts.iter().all(|text| text == TIDY || text == UGLY && !ends));
    }
}

#[test]
#[cfg(target_os = "linux")]
fn access_lists_and_attributes_survive_and_none_is_inherited() {
    let sandbox = Sandbox::with(&[("listed.sls", UGLY), ("plain.sls", UGLY)]);
    // As Linux stores it: a version, and a tag, rights and an id for each entry. The entries are
    // for the owner, one more user, the group, the mask and everyone else.
    let list_for = |user: u32| {
        let entries = [
            (1, 7, u32::MAX),
            (2, 6, user),
            (4, 0, u32::MAX),
            (16, 6, u32::MAX),
            (32, 0, u32::MAX),
        ];
        let words = entries.into_iter().flat_map(|(tag, rights, id)| [tag | rights << 16, id]);
        [2].into_iter().chain(words).flat_map(u32::to_le_bytes).collect::<Vec<_>>()
    };
    let set_up = [
        ("listed.sls", "system.posix_acl_access", list_for(65534)),
        ("listed.sls", "user.grade", b"9".to_vec()),
        (".", "system.posix_acl_default", list_for(1)),
    ];
    for (file, name, value) in &set_up {
        match xattr::set(sandbox.path(file), name, value) {
            Err(error) if error.kind() == std::io::ErrorKind::Unsupported => {
                eprintln!("no {name} here")
            }
            other => other.unwrap(),
        }
    }
    let identity = || {
        ["listed.sls", "plain.sls"].map(|file| {
            [set_up[0].1, set_up[1].1].map(|name| xattr::get(sandbox.path(file), name).ok())
        })
    };
    let before = identity();
    sandbox.slsfmt(&["--write", "-q"]).success();
    assert_eq!((identity(), sandbox.text("listed.sls")), (before, TIDY.to_owned()));
}

#[test]
fn links_stay_links() {
    let sandbox = Sandbox::with(&[("real/a.txt", UGLY), ("b.sls", UGLY)]);
    sandbox
        .shell("ln -s real/a.txt soft.sls; ln b.sls hard.sls; ln -s real/new.txt dangling.sls")
        .success();
    sandbox.slsfmt(&["--write", "--quiet", "soft.sls", "b.sls", "hard.sls"]).success();
    sandbox.slsfmt(&[UGLY, "-o", "dangling.sls"]).success();
    assert!(sandbox.path("soft.sls").is_symlink() && sandbox.path("dangling.sls").is_symlink());
    assert_eq!(
        ["real/a.txt", "real/new.txt", "hard.sls"].map(|name| sandbox.text(name)),
        [TIDY; 3]
    );
    assert_eq!(fs::metadata(sandbox.path("b.sls")).unwrap().nlink(), 2);
}

#[test]
fn the_mode_and_owner_survive_and_a_new_file_follows_the_umask() {
    let sandbox = Sandbox::with(&[("a.sls", UGLY)]);
    // Only root can give a file away. For anyone else the owner stays their own.
    let _ = chown(sandbox.path("a.sls"), Some(1234), Some(5678));
    sandbox.shell("chmod 2751 a.sls").success();
    let identity = |name| {
        fs::metadata(sandbox.path(name))
            .map(|file| (file.mode() & 0o7777, file.uid(), file.gid()))
            .unwrap()
    };
    let before = identity("a.sls");
    sandbox.shell("umask 027; slsfmt -c a.sls -o new.sls; slsfmt --write --quiet").success();
    assert_eq!((identity("a.sls"), sandbox.text("a.sls")), (before, TIDY.to_owned()));
    assert_eq!(identity("new.sls").0, 0o640);
}

#[test]
fn a_file_that_would_not_change_is_not_touched() {
    let sandbox = Sandbox::with(&[("a.sls", TIDY)]);
    sandbox.shell("touch -t 200101010000 a.sls; chmod a-w a.sls").success();
    let stamp =
        || fs::metadata(sandbox.path("a.sls")).map(|file| (file.ino(), file.mtime())).unwrap();
    let before = stamp();
    sandbox.shell("slsfmt --write --quiet && slsfmt -c a.sls -o a.sls").success();
    assert_eq!(stamp(), before);
}

#[test]
fn a_read_only_file_is_refused() {
    let sandbox = Sandbox::with(&[("a.sls", UGLY)]);
    sandbox.shell("chmod a-w a.sls; slsfmt --write").fails(2, "read-only");
    assert_eq!(sandbox.text("a.sls"), UGLY);
}

#[test]
fn a_pipe_or_an_open_descriptor_is_written_directly() {
    let sandbox = Sandbox::with(&[("a.sls", UGLY), ("log", "first\n")]);
    assert_eq!(
        sandbox.shell("mkfifo pipe; slsfmt a.sls -o pipe & cat pipe; wait; test -p pipe").success(),
        TIDY
    );
    sandbox.shell("slsfmt a.sls -o /dev/stdout >> log").success();
    assert_eq!(sandbox.text("log"), format!("first\n{TIDY}"));
}

#[test]
fn the_read_back_check_refuses_a_result_that_would_be_misread() {
    // Without the no-break space these Windows-1252 bytes are valid UTF-8, with another comment.
    let original = b"a=\xA01; # \xC3\xA9\n";
    let sandbox = Sandbox::with(&[]);
    sandbox.write("a.sls", original);
    sandbox.slsfmt(&["--write"]).fails(1, "E0001").fails(1, "line 1 has the byte 0xA0");
    assert_eq!(sandbox.bytes("a.sls"), original);
}

#[test]
fn no_mode_advises_a_write_that_would_garble_the_file() {
    let cases: [(&[u8], &str); 3] = [
        (b"a = 1; # a\xC3\xB1o\xA0\n", "line 1 has the byte 0xA0"),
        // The last byte of this `à` is a no-break space in Windows-1252.
        (b"a = 1; # \xF1\nb = 2; # voil\xC3\xA0\n", "line 1 has the byte 0xF1"),
        (b"a = 1; # S\xCD\x85\xA0\n", "would be read as UTF-8"),
    ];
    for (original, cause) in cases {
        let sandbox = Sandbox::with(&[]);
        sandbox.write("a.sls", original);
        for line in
            ["--check", "--check --output-format github", "--diff", "--write", "a.sls -o b.sls"]
        {
            let run = sandbox.slsfmt_in(".", line, "");
            let said = run.stdout + &run.stderr;
            assert!(
                run.status == 1 && said.contains(cause) && !said.contains("--write"),
                "{line}: {said}"
            );
        }
        assert_eq!(sandbox.bytes("a.sls"), original);
    }
}
