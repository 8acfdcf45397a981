Feature: Backups under -i
  A suffix attached to the option keeps the old file under another name.

  @clause:gnu.in-place.backup @required @gnu
  Rule: With a suffix, the old file is kept under its name and that suffix
    Source: GNU, 2.2 -i, paragraph 3
    Source: GNU, 2.2 -i, paragraph 4
    Source: GNU, 2.2 footnotes, paragraph 2

    Scenario: the short form
      Given the file memo "a"
      When sed runs with -i.old s/a/X/ memo
      Then the output is empty
      And the file memo holds "X"
      And the file memo.old holds "a"

    Scenario: the long form
      Given the file memo "a"
      When sed runs with --in-place=.old s/a/X/ memo
      Then the output is empty
      And the file memo holds "X"
      And the file memo.old holds "a"

    Scenario: no dot is added and no ending is replaced
      Given the file memo.txt "a"
      When sed runs with -i_1 s/a/X/ memo.txt
      Then the output is empty
      And the file memo.txt holds "X"
      And the file memo.txt_1 holds "a"

    Scenario: each file has one
      Given the file one
        """
        a
        b
        """
      And the file two
        """
        c
        d
        """
      When sed runs with -i.old 1d one two
      Then the output is empty
      And the file one holds "b"
      And the file two holds "d"
      And the file one.old holds
        """
        a
        b
        """
      And the file two.old holds
        """
        c
        d
        """

    Scenario: though nothing changes
      Given the file memo "a"
      When sed runs with -i.old s/q/X/ memo
      Then the output is empty
      And the file memo.old holds "a"

    Scenario: an earlier backup gives way
      Given the file memo "a"
      And the file memo.old "stale"
      When sed runs with -i.old s/a/X/ memo
      Then the output is empty
      And the file memo holds "X"
      And the file memo.old holds "a"

    Scenario: beside a file in another directory
      Given the directory sub
      And the file sub/memo "a"
      When sed runs with -i.old s/a/X/ sub/memo
      Then the output is empty
      And the file sub/memo holds "X"
      And the file sub/memo.old holds "a"

    Scenario: it is whole after q
      Given the file one
        """
        a
        b
        """
      When sed runs with -i.old 1q one
      Then the output is empty
      And the file one holds "a"
      And the file one.old holds
        """
        a
        b
        """

    Scenario: of an empty file
      Given the empty file void
      When sed runs with -i.old p void
      Then the output is empty
      And the file void is empty
      And the file void.old is empty

    Scenario: a missing file has none
      Given the file one "a«LF»b"
      When sed runs with -i.old 1d missing one
      Then the output is empty
      And sed fails with a diagnostic
      And the file one holds "b"
      And the file one.old holds "a«LF»b"
      And the file missing.old does not exist

    Scenario: an equals sign is part of a short suffix
      Given the file memo "a"
      When sed runs with -i=1 s/a/X/ memo
      Then the output is empty
      And the file memo holds "X"
      And the file memo=1 holds "a"

  @clause:gnu.in-place.backup-pattern @required @gnu
  Rule: Each asterisk in the suffix stands for the name of the file, and nothing is appended
    Source: GNU, 2.2 -i, paragraph 4

    Scenario: a prefix
      Given the file memo "a"
      When sed runs with '-iold_*' s/a/X/ memo
      Then the output is empty
      And the file memo holds "X"
      And the file old_memo holds "a"

    Scenario: a prefix and a suffix, in the long form
      Given the file memo "a"
      When sed runs with '--in-place=old_*.txt' s/a/X/ memo
      Then the output is empty
      And the file memo holds "X"
      And the file old_memo.txt holds "a"

    Scenario: two asterisks
      Given the file memo "a"
      When sed runs with '-i*_*' s/a/X/ memo
      Then the output is empty
      And the file memo holds "X"
      And the file memo_memo holds "a"

    Scenario: another directory
      Given the directory kept
      And the file memo "a"
      And the file note "aa"
      When sed runs with '-ikept/*' s/a/X/ memo note
      Then the output is empty
      And the file memo holds "X"
      And the file note holds "Xa"
      And the file kept/memo holds "a"
      And the file kept/note holds "aa"

    Scenario: another directory and a suffix
      Given the directory kept
      And the file memo "a"
      When sed runs with '-ikept/*.old' s/a/X/ memo
      Then the output is empty
      And the file memo holds "X"
      And the file kept/memo.old holds "a"

    Scenario: the name is put in as it is
      Given the file 'm*&.txt' "a"
      When sed runs with '-iold_*' s/a/X/ 'm*&.txt'
      Then the output is empty
      And the file 'm*&.txt' holds "X"
      And the file 'old_m*&.txt' holds "a"

  @clause:gnu.in-place.grouping @required @gnu
  Rule: Letters before i in a group are options, and letters after it are the suffix
    Source: GNU, 2.2 -i, paragraph 6
    Source: GNU, 2.2 -i, paragraph 7
    Source: GNU, 2.2 -i, paragraph 8
    Source: GNU, 2.2 -i, paragraph 9

    Scenario: E before it
      Given the file memo "aa+"
      When sed runs with -Ei s/a+/X/ memo
      Then the output is empty
      And the file memo holds "X+"

    Scenario: E after it
      Given the file memo "aa+"
      When sed runs with -iE s/a+/X/ memo
      Then the output is empty
      And the file memo holds "aX"
      And the file memoE holds "aa+"

    Scenario: n before it and a suffix after it
      Given the file memo "a"
      When sed runs with -ni.old s/a/X/p memo
      Then the output is empty
      And the file memo holds "X"
      And the file memo.old holds "a"

    Scenario: n after it
      Given the file memo "a"
      When sed runs with -in s/a/X/ memo
      Then the output is empty
      And the file memo holds "X"
      And the file memon holds "a"

    Scenario: s and n before it
      Given the file one "a«LF»b"
      When sed runs with -sni 2p one
      Then the output is empty
      And the file one holds "b"

  @clause:gnu.in-place.empty-suffix @customary @gnu
  Rule: An empty suffix makes no backup
    Source: GNU, 2.2 -i, paragraph 5

    Scenario: after the equals sign
      Given the file memo "a"
      When sed runs with --in-place= s/a/X/ memo
      Then the output is empty
      And the file memo holds "X"

    Scenario: a lone asterisk names the file itself
      Given the file memo "a"
      When sed runs with '-i*' s/a/X/ memo
      Then the output is empty
      And the file memo holds "X"

  @clause:gnu.in-place.after-operands @customary @gnu
  Rule: -i may follow the script or the files
    Source: GNU, 2.2 -i, paragraph 1
    Source: GNU, 2.2, paragraph 3

    Scenario: after the script
      Given the file one "a«LF»b"
      When sed runs with s/a/X/ -i one
      Then the output is empty
      And the file one holds "X«LF»b"

    Scenario: after the file, with a suffix
      Given the file one "a«LF»b"
      When sed runs with s/a/X/ one -i.old
      Then the output is empty
      And the file one holds "X«LF»b"
      And the file one.old holds "a«LF»b"

  @clause:gnu.in-place.backup-of-path @open @gnu
  Rule: What an asterisk stands for when the operand names a directory is open
    Source: GNU, 2.2 -i, paragraph 4

    The manual offers the asterisk as a way to give the backup a prefix. GNU sed 4.10 puts the prefix before the
    directory.

    Scenario: a prefix
      Given the directory sub
      And the directory old_sub
      And the file sub/memo "a"
      When sed runs with '-iold_*' s/a/X/ sub/memo
      Then one outcome is "the last part of the name"
      And the output is empty
      And the file sub/memo holds "X"
      And the file sub/old_memo holds "a"
      But another outcome is "the whole operand, as in GNU sed 4.10"
      And the output is empty
      And the file sub/memo holds "X"
      And the file old_sub/memo holds "a"

  @clause:gnu.in-place.backup-of-path-bound @required @gnu
  Rule: An asterisk stands for the operand or for its last part
    Source: GNU, 2.2 -i, paragraph 4

    Scenario: a prefix
      Given the directory sub
      And the directory old_sub
      And the file sub/memo "a"
      When sed runs with '-iold_*' s/a/X/ sub/memo
      Then one outcome is "the last part of the name"
      And the output is empty
      And the file sub/memo holds "X"
      And the file sub/old_memo holds "a"
      But another outcome is "the whole operand, as in GNU sed 4.10"
      And the output is empty
      And the file sub/memo holds "X"
      And the file old_sub/memo holds "a"
