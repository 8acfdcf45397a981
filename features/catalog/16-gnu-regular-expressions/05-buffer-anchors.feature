Feature: Anchors for the whole pattern space
  A backslash before a backquote or a quote mark matches at one end of the pattern space, whatever the flags.

  @clause:gnu.buffer-anchors.basic @required @gnu
  Rule: \` matches only at the start of the pattern space, and \' only at its end
    Source: GNU, 5.6, paragraph 1
    Source: GNU, 5.6, paragraph 2
    Source: GNU, 5.6 \`, paragraph 1
    Source: GNU, 5.6 \', paragraph 1
    Source: GNU, 10 backslashes, paragraph 1
    Source: GNU, 10 backslashes, paragraph 2

    Scenario: the start
      Given the input "aa`a"
      When sed runs the script "s/\`a/X/g"
      Then the output is "Xa`a"

    Scenario: the end
      Given the input "a'aa"
      When sed runs the script "s/a\'/X/g"
      Then the output is "a'aX"

    Scenario: not beside a newline
      Given the input
        """
        ab
        cd
        """
      When sed runs the script "N;s/\`./X/g;s/.\'/Y/g"
      Then the output is
        """
        Xb
        cY
        """

    Scenario: in an address
      Given the input
        """
        ba
        a
        ab
        """
      When sed -n runs the script "/\`a\'/p"
      Then the output is "a"

    Scenario: in an ERE
      Given the input "aaa"
      When sed -E runs the script "s/\`a|a\'/X/g"
      Then the output is "XaX"

    Scenario: not before a newline that comes last
      Given the input "a"
      When sed runs the script "G;s/a\'/X/"
      Then the output is
        """
        a
        «EMPTY»
        """

    Scenario: alone, each matches once
      Given the input "a«LF»b"
      When sed runs the script "N;s/\`/</g;s/\'/>/g"
      Then the output is "<a«LF»b>"

    Scenario: an empty pattern space
      Given the input ""
      When sed runs the script "s/\`\'/X/"
      Then the output is "X"

    Scenario: in the middle of an RE they are still anchors
      Given the input "a`b a'b ab"
      When sed runs the script "s/a\`b/X/;s/a\'b/Y/"
      Then the output is "a`b a'b ab"

  @clause:gnu.buffer-anchors.multiline @required @gnu
  Rule: M does not change them
    Source: GNU, 3.3 M, paragraph 1
    Source: GNU, 4.3 M, paragraph 1
    Source: GNU, 5.6 \`, paragraph 1
    Source: GNU, 5.6 \`, paragraph 2
    Source: GNU, 5.6 \', paragraph 1

    Scenario: the start
      Given the input
        """
        a
        a
        """
      When sed runs the script "N;s/\`a/X/Mg"
      Then the output is
        """
        X
        a
        """

    Scenario: the end
      Given the input
        """
        a
        a
        """
      When sed runs the script "N;s/a\'/X/Mg"
      Then the output is
        """
        a
        X
        """

    Scenario: beside an anchor for a line
      Given the input
        """
        a
        a
        """
      When sed runs the script "N;s/\`a$/X/M"
      Then the output is
        """
        X
        a
        """

    Scenario: alone, each matches once
      Given the input "a«LF»b"
      When sed runs the script "N;s/\`/</Mg;s/\'/>/Mg"
      Then the output is "<a«LF»b>"

    Scenario: in an ERE
      Given the input "a«LF»a«LF»a"
      When sed -E runs the script "N;N;s/\`a|a\'/X/Mg"
      Then the output is "X«LF»a«LF»X"

  @clause:gnu.buffer-anchors.multiline-address @open @gnu
  Rule: Whether they match beside a newline in an address with M is open
    Source: GNU, 4.3 M, paragraph 1

    Scenario: the start
      Given the input
        """
        a
        b
        """
      When sed -n runs the script "N;/\`b/M="
      Then one outcome is "they do not, as the manual says"
      And the output is empty
      But another outcome is "they do, as in GNU sed 4.10"
      And the output is "2"

    Scenario: the end
      Given the input
        """
        a
        b
        """
      When sed -n runs the script "N;/a\'/M="
      Then one outcome is "they do not, as the manual says"
      And the output is empty
      But another outcome is "they do, as in GNU sed 4.10"
      And the output is "2"
