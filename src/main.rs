//! The `slsfmt` command.

fn main() -> std::process::ExitCode {
    slsfmt::cli::main()
}
