Feature: A missing newline, with GNU's commands and options
  A missing newline stays missing in each stream and each file, with a few exceptions.

  @clause:gnu.missing-newline.own-commands @required @gnu
  Rule: GNU's own commands keep to the same rules
    Source: GNU, 6.1, paragraph 3
    Source: GNU, 6.1 footnotes, paragraph 1

    Scenario: the name that F prints supplies it
      Given the file memo "a«NO-EOL»"
      When sed runs with -n 'p;F' memo
      Then the output is "a«LF»memo"

    Scenario: so does the line of R
      Given the input "a«NO-EOL»"
      And the file head "H"
      When sed runs the script "R head"
      Then the output is "a«LF»H"

    Scenario: so does text on the line of a
      Given the input "a«NO-EOL»"
      When sed runs the script "a T"
      Then the output is "a«LF»T"

    Scenario: an R with nothing to add does not
      Given the input "a«NO-EOL»"
      And the empty file void
      When sed runs the script "R void"
      Then the output is "a«NO-EOL»"

    Scenario: nor does z
      Given the input "a«LF»b«NO-EOL»"
      When sed runs the script "$z"
      Then the output is "a"

    Scenario: W ends the line before it with a newline
      Given the input "a«LF»b«NO-EOL»"
      When sed -n runs the script "N;W out"
      Then the output is empty
      And the file out holds "a"

  @clause:gnu.missing-newline.in-place @required @gnu
  Rule: With -i, each file keeps or lacks its own last newline
    Source: GNU, 2.2 -i, paragraph 1
    Source: GNU, 6.1, paragraph 3
    Source: GNU, 6.1 footnotes, paragraph 1

    Scenario: nothing is owed to the next file
      Given the file head "H"
      And the file memo "a«NO-EOL»"
      When sed runs with -i s/^/-/ memo head
      Then the output is empty
      And the file memo holds "-a«NO-EOL»"
      And the file head holds "-H"

    Scenario: appended text supplies it
      Given the file head "H"
      And the file memo "a«NO-EOL»"
      When sed runs with -i '$r head' memo
      Then the output is empty
      And the file memo holds "a«LF»H"

  @clause:gnu.missing-newline.separate @required @gnu
  Rule: With -s, the files still share one output stream
    Source: GNU, 2.2 -s, paragraph 1
    Source: GNU, 6.1 footnotes, paragraph 1

    Scenario: the newline comes between them
      Given the file head "H"
      And the file memo "a«NO-EOL»"
      When sed runs with -s '' memo head
      Then the output is
        """
        a
        H
        """

  @clause:gnu.missing-newline.null-data @required @gnu
  Rule: With -z, the same goes for a missing NUL
    Source: GNU, 2.2 -z, paragraph 1
    Source: GNU, 6.1, paragraph 3
    Source: GNU, 6.1 footnotes, paragraph 1

    Scenario: it comes between two prints and not after them
      Given the input "a«NO-EOL»"
      When sed -z runs the script "p"
      Then the output is "a«NUL»a«NO-EOL»"

    Scenario: a line of the next file supplies a NUL
      Given the file memo "a«NO-EOL»"
      And the file note "b«NUL»«NO-EOL»"
      When sed runs with -z '' memo note
      Then the output is "a«NUL»b«NUL»«NO-EOL»"

    Scenario: a last newline is no NUL
      Given the input "a"
      When sed -z runs the script "p"
      Then the output is "a«LF»«NUL»a"

    Scenario: in a w file
      Given the input "a«NUL»b«NO-EOL»"
      When sed -z -n runs the script "w out"
      Then the output is empty
      And one outcome is "it stays missing"
      And the file out holds "a«NUL»b«NO-EOL»"
      But another outcome is "w ends each line"
      And the file out holds "a«NUL»b«NUL»«NO-EOL»"

    Scenario: such a line is the last
      Given the input "a«NUL»b«NO-EOL»"
      When sed -z -n runs the script "$p"
      Then the output is "b«NO-EOL»"

  @clause:gnu.missing-newline.empty-append @customary @gnu
  Rule: An a with no text supplies the newline
    Source: GNU, 6.1 footnotes, paragraph 1

    Scenario: on the last line
      Given the input "a«NO-EOL»"
      When sed runs the script "$a\"
      Then the output is "a"

  @clause:gnu.missing-newline.first-line @customary @gnu
  Rule: P and W leave the newline off when that line is all there is
    Source: GNU, 6.1, paragraph 3

    Scenario: P
      Given the input "a«NO-EOL»"
      When sed -n runs the script "P"
      Then the output is "a«NO-EOL»"

    Scenario: W
      Given the input "a«NO-EOL»"
      When sed -n runs the script "W out"
      Then the output is empty
      And the file out holds "a«NO-EOL»"

  @clause:gnu.missing-newline.other-commands @open @gnu
  Rule: What becomes of the missing newline after q, an empty r, 0r or a use of the hold space is open
    Source: GNU, 6.1, paragraph 3

    Scenario: q
      Given the input "a«NO-EOL»"
      When sed runs the script "q"
      Then one outcome is "missing, as the manual says"
      And the output is "a«NO-EOL»"
      But another outcome is "added, as in GNU sed 4.10"
      And the output is "a"

    Scenario: x
      Given the input
        """
        a
        b«NO-EOL»
        """
      When sed runs the script "x"
      Then one outcome is "missing, as the manual says"
      And the output is
        """
        «EMPTY»
        a«NO-EOL»
        """
      But another outcome is "added, as in GNU sed 4.10"
      And the output is
        """
        «EMPTY»
        a
        """

    Scenario: g
      Given the input "a«LF»b«NO-EOL»"
      When sed runs the script "1h;2g"
      Then one outcome is "missing, as the manual says"
      And the output is "a«LF»a«NO-EOL»"
      But another outcome is "added, as in GNU sed 4.10"
      And the output is "a«LF»a"

    Scenario: r of an empty file
      Given the input "a«NO-EOL»"
      And the empty file void
      When sed runs the script "r void"
      Then one outcome is "missing, as the manual says"
      And the output is "a«NO-EOL»"
      But another outcome is "added, as in GNU sed 4.10"
      And the output is "a"

    Scenario: 0r before the next file
      Given the file head "H"
      And the file memo "a«NO-EOL»"
      When sed runs with -s '0r head' memo memo
      Then one outcome is "added before its text, as the manual says"
      And the output is "H«LF»a«LF»H«LF»a«NO-EOL»"
      But another outcome is "added after it, as in GNU sed 4.10"
      And the output is "H«LF»aH«LF»«LF»a«NO-EOL»"

    Scenario: G appends an empty hold space
      Given the input "a«NO-EOL»"
      When sed runs the script "G"
      Then one outcome is "missing, as the manual says"
      And the output is "a"
      But another outcome is "added, as in GNU sed 4.10"
      And the output is "a«LF»"

  @clause:gnu.missing-newline.other-commands-bound @required @gnu
  Rule: After q or x, no more than the last newline is in doubt
    Source: GNU, 6.1, paragraph 3

    Scenario: q
      Given the input "a«NO-EOL»"
      When sed runs the script "q"
      Then one outcome is "missing, as the manual says"
      And the output is "a«NO-EOL»"
      But another outcome is "added, as in GNU sed 4.10"
      And the output is "a"

    Scenario: x
      Given the input
        """
        a
        b«NO-EOL»
        """
      When sed runs the script "x"
      Then one outcome is "missing, as the manual says"
      And the output is
        """
        «EMPTY»
        a«NO-EOL»
        """
      But another outcome is "added, as in GNU sed 4.10"
      And the output is
        """
        «EMPTY»
        a
        """
