Feature: A last line with no newline
  It stays so, unless more is written after it.

  @clause:gnu.missing-newline.basic @required @gnu
  Rule: A last line that has no newline is written without one
    Source: GNU, 6.1, paragraph 3

    Scenario: by the automatic print
      Given the input
        """
        a
        b«NO-EOL»
        """
      When sed runs the script "s/b/X/"
      Then the output is
        """
        a
        X«NO-EOL»
        """

    Scenario: by p
      Given the input "a«NO-EOL»"
      When sed -n runs the script "p"
      Then the output is "a«NO-EOL»"

    Scenario: by w
      Given the input
        """
        a
        b«NO-EOL»
        """
      When sed -n runs the script "w out"
      Then the output is empty
      And the file out holds
        """
        a
        b«NO-EOL»
        """

    Scenario: after N has appended it
      Given the input
        """
        a
        b«NO-EOL»
        """
      When sed runs the script "N;s/\n/+/"
      Then the output is "a+b«NO-EOL»"

    Scenario: the line before it keeps its own
      Given the input
        """
        a
        b«NO-EOL»
        """
      When sed runs the script "$d"
      Then the output is "a"

  @clause:gnu.missing-newline.more-output @required @gnu
  Rule: The newline is supplied as soon as more is written to the same stream
    Source: GNU, 6.1 footnotes, paragraph 1

    Scenario: a second print
      Given the input "a«NO-EOL»"
      When sed runs the script "p"
      Then the output is
        """
        a
        a«NO-EOL»
        """

    Scenario: the text of a
      Given the input "a«NO-EOL»"
      When sed runs the script
        """
        a\
        T
        """
      Then the output is
        """
        a
        T
        """

    Scenario: the text of i
      Given the input "a«NO-EOL»"
      When sed -n runs the script
        """
        p;i\
        T
        """
      Then the output is
        """
        a
        T
        """

    Scenario: a line number
      Given the input "a«NO-EOL»"
      When sed -n runs the script "p;="
      Then the output is
        """
        a
        1
        """

    Scenario: a listing
      Given the input "a«NO-EOL»"
      When sed -n runs the script "p;l"
      Then the output is
        """
        a
        a$
        """

    Scenario: the file of r
      Given the input "a«NO-EOL»"
      And the file head "H"
      When sed runs the script "r head"
      Then the output is
        """
        a
        H
        """

    Scenario: a line of the next file
      Given the file head "H"
      And the file memo "a«NO-EOL»"
      When sed runs with '' memo head
      Then the output is
        """
        a
        H
        """

    Scenario: a second write to a w file
      Given the input "a«NO-EOL»"
      When sed -n runs the script
        """
        w out
        w out
        """
      Then the output is empty
      And the file out holds
        """
        a
        a«NO-EOL»
        """

    Scenario: not when it goes to another stream
      Given the input "a«NO-EOL»"
      When sed runs the script "w out"
      Then the output is "a«NO-EOL»"
      And the file out holds "a«NO-EOL»"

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

  @clause:gnu.missing-newline.empty-append @customary @gnu
  Rule: An a with no text supplies the newline
    Source: GNU, 6.1 footnotes, paragraph 1

    Scenario: on the last line
      Given the input "a«NO-EOL»"
      When sed runs the script "$a\"
      Then the output is "a"

  @clause:gnu.missing-newline.other-commands @open @gnu
  Rule: Whether the newline stays missing after q, or after the hold space is used, is open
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
