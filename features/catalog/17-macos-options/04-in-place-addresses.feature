Feature: Addresses under -i and -I

  @clause:macos.in-place.line-numbers @required @macos
  Rule: Under -i, each file starts at line 1
    Source: macOS, sed -i, paragraph 1
    Source: macOS, sed Addresses, paragraph 2

    Scenario Outline: <what>
      Given the file one "a«LF»b«LF»c"
      And the file two "d«LF»e«LF»f"
      When sed runs with <arguments>
      Then the file one holds "<result>"
      And the file two holds "<result too>"

      Examples:
        | what               | arguments          | result      | result too  |
        | an address         | -i '' 1d one two   | b«LF»c      | e«LF»f      |
        | the command =      | -n -i '' = one two | 1«LF»2«LF»3 | 1«LF»2«LF»3 |
        | a range of numbers | -i '' 1,2d one two | c           | f           |

    Scenario: a count opens in each file
      Given the file one "a«LF»b«LF»c"
      And the file two "d«LF»e«LF»f"
      When sed runs with -i '' 1,+1d one two
      Then the file one holds "c"
      And the file two holds "f"

  @clause:macos.in-place.last-line @required @macos
  Rule: Under -i, $ is the last line of each file
    Source: macOS, sed -i, paragraph 1
    Source: macOS, sed Addresses, paragraph 3

    Scenario: two files
      Given the file one "a«LF»b«LF»c"
      And the file two "d«LF»e«LF»f"
      When sed runs with -i '' '$d' one two
      Then the file one holds "a«LF»b"
      And the file two holds "d«LF»e"

    Scenario: text appended to it stays in its file
      Given the file one "a«LF»b«LF»c"
      And the file two "d«LF»e«LF»f"
      When sed runs with -i '' '$a\«LF»T' one two
      Then the file one holds "a«LF»b«LF»c«LF»T"
      And the file two holds "d«LF»e«LF»f«LF»T"

    Scenario: it guards N
      Given the file one "a«LF»b«LF»c"
      And the file two "d«LF»e«LF»f"
      When sed runs with -i '' '$!N;s/\n/-/' one two
      Then the file one holds "a-b«LF»c"
      And the file two holds "d-e«LF»f"

    Scenario: it ends the range of a c
      Given the file one "a«LF»b«LF»c"
      And the file two "d«LF»e«LF»f"
      When sed runs with -i '' '2,$c\«LF»T' one two
      Then the file one holds "a«LF»T"
      And the file two holds "d«LF»T"

  @clause:macos.in-place.ranges @required @macos
  Rule: Under -i, a range ends with its file
    Source: macOS, sed -i, paragraph 1

    Scenario Outline: <what>
      Given the file one "a«LF»b«LF»c"
      And the file two "d«LF»e«LF»f"
      When sed runs with <arguments>
      Then the file one holds "<result>"
      And the file two holds "<result too>"

      Examples:
        | what                        | arguments              | result | result too  |
        | to a match in the next file | -i '' /c/,/e/d one two | a«LF»b | d«LF»e«LF»f |
        | to a number past the end    | -i '' 2,5d one two     | a      | d           |
        | a count past the end        | -i '' /c/,+2d one two  | a«LF»b | d«LF»e«LF»f |

    Scenario: a range of matches opens anew
      Given the file one "a«LF»b«LF»c"
      And the file two "d«LF»e«LF»f"
      When sed runs with -i '' '/[be]/,/d/d' one two
      Then the file one holds "a"
      And the file two holds "d"

  @clause:macos.in-place.hold-space @required @macos
  Rule: Under -i, nothing in the hold space reaches the next file
    Source: macOS, sed -i, paragraph 1

    Each file is edited as if by a sed of its own. What the hold space has at first is not asked.

    Scenario: a line held in the first file
      Given the file one "a«LF»b«LF»c"
      And the file two "d«LF»e«LF»f"
      When sed runs with -i '' -e '/a/h;$!b' -e 'g;/^a$/!s/.*/other/' one two
      Then the file one holds "a«LF»b«LF»a"
      And the file two holds "d«LF»e«LF»other"

  @clause:macos.in-place.hold-starts-empty @customary @macos
  Rule: Under -i, the hold space is empty at the start of each file
    Source: macOS, sed -i, paragraph 1

    Scenario: after a line was held
      Given the file one "a«LF»b«LF»c"
      And the file two "d«LF»e«LF»f"
      When sed runs with -i '' '/a/h;$G' one two
      Then the file one holds "a«LF»b«LF»c«LF»a"
      And the file two holds "d«LF»e«LF»f«LF»"

  @clause:macos.continuous.line-numbers @required @macos
  Rule: Under -I, lines are counted on from file to file
    Source: macOS, sed -I, paragraph 2
    Source: macOS, sed Addresses, paragraph 2

    Scenario: an address
      Given the file one "a«LF»b«LF»c"
      And the file two "d«LF»e«LF»f"
      When sed runs with -I '' '1d;5d' one two
      Then the file one holds "b«LF»c"
      And the file two holds "d«LF»f"

    Scenario: the command =
      Given the file one "a«LF»b«LF»c"
      And the file two "d«LF»e«LF»f"
      When sed runs with -n -I '' = one two
      Then the file one holds "1«LF»2«LF»3"
      And the file two holds "4«LF»5«LF»6"

  @clause:macos.continuous.last-line @required @macos
  Rule: Under -I, $ is only the last line of all
    Source: macOS, sed -I, paragraph 2
    Source: macOS, sed Addresses, paragraph 3

    Scenario: two files
      Given the file one "a«LF»b«LF»c"
      And the file two "d«LF»e«LF»f"
      When sed runs with -I '' '$d' one two
      Then the file one holds "a«LF»b«LF»c"
      And the file two holds "d«LF»e"

    Scenario: as the end of a range
      Given the file one "a«LF»b«LF»c"
      And the file two "d«LF»e«LF»f"
      When sed runs with -I '' '2,$d' one two
      Then the file one holds "a"
      And the file two is empty

  @clause:macos.continuous.empty-last-file @customary @macos
  Rule: Under -I, $ is the last line of input though an empty file follows
    Source: macOS, sed -I, paragraph 2
    Source: macOS, sed Addresses, paragraph 3

    One paragraph says the last line of input, and the other that of the last file, which here has none.

    Scenario: one file before it
      Given the file one "a«LF»b«LF»c"
      And the empty file void
      When sed runs with -I '' '$d' one void
      Then the file one holds "a«LF»b"
      And the file void is empty

  @clause:macos.continuous.ranges @required @macos
  Rule: Under -I, a range may run into the next file
    Source: macOS, sed -I, paragraph 2

    Scenario Outline: <what>
      Given the file one "a«LF»b«LF»c"
      And the file two "d«LF»e«LF»f"
      When sed runs with <arguments>
      Then the file one holds "<result>"
      And the file two holds "<result too>"

      Examples:
        | what       | arguments              | result | result too |
        | of matches | -I '' /c/,/d/d one two | a«LF»b | e«LF»f     |
        | of numbers | -I '' 2,5d one two     | a      | f          |
        | a count    | -I '' 3,+1d one two    | a«LF»b | e«LF»f     |

  @clause:macos.continuous.hold-space @required @macos
  Rule: Under -I, the hold space lasts from file to file
    Source: macOS, sed -I, paragraph 2
    Source: macOS, sed DESCRIPTION, paragraph 7

    Scenario: a line held in the first file
      Given the file one "a«LF»b«LF»c"
      And the file two "d«LF»e«LF»f"
      When sed runs with -I '' '1h;$G' one two
      Then the file one holds "a«LF»b«LF»c"
      And the file two holds "d«LF»e«LF»f«LF»a"

  @clause:macos.continuous.queue @required @macos
  Rule: Under -I, text queued on the last line of a file stays in that file
    Source: macOS, sed -I, paragraph 2
    Source: macOS, sed a, paragraph 1

    Scenario: appended text
      Given the file one "a«LF»b«LF»c"
      And the file two "d«LF»e«LF»f"
      When sed runs with -I '' '3a\«LF»T' one two
      Then the file one holds "a«LF»b«LF»c«LF»T"
      And the file two holds "d«LF»e«LF»f"

  @clause:macos.continuous.next @required @macos
  Rule: Under -I, n goes on into the next file, and each line stays in its own
    Source: macOS, sed -I, paragraph 2
    Source: macOS, sed n, paragraph 1

    Scenario: on the last line of a file
      Given the file one "a«LF»b«LF»c"
      And the file two "d«LF»e«LF»f"
      When sed runs with -I '' '3{n;s/^/-/;}' one two
      Then the file one holds "a«LF»b«LF»c"
      And the file two holds "-d«LF»e«LF»f"
