name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    strategy:
      fail-fast: false
      matrix:
        node: ["20.19", "22", "24"]
    # .ci/run installs Debian packages. Ubuntu's chromium is only a snap, so the job runs in Node's Debian image.
    container:
      image: node:${{ matrix.node }}-bookworm
      # The tests start and stop many processes, so the container needs an init to reap them.
      options: --init
    steps:
      - uses: actions/checkout@v4
      # The checkout belongs to the runner's user, and git refuses to clone from another user's repository.
      - run: git config --global --add safe.directory "*"
      - run: .ci/run
