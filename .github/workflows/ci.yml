name: CI

on:
  pull_request:
  push:
    branches: [main]
    tags: ["v[0-9]*"]

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        node: [20, 24]
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v6
        with:
          node-version: ${{ matrix.node }}
      - name: Lint, type-check and test
        run: bash .ci/run

  package:
    needs: test
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - name: Pack the built-in skins and the stock components
        run: npm run package:stock
      - name: Pack skinsmith
        run: npm pack --pack-destination tarballs
      - uses: actions/upload-artifact@v4
        with:
          name: packages
          path: tarballs/*.tgz
          if-no-files-found: error
