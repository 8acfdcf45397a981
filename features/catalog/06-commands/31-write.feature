Feature: w writes to a file
  Every file named by w, or by the w flag of s, is created before any input is read and then added to.

  @clause:write.appends @required @posix-2017 @posix-2024
  Rule: w adds the pattern space and a newline to its file
    Source: POSIX, sed w, paragraph 1
    Source: POSIX, sed OUTPUT FILES, paragraph 1

    Scenario: each line in turn, with the output unaffected
      Given the input
        """
        a
        b
        """
      When sed runs the script "w copy"
      Then the output is
        """
        a
        b
        """
      And the file copy holds
        """
        a
        b
        """

    Scenario: as it is at that moment
      Given the input "a"
      When sed runs with -n -e s/a/b/ -e 'w copy' -e s/b/c/
      Then the output is empty
      And the file copy holds "b"

    Scenario: all of its lines
      Given the input
        """
        a
        b
        """
      When sed -n runs the script
        """
        N
        w copy
        """
      Then the file copy holds
        """
        a
        b
        """

    Scenario: through several input files
      Given the file one "a"
      And the file two "b"
      When sed runs with -n 'w copy' one two
      Then the file copy holds
        """
        a
        b
        """

    Scenario Outline: nothing is lost when <ending> ends the run
      Given the input "a"
      When sed runs with -n -e 'w copy' -e '<function>'
      Then the file copy holds "a"

      Examples:
        | ending      | function |
        | quit        | q        |

      Examples:
        | ending      | function |
        | next        | n        |
        | append next | N        |

    Scenario: multibyte characters
      Given a UTF-8 locale
      And the input "é€"
      When sed -n runs the script "w copy"
      Then the file copy holds "é€"

    Scenario: a name that the objects of a language already have
      Given the input "a"
      When sed -n runs the script "w constructor"
      Then the file constructor holds "a"

  @clause:write.created-first @required @posix-2017 @posix-2024
  Rule: Each w file is created, or emptied, before processing begins
    Source: POSIX, sed Editing Commands, paragraph 4

    Scenario: though the command never runs
      Given the input "a"
      When sed -n runs the script "/x/w copy"
      Then the file copy is empty

    Scenario: though there is no input
      When sed -n runs the script "w copy"
      Then the file copy is empty

    Scenario: though sed quits before reaching the command
      Given the input "a"
      When sed -n runs the script
        """
        q
        w copy
        """
      Then the file copy is empty

    Scenario: though the s with the flag never matches
      Given the input "a"
      When sed -n runs the script "s/x/y/w copy"
      Then the file copy is empty

    Scenario: old contents are replaced
      Given the file copy "old and long"
      And the input "a"
      When sed -n runs the script "w copy"
      Then the file copy holds "a"

    Scenario: old contents go even if nothing is written
      Given the file one "old"
      And the file two "old"
      And the input "a"
      When sed runs with -n -e '/x/w one' -e 's/x/y/w two'
      Then the file one is empty
      And the file two is empty

    Scenario: they are gone by the first cycle
      Given the file copy "old"
      And the input "a"
      When sed runs with -e 'r copy' -e '/x/w copy'
      Then the output is "a"
      And the file copy is empty
