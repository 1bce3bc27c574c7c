name: Check

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    # The scripts install Debian 12's packages.
    container: rust:bookworm
    steps:
      - uses: actions/checkout@v7
      - run: rustup component add clippy rustfmt
      - run: rustup target add x86_64-pc-windows-gnu aarch64-apple-darwin wasm32-unknown-unknown
      - run: .ci/check

  native:
    strategy:
      fail-fast: false
      matrix:
        os: [macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v7
      - run: cargo clippy --locked --all-targets -- -D warnings
      - run: cargo test --locked --no-fail-fast
