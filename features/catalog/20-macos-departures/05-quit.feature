Feature: Where Apple's q departs from its page

  @clause:macos.departures.after-quit @open @macos
  Rule: In place, whether the rest of the script runs after q is open
    Source: macOS, sed q, paragraph 1

    Scenario: a substitution follows
      Given the file one "a«LF»b«LF»c"
      When sed runs with -i '' '2q;s/^/-/' one
      Then one outcome is "it does not, as the page says"
      And the file one holds "-a«LF»b"
      But another outcome is "it does, as on macOS"
      And the file one holds "-a«LF»-b"
