name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        node: [20, 26]
    # Debian as root, as .ci/run expects. Privileged, because tests create namespaces and mount a volume.
    container:
      image: node:${{ matrix.node }}-bookworm
      options: --privileged
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
        with:
          # The field suite takes the first release from the history.
          fetch-depth: 0
      - run: git config --global --add safe.directory '*'
      # Other people's software that the field suite has fetched or compiled, each under its version.
      - uses: actions/cache@v4
        with:
          path: ~/.cache/fileferry-field
          key: field-${{ matrix.node }}-${{ hashFiles('tooling/field/**/*.ts') }}
          restore-keys: field-${{ matrix.node }}-
      - run: bash .ci/run
