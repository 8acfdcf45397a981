Feature: How QNX sed lists a line
  l uses hexadecimal where POSIX uses octal, and has an escape for the newline.

  @clause:qnx.list.named-escapes @required @qnx
  Rule: l has an escape for the backslash and a letter for seven control characters
    Source: QNX, function l, paragraph 1
    Source: QNX, function l, paragraph 2

    The page does not mention the $ that POSIX puts at the end. That is customary here.

    Scenario: those that a line can hold
      Given the input "«BEL»\«BS»«CR»«FF»«TAB»«VT»"
      When sed -n runs the script "l"
      Then one outcome is "with an end mark"
      And the unfolded output is "\a\\\b\r\f\t\v$"
      But another outcome is "without one"
      And the unfolded output is "\a\\\b\r\f\t\v"

    Scenario: an embedded newline
      Given the input
        """
        one
        two
        """
      When sed -n runs the script
        """
        N
        l
        """
      Then one outcome is "with an end mark"
      And the unfolded output is "one\ntwo$"
      But another outcome is "without one"
      And the unfolded output is "one\ntwo"

  @clause:qnx.list.hexadecimal @required @qnx
  Rule: l shows every other unprintable character as a backslash and two hexadecimal digits
    Source: QNX, function l, paragraph 1

    POSIX has three octal digits. The page does not give the case of the digits a to f.

    Scenario: values with no letter among their digits
      Given the input "x«x01»«x10»«x19»y"
      When sed -n runs the script "l"
      Then one outcome is "with an end mark"
      And the unfolded output is "x\01\10\19y$"
      But another outcome is "without one"
      And the unfolded output is "x\01\10\19y"

    Scenario: values with a letter
      Given the input "x«ESC»«DEL»y"
      When sed -n runs the script "l"
      Then one outcome is "in lower case"
      And the output contains "x\1b\7fy"
      But another outcome is "in upper case"
      And the output contains "x\1B\7Fy"

    Scenario: bytes above 127
      Given the input "x«x80»«x99»y"
      When sed -n runs the script "l"
      Then one outcome is "with an end mark"
      And the unfolded output is "x\80\99y$"
      But another outcome is "without one"
      And the unfolded output is "x\80\99y"
