Feature: Where Apple's sed departs from its texts in options and files
  The pages or POSIX ask for one thing and Apple's sed does another, so neither is judged.

  @clause:macos.departures.option-after-script @open @macos
  Rule: Whether -i may follow the script operand is open
    Source: macOS, sed SYNOPSIS, paragraph 1

    Scenario: with a suffix
      Given the file one "a«LF»b«LF»c"
      When sed runs with 1d -i .old one
      Then one outcome is "it may, as the page says"
      And the output is empty
      And the file one holds "b«LF»c"
      And the file one.old holds "a«LF»b«LF»c"
      But another outcome is "both words name files, as on macOS"
      And sed fails with a diagnostic
      And the output is "b«LF»c"

  @clause:macos.departures.no-script @open @macos
  Rule: What a command line with no script does is open
    Source: macOS, sed SYNOPSIS, paragraph 2
    Source: POSIX 2024, sed SYNOPSIS, paragraph 1

    Scenario: no arguments
      Given the input "a"
      When sed runs with no arguments
      Then one outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty
      But another outcome is "the input is copied, as on macOS"
      And the output is "a"

  @clause:macos.departures.text-across-pieces @open @macos
  Rule: Whether the text of a, c or i can start in the next -e piece is open
    Source: macOS, sed -e, paragraph 1
    Source: POSIX 2024, sed OPTIONS, paragraph 7

    Scenario: text that is no command
      Given the input "a"
      When sed runs with -e 'a\' -e kept
      Then one outcome is "it can, as POSIX says"
      And the output is "a«LF»kept"
      But another outcome is "refused, as on macOS"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: text that is a command too
      Given the input "a"
      When sed runs with -e 'a\' -e d
      Then one outcome is "it can, as POSIX says"
      And the output is "a«LF»d"
      But another outcome is "it is run as a command, as on macOS"
      And the output is empty

  @clause:macos.departures.quiet-comment @open @macos
  Rule: Whether #n counts at the start of a later piece is open
    Source: macOS, sed #, paragraph 1
    Source: POSIX 2024, sed comment, paragraph 1

    Scenario: an expression
      Given the input "a"
      When sed runs with -e p -e '#n'
      Then one outcome is "it does not, as POSIX says"
      And the output is "a«LF»a"
      But another outcome is "it does, as on macOS"
      And the output is "a"

    Scenario: a script file
      Given the input "a"
      And the file edit.sed "#n"
      When sed runs with -e p -f edit.sed
      Then one outcome is "it does not, as POSIX says"
      And the output is "a«LF»a"
      But another outcome is "it does, as on macOS"
      And the output is "a"

  @clause:macos.departures.delayed-twice @open @macos
  Rule: Under -a, whether two commands share a w file is open
    Source: macOS, sed -a, paragraph 1
    Source: macOS, sed w, paragraph 1

    Scenario: one line each
      Given the input "a«LF»b"
      When sed -a -n runs the script
        """
        1w copy
        2w copy
        """
      Then one outcome is "both lines are kept, as the page says"
      And the file copy holds "a«LF»b"
      But another outcome is "the second command empties the file, as on macOS"
      And the file copy holds "b"

  @clause:macos.departures.quit-in-place @open @macos
  Rule: What q does to the later files of -i is open
    Source: macOS, sed -i, paragraph 1
    Source: macOS, sed q, paragraph 1

    Scenario: two files
      Given the file one "a«LF»b«LF»c"
      And the file two "d«LF»e«LF»f"
      When sed runs with -i '' 1q one two
      Then one outcome is "each is edited on its own, as the page says"
      And the file one holds "a"
      And the file two holds "d"
      But another outcome is "they are emptied, as on macOS"
      And the file one holds "a"
      And the file two is empty
      But another outcome is "they are left alone"
      And the file one holds "a"

  @clause:macos.departures.next-in-place @open @macos
  Rule: Under -i, whether n and N read from the next file is open
    Source: macOS, sed -i, paragraph 1

    Scenario: appending the next line
      Given the file one "a«LF»b«LF»c"
      And the file two "d«LF»e«LF»f"
      When sed runs with -i '' 'N;s/\n/-/' one two
      Then one outcome is "they do not, as the page says"
      And the file one holds "a-b"
      And the file two holds "d-e"
      But another outcome is "the line moves to the next file, as on macOS"
      And the file one holds "a-b"
      And the file two holds "c-d«LF»e-f"

    Scenario: moving to the next line
      Given the file one "a«LF»b«LF»c"
      And the file two "d«LF»e«LF»f"
      When sed runs with -i '' 'n;s/^/-/' one two
      Then one outcome is "they do not, as the page says"
      And the file one holds "a«LF»-b«LF»c"
      And the file two holds "d«LF»-e«LF»f"
      But another outcome is "the script goes on in the next file, as on macOS"
      And the file one holds "a«LF»-b«LF»c"
      And the file two holds "-d«LF»e«LF»-f"

  @clause:macos.departures.missing-in-place @open @macos
  Rule: Under -i, whether the files after a missing one are edited is open
    Source: macOS, sed -i, paragraph 1

    Scenario: one file after it
      Given the file one "a«LF»b«LF»c"
      When sed runs with -i '' 1d missing one
      Then one outcome is "they are, as the page says"
      And sed fails with a diagnostic
      And the file one holds "b«LF»c"
      But another outcome is "the run ends, as on macOS"
      And sed fails with a diagnostic

  @clause:macos.departures.lost-status @open @macos
  Rule: Whether an error shows in the status when q, n or N ends the run is open
    Source: macOS, sed EXIT STATUS, paragraph 1

    Scenario: a missing file, then q
      Given the file one "a«LF»b«LF»c"
      When sed runs with q missing one
      Then one outcome is "it does, as the page says"
      And sed fails with a diagnostic
      And the output is "a"
      But another outcome is "the status is 0, as on macOS"
      And standard error is not empty
      And the output is "a"

    Scenario: n finds only a missing file
      Given the file one "a"
      When sed runs with n one missing
      Then one outcome is "it does, as the page says"
      And sed fails with a diagnostic
      And the output is "a"
      But another outcome is "the status is 0, as on macOS"
      And standard error is not empty
      And the output is "a"

    Scenario: a capital N finds only a missing file
      Given the file one "a"
      When sed runs with N one missing
      Then one outcome is "it does, as the page says"
      And sed fails with a diagnostic
      And the output is empty
      But another outcome is "the status is 0, as on macOS"
      And standard error is not empty
      And the output is empty

    Scenario: output that cannot be written, then q
      Given the input "a"
      And standard output cannot be written
      When sed runs the script "q"
      Then one outcome is "it does, as the page says"
      And sed fails with a diagnostic
      But another outcome is "the status is 0, as on macOS"
      And sed succeeds

  @clause:macos.departures.missing-newline @open @macos
  Rule: What becomes of a last line with no newline is open
    Source: macOS, sed DESCRIPTION, paragraph 6

    Scenario: the automatic print
      Given the input "a«NO-EOL»"
      When sed runs the script "s/a/b/"
      Then one outcome is "a newline is added, as the page says"
      And the output is "b"
      But another outcome is "it stays missing, as on macOS"
      And the output is "b«NO-EOL»"

    Scenario: printed twice
      Given the input "a«NO-EOL»"
      When sed runs the script "p"
      Then one outcome is "each copy gets a newline, as the page says"
      And the output is "a«LF»a"
      But another outcome is "the copies run together, as on macOS"
      And the output is "aa«NO-EOL»"
      But another outcome is "only the last lacks it"
      And the output is "a«LF»a«NO-EOL»"

    Scenario: text appended to it
      Given the input "a«NO-EOL»"
      When sed runs the script
        """
        a\
        T
        """
      Then one outcome is "the text has a line of its own, as the page says"
      And the output is "a«LF»T"
      But another outcome is "the text joins the line, as on macOS"
      And the output is "aT"

    Scenario: in place
      Given the file one "a«NO-EOL»"
      When sed runs with -i '' s/a/b/ one
      Then one outcome is "a newline is added, as the page says"
      And the file one holds "b"
      But another outcome is "it stays missing, as on macOS"
      And the file one holds "b«NO-EOL»"

    Scenario: in a w file
      Given the input "a«NO-EOL»"
      When sed -n runs the script "w copy"
      Then one outcome is "a newline is added, as the page says and on macOS"
      And the file copy holds "a"
      But another outcome is "it stays missing"
      And the file copy holds "a«NO-EOL»"

  @clause:macos.departures.long-script-line @open @macos
  Rule: Whether a line of the script may be very long is open
    Source: macOS, re_format DESCRIPTION, paragraph 17
    Source: macOS, sed Functions, paragraph 2

    Scenario: an RE of 5,000 bytes
      Given the input "«5000*a»"
      When sed runs the script "s/«5000*a»/X/"
      Then one outcome is "it may, as the page says"
      And the output is "X"
      But another outcome is "refused, as on macOS"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a line of text of 5,000 bytes
      Given the input "a"
      And the file edit.sed "a\«LF»«5000*k»"
      When sed runs with -n -f edit.sed
      Then one outcome is "it may"
      And the output is "«5000*k»"
      But another outcome is "refused, as on macOS"
      And sed fails with a diagnostic
      And the output is empty

    Scenario Outline: <what>
      Given the input "<input>"
      When sed runs the script "<script>"
      Then one outcome is "it may, as the page says"
      And the output is "<first>"
      But another outcome is "refused, as on macOS"
      And sed fails with a diagnostic
      And the output is empty

      Examples:
        | what                                        | input | script                      | first |
        | an RE that ends past byte 2,048 of the line | a     | s/«2046*b»/X/               | a     |
        | two REs of 1,500 bytes                      | a     | s/«1500*b»/X/;s/«1500*b»/X/ | a     |

    Scenario: 600 characters of four bytes
      Given a UTF-8 locale
      And the input "a"
      When sed runs the script "s/«600*𠀀»/X/"
      Then one outcome is "it may, as the page says"
      And the output is "a"
      But another outcome is "refused, as on macOS"
      And sed fails with a diagnostic
      And the output is empty
