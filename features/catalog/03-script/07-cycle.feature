Feature: The cycle
  sed reads a line into the pattern space, runs the script on it, prints it and starts again.

  @clause:cycle.order @required @posix-2017 @posix-2024
  Rule: Each line goes through the whole script in order before the next is read
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 3
    Source: POSIX, sed DESCRIPTION, paragraph 1

    Scenario: a command sees what earlier ones did
      Given the input "a"
      When sed runs the script
        """
        s/b/x/
        s/a/b/
        s/b/c/
        """
      Then the output is "c"

    Scenario: output of different commands keeps its order
      Given the input
        """
        a
        b
        """
      When sed -n runs the script
        """
        =
        p
        i\
        text
        """
      Then the output is
        """
        1
        a
        text
        2
        b
        text
        """

    Scenario: the pattern space does not hold the newline of the line
      Given the input "ab"
      When sed runs the script "s/.$/X/"
      Then the output is "aX"

  @clause:cycle.automatic-print @required @posix-2017 @posix-2024
  Rule: At the end of the script the pattern space is printed once and then emptied
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 3
    Source: POSIX, sed STDOUT, paragraph 1
    Source: POSIX, XCU 1.4 STDOUT, paragraph 1

    Scenario: edited and unedited lines alike
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script "s/b/B/"
      Then the output is
        """
        a
        B
        c
        """

    Scenario: a pattern space of several lines leaves nothing for the next cycle
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script
        """
        1N
        s/^/>/
        """
      Then the output is
        """
        >a
        b
        >c
        """

    Scenario: it is emptied under -n too
      Given the input
        """
        a
        b
        """
      When sed -n runs the script "2p"
      Then the output is "b"

  @clause:cycle.newline-after-output @required @posix-2017 @posix-2024
  Rule: One newline follows the pattern space wherever it is written
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 3
    Source: POSIX, sed OUTPUT FILES, paragraph 1

    Scenario: an empty pattern space
      Given the input "a"
      When sed runs the script
        """
        s/a//
        p
        w copy
        """
      Then the output is
        """
        «EMPTY»
        «EMPTY»
        """
      And the file copy holds ""

    Scenario: a pattern space that already ends in a newline
      Given the input
        """
        a
        «EMPTY»
        """
      When sed runs the script
        """
        N
        p
        w copy
        """
      Then the output is
        """
        a

        a
        «EMPTY»
        """
      And the file copy holds
        """
        a
        «EMPTY»
        """

  @clause:cycle.keeps-last-regex @required @posix-2017 @posix-2024
  Rule: The last regular expression used is remembered as lines are read and cycles end
    Source: POSIX, sed Regular Expressions, paragraph 4
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 3

    Scenario: into the next cycle
      Given the input
        """
        ab
        ab
        """
      When sed runs the script
        """
        2s//X/
        s/b/B/
        """
      Then the output is
        """
        aB
        aX
        """

    Scenario Outline: across <command>
      Given the input
        """
        ab
        ab
        """
      When sed -n runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | command                 | script                           | result   |
        | next                    | /b/n«LF»s//X/p                   | aX       |
        | append next             | /b/N«LF»s//X/gp                  | aX«LF»aX |
        | delete                  | 1{«LF»/b/d«LF»}«LF»s//X/p        | aX       |
        | a restart by D          | 1{«LF»N«LF»/b/D«LF»}«LF»s//X/p   | aX       |
        | a branch                | /b/b on«LF»/a/d«LF»:on«LF»s//X/p | aX«LF»aX |
        | the hold commands and y | /b/h«LF»x«LF»y/a/c/«LF»s//X/p    | cX«LF»cX |

    Scenario: into the next file
      Given the file one "ab"
      And the file two "ab"
      When sed runs with -e 2s//X/ -e s/b/B/ one two
      Then the output is
        """
        aB
        aX
        """
