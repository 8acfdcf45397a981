Feature: Alternation in a BRE
  With a backslash, a BRE has the alternation of an ERE.

  @clause:gnu.bre-operators.alternation @required @gnu
  Rule: \| matches what the RE on either side of it matches
    Source: GNU, 5.2, paragraph 3
    Source: GNU, 5.3 \|, paragraph 1
    Source: GNU, 5.3 sequence, paragraph 1
    Source: GNU, 10 backslashes, paragraph 1
    Source: GNU, 10 backslashes, paragraph 2

    Scenario: it binds more loosely than a sequence
      Given the input "ab cd acd"
      When sed runs the script "s/ab\|cd/X/g"
      Then the output is "X X aX"

    Scenario: three choices
      Given the input "cbad"
      When sed runs the script "s/a\|b\|c/X/g"
      Then the output is "XXXd"

    Scenario: a group bounds it
      Given the input "abd acd ab"
      When sed runs the script "s/a\(b\|c\)d/[\1]/g"
      Then the output is "[b] [c] ab"

    Scenario: the match that starts first wins
      Given the input "ab"
      When sed runs the script "s/b\|a/X/"
      Then the output is "Xb"

    Scenario: a later choice is tried when the rest fails
      Given the input "abc"
      When sed runs the script "s/\(a\|ab\)c/X/"
      Then the output is "X"

    Scenario: each round of a repeated group chooses anew
      Given the input "abbac"
      When sed runs the script "s/\(a\|b\)*/X/"
      Then the output is "Xc"

    Scenario: a group in the other choice is empty
      Given the input "ab"
      When sed runs the script "s/\(a\)\|\(b\)/[\1,\2]/g"
      Then the output is "[a,][,b]"

    Scenario: in an address
      Given the input
        """
        b
        c
        """
      When sed -n runs the script "/a\|b/p"
      Then the output is "b"

    Scenario: a back-reference matches the choice that was taken
      Given the input "ab bb"
      When sed runs the script "s/\(a\|b\)\1/X/g"
      Then the output is "ab X"

    Scenario: an asterisk that starts a choice is a character
      Given the input "a*a"
      When sed runs the script "s/q\|*a/X/"
      Then the output is "aX"

    Scenario: a first choice that is also the longest wins
      Given the input "ab"
      When sed runs the script "s/ab\|a/X/"
      Then the output is "X"

    Scenario: inside a group inside a choice
      Given the input "ab ace f ac e"
      When sed runs the script "s/a\(b\|c\(d\|e\)\)\|f/X/g"
      Then the output is "X X X ac e"

    Scenario: not in a list
      Given the input "a|b a b"
      When sed runs the script "s/a[\|]b/X/g"
      Then the output is "X a b"

    Scenario: not after an escaped backslash
      Given the input "b a\|b"
      When sed runs the script "s/a\\|b/X/"
      Then the output is "b X"

    Scenario: a back-reference to a group that took no part does not match
      Given the input "b- b-a a-a"
      When sed runs the script "s/\(\(a\)\|b\)-\2/X/g"
      Then the output is "b- b-a X"

  @clause:gnu.bre-operators.anchors @required @gnu
  Rule: A circumflex or dollar sign is an anchor at the edge of a group or of a choice
    Source: GNU, 5.3 ^, paragraph 3
    Source: GNU, 5.3 $, paragraph 1

    Scenario: first in a group
      Given the input "aa^a"
      When sed runs the script "s/\(^a\)/X/g"
      Then the output is "Xa^a"

    Scenario: last in a group
      Given the input "a$aa"
      When sed runs the script "s/\(a$\)/X/g"
      Then the output is "a$aX"

    Scenario: first in a later choice
      Given the input "aa^a"
      When sed runs the script "s/q\|^a/X/g"
      Then the output is "Xa^a"

    Scenario: last in an earlier choice
      Given the input "a$aa"
      When sed runs the script "s/a$\|q/X/g"
      Then the output is "a$aX"

    Scenario: it anchors its own choice alone
      Given the input "aab"
      When sed runs the script "s/^a\|b/X/g"
      Then the output is "XaX"

    Scenario: as a whole choice in a group
      Given the input "a,ba,a"
      When sed runs the script "s/\(^\|,\)a\(,\|$\)/[\1\2]/g"
      Then the output is "[,]ba[,]"

    Scenario: last in the first choice of a group, and first in the next
      Given the input "bab$^ba"
      When sed runs the script "s/\(a$\|^b\)/X/g"
      Then the output is "Xab$^bX"

    Scenario: a dollar sign anchors its own choice alone
      Given the input "abb"
      When sed runs the script "s/a\|b$/X/g"
      Then the output is "XbX"

  @clause:gnu.departures.dollar-before-sign @open @gnu
  Rule: Whether a dollar sign before a plain parenthesis or vertical line is ordinary in a BRE is open
    Source: GNU, 5.3 $, paragraph 1

    POSIX or the manual asks for one thing and GNU sed 4.10 does another, so neither is judged.

    Scenario: before each of them
      Given the input "(^a$|^b$)"
      When sed runs the script "s/(^a$|^b$)/X/"
      Then one outcome is "ordinary, as the manual says"
      And the output is "X"
      But another outcome is "no match, as in GNU sed 4.10"
      And the output is "(^a$|^b$)"

  @clause:gnu.bre-operators.delimiter @required @gnu
  Rule: When the delimiter is a vertical line, an escaped one is that character
    Source: GNU, 10 backslashes, paragraph 4

    Scenario: with another delimiter it is the operator
      Given the input "x|y"
      When sed runs the script "s,x\|y,-,g"
      Then the output is "-|-"

    Scenario: in s
      Given the input "x y x|y"
      When sed runs the script "s|x\|y|-|g"
      Then the output is "x y -"

    Scenario: in an address
      Given the input "x«LF»x|y"
      When sed -n runs the script "\|x\|y|p"
      Then the output is "x|y"

  @clause:gnu.bre-operators.choice-order @open @gnu
  Rule: Whether the first choice that matches or the longest is taken is open
    Source: GNU, 5.3 \|, paragraph 1
    Source: GNU, 5.3, paragraph 2

    The entry for the operator says the first, and the note on matching after it says the longest.

    Scenario: the shorter comes first
      Given the input "ab"
      When sed runs the script "s/a\|ab/X/"
      Then one outcome is "the first"
      And the output is "Xb"
      But another outcome is "the longest, as in GNU sed 4.10"
      And the output is "X"
