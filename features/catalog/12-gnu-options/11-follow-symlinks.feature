Feature: --follow-symlinks
  With this option, -i edits what a symbolic link leads to.

  @clause:gnu.follow-symlinks.basic @required @gnu
  Rule: With --follow-symlinks, -i edits the file that a link leads to and keeps the link
    Source: GNU, 2.2 --follow-symlinks, paragraph 1

    Scenario: one link
      Given the file memo "a"
      And the symbolic link link to memo
      When sed runs with -i --follow-symlinks s/a/X/ link
      Then the output is empty
      And the file memo holds "X"
      And link is a symbolic link to memo

    Scenario: a chain is followed to its end
      Given the file memo "a"
      And the symbolic link inner to memo
      And the symbolic link outer to inner
      When sed runs with --follow-symlinks -i s/a/X/ outer
      Then the output is empty
      And the file memo holds "X"
      And outer is a symbolic link to inner
      And inner is a symbolic link to memo

    Scenario: a target is found from the directory of its link
      Given the directory sub
      And the file memo "a"
      And the file sub/memo "aa"
      And the symbolic link sub/link to memo
      When sed runs with -i --follow-symlinks s/a/X/ sub/link
      Then the output is empty
      And the file sub/memo holds "Xa"
      And the file memo holds "a"

    Scenario: a regular file is edited as ever
      Given the file memo "a"
      When sed runs with -i --follow-symlinks s/a/X/ memo
      Then the output is empty
      And the file memo holds "X"

    Scenario: without -i nothing is edited
      Given the file memo "a"
      And the symbolic link link to memo
      When sed runs with --follow-symlinks s/a/X/ link
      Then the output is "X"

    Scenario: a chain that leaves its directory
      Given the directory sub
      And the file memo "a"
      And the symbolic link sub/inner to ../memo
      And the symbolic link outer to sub/inner
      When sed runs with -i --follow-symlinks s/a/X/ outer
      Then the output is empty
      And the file memo holds "X"

    Scenario: each operand is followed
      Given the file memo "a"
      And the file note "aa"
      And the symbolic link link to memo
      And the symbolic link other to note
      When sed runs with -i --follow-symlinks s/a/X/ link other
      Then the output is empty
      And the file memo holds "X"
      And the file note holds "Xa"

    Scenario: a chain of three, whose later links are in a directory
      Given the directory sub
      And the file sub/memo "a"
      And the symbolic link sub/inner to memo
      And the symbolic link sub/middle to inner
      And the symbolic link outer to sub/middle
      When sed runs with -i --follow-symlinks s/a/X/ outer
      Then the output is empty
      And the file sub/memo holds "X"

    Scenario: the target is replaced, not written to
      Given the file memo "a"
      And the hard link twin to memo
      And the symbolic link link to memo
      When sed runs with -i --follow-symlinks s/a/X/ link
      Then the output is empty
      And the file memo holds "X"
      And the file twin holds "a"

    Scenario: a link that leads nowhere is reported and kept
      Given the symbolic link link to missing
      When sed runs with -i --follow-symlinks p link
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: two links that lead to each other are reported
      Given the symbolic link link to other
      And the symbolic link other to link
      When sed runs with -i --follow-symlinks p link
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: nor is standard input
      Given the input "a"
      When sed runs with --follow-symlinks s/a/X/ -
      Then the output is "X"

  @clause:gnu.follow-symlinks.backup @customary @gnu
  Rule: The backup is named after the file that the link leads to
    Source: GNU, 2.2 --follow-symlinks, paragraph 1
    Source: GNU, 2.2 -i, paragraph 3

    Scenario: with a suffix
      Given the file memo "a"
      And the symbolic link link to memo
      When sed runs with -i.old --follow-symlinks s/a/X/ link
      Then the output is empty
      And the file memo holds "X"
      And the file memo.old holds "a"

    Scenario: in the directory of that file
      Given the directory sub
      And the file sub/memo "a"
      And the symbolic link link to sub/memo
      When sed runs with -i.old --follow-symlinks s/a/X/ link
      Then the output is empty
      And the file sub/memo holds "X"
      And the file sub/memo.old holds "a"

  @clause:gnu.follow-symlinks.without-in-place @open @gnu
  Rule: --follow-symlinks may have effects without -i
    Source: GNU, 2.2 --follow-symlinks, paragraph 1
    Source: GNU, 2.3, paragraph 4

    The manual gives it none.

    Scenario: the name that F prints
      Given the file memo "a"
      And the symbolic link link to memo
      When sed runs with -n --follow-symlinks F link
      Then one outcome is "the link, as the manual says"
      And the output is "link"
      But another outcome is "the target, as in GNU sed 4.10"
      And the output is "memo"

    Scenario: a missing file
      Given the file memo "a"
      When sed runs with --follow-symlinks '' missing memo
      Then one outcome is "passed over, as the manual says"
      And the output is "a"
      And the exit status is 2
      But another outcome is "the run ends, as in GNU sed 4.10"
      And the output is empty
      And the exit status is 4
