# This has never been run. docs/reference/platforms.md says what has.
name: CI
on: [push, pull_request]
permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 22, cache: npm }
      # As root, set-up installs the system packages.
      - run: sudo env "PATH=$PATH" node scripts/setup.mjs --tests && sudo chown -R "$USER" .
      - name: Fetch the official Electron, and let its sandbox start
        run: |
          npx install-electron
          sudo chown root:root node_modules/electron/dist/chrome-sandbox
          sudo chmod 4755 node_modules/electron/dist/chrome-sandbox
          echo "ESL_ELECTRON=$PWD/node_modules/electron/dist/electron" >> "$GITHUB_ENV"
      - run: npm test
      - run: npm run lint && npm run typecheck

  package:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 22, cache: npm }
      - run: npm ci
      - run: node dist/esl.js test tests/cases assets
      - run: node scripts/package.mjs
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.os }}
          path: |
            release/*.deb
            release/*.AppImage
            release/*.exe
            release/*.dmg
