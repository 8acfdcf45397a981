Feature: N appends the next line
  A small catalog for the tests of the site and of explain.

  @clause:append-next.end-of-input @required @posix-2017 @posix-2024 @psed:customary
  Rule: With no line left, N ends the run & prints <nothing>
    Source: POSIX, sed N, paragraph 2

    GNU sed prints the pattern space.

    Scenario: an odd last line is lost
      Given the input
        """
        one
        two
        three
        """
      When sed runs the script "N"
      Then the output is
        """
        one
        two
        """

    @only:posix-2024
    Scenario: with files and awkward bytes
      Given a UTF-8 locale
      And the file in.txt "a«TAB»«xFF»«NO-EOL»"
      When sed runs with -n -e 'N«LF»w out.txt' in.txt
      Then the output is empty
      And the file out.txt is empty

  @clause:input.no-newline @open @posix-2017
  Rule: A last line with no newline is open
    Source: POSIX 2017, sed INPUT FILES, paragraph 1

    Scenario: last line
      Given the input "a«NO-EOL»"
      When sed runs the script "p"
      Then one outcome is "the newline stays missing"
      And the output is "a«LF»a«NO-EOL»"
      But another outcome is "refused"
      And sed fails with a diagnostic
