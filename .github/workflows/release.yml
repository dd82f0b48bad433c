# Builds the wheels, the extension and the playground for a tag, and keeps them with the run.
# It publishes nothing.
name: release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  package:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - name: Build the wheels and the extension
        run: scripts/package.sh vsix
      - name: Build the playground
        run: scripts/package.sh playground
      - name: Try the Linux wheel
        run: scripts/test-packages.sh wheel
      - uses: actions/upload-artifact@v4
        with:
          name: slsfmt
          path: dist
          if-no-files-found: error
