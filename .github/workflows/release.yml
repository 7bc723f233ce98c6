name: Release

on:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  check:
    uses: ./.github/workflows/ci.yml

  release:
    needs: check
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - name: Check that the tag names this version
        run: test "$GITHUB_REF_NAME" = "v$(node -p "require('./package.json').version")"
      - run: npm run build
      - run: npm pack
      - run: zip -r Handspan-unfrozen.zip 'Handspan unfrozen'
        working-directory: dist
      - run: gh release create "$GITHUB_REF_NAME" --generate-notes dist/Handspan.amxd dist/Handspan-unfrozen.zip handspan-*.tgz
        env:
          GH_TOKEN: ${{ github.token }}
