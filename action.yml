name: sedspec
description: Judge a sed by POSIX or by the manual of GNU sed, and fail the job when its conformance changes
inputs:
  sed:
    description: The sed's command line, quoted as in a shell, such as ./target/release/sed. Needed unless dialect or lint is given
    default: ""
  dialect:
    description: macos, gnu or posix, to put the reference in that dialect on PATH as sed for the later steps of the job
    default: ""
  lint:
    description: Paths, quoted as in a shell, whose sed commands are to be linted instead; each error is an annotation
    default: ""
  for:
    description: With lint, the seds that the commands must run on, such as gnu,macos,busybox
    default: ""
  profile:
    description: posix-2017, posix-2024, gnu, macos, psed or qnx, or the path of your own profile file
    default: posix-2017
  level:
    description: required or customary
    default: required
  baseline:
    description: The file of expected failures
    default: ""
  shard:
    description: I/N, to run one part of the scenarios
    default: ""
  out:
    description: Where the reports go
    default: sedspec-report
  options:
    description: More options for sedspec run, quoted as in a shell
    default: ""
outputs:
  status:
    description: 0 for a pass, 1 for a failure, 2 for no verdict
    value: ${{ steps.run.outputs.status }}
  report:
    description: The directory that holds the reports
    value: ${{ steps.run.outputs.report }}
runs:
  using: composite
  steps:
    - id: run
      shell: bash
      run: sh "$GITHUB_ACTION_PATH/tools/action/run.sh"
      env:
        INPUT_SED: ${{ inputs.sed }}
        INPUT_DIALECT: ${{ inputs.dialect }}
        INPUT_LINT: ${{ inputs.lint }}
        INPUT_FOR: ${{ inputs.for }}
        INPUT_PROFILE: ${{ inputs.profile }}
        INPUT_LEVEL: ${{ inputs.level }}
        INPUT_BASELINE: ${{ inputs.baseline }}
        INPUT_SHARD: ${{ inputs.shard }}
        INPUT_OUT: ${{ inputs.out }}
        INPUT_OPTIONS: ${{ inputs.options }}
