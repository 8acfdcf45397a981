Feature: -i and -I edit files in place

  @clause:macos.in-place.basic @required @macos
  Rule: With -i and an empty suffix, the output replaces the file and no backup is made
    Source: macOS, sed -i, paragraph 1
    Source: macOS, sed -I, paragraph 1
    Source: macOS, sed EXAMPLES, paragraph 4
    Source: macOS, sed STANDARDS, paragraph 2

    Scenario Outline: <what>
      Given the file one "a«LF»b«LF»c"
      When sed runs with <arguments>
      Then the output is empty
      And the file one holds "<result>"

      Examples:
        | what                                | arguments           | result      |
        | one file                            | -i '' -e s/b/B/ one | a«LF»B«LF»c |
        | the script as an operand            | -i '' 2d one        | a«LF»c      |
        | with -n, only what is printed stays | -n -i '' 2p one     | b           |

    Scenario: each file gets its own lines
      Given the file one "a«LF»b«LF»c"
      And the file two "d«LF»e«LF»f"
      When sed runs with -i '' 's/^/-/' one two
      Then the output is empty
      And the file one holds "-a«LF»-b«LF»-c"
      And the file two holds "-d«LF»-e«LF»-f"

    Scenario: every line is deleted
      Given the file one "a«LF»b«LF»c"
      When sed runs with -i '' d one
      Then the output is empty
      And the file one is empty

    Scenario: an empty file before another
      Given the empty file void
      And the file one "a«LF»b«LF»c"
      When sed runs with -i '' 1d void one
      Then the output is empty
      And the file void is empty
      And the file one holds "b«LF»c"

  @clause:macos.in-place.backup @required @macos
  Rule: The suffix of -i names a backup that holds the old text
    Source: macOS, sed -i, paragraph 1
    Source: macOS, sed -I, paragraph 1

    Scenario Outline: <what>
      Given the file one "a«LF»b«LF»c"
      When sed runs with <arguments>
      Then the file one holds "<result>"
      And the file one.old holds "a«LF»b«LF»c"

      Examples:
        | what                   | arguments          | result      |
        | as the next word       | -i .old 2d one     | a«LF»c      |
        | joined to the option   | -i.old 2d one      | a«LF»c      |
        | though nothing changes | -i .old s/x/y/ one | a«LF»b«LF»c |

    Scenario: one for each file
      Given the file one "a«LF»b«LF»c"
      And the file two "d«LF»e«LF»f"
      When sed runs with -i .old '/[be]/d' one two
      Then the file one holds "a«LF»c"
      And the file two holds "d«LF»f"
      And the file one.old holds "a«LF»b«LF»c"
      And the file two.old holds "d«LF»e«LF»f"

    @id:no-period-is-added
    Scenario: a suffix with no period
      Given the file one "a«LF»b«LF»c"
      When sed runs with -i old 2d one
      Then one outcome is "the suffix alone is added"
      And the file one holds "a«LF»c"
      And the file oneold holds "a«LF»b«LF»c"
      But another outcome is "a period comes before it"
      And the file one holds "a«LF»c"
      And the file one.old holds "a«LF»b«LF»c"

    Scenario: an asterisk is part of it
      Given the file one "a«LF»b«LF»c"
      When sed runs with -i 'old_*' 2d one
      Then one outcome is "the suffix alone is added"
      And the file one holds "a«LF»c"
      And the file oneold_* holds "a«LF»b«LF»c"
      But another outcome is "a period comes before it"
      And the file one holds "a«LF»c"
      And the file one.old_* holds "a«LF»b«LF»c"

    Scenario: it takes the place of an earlier backup
      Given the file one "a«LF»b«LF»c"
      And the file one.old "earlier"
      When sed runs with -i .old 2d one
      Then the file one holds "a«LF»c"
      And the file one.old holds "a«LF»b«LF»c"

    Scenario: beside a file in another directory
      Given the directory sub
      And the file sub/one "a«LF»b"
      When sed runs with -i .old 1d sub/one
      Then the file sub/one holds "b"
      And the file sub/one.old holds "a«LF»b"

  @clause:macos.in-place.backup-name @customary @macos
  Rule: A backup's name is the file's name and the suffix, with no period put between
    Source: macOS, sed -i, paragraph 1
    Source: macOS, sed -I, paragraph 1

    The page calls the suffix an extension, and does not say how it is joined.

    Scenario: a word
      Given the file one "a«LF»b«LF»c"
      When sed runs with -i old 2d one
      Then the file one holds "a«LF»c"
      And the file oneold holds "a«LF»b«LF»c"

    Scenario: a tilde
      Given the file one "a«LF»b«LF»c"
      When sed runs with -i~ 2d one
      Then the file one holds "a«LF»c"
      And the file one~ holds "a«LF»b«LF»c"

    Scenario: under a capital I
      Given the file one "a«LF»b«LF»c"
      When sed runs with -I old 2d one
      Then the file one holds "a«LF»c"
      And the file oneold holds "a«LF»b«LF»c"

  @clause:macos.continuous.basic @required @macos
  Rule: With -I and an empty suffix, the output replaces the file and no backup is made
    Source: macOS, sed -I, paragraph 1

    Scenario Outline: <what>
      Given the file one "a«LF»b«LF»c"
      When sed runs with <arguments>
      Then the output is empty
      And the file one holds "<result>"

      Examples:
        | what                                | arguments           | result      |
        | one file                            | -I '' -e s/b/B/ one | a«LF»B«LF»c |
        | the script as an operand            | -I '' 2d one        | a«LF»c      |
        | with -n, only what is printed stays | -n -I '' 2p one     | b           |

    Scenario: each file gets its own lines
      Given the file one "a«LF»b«LF»c"
      And the file two "d«LF»e«LF»f"
      When sed runs with -I '' 's/^/-/' one two
      Then the output is empty
      And the file one holds "-a«LF»-b«LF»-c"
      And the file two holds "-d«LF»-e«LF»-f"

    Scenario: every line is deleted
      Given the file one "a«LF»b«LF»c"
      When sed runs with -I '' d one
      Then the output is empty
      And the file one is empty

    Scenario: an empty file before another
      Given the empty file void
      And the file one "a«LF»b«LF»c"
      When sed runs with -I '' 1d void one
      Then the output is empty
      And the file void is empty
      And the file one holds "b«LF»c"

  @clause:macos.continuous.backup @required @macos
  Rule: The suffix of -I names a backup that holds the old text
    Source: macOS, sed -I, paragraph 1

    Scenario: as the next word
      Given the file one "a«LF»b«LF»c"
      When sed runs with -I .old 2d one
      Then the file one holds "a«LF»c"
      And the file one.old holds "a«LF»b«LF»c"

    Scenario: joined to the option
      Given the file one "a«LF»b«LF»c"
      When sed runs with -I.old 2d one
      Then the file one holds "a«LF»c"
      And the file one.old holds "a«LF»b«LF»c"

    Scenario: one for each file
      Given the file one "a«LF»b«LF»c"
      And the file two "d«LF»e«LF»f"
      When sed runs with -I .old '/[be]/d' one two
      Then the file one holds "a«LF»c"
      And the file two holds "d«LF»f"
      And the file one.old holds "a«LF»b«LF»c"
      And the file two.old holds "d«LF»e«LF»f"

  @clause:macos.in-place.suffix-required @required @macos
  Rule: The suffix cannot be left out: the next word is taken for it, whatever it looks like
    Source: macOS, sed SYNOPSIS, paragraph 1
    Source: macOS, sed SYNOPSIS, paragraph 2
    Source: macOS, sed -i, paragraph 1
    Source: macOS, sed -I, paragraph 1

    Scenario: an option as the suffix of -i
      Given the file one "a«LF»b«LF»c"
      When sed runs with -i -n 2d one
      Then one outcome is "the suffix alone is added"
      And the file one holds "a«LF»c"
      And the file one-n holds "a«LF»b«LF»c"
      But another outcome is "a period comes before it"
      And the file one holds "a«LF»c"
      And the file one.-n holds "a«LF»b«LF»c"

    Scenario: an option as the suffix of a capital I
      Given the file one "a«LF»b«LF»c"
      When sed runs with -I -n 2d one
      Then one outcome is "the suffix alone is added"
      And the file one holds "a«LF»c"
      And the file one-n holds "a«LF»b«LF»c"
      But another outcome is "a period comes before it"
      And the file one holds "a«LF»c"
      And the file one.-n holds "a«LF»b«LF»c"

    Scenario: a script as the suffix
      Given the file one "a«LF»b«LF»c"
      When sed runs with -i 1d 2d one
      Then one outcome is "the suffix alone is added"
      And the file one holds "a«LF»c"
      And the file one1d holds "a«LF»b«LF»c"
      But another outcome is "a period comes before it"
      And the file one holds "a«LF»c"
      And the file one.1d holds "a«LF»b«LF»c"

    Scenario: last in a group of flags
      Given the file one "a«LF»b«LF»c"
      When sed runs with -ni '' 2p one
      Then the file one holds "b"

    Scenario: no word follows -i
      Given the input "a"
      When sed runs with -e p -i
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: no word follows a capital I
      Given the input "a"
      When sed runs with -e p -I
      Then sed fails with a diagnostic
      And the output is empty
