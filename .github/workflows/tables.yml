# A thin caller of the make targets; see docs/building.md.
name: tables

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions: {}

concurrency:
  group: tables-${{ github.ref }}

jobs:
  build:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    permissions:
      contents: read
      pages: read
    env:
      PUBLISH: ${{ github.ref == 'refs/heads/main' }}
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      # Entries are keyed by their content, so an older cache can only save work.
      - uses: actions/cache@v4
        with:
          path: build/.lietables/cache
          key: tables-${{ hashFiles('engine/**/*.py') }}-${{ hashFiles('specs/*', 'templates/**') }}
          restore-keys: tables-${{ hashFiles('engine/**/*.py') }}-
      - run: bash .ci/run
      - id: pages
        if: env.PUBLISH == 'true'
        uses: actions/configure-pages@v5
      - run: make pdf ARGS="${SITE_URL:+--site-url $SITE_URL}"
        env:
          SITE_URL: ${{ steps.pages.outputs.base_url }}
      - if: env.PUBLISH == 'true'
        uses: actions/upload-pages-artifact@v3
        with:
          path: build/site

  deploy:
    if: github.ref == 'refs/heads/main'
    needs: build
    runs-on: ubuntu-24.04
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v4
