Feature: psed's own option and operand
  psed adds one option to those of POSIX, -a, which puts off opening the files that a script writes. It also settles
  what the operand - means.

  @clause:psed.delayed-open.unwritten-file-untouched @required @psed
  Rule: Under -a, a w file that gets no line is neither created nor emptied
    Source: psed, OPTIONS, paragraph 1

    Scenario: a missing file is not created
      Given the input "one"
      When sed -a runs the script "/two/w kept.txt"
      Then the output is "one"
      And the file kept.txt does not exist

    Scenario: an existing file keeps its contents
      Given the input "one"
      And the file kept.txt "old"
      When sed -a runs the script "/two/w kept.txt"
      Then the output is "one"
      And the file kept.txt holds "old"

    Scenario: the file of a w flag waits too
      Given the input "one"
      When sed -a runs the script "s/two/2/w kept.txt"
      Then the output is "one"
      And the file kept.txt does not exist

    Scenario: each file waits for a line of its own
      Given the input "one"
      When sed -a runs the script
        """
        /one/w first.txt
        /two/w second.txt
        """
      Then the output is "one"
      And the file first.txt holds "one"
      And the file second.txt does not exist

    Scenario: a file that could not be opened does no harm
      Given the input "one"
      And the directory folder
      When sed -a runs the script "/two/w folder"
      Then the output is "one"

  @clause:psed.delayed-open.first-write @required @psed
  Rule: Under -a, a w file is opened once, when its first line is written
    Source: psed, OPTIONS, paragraph 1

    Only the moment changes. The option does not mean "append".

    Scenario: every line reaches a new file
      Given the input
        """
        one
        two
        three
        """
      When sed -a runs the script "2,3w kept.txt"
      Then the output is
        """
        one
        two
        three
        """
      And the file kept.txt holds
        """
        two
        three
        """

    Scenario: the first line replaces the old contents
      Given the input
        """
        one
        two
        """
      And the file kept.txt "a longer old line"
      When sed -a runs the script "w kept.txt"
      Then the output is
        """
        one
        two
        """
      And the file kept.txt holds
        """
        one
        two
        """

    Scenario: two commands share the file
      Given the input
        """
        one
        two
        """
      When sed -a runs the script
        """
        1w kept.txt
        s/two/2/w kept.txt
        """
      Then the output is
        """
        one
        2
        """
      And the file kept.txt holds
        """
        one
        2
        """

    Scenario: the old contents can be read until then
      Given the input
        """
        one
        two
        three
        """
      And the file kept.txt "old"
      When sed -a runs the script
        """
        1r kept.txt
        3w kept.txt
        """
      Then the output is
        """
        one
        old
        two
        three
        """
      And the file kept.txt holds "three"

  @clause:psed.delayed-open.error-at-write @required @psed
  Rule: Under -a, a w file that cannot be opened is an error when its first line is due
    Source: psed, OPTIONS, paragraph 1
    Source: psed, DESCRIPTION, paragraph 4

    Scenario: earlier lines have been edited by then
      Given the input
        """
        one
        two
        """
      And the directory folder
      When sed -a runs the script "2w folder"
      Then sed fails with a diagnostic
      And the output contains "one«LF»"

  @clause:psed.options.grouped @required @psed
  Rule: -a and -n may share one hyphen, before either form of script
    Source: psed, SYNOPSIS, paragraph 1

    Scenario: before a script operand
      Given the input
        """
        one
        two
        """
      When sed -an runs the script
        """
        2p
        3w kept.txt
        """
      Then the output is "two"
      And the file kept.txt does not exist

    Scenario: before -e
      Given the input
        """
        one
        two
        """
      When sed runs with -an -e 2p -e '3w kept.txt'
      Then the output is "two"
      And the file kept.txt does not exist

  @clause:psed.dash-operand.standard-input @required @psed
  Rule: The file operand - is standard input
    Source: psed, DESCRIPTION, paragraph 1

    POSIX lets a sed choose.

    Scenario: alone
      Given the input "one"
      When sed runs with p -
      Then the output is
        """
        one
        one
        """

    Scenario: between two files
      Given the input "piped"
      And the file first.txt "first"
      And the file last.txt "last"
      When sed runs with = first.txt - last.txt
      Then the output is
        """
        1
        first
        2
        piped
        3
        last
        """

    Scenario: though a file has that name
      Given the input "piped"
      And the file - "stored"
      When sed runs with p -
      Then the output is
        """
        piped
        piped
        """

    Scenario: it holds the last line when it comes last
      Given the input
        """
        piped
        end
        """
      And the file first.txt "first"
      When sed runs with -n '$p' first.txt -
      Then the output is "end"

    Scenario: straight after the options
      Given the input "typed"
      And the file last.txt "stored"
      When sed runs with -n -e p - last.txt
      Then the output is "typed«LF»stored"
