name: test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, ubuntu-24.04-arm, windows-2025, macos-15]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    env:
      # The outside reference data is not in the repository, and with CI=true a suite that skips would fail.
      CI: "false"
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: python -m pip install numpy
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y geographiclib-tools liberfa-dev locales proj-bin proj-data
      - run: cmake --workflow --preset demo
      - run: cmake --workflow --preset test
