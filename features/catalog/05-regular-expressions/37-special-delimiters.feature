Feature: A delimiter that also means something in the RE
  The delimiter may be a special character, or may make an operator when escaped. The two editions differ on most of
  these cases.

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

  @clause:delimiter.escaped-special-bound @required @posix-2017 @posix-2024
  Rule: An escaped delimiter that is special in a RE is the character or the operator
    Source: POSIX 2017, sed Regular Expressions, paragraph 2
    Source: POSIX 2024, sed Addresses, paragraph 1
    Source: POSIX, sed s, paragraph 1

    The text allows several results here, and each of them passes. A sed that gives none of them fails.

    Scenario: a period in an address
      Given the input "ab«LF»a-b«LF»a.b"
      When sed -n runs the script "\.a\.b.p"
      Then one outcome is "the character"
      And the output is "a.b"
      But another outcome is "the operator"
      And the output is "a-b«LF»a.b"

    Scenario: a period in s
      Given the input "a-b a.b"
      When sed runs the script "s.a\.b.X."
      Then one outcome is "the character"
      And the output is "a-b X"
      But another outcome is "the operator"
      And the output is "X a.b"

    Scenario: an asterisk in s
      Given the input "aab a*b"
      When sed runs the script "s*a\*b*X*"
      Then one outcome is "the character"
      And the output is "aab X"
      But another outcome is "the operator"
      And the output is "X a*b"

    @only:posix-2024
    Scenario: a vertical line in an ERE
      Given the input "b a|b"
      When sed -E runs the script "s|a\|b|X|"
      Then one outcome is "the character"
      And the output is "b X"
      But another outcome is "the operator"
      And the output is "X a|b"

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

  @clause:delimiter.escaped-operator-bound @required @posix-2017
  Rule: An escaped delimiter that would make an operator is the character or that operator, or is refused
    Source: POSIX 2017, sed s, paragraph 1
    Source: POSIX 2017, XBD 9.3.6, paragraph 4

    Two rules of the text give the backslash and the character different meanings, and neither is said to win. So a sed
    may also refuse it.

    Scenario: a digit
      Given the input "aa a1"
      When sed runs the script "s1\(a\)\11X1"
      Then one outcome is "the character"
      And the output is "aa X"
      But another outcome is "the operator"
      And the output is "X a1"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:delimiter.letter-n @open @posix-2017 @posix-2024
  Rule: With n as the delimiter, a backslash and an n may be the letter or a newline
    Source: POSIX, sed s, paragraph 1
    Source: POSIX, sed Regular Expressions, paragraph 3

    An escaped n is both an escaped delimiter and a newline, and neither edition says which meaning wins.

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

  @clause:delimiter.letter-n-bound @required @posix-2017 @posix-2024
  Rule: With n as the delimiter, a backslash and an n in the RE are the letter or a newline, or are refused
    Source: POSIX, sed s, paragraph 1
    Source: POSIX, sed Regular Expressions, paragraph 3

    Two rules of the text give the backslash and the character different meanings, and neither is said to win. So a sed
    may also refuse it.

    Scenario: against both
      Given the input "a«LF»b anb"
      When sed runs the script
        """
        N
        sna\nbnXn
        """
      Then one outcome is "the letter"
      And the output is "a«LF»b X"
      But another outcome is "a newline"
      And the output is "X anb"
      But another outcome is "refused"
      And sed fails with a diagnostic
