name: miscall
description: Finds method and field mistakes in a Rust pull request without building it, and suggests fixes that compile
branding:
  icon: check-circle
  color: orange
inputs:
  github-token:
    description: Reads the code and posts the review. It needs read access to contents and write access to pull requests.
    default: ${{ github.token }}
  fail-on-findings:
    description: Fail the step when there are findings, or when the code could not be checked.
    default: 'false'
  max-comments:
    description: The most comments that one pull request gets in its life. Further findings are listed in a review's body.
    default: '30'
  scope:
    description: Either `changes`, for the mistakes that the change introduced, or `all`.
    default: changes
  pull-request:
    description: The pull request to review on a manual run, as a number, with or without a hash sign, or as its URL.
    required: false
  dry-run:
    description: Report in the log and the job summary only.
    default: 'false'
  offline:
    description: Download no crates. Calls that depend on an unread crate are not judged.
    default: 'false'
  registry-url:
    description: A sparse registry index that stands in for crates.io.
    required: false
  cache-dir:
    description: The folder for downloaded crates, for use with actions/cache.
    required: false
outputs:
  findings:
    description: The number of mistakes, with those reported on earlier runs. Empty if the code could not be checked.
runs:
  using: node24
  main: dist/action.js
