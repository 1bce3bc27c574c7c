//! Bad input and bad surroundings.

use std::io::Read;
use std::process::Stdio;

use crate::support::Sandbox;

#[test]
fn what_is_no_program_is_refused_with_the_reason() {
    let sandbox = Sandbox::new();
    for extension in ["bas", "img", "wav"] {
        sandbox.write(&format!("empty.{extension}"), "");
        sandbox.write(
            &format!("binary.{extension}"),
            (0..=255).cycle().take(4000).collect::<Vec<u8>>(),
        );
        sandbox.write(&format!("folder.{extension}/file"), "");
        for name in ["empty", "binary", "folder", "missing"] {
            let file = format!("{name}.{extension}");
            sandbox
                .run(&["run", &file])
                .exits(2)
                .says(&format!("{file}: "));
        }
    }
}

#[test]
fn limits_are_named() {
    let sandbox = Sandbox::with(&format!("10 A={}1", "(".repeat(200_000)));
    sandbox.sh("run p.bas").exits(2).says("limit is 80");
    sandbox
        .sh("run p.bas --model dartmouth")
        .exits(2)
        .says("limit is 255");
    std::fs::File::create(sandbox.path("huge.bas"))
        .unwrap()
        .set_len(100 << 20)
        .unwrap();
    sandbox.sh("run huge.bas").exits(2).says("4 MiB");
    sandbox
        .sh("run bigfact --memory 1000001")
        .exits(2)
        .says("1000000");
    sandbox.sh("run bigfact --memory 100").exits(2).says("100");
    sandbox.sh("factorial 200000001").exits(2).says("200");
    sandbox
        .sh("factorial 1000000 --method digits")
        .exits(2)
        .says("100");
    sandbox.sh("verify bigfact 100001").exits(2).says("100000");
    Sandbox::with("10 DIM A(999999,999999)")
        .sh("run p.bas")
        .exits(1)
        .says("error 4 in line 10")
        .says("1000000 elements");
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let sandbox = Sandbox::with("10 PRINT 1:GOTO 10");
    for args in [["run", "p.bas"], ["factorial", "100000"]] {
        let mut child = sandbox
            .command(&args)
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        child.stdout.take().unwrap().read_exact(&mut [0]).unwrap();
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), output.stderr.len()), (Some(0), 0));
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_reported() {
    for args in [
        &["factorial", "5"][..],
        &["list"],
        &["keys", "1"],
        &["check", "bigfact"],
    ] {
        let output = Sandbox::new()
            .command(args)
            .stdout(std::fs::File::create("/dev/full").unwrap())
            .output()
            .unwrap();
        assert_eq!(output.status.code(), Some(2));
        assert!(String::from_utf8_lossy(&output.stderr).contains("No space left"));
    }
}

#[test]
fn a_read_only_file_is_reported_and_left_alone() {
    let sandbox = Sandbox::with("10 END");
    sandbox.write("old.bas", "20 END");
    let mut permissions = sandbox.path("old.bas").metadata().unwrap().permissions();
    permissions.set_readonly(true);
    std::fs::set_permissions(sandbox.path("old.bas"), permissions).unwrap();
    sandbox
        .sh("convert p.bas old.bas --force")
        .exits(2)
        .says("read-only");
    assert_eq!(sandbox.text("old.bas"), "20 END");
}
