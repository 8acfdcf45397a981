Feature: What counts as a character in a match
  An RE compares characters, and the locale says which bytes make one: a single byte in the POSIX locale, up to four
  in UTF-8.

  @clause:match.encoding @required @posix-2017 @posix-2024
  Rule: Characters are compared by their encoding, not by how they look
    Source: POSIX 2017, XBD 9.1, paragraph 4
    Source: POSIX 2024, XBD 9.1, paragraph 6

    Scenario: a letter with a combining accent is not the precomposed letter
      Given a UTF-8 locale
      And the input
        """
        café
        cafe«xCC»«x81»
        cafe
        """
      When sed runs the script "s/é/X/"
      Then the output is
        """
        cafX
        cafe«xCC»«x81»
        cafe
        """

    Scenario: the same letter in another encoding is other characters
      Given the input
        """
        caf«xE9»
        caf«xC3»«xA9»
        cafi
        """
      When sed runs the script "s/«xE9»/X/"
      Then the output is
        """
        cafX
        caf«xC3»«xA9»
        cafi
        """

  @clause:match.whole-characters @required @posix-2017 @posix-2024
  Rule: A match is made of whole characters, as the locale defines them
    Source: POSIX 2017, XBD 9.1, paragraph 3
    Source: POSIX 2024, XBD 9.1, paragraph 5
    Source: POSIX, sed ENVIRONMENT VARIABLES, paragraph 5

    Scenario: an empty match never falls inside a multibyte character
      Given a UTF-8 locale
      And the input "é«LF»a€"
      When sed runs the script "s/[^é€]*$/-/"
      Then the output is "é-«LF»a€-"

    Scenario: a repetition gives back a whole character
      Given a UTF-8 locale
      And the input
        """
        a€
        é𝄞
        """
      When sed runs the script "s/\(.*\)\(.\)/[\1][\2]/"
      Then the output is
        """
        [a][€]
        [é][𝄞]
        """

    Scenario: a search moves on by whole characters
      Given a UTF-8 locale
      And the input
        """
        éb
        éab
        """
      When sed runs the script "s/[^é]b/X/"
      Then the output is
        """
        éb
        éX
        """

    Scenario: in the POSIX locale a match may take part of a UTF-8 sequence
      Given the input "«xC3»«xA9»"
      When sed runs the script "s/«xA9»/X/"
      Then the output is "«xC3»X"

    Scenario: characters at the edges of each length of encoding
      Given a UTF-8 locale
      And the input "«xC2»«x80»«xDF»«xBA»«xE0»«xA0»«x80»«xED»«x9F»«xBB»«xEF»«xBF»«xBD»«xF0»«x90»«x80»«x80»«xF4»«x8F»«xBF»«xBD»"
      When sed runs the script "s/./X/g"
      Then the output is "XXXXXXX"

    Scenario: many short matches among characters of every length
      Given a UTF-8 locale
      And the input "«200*é»-é€𝄞b-é€-𝄞"
      When sed runs the script "s/é\([^-]*b\)\{0,1\}/X/g"
      Then the output is "«200*X»-X-X€-𝄞"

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
