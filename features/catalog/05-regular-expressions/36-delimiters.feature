Feature: Delimiters and the RE between them
  An RE in a script stands between two delimiters. They are slashes unless the script chooses another character, and a
  backslash lets the RE hold its own delimiter.

  @clause:delimiter.address @required @posix-2017 @posix-2024
  Rule: After a backslash, any character but a backslash or a newline can delimit an address
    Source: POSIX 2017, sed Regular Expressions, paragraph 2
    Source: POSIX 2024, sed Addresses, paragraph 1

    Scenario: a comma, with a slash as an ordinary character
      Given the input
        """
        a/b
        ab
        """
      When sed -n runs the script "\,a/b,p"
      Then the output is "a/b"

    Scenario: the RE keeps its operators
      Given the input
        """
        abz
        zabz
        """
      When sed -n runs the script "\%^a.*z$%p"
      Then the output is "abz"

    Scenario: a letter
      Given the input
        """
        b
        a
        """
      When sed -n runs the script "\pap="
      Then the output is "2"

    Scenario: a digit
      Given the input
        """
        b
        a
        """
      When sed -n runs the script "\1a1p"
      Then the output is "a"

    Scenario: a semicolon, a number sign and a space
      Given the input
        """
        a
        b
        c
        d
        """
      When sed -n runs the script
        """
        \;a;p
        \#b#p
        \ c p
        """
      Then the output is
        """
        a
        b
        c
        """

    Scenario: a character that is special in an RE
      Given the input
        """
        a
        b
        cd
        e
        """
      When sed -n runs the script
        """
        \.a.p
        \*b*p
        \$c$p
        """
      Then the output is
        """
        a
        b
        cd
        """

    Scenario: a parenthesis and a brace
      Given the input
        """
        a
        b
        c
        """
      When sed -n runs the script
        """
        \(a(p
        \{b{p
        """
      Then the output is
        """
        a
        b
        """

    Scenario: a slash
      Given the input
        """
        a
        b
        """
      When sed -n runs the script "\/a/p"
      Then the output is "a"

    Scenario: each address of a range has its own
      Given the input
        """
        a
        b
        c
        d
        e
        """
      When sed -n runs the script "\,b,,\:d:p"
      Then the output is
        """
        b
        c
        d
        """

    Scenario: a multibyte character
      Given a UTF-8 locale
      And the input
        """
        a
        a¢
        """
      When sed -n runs the script "\§a¢§p"
      Then the output is "a¢"

  @clause:delimiter.escaped @required @posix-2017 @posix-2024
  Rule: A delimiter with a backslash before it is that character, and does not end the RE
    Source: POSIX 2017, sed Regular Expressions, paragraph 2
    Source: POSIX 2024, sed Addresses, paragraph 1
    Source: POSIX, sed s, paragraph 1
    Source: POSIX 2024, XBD 9.1, paragraph 3

    Scenario: a slash in an address
      Given the input
        """
        a/b
        a\/b
        ab
        """
      When sed -n runs the script "/a\/b/p"
      Then the output is "a/b"

    Scenario: a slash in a substitution
      Given the input "-/a/-"
      When sed runs the script "s/\/a\//X/"
      Then the output is "-X-"

    Scenario: a chosen delimiter in an address
      Given the input
        """
        a,b
        a\,b
        ab
        """
      When sed -n runs the script "\,a\,b,p"
      Then the output is "a,b"

    Scenario: a chosen delimiter in a substitution
      Given the input "a\:b a:b"
      When sed runs the script "s:a\:b:X:"
      Then the output is "a\:b X"

    Scenario: a vertical line is not alternation
      Given the input "a b a|b"
      When sed runs the script "s|a\|b|X|"
      Then the output is "a b X"

    Scenario: a plus sign in an address is not repetition
      Given the input
        """
        aa
        a+
        """
      When sed -n runs the script "\+a\++p"
      Then the output is "a+"

    Scenario: a letter has no meaning of its own
      Given the input "axb awb"
      When sed runs the script "swa\wbwXw"
      Then the output is "axb X"

    Scenario: the letter t is not a tab
      Given the input
        """
        a«TAB»b
        atb
        """
      When sed -n runs the script "\ta\tbtp"
      Then the output is "atb"

    Scenario: it can be repeated
      Given the input "ab a//b"
      When sed runs the script "s/a\/*b/X/g"
      Then the output is "X X"

    Scenario: an escaped backslash does not protect the delimiter
      Given the input "a/ a\"
      When sed runs the script "s/a\\/X/"
      Then the output is "a/ X"

    Scenario: nor does it in an address
      Given the input
        """
        a/
        a\
        """
      When sed -n runs the script "/a\\/p"
      Then the output is "a\"

    @only:posix-2024
    Scenario: in an ERE
      Given the input "a,a,b"
      When sed -E runs the script "s,(a\,)+,X,"
      Then the output is "Xb"

    Scenario: a question mark is not repetition
      Given the input "a a?"
      When sed runs the script "s?a\??X?"
      Then the output is "a X"

    Scenario: after an escaped backslash
      Given the input "a/b a\/b"
      When sed runs the script "s/a\\\/b/X/"
      Then the output is "a/b X"

  @clause:delimiter.escaped-is-no-operator @required @posix-2017 @posix-2024
  Rule: An escaped delimiter is literal even where another language gives the pair a meaning
    Source: POSIX, sed s, paragraph 1

    Scenario Outline: <name> in the RE and the replacement
      Given the input "a1 a<d>1"
      When sed runs the script "s<d>a\<d>1<d>[\<d>1]<d>"
      Then the output is "a1 [<d>1]"

      Examples:
        | name                | d |
        | a less-than sign    | < |
        | a greater-than sign | > |
        | a single quote      | ' |
        | a hyphen            | - |
        | the letter b        | b |
        | the letter d        | d |
        | the letter k        | k |
        | the letter x        | x |
        | a capital U         | U |

    Scenario: a dollar in the replacement
      Given the input "a"
      When sed runs the script "s$\(a\)$\$1\$&$"
      Then the output is "$1$a"
