- id: sedspec-lint
  name: sedspec lint
  description: Find the sed commands that break on GNU/Linux, macOS or BusyBox
  language: script
  entry: bin/sedspec lint --format line .
  pass_filenames: false
