name: Build and test
on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:
permissions:
  contents: read
jobs:
  linux:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 17, cache: maven }
      - run: mvn -B verify -Dslow
  macos:
    runs-on: macos-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 17, cache: maven }
      - run: mvn -B verify -Dslow
      - name: Hold the Mac's own sed to the macos profile
        if: ${{ !cancelled() }}
        run: bin/sedspec run --profile macos --level customary -- /usr/bin/sed
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with: { name: macos-report, path: sedspec-report }
