name: std index

on:
  schedule:
    # Rust is released on every sixth Thursday.
    - cron: '17 5 * * 5'
  workflow_dispatch:

permissions:
  contents: write
  pull-requests: write

concurrency: std-index

jobs:
  regenerate:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    env:
      RUSTUP_TOOLCHAIN: stable
    steps:
      - uses: actions/checkout@v5
      - run: rustup toolchain install stable --profile minimal --component rust-src --no-self-update

      - name: Look for a release that has neither an index nor a branch
        id: release
        run: |
          version=$(rustc -vV | sed -n 's/^release: //p')
          indexed=$(tail -n 1 data/std-index.txt | cut -f 2)
          branch=$(git ls-remote --heads origin "std-index/$version")
          if [ "$version" != "$indexed" ] && [ -z "$branch" ]; then
            echo "version=$version" >> "$GITHUB_OUTPUT"
          fi

      - if: steps.release.outputs.version
        uses: actions/setup-node@v5
        with:
          node-version: 20
          cache: npm

      # A pull request that this token opens starts no workflow, so the tests run here.
      - name: Regenerate and test
        if: steps.release.outputs.version
        run: |
          npm ci
          npm run std-json -- "$RUNNER_TEMP/std-json"
          npm run std-index -- "$RUNNER_TEMP/std-json"
          npm run bundle
          npm test
          npm run test:full -- std-index

      - name: Open a pull request
        if: steps.release.outputs.version
        env:
          GH_TOKEN: ${{ github.token }}
          VERSION: ${{ steps.release.outputs.version }}
        run: |
          git config user.name 'github-actions[bot]'
          git config user.email '41898282+github-actions[bot]@users.noreply.github.com'
          git switch --create "std-index/$VERSION"
          git add data/std-index.txt dist
          git commit -m "Index the standard library of Rust $VERSION" \
            -m 'Without it, the methods that this release adds would be reported as missing.'
          git push origin "std-index/$VERSION"
          gh pr create --fill --head "std-index/$VERSION" --base "$GITHUB_REF_NAME"
