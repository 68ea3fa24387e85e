//! Links the released command statically on Linux, where that works. Loading the C libraries and relocating
//! the program would take a quarter of the time for a small file.
//!
//! Cargo cannot turn on `crt-static` for one binary and leave it off for the macros that build it. So this
//! gives the linker a folder in which the name of each shared library stands for the archives.

use std::path::Path;
use std::process::Command;
use std::{env, fs};

/// Those that Rust's standard library names.
const LIBRARIES: [&str; 7] = ["gcc_s", "util", "rt", "pthread", "m", "dl", "c"];

/// Threads and unwinding are what a static C library may get wrong.
const TRIAL: &str = "fn main() { assert!(std::thread::spawn(|| panic!()).join().is_err()) }";

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=build.rs\ncargo::rerun-if-env-changed=SKOLEM_LINK_DYNAMICALLY");
    let (target, folder) = (env::var("TARGET")?, env::var("OUT_DIR")?);
    let is_wanted = env::var("PROFILE")? == "release"
        && env::var_os("CARGO_FEATURE_CLI").is_some()
        && env::var_os("SKOLEM_LINK_DYNAMICALLY").is_none();
    if !is_wanted || !target.ends_with("-linux-gnu") || target != env::var("HOST")? {
        return Ok(());
    }
    for name in LIBRARIES {
        let own = if name == "gcc_s" { "gcc_eh" } else { name };
        let script = format!("GROUP(-l:lib{own}.a -l:libgcc_eh.a -l:libgcc.a -l:libc.a)");
        fs::write(Path::new(&folder).join(format!("lib{name}.so")), script)?;
    }
    let arguments = [&format!("-L{folder}"), "-no-pie", "-static"];
    if works(&arguments, Path::new(&folder)) == Some(true) {
        arguments.iter().for_each(|argument| println!("cargo::rustc-link-arg-bins={argument}"));
    }
    Ok(())
}

/// Whether a small program links and runs, under the same flags. Many systems have no static C library.
fn works(arguments: &[&str], folder: &Path) -> Option<bool> {
    let (source, program) = (folder.join("trial.rs"), folder.join("trial"));
    fs::write(&source, TRIAL).ok()?;
    let mut rustc = Command::new(env::var_os("RUSTC")?);
    rustc.args(env::var("CARGO_ENCODED_RUSTFLAGS").ok()?.split('\x1f').filter(|flag| !flag.is_empty()));
    rustc.args(env::var("RUSTC_LINKER").map(|linker| format!("-Clinker={linker}")));
    rustc.args(arguments.iter().map(|argument| format!("-Clink-arg={argument}")));
    let is_built = rustc.arg(&source).arg("-o").arg(&program).output().ok()?.status.success();
    Some(is_built && Command::new(program).output().ok()?.status.success())
}
