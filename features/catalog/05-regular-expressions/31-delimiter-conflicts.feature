Feature: A delimiter that also means something in the RE
  The delimiter may be a special character, may make an operator when escaped, or may stand in a bracket expression.
  The two editions differ on most of these cases.

  @clause:delimiter.escaped-special @open @posix-2017 @posix-2024
  Rule: In an address, an escaped delimiter that is a special character may keep its meaning
    Source: POSIX 2017, sed Regular Expressions, paragraph 2
    Source: POSIX 2024, sed Addresses, paragraph 1

    The 2024 edition says so. The 2017 edition calls the character literal, but its example takes the backslash out and
    reads what is left as the RE.

    @only:posix-2017
    Scenario: a period
      Given the input "a-b«LF»a.b"
      When sed -n runs the script "\.a\.b.p"
      Then one outcome is "the character"
      And the output is "a.b"
      But another outcome is "the operator"
      And the output is "a-b«LF»a.b"

    @only:posix-2017
    Scenario: an asterisk
      Given the input "aab«LF»a*b"
      When sed -n runs the script "\*a\*b*="
      Then one outcome is "the character"
      And the output is "2"
      But another outcome is "the operator"
      And the output is "1«LF»2"

    @only:posix-2024
    Scenario: under the later edition
      Given the input
        """
        a-b
        a.b
        """
      When sed -n runs the script "\.a\.b.p"
      Then one outcome is "the character"
      And the output is "a.b"
      But another outcome is "the operator"
      And the output is
        """
        a-b
        a.b
        """
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:delimiter.escaped-special-substitute @open @posix-2017 @posix-2024
  Rule: In s, an escaped delimiter that is a special character may keep its meaning
    Source: POSIX, sed s, paragraph 1
    Source: POSIX 2017, sed s, paragraph 5

    The 2024 edition says so. The 2017 edition calls the character literal, but also has the backslash taken out
    before the RE is read.

    Scenario: a period
      Given the input "a-b a.b"
      When sed runs the script "s.a\.b.X."
      Then one outcome is "the character"
      And the output is "a-b X"
      But another outcome is "the operator"
      And the output is "X a.b"

    @only:posix-2024
    Scenario: a vertical line in an ERE
      Given the input "b a|b"
      When sed -E runs the script "s|a\|b|X|"
      Then one outcome is "the character"
      And the output is "b X"
      But another outcome is "the operator"
      And the output is "X a|b"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:delimiter.escaped-operator @required @posix-2024 @posix-2017:open
  Rule: An escaped delimiter is literal even where the pair would be an operator of a BRE
    Source: POSIX 2017, sed Regular Expressions, paragraph 2
    Source: POSIX 2024, sed Addresses, paragraph 1
    Source: POSIX, sed s, paragraph 1

    The 2024 edition settles which of the two readings wins. Its rationale notes that older seds kept the operator.

    @only:posix-2024
    Scenario: a left parenthesis
      Given the input "ab a(b"
      When sed runs the script "s(a\(b(X("
      Then the output is "ab X"

    @only:posix-2024
    Scenario: a right parenthesis in an address
      Given the input
        """
        ab
        a)b
        """
      When sed -n runs the script "\)a\)b)p"
      Then the output is "a)b"

    @only:posix-2024
    Scenario: a left brace
      Given the input "aa a{2}"
      When sed runs the script "s{a\{2}{X{"
      Then the output is "aa X"

    @only:posix-2024
    Scenario: a digit
      Given the input "aa a1"
      When sed runs the script "s1\(a\)\11X1"
      Then the output is "aa X"

    @only:posix-2017
    Scenario: under the earlier edition
      Given the input "a(b"
      When sed runs the script "s(a\(b(X("
      Then one outcome is "the character"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:delimiter.letter-n @open @posix-2017 @posix-2024
  Rule: With n as the delimiter, a backslash and an n may be the letter or a newline
    Source: POSIX, sed s, paragraph 1
    Source: POSIX, sed Regular Expressions, paragraph 3

    Two rules claim the pair, and neither edition says which wins.

    Scenario: against both
      Given the input
        """
        a
        b anb
        """
      When sed runs the script
        """
        N
        sna\nbnXn
        """
      Then one outcome is "the letter"
      And the output is
        """
        a
        b X
        """
      But another outcome is "a newline"
      And the output is "X anb"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:delimiter.in-bracket @required @posix-2024 @posix-2017:customary
  Rule: A delimiter inside a bracket expression is a member of the list, and does not end the RE
    Source: POSIX 2024, sed Regular Expressions, paragraph 2
    Source: POSIX 2017, sed s, paragraph 1

    The 2017 edition does not say so, but scripts rely on it.

    Scenario: in a substitution
      Given the input "a/b\c"
      When sed runs the script "s/[/]/X/g"
      Then the output is "aXb\c"

    Scenario: in an address
      Given the input
        """
        a/b
        a-b
        """
      When sed -n runs the script "/a[^/]b/p"
      Then the output is "a-b"

    Scenario: a chosen delimiter
      Given the input "a,b;c"
      When sed runs the script "s,[,;],X,g"
      Then the output is "aXbXc"

    Scenario: after a leading right bracket
      Given the input "a]b/c"
      When sed runs the script "s/[]/]/X/g"
      Then the output is "aXbXc"

    Scenario: after a class
      Given the input "a5b/c"
      When sed runs the script "s/[[:digit:]/]/X/g"
      Then the output is "aXbXc"

    Scenario: an escaped left bracket starts no list
      Given the input "a[b"
      When sed runs the script "s/\[/]/"
      Then the output is "a]b"

    @only:posix-2024
    Scenario: a hyphen as the delimiter still makes a range
      Given the input "abcde-"
      When sed runs the script "s-[b-d]-X-g"
      Then the output is "aXXXe-"

    @only:posix-2024
    Scenario: a colon as the delimiter still marks a class
      Given the input "a5:"
      When sed runs the script "s:[[:digit:]]:X:g"
      Then the output is "aX:"

    @only:posix-2024
    Scenario: in an ERE
      Given the input "ab/cd"
      When sed -E runs the script "s/[^/]+/X/g"
      Then the output is "X/X"

    Scenario: after a circumflex and a right bracket
      Given the input "a]b/c"
      When sed runs the script "s/[^]/]/X/g"
      Then the output is "X]X/X"

    @only:posix-2024
    Scenario: after a collating symbol that holds a right bracket
      Given the input "a]b/c"
      When sed runs the script "s/[[.].]/]/X/g"
      Then the output is "aXbXc"

  @clause:delimiter.escaped-in-bracket @required @posix-2024 @posix-2017:open
  Rule: Inside a bracket expression, a backslash before the delimiter is a member too
    Source: POSIX 2024, sed Regular Expressions, paragraph 2
    Source: POSIX 2017, sed s, paragraph 1
    Source: POSIX 2024, XBD 9.1, paragraph 3

    Under the 2017 edition a sed may take the backslash out first.

    @only:posix-2024
    Scenario: a backslash and a slash
      Given the input "a/b\c"
      When sed runs the script "s/[\/]/X/g"
      Then the output is "aXbXc"

    @only:posix-2024
    Scenario: a backslash and a chosen delimiter
      Given the input "a,b\c"
      When sed runs the script "s,[\,],X,g"
      Then the output is "aXbXc"

    @only:posix-2017
    Scenario: under the earlier edition
      Given the input "a/b\c"
      When sed runs the script "s/[\/]/X/g"
      Then one outcome is "both are members"
      And the output is "aXbXc"
      But another outcome is "the backslash is taken out"
      And the output is "aXb\c"
