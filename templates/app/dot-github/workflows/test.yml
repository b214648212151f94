# Checks the types and runs the tests, on SQLite.
name: Test

on: [push, pull_request]

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: if [ -f package-lock.json ]; then npm ci; else npm install; fi
      - run: npm test
