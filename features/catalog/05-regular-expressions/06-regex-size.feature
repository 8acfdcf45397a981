Feature: The size of an RE
  A sed must accept an RE of 256 bytes. Most accept longer ones.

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

  @clause:regex.full-size @required @posix-2017 @posix-2024
  Rule: A RE of up to 256 bytes works whatever it is made of, and however long its match
    Source: POSIX, XBD 9.2, paragraph 6
    Source: POSIX, XBD 9.3.6, paragraph 6
    Source: POSIX, XBD limits.h RE_DUP_MAX, paragraph 1

    RE_DUP_MAX bounds each count, at 255 or more. It does not bound their product.

    Scenario Outline: <case>
      Given the input "<input>"
      When sed runs the script "s/<regex>/X/"
      Then the output is "<result>"

      Examples:
        | case                                | regex                     | input             | result |
        | 256 periods                         | «256*.»                   | «257*a»           | Xa     |
        | 256 plus signs                      | «256*+»                   | «257*+»           | X+     |
        | 64 starred letters                  | «64*a*b-»                 | «64*aab-»         | X      |
        | 42 intervals                        | «42*a\{2\}»               | «85*a»            | Xa     |
        | a list of 84 ranges                 | [«83*a-c»x-z]             | -y                | -X     |
        | a list of 28 classes                | [«27*[:digit:]»[:upper:]] | aB                | aX     |
        | 100 back-references                 | \(a\)«100*\1»             | «102*a»           | Xa     |
        | a list 255 times                    | [ab]\{255\}               | «128*ab»          | Xb     |
        | a group 255 times                   | \(ab\)\{255\}             | «256*ab»          | Xab    |
        | counts that multiply to 1,200       | ^\(a\{40\}\)\{30\}        | «1201*a»          | Xa     |
        | a copy of a thousand bytes          | ^\([ab]*\)-\1             | «999*a»b-«999*a»b | X      |
        | a group repeated two thousand times | ^\([ab]\)*c               | «2000*a»c         | X      |

    @only:posix-2024
    Scenario: a choice of 100
      Given the input "-z"
      When sed -E runs the script "s/«99*a|»z/X/"
      Then the output is "-X"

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

  @clause:size.regex @customary @posix-2017 @posix-2024
  Rule: A RE may be longer than 256 bytes, and a count above 255
    Source: POSIX, XBD 9.2, paragraph 6
    Source: POSIX, XBD 9.3.6, paragraph 6
    Source: POSIX, XBD limits.h RE_DUP_MAX, paragraph 1

    A sed may stop at the limits that the text names, and may document others. Real scripts exceed them, so this is a
    custom, at a size that GNU sed, BusyBox and toybox manage.

    Scenario: two thousand characters
      Given the input "«1999*a»b«LF»«1999*a»c"
      When sed runs the script "s/^«1999*a»b/X/"
      Then the output is "X«LF»«1999*a»c"

    Scenario: two thousand characters in an address
      Given the input "«1999*a»c«LF»«1999*a»b"
      When sed -n runs the script "/^«1999*a»b/="
      Then the output is "2"

    Scenario: a list of a thousand members
      Given the input "-z"
      When sed runs the script "s/[«999*a»z]/X/"
      Then the output is "-X"

    Scenario: 130 groups
      Given the input "«129*a»b"
      When sed runs the script "s/«129*\(a\)»\(b\)/[\9]/"
      Then the output is "[a]"

    Scenario: a count of 1,100
      Given the input "«1101*a»"
      When sed runs the script "s/^a\{1100\}/X/"
      Then the output is "Xa"

    Scenario: at most 300
      Given the input "«301*a»"
      When sed runs the script "s/^a\{1,300\}/X/"
      Then the output is "Xa"

    Scenario Outline: a count of <count> does not wrap round
      Given the input "aa"
      When sed runs the script "s/a\{<count>\}/X/"
      Then one outcome is "matches nothing"
      And the output is "aa"
      But another outcome is "refused"
      And sed fails with a diagnostic

      Examples:
        | count      |
        | 65537      |
        | 4294967297 |

    Scenario: five thousand characters
      Given the input "«4999*a»b"
      When sed runs the script "s/^«4999*a»b/X/"
      Then the output is "X"
