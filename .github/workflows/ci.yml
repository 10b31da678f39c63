name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 20
          cache: npm
      - name: Install the Rust release that the std index describes
        run: |
          version=$(tail -n 1 data/std-index.txt | cut -f 2)
          rustup toolchain install "$version" --profile minimal --component rust-src --no-self-update
          echo "RUSTUP_TOOLCHAIN=$version" >> "$GITHUB_ENV"
      - run: .ci/run

  action:
    name: The Action, on this repository
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: read
      pull-requests: read
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - id: miscall
        uses: ./
        with:
          scope: all
          dry-run: true
      - name: It finds the mistakes in the example project
        env:
          FINDINGS: ${{ steps.miscall.outputs.findings }}
        run: test "$FINDINGS" = 3
