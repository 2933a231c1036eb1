name: Nightly

on:
  schedule:
    - cron: "17 2 * * *"
  workflow_dispatch:

permissions:
  contents: read

# Each night is compared with the one before, so two must not overlap.
concurrency:
  group: nightly

env:
  GROUP: nightly

defaults:
  run:
    shell: bash

jobs:
  plan:
    name: List the targets
    runs-on: ubuntu-latest
    timeout-minutes: 10
    outputs:
      targets: ${{ steps.list.outputs.targets }}
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - name: Install authspec
        run: python -m pip install .
      - name: List the targets
        id: list
        run: |
          targets=$(authspec targets "$GROUP" --json | tr -d '\n')
          echo "targets=$targets" >> "$GITHUB_OUTPUT"

  run:
    name: ${{ matrix.target.name }}
    needs: plan
    runs-on: ubuntu-latest
    # Debian's packages need Debian's apt settings. The rest stay on the runner, which has Docker.
    container: ${{ contains(matrix.target.launchers, 'debian') && 'python:3.11-bookworm' || '' }}
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        target: ${{ fromJSON(needs.plan.outputs.targets) }}
    env:
      TARGET: ${{ matrix.target.name }}
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        if: ${{ !contains(matrix.target.launchers, 'debian') }}
        with:
          python-version: "3.11"
      - name: Install authspec
        run: python -m pip install .
      - name: Run the scenarios
        run: authspec run "$TARGET" --tags "@slow or not @slow" --out "runs/$TARGET"
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: run-${{ matrix.target.name }}
          path: runs/${{ matrix.target.name }}/results.json

  publish:
    name: Merge, compare and publish
    needs: [plan, run]
    # A target that fails is the news, so it must not stop the report.
    if: ${{ !cancelled() && needs.plan.result == 'success' }}
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: read
      pages: write # to publish the report
      id-token: write # Pages checks where a deployment comes from
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - name: Install authspec
        run: python -m pip install .
      - uses: actions/download-artifact@v8
        with:
          pattern: run-*
          path: runs
      - name: Fetch the previous night
        uses: actions/cache/restore@v5
        with:
          path: baseline
          key: nightly-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: nightly-
      - name: Merge and render
        run: |
          compare=()
          if [[ -f baseline/results.json ]]; then
            mv baseline previous
            compare=(--previous previous)
          fi
          authspec report runs --expect "$GROUP" "${compare[@]}" --out site
          cat site/summary.md >> "$GITHUB_STEP_SUMMARY"
          mkdir -p baseline
          cp site/results.json baseline/
      - name: Keep tonight for tomorrow
        uses: actions/cache/save@v5
        with:
          path: baseline
          key: nightly-${{ github.run_id }}-${{ github.run_attempt }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: site
          retention-days: 30
      - name: Publish
        id: deploy
        uses: actions/deploy-pages@v5
      - name: Compare with the previous night
        if: ${{ !cancelled() }}
        run: |
          if [[ -d previous ]]; then
            authspec diff --strict previous site
          else
            echo "There is no previous night to compare with."
          fi
