name: Tests
on:
  push:
    branches: [main]
  pull_request:
  workflow_call:
permissions:
  contents: read
jobs:
  test:
    runs-on: ubuntu-latest
    container: python:3.14-bookworm # Debian has chromium and ser2net as plain packages
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - run: .ci/run
