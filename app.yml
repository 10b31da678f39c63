# The GitHub App's manifest: the least that miscall needs. See docs/app.md.
name: miscall
description: Finds method and field mistakes in Rust pull requests, and suggests fixes that compile
public: false

default_permissions:
  checks: write # the check run
  contents: read # the code and the settings file
  issues: read # GitHub sends `issue_comment` only with this; it serves the /miscall comment
  metadata: read
  pull_requests: write # reviews and the label

default_events:
  - check_run
  - check_suite
  - issue_comment
  - pull_request
