Feature: What holds for every RE
  These clauses cover errors, the characters that the text may hold, and the least size that a sed must accept. Only
  the few REs that POSIX calls invalid must be refused. Any other breach of the syntax has undefined results.

  @clause:regex.invalid @required @posix-2017 @posix-2024
  Rule: An invalid RE is an error
    Source: POSIX 2017, XBD 9.1, paragraph 12
    Source: POSIX 2024, XBD 9.1, paragraph 14
    Source: POSIX 2017, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 8
    Source: POSIX 2024, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 9

    Scenario: in an address
      Given the input "one"
      When sed -n runs the script "/o\1/p"
      Then sed fails with a diagnostic

    Scenario: in a substitution
      Given the input "one"
      When sed runs the script "s/\(o\)\2/X/"
      Then sed fails with a diagnostic

  @clause:regex.malformed @open @posix-2017 @posix-2024
  Rule: An RE that breaks the grammar without being invalid may be refused, taken literally or given a meaning
    Source: POSIX 2017, XBD 9.1, paragraph 12
    Source: POSIX 2024, XBD 9.1, paragraph 14
    Source: POSIX, XBD 9.5, paragraph 1
    Source: POSIX, XBD 9.5.2, paragraph 2

    Scenario: an interval with three numbers
      Given the input "oo o{1,2,2}"
      When sed runs the script "s/o\{1,2,2\}/X/"
      Then one outcome is "refused"
      And sed fails with a diagnostic
      But another outcome is "taken literally"
      And the output is "oo X"
      But another outcome is "matches nothing"
      And the output is "oo o{1,2,2}"

  @clause:regex.unbalanced-group @open @posix-2017 @posix-2024
  Rule: A group that is not closed, or not opened, is undefined
    Source: POSIX 2017, XBD 9.1, paragraph 12
    Source: POSIX 2024, XBD 9.1, paragraph 14
    Source: POSIX, XBD 9.3.6, paragraph 3
    Source: POSIX, XBD 9.5.2, paragraph 2

    Scenario: no closing parenthesis
      Given the input "(o"
      When sed runs the script "s/\(o/X/"
      Then one outcome is "refused"
      And sed fails with a diagnostic
      But another outcome is "a literal parenthesis"
      And the output is "X"
      But another outcome is "closed at the end of the RE"
      And the output is "(X"

    Scenario: no opening parenthesis
      Given the input "o)"
      When sed runs the script "s/o\)/X/"
      Then one outcome is "refused"
      And sed fails with a diagnostic
      But another outcome is "a literal parenthesis"
      And the output is "X"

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

  @clause:regex.nul @open @posix-2017 @posix-2024
  Rule: A NUL in the text may end the search
    Source: POSIX, XBD 9.2, paragraph 4

    Scenario: text after a NUL
      Given the input "a«NUL»b"
      When sed runs the script "s/b/X/"
      Then one outcome is "searched"
      And the output is "a«NUL»X"
      But another outcome is "kept but not searched"
      And the output is "a«NUL»b"
      But another outcome is "dropped"
      And the output is "a"
      But another outcome is "the NUL alone is dropped"
      And the output is "aX"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: a period against a NUL
      Given the input "a«NUL»b"
      When sed runs the script "s/a.b/X/"
      Then one outcome is "matches"
      And the output is "X"
      But another outcome is "does not match"
      And the output is "a«NUL»b"
      But another outcome is "the rest of the line is dropped"
      And the output is "a"
      But another outcome is "the NUL alone is dropped"
      And the output is "ab"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:regex.invalid-character @open @posix-2017 @posix-2024
  Rule: What an RE does with bytes that form no character is undefined
    Source: POSIX 2017, XBD 9.1, paragraph 3
    Source: POSIX 2024, XBD 9.1, paragraph 5
    Source: POSIX, sed ENVIRONMENT VARIABLES, paragraph 5

    Scenario: a period against a stray byte
      Given a UTF-8 locale
      And the input "a«xFF»b"
      When sed runs the script "s/a.b/X/"
      Then one outcome is "does not match"
      And the output is "a«xFF»b"
      But another outcome is "matches the byte"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:regex.length @required @posix-2017 @posix-2024
  Rule: Any RE of up to 256 bytes works
    Source: POSIX, XBD 9.2, paragraph 6
    Source: POSIX, XBD 9.2, paragraph 1

    Scenario: 256 ordinary characters
      Given the input
        """
        -«255*a»b-
        -«255*a»c-
        -«254*a»b-
        """
      When sed runs the script "s/«255*a»b/X/"
      Then the output is
        """
        -X-
        -«255*a»c-
        -«254*a»b-
        """

    Scenario: 256 bytes in an address
      Given the input
        """
        «255*a»c
        «255*a»b
        """
      When sed -n runs the script "/«255*a»b/="
      Then the output is "2"

    Scenario: 64 bracket expressions
      Given the input
        """
        «32*ab»a
        «63*b»
        """
      When sed runs the script "s/«64*[ab]»/X/"
      Then the output is
        """
        Xa
        «63*b»
        """

    Scenario: one bracket expression of 256 bytes
      Given the input "abz"
      When sed runs the script "s/[«253*a»z]/X/g"
      Then the output is "XbX"

    Scenario: 51 groups
      Given the input
        """
        «51*a»b
        «50*a»b
        """
      When sed runs the script "s/«51*\(a\)»b/X/"
      Then the output is
        """
        X
        «50*a»b
        """

  @clause:regex.length-beyond @open @posix-2017 @posix-2024
  Rule: An RE of more than 256 bytes need not work
    Source: POSIX, XBD 9.2, paragraph 6

    Scenario: 257 bytes
      Given the input "«257*a»"
      When sed runs the script "s/«257*a»/X/"
      Then one outcome is "works"
      And the output is "X"
      But another outcome is "matches nothing"
      And the output is "«257*a»"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: 2000 bytes
      Given the input "«2000*a»"
      When sed runs the script "s/«2000*a»/X/"
      Then one outcome is "works"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic
