Feature: The asterisk in a BRE
  An asterisk repeats the one item before it: a character, a period, a bracket expression, a group or a back-reference.

  @clause:bre.star @required @posix-2017 @posix-2024
  Rule: An asterisk matches zero or more of the item before it
    Source: POSIX, XBD 9.3.6, paragraph 5
    Source: POSIX, XBD 9.3.3, paragraph 3

    Scenario: none, one or many
      Given the input
        """
        ac
        abc
        abbbbc
        abxc
        ab*c
        """
      When sed runs the script "s/ab*c/<&>/"
      Then the output is
        """
        <ac>
        <abc>
        <abbbbc>
        abxc
        ab*c
        """

    Scenario: a list may match a different member each time
      Given the input "-abbac"
      When sed runs the script "s/-[ab]*/<&>/"
      Then the output is "<-abba>c"

    Scenario: a group
      Given the input
        """
        -ababa
        -b
        """
      When sed runs the script "s/-\(ab\)*/<&>/"
      Then the output is
        """
        <-abab>a
        <->b
        """

    Scenario: it gives back what the rest needs
      Given the input
        """
        ooook
        ook
        ok
        """
      When sed runs the script "s/o*ook/<&>/"
      Then the output is
        """
        <ooook>
        <ook>
        ok
        """

    Scenario: a group gives back whole rounds
      Given the input
        """
        abababc
        abc
        """
      When sed runs the script "s/\(ab\)*abc/<&>/"
      Then the output is
        """
        <abababc>
        <abc>
        """

    Scenario: a star inside a starred group
      Given the input
        """
        -abbaab-
        -ba-
        """
      When sed runs the script "s/-\(ab*\)*-/<&>/"
      Then the output is
        """
        <-abbaab->
        -ba-
        """

    Scenario: more than 255 times
      Given the input "a«2000*b»c"
      When sed runs the script "s/ab*c/X/"
      Then the output is "X"

    Scenario: a multibyte character is repeated whole
      Given a UTF-8 locale
      And the input
        """
        aéééb
        ab
        aè
        """
      When sed runs the script "s/aé*/<&>/"
      Then the output is
        """
        <aééé>b
        <a>b
        <a>è
        """

    Scenario: in the POSIX locale only the last byte is repeated
      Given the input
        """
        éé
        «xC3»«xA9»«xA9»
        """
      When sed runs the script "s/é*/X/"
      Then the output is
        """
        Xé
        X
        """

    Scenario: a group gives back part of a round
      Given the input "-abbabbc"
      When sed runs the script "s/-\(ab*\)*bc/X/"
      Then the output is "X"

    Scenario: a group more than 255 times
      Given the input "-«300*ab»-"
      When sed runs the script "s/-\(ab\)*-/X/"
      Then the output is "X"

    Scenario: a character of four bytes is repeated whole
      Given a UTF-8 locale
      And the input "a𝄞𝄞b"
      When sed runs the script "s/a𝄞*b/X/"
      Then the output is "X"

    Scenario: a plain parenthesis or vertical line
      Given the input "ab«LF»a((||b«LF»a(*|*b"
      When sed runs the script "s/a(*|*b/X/"
      Then the output is "X«LF»X«LF»a(*|*b"

  @clause:bre.null-repetition @required @posix-2017 @posix-2024
  Rule: A repeated group matches the empty string only when nothing else will do
    Source: POSIX, XBD 9.3.6, paragraph 9

    Scenario: no empty round follows one that matched text
      Given the input
        """
        ook
        k
        """
      When sed runs the script "s/\(o*\)*k/[\1]/"
      Then the output is
        """
        [oo]
        []
        """

    Scenario: nor does one under an interval
      Given the input "ook"
      When sed runs the script "s/\(o*\)\{1,3\}k/[\1]/"
      Then the output is "[oo]"

    Scenario: empty rounds make up the least count
      Given the input
        """
        -k
        -ok
        """
      When sed runs the script "s/-\(o*\)\{3\}k/<&>/"
      Then the output is
        """
        <-k>
        <-ok>
        """

    Scenario: a group that may be empty still repeats
      Given the input
        """
        babc
        ab
        """
      When sed runs the script "s/\(a*b*\)*c/<&>/"
      Then the output is
        """
        <babc>
        ab
        """

    Scenario: an interval with no upper bound ends though its rounds are empty
      Given the input
        """
        -k
        -ook
        """
      When sed runs the script "s/-\(o*\)\{2,\}k/X/"
      Then the output is
        """
        X
        X
        """

    Scenario: the empty round that makes up the least count is the last
      Given the input "ok"
      When sed runs the script "s/\(o*\)\{2,\}k/[\1]/"
      Then the output is "[]"

    @id:after-a-back-reference-at-the-end-of-the-line
    Scenario: inside another group, at the end of the line
      Given the input "b"
      When sed runs the script "s/b\(\(a*\)*\)/<\1>/"
      Then the output is "<>"

  @clause:bre.adjacent-repeats @open @posix-2017 @posix-2024
  Rule: Two repetition operators in a row are undefined
    Source: POSIX, XBD 9.3.6, paragraph 8

    Scenario: two asterisks
      Given the input "koo*"
      When sed runs the script "s/ko**/X/"
      Then one outcome is "the repetition is repeated"
      And the output is "X*"
      But another outcome is "the second is a character"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: two intervals
      Given the input "ooooooo"
      When sed runs the script "s/o\{2\}\{3\}/X/"
      Then one outcome is "the repetition is repeated"
      And the output is "Xo"
      But another outcome is "matches nothing"
      And the output is "ooooooo"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:bre.precedence @required @posix-2017 @posix-2024
  Rule: Escapes, lists and groups bind tighter than repetition, and repetition tighter than sequence
    Source: POSIX, XBD 9.3.7, paragraph 1
    Source: POSIX, XBD 9.3.7, paragraph 2

    Scenario: an asterisk takes only the last character
      Given the input
        """
        abbab
        xa
        """
      When sed runs the script "s/ab*/<&>/"
      Then the output is
        """
        <abb>ab
        x<a>
        """

    Scenario: an interval takes only the last character
      Given the input "abab abb"
      When sed runs the script "s/ab\{2\}/<&>/"
      Then the output is "abab <abb>"

    Scenario: an escaped character is repeated as one item
      Given the input
        """
        a..**\\b
        ab
        axb
        """
      When sed runs the script "s/a\.*\**\\*b/<&>/"
      Then the output is
        """
        <a..**\\b>
        <ab>
        axb
        """

    Scenario: an anchor holds the whole sequence
      Given the input
        """
        aab
        b
        cab
        """
      When sed runs the script "s/^a*b/<&>/"
      Then the output is
        """
        <aab>
        <b>
        cab
        """
