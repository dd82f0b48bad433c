# slsfmt works on files in parallel itself, so each hook runs once.
# No hook sets `language_version`, which would make the framework download a toolchain.
- id: slsfmt
  name: slsfmt
  description: Format and type-check SLS programs, rewriting them
  entry: slsfmt --write --force-exclude
  language: rust
  files: '(?i)\.(sls|i)$'
  require_serial: true

- id: slsfmt-check
  name: slsfmt-check
  description: Report SLS programs that are badly laid out or have errors
  entry: slsfmt --check --force-exclude
  language: rust
  files: '(?i)\.(sls|i)$'
  require_serial: true

- id: slsfmt-system
  name: slsfmt-system
  description: Format and type-check SLS programs with the slsfmt that is installed
  entry: slsfmt --write --force-exclude
  language: system
  files: '(?i)\.(sls|i)$'
  require_serial: true

- id: slsfmt-lint
  name: slsfmt-lint
  description: Report the errors and probable bugs in SLS programs
  entry: slsfmt lint --force-exclude
  language: rust
  files: '(?i)\.(sls|i)$'
  require_serial: true
