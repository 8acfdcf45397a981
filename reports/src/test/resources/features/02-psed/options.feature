Feature: psed's options

  @clause:psed.late-files @required @psed
  Rule: With -a, a file is opened at its first write
    Source: psed, OPTIONS, paragraph 1
    Untestable: this is only a sample.
