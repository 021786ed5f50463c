name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    strategy:
      fail-fast: false
      matrix:
        node: ['20.19', '22', '24']
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
          cache: npm
          cache-dependency-path: '**/package-lock.json'
      - run: bash .ci/run

  browsers:
    runs-on: ubuntu-latest
    container: node:24-bookworm
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v7
      - run: apt-get update && apt-get install --yes firefox-esr webkit2gtk-driver xvfb xauth
      - run: npm ci
      - run: npm run test:browsers
