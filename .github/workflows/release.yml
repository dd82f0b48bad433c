# Builds the wheels, the extension and the playground for a tag, and attaches them to its release.
name: release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: write

jobs:
  package:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v6
      - name: Build the wheels and the extension
        run: scripts/package.sh vsix
      - name: Build the playground
        run: scripts/package.sh playground
      - name: Try the Linux wheel
        run: scripts/test-packages.sh wheel
      - uses: actions/upload-artifact@v6
        with:
          name: slsfmt
          path: dist
          if-no-files-found: error
      - name: Attach the files to the release
        if: github.ref_type == 'tag'
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          (cd dist && zip -qr playground.zip playground)
          gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
          gh release upload "$GITHUB_REF_NAME" --clobber dist/*.whl dist/*.vsix dist/playground.zip
