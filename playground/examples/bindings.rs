//! Writes the JavaScript side of a module: `bindings MODULE DIRECTORY`.
//!
//! This is the one step of wasm-bindgen's command that the playground needs, at the locked version.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let [_, module, directory] = &std::env::args().collect::<Vec<_>>()[..] else {
        return Err("usage: bindings MODULE DIRECTORY".into());
    };
    let mut bindings = wasm_bindgen_cli_support::Bindgen::new();
    bindings.input_path(module).web(true)?.typescript(true).omit_default_module_path(true);
    Ok(bindings.remove_name_section(true).generate(directory)?)
}
