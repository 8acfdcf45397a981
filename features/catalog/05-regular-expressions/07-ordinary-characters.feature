Feature: Ordinary characters in a BRE
  Unless -E is given, sed reads basic regular expressions (BREs). In a BRE all but six characters stand for
  themselves.

  @clause:bre.default @required @posix-2017 @posix-2024
  Rule: By default an RE is a BRE, in which the operators of EREs are ordinary characters
    Source: POSIX, sed Regular Expressions, paragraph 1
    Source: POSIX, XBD 9.3.2, paragraph 1

    Scenario: a plus sign
      Given the input "abb ab+"
      When sed runs the script "s/ab+/X/"
      Then the output is "abb X"

    Scenario: a question mark
      Given the input "a ab ab?"
      When sed runs the script "s/ab?/X/"
      Then the output is "a ab X"

    Scenario: a vertical line
      Given the input "a b a|b"
      When sed runs the script "s/a|b/X/"
      Then the output is "a b X"

    Scenario: parentheses
      Given the input "a (a)"
      When sed runs the script "s/(a)/X/"
      Then the output is "a X"

    Scenario: braces
      Given the input "aa a{2}"
      When sed runs the script "s/a{2}/X/"
      Then the output is "aa X"

    Scenario: in an address
      Given the input
        """
        a
        ab
        (a|b)+
        """
      When sed -n runs the script "/(a|b)+/p"
      Then the output is "(a|b)+"

    @id:a-plain-parenthesis-or-vertical-line-can-be-repeated
    Scenario: doubled parentheses and vertical lines
      Given the input "ab a((||b"
      When sed runs the script "s/a((||b/X/"
      Then the output is "ab X"

    @id:a-plain-parenthesis-or-vertical-line-makes-no-anchor
    Scenario: parentheses that do not pair
      Given the input "a b a)|(b"
      When sed runs the script "s/a)|(b/X/"
      Then the output is "a b X"

  @clause:bre.ordinary @required @posix-2017 @posix-2024
  Rule: An ordinary character matches itself and nothing else
    Source: POSIX, XBD 9.3.2, paragraph 1
    Source: POSIX 2017, XBD 9.3.1, paragraph 1
    Source: POSIX 2024, XBD 9.3.1, paragraph 2
    Source: POSIX, XBD 9.5.1, paragraph 10
    Source: POSIX, XBD 9.5.1, paragraph 7

    Scenario: case counts
      Given the input "sed SED Sed"
      When sed runs the script "s/Sed/X/"
      Then the output is "sed SED X"

    Scenario: case counts in an address
      Given the input
        """
        Q
        q
        """
      When sed -n runs the script "/q/p"
      Then the output is "q"

    Scenario: punctuation that is not special
      Given the input
        """
        (!#%&',-:;<=>@]_`{}~")
        """
      When sed runs the script
        """
        s/!#%&',-:;<=>@]_`{}~"/X/
        """
      Then the output is "(X)"

    Scenario: what would end a command elsewhere is ordinary in an address
      Given the input
        """
        a
        a;b}#c,d!
        """
      When sed -n runs the script "/a;b}#c,d!/p"
      Then the output is "a;b}#c,d!"

    Scenario: blanks count, at the edges too
      Given the input
        """
        - a«TAB»b -
        -a«TAB»b-
        - a b -
        """
      When sed runs the script "s/ a«TAB»b /X/"
      Then the output is
        """
        -X-
        -a«TAB»b-
        - a b -
        """

    Scenario: digits and a comma
      Given the input "aa a1,2"
      When sed runs the script "s/a1,2/X/"
      Then the output is "aa X"

    Scenario: control characters and bytes above 127
      Given the input
        """
        a«x01»«CR»«DEL»«x80»«xFF»b
        a«x01»«CR»«DEL»«x80»«DEL»b
        """
      When sed runs the script "s/«x01»«CR»«DEL»«x80»«xFF»/X/"
      Then the output is
        """
        aXb
        a«x01»«CR»«DEL»«x80»«DEL»b
        """

    Scenario: multibyte characters
      Given a UTF-8 locale
      And the input
        """
        aé€𝄞b
        aè€𝄞b
        """
      When sed runs the script "s/é€𝄞/X/"
      Then the output is
        """
        aXb
        aè€𝄞b
        """

  @clause:bre.no-other-operators @required @posix-2017 @posix-2024
  Rule: An ordinary character of a BRE is ordinary wherever it stands
    Source: POSIX, XBD 9.3.2, paragraph 1
    Source: POSIX, XBD 9.3.3, paragraph 1

    A sed that translates its REs for a library must escape every operator of that library that POSIX does not have.

    Scenario Outline: <case>
      Given the input "<input>"
      When sed runs the script "s/<regex>/X/"
      Then the output is "<result>"

      Examples:
        | case                                        | regex     | input     | result |
        | a flag in plain parentheses                 | (?i)a     | A a (?i)a | A a X  |
        | a flag in a group                           | \(?i\)a   | A a ?ia   | A a X  |
        | a group that looks uncounted                | \(?:a\)\1 | aa ?:a?:a | aa X   |
        | a group that looks ahead                    | a\(?=b\)  | ab a?=b   | ab X   |
        | a question mark after a star                | ab*?      | abb abb?  | abb X  |
        | a plus sign after a star                    | ab*+      | abb abb+  | abb X  |
        | a question mark after an interval           | a\{2\}?   | aa aa?    | aa X   |
        | a plus sign after an interval               | a\{1,2\}+ | aa aa+    | aa X   |
        | a question mark after a group               | \(a\)?    | a a?      | a X    |
        | braces after a group                        | \(a\){2}  | aa a{2}   | aa X   |
        | a plus sign after a list                    | [a]+      | aa a+     | aa X   |
        | a plus sign after an escaped period         | \.+       | .. .+     | .. X   |
        | a plus sign after a back-reference          | \(a\)\1+  | aaa aa+   | aaa X  |
        | a plus sign first                           | +a        | a +a      | a X    |
        | a question mark after the anchor            | ^?a       | ?a        | X      |
        | an interval after a plus sign               | a+\{2\}   | aa a++    | aa X   |
        | a star after a question mark                | a?*b      | a??b      | X      |
        | an interval after a closing brace           | {a}\{2\}  | {a} {a}}  | {a} X  |
        | braces with no first number                 | a{,2}     | aa a{,2}  | aa X   |
        | a closing parenthesis before an opening one | )a(       | a )a(     | a X    |
        | an opening brace last                       | a{        | a a{      | a X    |
        | angle brackets                              | <a>       | a <a>     | a X    |
        | a percent sign and a hyphen                 | %da-b     | 1b %da-b  | 1b X   |
        | a blank and a hash                          | a #b      | a a #b    | a X    |
        | an at sign and a dollar before names        | @a$b      | ab @a$b   | ab X   |

    Scenario: a vertical line in a group
      Given the input "a a|b"
      When sed runs the script "s/\(a|b\)/X/"
      Then the output is "a X"

    Scenario: a vertical line first and last
      Given the input "a |a|"
      When sed runs the script "s/|a|/X/"
      Then the output is "a X"

    Scenario: letters after an escaped backslash
      Given the input "1 \d\b\w\t"
      When sed runs the script "s/\\d\\b\\w\\t/X/"
      Then the output is "1 X"

    Scenario: signs after an escaped backslash
      Given the input "a a\+\?\|\{2\}"
      When sed runs the script "s/a\\+\\?\\|\\{2\\}/X/"
      Then the output is "a X"

    Scenario: a group after an escaped backslash
      Given the input "\a\a\"
      When sed runs the script "s/\\\(a\\\)\1/X/"
      Then the output is "X"

    Scenario: a quotation after an escaped backslash
      Given the input ". \Qa\E"
      When sed runs the script "s/\\Q.\\E/X/"
      Then the output is ". X"

    Scenario: in an address
      Given the input "aa«LF»?:aa?+"
      When sed -n runs the script "/\(?:a*?\)+/p"
      Then the output is "?:aa?+"
