Feature: What editing in place does with commands and files

  @clause:macos.in-place.commands @required @macos
  Rule: In place, all that would go to standard output goes to the file
    Source: macOS, sed -i, paragraph 1
    Source: macOS, sed -I, paragraph 1

    Scenario: i, a and c
      Given the file one "a«LF»b«LF»c"
      And the file edit.sed "1i\«LF»I«LF»2a\«LF»A«LF»3c\«LF»C"
      When sed runs with -i '' -f edit.sed one
      Then the output is empty
      And the file one holds "I«LF»a«LF»b«LF»A«LF»C"

    Scenario Outline: <what>
      Given the file one "a«LF»b«LF»c"
      When sed runs with <arguments>
      Then the output is empty
      And the file one holds "<result>"

      Examples:
        | what                                     | arguments               | result       |
        | p, P and l                               | -n -i '' '1p;2P;3l' one | a«LF»b«LF»c$ |
        | n                                        | -i '' '1{n;d;}' one     | a«LF»c       |
        | after q the file holds the output so far | -i '' 2q one            | a«LF»b       |

    Scenario: r
      Given the file one "a«LF»b«LF»c"
      And the file extra "x"
      When sed runs with -i '' '1r extra' one
      Then the output is empty
      And the file one holds "a«LF»x«LF»b«LF»c"

    Scenario: w still writes to its own file
      Given the file one "a«LF»b«LF»c"
      When sed runs with -i '' '2w copy' one
      Then the output is empty
      And the file one holds "a«LF»b«LF»c"
      And the file copy holds "b"

    Scenario: the same under a capital I
      Given the file one "a«LF»b«LF»c"
      And the file extra "x"
      When sed runs with -I '' -e '1i\«LF»I' -e '2r extra' -e 3p one
      Then the output is empty
      And the file one holds "I«LF»a«LF»b«LF»x«LF»c«LF»c"

  @clause:macos.in-place.write-file @customary @macos
  Rule: Under -i, a w file gathers the lines of all files
    Source: macOS, sed -i, paragraph 1
    Source: macOS, sed Functions, paragraph 3

    It is emptied once, before any input is read, though a sed for each file would empty it each time.

    Scenario: a line from each of two
      Given the file one "a«LF»b«LF»c"
      And the file two "d«LF»e«LF»f"
      When sed runs with -i '' '2w copy' one two
      Then the file one holds "a«LF»b«LF»c"
      And the file two holds "d«LF»e«LF»f"
      And the file copy holds "b«LF»e"

  @clause:macos.in-place.twice @required @macos
  Rule: A file that is named twice is edited twice
    Source: macOS, sed -i, paragraph 1

    Scenario: one line goes each time
      Given the file one "a«LF»b«LF»c"
      When sed runs with -i '' 1d one one
      Then the file one holds "c"

  @clause:macos.in-place.missing-file @required @macos
  Rule: A file that does not exist is an error, and is not made
    Source: macOS, sed -i, paragraph 1
    Source: macOS, sed EXIT STATUS, paragraph 1

    Scenario: alone
      When sed runs with -i '' p missing
      Then sed fails with a diagnostic
      And the file missing does not exist

    Scenario: the files before it are edited
      Given the file one "a«LF»b«LF»c"
      When sed runs with -i '' 1d one missing
      Then sed fails with a diagnostic
      And the file one holds "b«LF»c"

    Scenario: under a capital I
      When sed runs with -I '' p missing
      Then sed fails with a diagnostic
      And the file missing does not exist

  @clause:macos.in-place.bad-script @customary @macos
  Rule: A script that is refused leaves the file as it was
    Source: macOS, sed -i, paragraph 1

    Scenario: an unknown command
      Given the file one "a«LF»b«LF»c"
      When sed runs with -i .old '1d;k' one
      Then sed fails with a diagnostic
      And the file one holds "a«LF»b«LF»c"
      And the file one.old does not exist

  @clause:macos.in-place.not-a-file @customary @macos
  Rule: Editing in place is refused where there is no regular file
    Source: macOS, sed -i, paragraph 1
    Source: macOS, sed -I, paragraph 1

    Scenario: -i with standard input
      Given the input "a"
      When sed runs with -i '' p
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: a capital I with standard input
      Given the input "a"
      When sed runs with -I '' p
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: a directory
      Given the directory sub
      When sed runs with -i '' p sub
      Then sed fails with a diagnostic
      And the output is empty

  @clause:macos.in-place.mode @customary @macos
  Rule: An edited file keeps its mode
    Source: macOS, sed -i, paragraph 1

    Scenario: a program
      Given the file one "a«LF»b«LF»c"
      And the file one has the mode 751
      When sed runs with -i '' 1d one
      Then the file one holds "b«LF»c"
      And the file one has the mode 751

    Scenario: whatever the umask
      Given the file one "a«LF»b«LF»c"
      And the file one has the mode 664
      And the umask is 077
      When sed runs with -i '' 1d one
      Then the file one holds "b«LF»c"
      And the file one has the mode 664

  @clause:macos.in-place.links @open @macos
  Rule: What editing in place does with a link is open
    Source: macOS, sed -i, paragraph 1

    Scenario: a symbolic link
      Given the file one "a«LF»b«LF»c"
      And the symbolic link link to one
      When sed runs with -i '' 1d link
      Then one outcome is "refused"
      And sed fails with a diagnostic
      But another outcome is "a regular file takes its place"
      And the file link holds "b«LF»c"
      But another outcome is "its target is edited"
      And the file one holds "b«LF»c"
      And link is a symbolic link to one

    Scenario: a hard link
      Given the file one "a«LF»b«LF»c"
      And the hard link twin to one
      When sed runs with -i '' 1d one
      Then one outcome is "the other name keeps the old text"
      And the file one holds "b«LF»c"
      And the file twin holds "a«LF»b«LF»c"
      But another outcome is "both names have the new text"
      And the file one holds "b«LF»c"
      And the file twin holds "b«LF»c"

  @clause:macos.in-place.both-options @open @macos
  Rule: Which of -i and -I counts when both are given is open
    Source: macOS, sed SYNOPSIS, paragraph 2

    Scenario: -I after -i
      Given the file one "a«LF»b«LF»c"
      And the file two "d«LF»e«LF»f"
      When sed runs with -i '' -I '' 1d one two
      Then one outcome is "the later one"
      And the file one holds "b«LF»c"
      But another outcome is "the earlier one"
      And the file one holds "b«LF»c"
      And the file two holds "e«LF»f"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

  @clause:macos.continuous.append-next @open @macos
  Rule: Under -I, which file gets a line that N joins to the next file is open
    Source: macOS, sed -I, paragraph 2
    Source: macOS, sed N, paragraph 1

    Scenario: three lines in each
      Given the file one "a«LF»b«LF»c"
      And the file two "d«LF»e«LF»f"
      When sed runs with -I '' '$!N;s/\n/-/' one two
      Then one outcome is "the later file"
      And the file one holds "a-b"
      And the file two holds "c-d«LF»e-f"
      But another outcome is "the earlier file"
      And the file one holds "a-b«LF»c-d"
      And the file two holds "e-f"

  @clause:macos.continuous.quit @open @macos
  Rule: Under -I, what q does to the later files is open
    Source: macOS, sed -I, paragraph 2
    Source: macOS, sed q, paragraph 1

    Scenario: two files
      Given the file one "a«LF»b«LF»c"
      And the file two "d«LF»e«LF»f"
      When sed runs with -I '' 1q one two
      Then one outcome is "they are emptied, as on macOS"
      And the file one holds "a"
      And the file two is empty
      But another outcome is "they are left alone"
      And the file one holds "a"
