Feature: Newlines in an RE
  A line is read without its newline, but N, G, H and s can put one inside the pattern space. An RE names it with a
  backslash and an n.

  @clause:newline.escape @required @posix-2017 @posix-2024
  Rule: A backslash and an n match a newline inside the pattern space
    Source: POSIX, sed Regular Expressions, paragraph 3
    Source: POSIX, XBD 9.2, paragraph 3

    Scenario: in a substitution
      Given the input
        """
        one
        nine
        """
      When sed runs the script
        """
        N
        s/\n/+/
        """
      Then the output is "one+nine"

    Scenario: in an address
      Given the input
        """
        a
        b
        b
        a
        """
      When sed -n runs the script
        """
        N
        /a\nb/p
        """
      Then the output is
        """
        a
        b
        """

    Scenario: not the newline that ended the line, nor the letter
      Given the input
        """
        one
        a\nb
        «EMPTY»
        """
      When sed runs the script "s/\n/X/"
      Then the output is
        """
        one
        a\nb
        «EMPTY»
        """

    Scenario: each of several
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script
        """
        N
        N
        s/\n/+/g
        """
      Then the output is "a+b+c"

    Scenario: repeated and in a group
      Given the input
        """
        a
        «EMPTY»
        b
        """
      When sed runs the script
        """
        N
        N
        s/\(a\n*\)b/[\1]/
        """
      Then the output is
        """
        [a
        «EMPTY»
        ]
        """

    Scenario: at the edges of the pattern space
      Given the input
        """
        «EMPTY»
        a
        «EMPTY»
        """
      When sed runs the script
        """
        N
        N
        s/^\na\n$/X/
        """
      Then the output is "X"

    Scenario: after an escaped backslash the n is a letter
      Given the input
        """
        a\n
        b
        """
      When sed runs the script
        """
        N
        s/\\n/X/g
        """
      Then the output is
        """
        aX
        b
        """

    Scenario: with a chosen delimiter
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        N
        s,\n,+,
        """
      Then the output is "a+b"

    @only:posix-2024
    Scenario: in an ERE
      Given the input
        """
        a
        «EMPTY»
        b
        """
      When sed -E runs the script
        """
        N
        N
        s/\n+/+/
        """
      Then the output is "a+b"

  @clause:newline.literal @open @posix-2017 @posix-2024
  Rule: A script may not put a newline itself in an RE
    Source: POSIX, sed Regular Expressions, paragraph 3
    Source: POSIX, XBD 9.2, paragraph 3

    The rule binds the script. POSIX does not say what a sed does when it is broken.

    Scenario: a bare newline
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        N
        s/a
        b/X/
        """
      Then one outcome is "refused"
      And sed fails with a diagnostic
      But another outcome is "matches a newline"
      And the output is "X"

    Scenario: a newline after a backslash
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        N
        s/a\
        b/X/
        """
      Then one outcome is "matches a newline"
      And the output is "X"
      But another outcome is "matches nothing"
      And the output is
        """
        a
        b
        """
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:regex.newline-ordinary @required @posix-2017 @posix-2024
  Rule: A newline inside the pattern space is a character like any other
    Source: POSIX, XBD 9.2, paragraph 2
    Source: POSIX, XBD 9.2, paragraph 3
    Source: POSIX, XBD 9.3.4, paragraph 1
    Source: POSIX, sed Regular Expressions, paragraph 3

    Scenario: a period matches it
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        N
        s/a.b/X/
        """
      Then the output is "X"

    Scenario: a repeated period runs across it
      Given the input
        """
        one
        two
        three
        """
      When sed runs the script
        """
        N
        N
        s/n.*r/X/
        """
      Then the output is "oXee"

    Scenario: a non-matching list matches it
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        N
        s/a[^x]b/X/
        """
      Then the output is "X"

    Scenario: an address looks past it
      Given the input
        """
        a
        b
        c
        d
        """
      When sed -n runs the script
        """
        N
        /b/p
        """
      Then the output is
        """
        a
        b
        """

    Scenario: it is in the classes space and cntrl
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script
        """
        N
        N
        s/a[[:space:]]b[[:cntrl:]]c/X/
        """
      Then the output is "X"

    Scenario: it is in no other class
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        N
        s/a[[:blank:][:print:][:graph:][:punct:][:alnum:]]b/X/
        """
      Then the output is
        """
        a
        b
        """
