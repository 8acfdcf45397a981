Feature: Malformed scripts
  GNU sed refuses scripts that POSIX leaves undefined.

  @clause:gnu.core.refused @customary @gnu
  Rule: A script that cannot mean anything is refused
    Source: GNU, 2.3, paragraph 3
    Source: GNU, 5.5, paragraph 18
    Source: GNU, 5.5, paragraph 19

    Scenario Outline: <fault>
      Given the input "a"
      When sed runs the script "<script>"
      Then sed fails with a diagnostic
      And the output is empty

      Examples:
        | fault                           | script        |
        | an empty RE with none before it | s//X/         |
        | a colon with no label           | :             |
        | two negations                   | 1!!p          |
        | a range that runs backwards     | /[z-a]/p      |
        | an interval that runs backwards | /a\{2,1\}/p   |
        | a made-up class                 | /[[:nope:]]/p |
