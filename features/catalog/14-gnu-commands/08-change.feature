Feature: c on a negated range
  POSIX leaves this open.

  @clause:gnu.core.change-negated @customary @gnu
  Rule: c writes its text for each line outside a negated range
    Source: GNU, 3.5 c\, paragraph 1
    Source: GNU, 4.1, paragraph 5

    Scenario: two lines after it
      Given the input
        """
        a
        b
        c
        d
        """
      When sed runs the script
        """
        1,2!c\
        T
        """
      Then the output is
        """
        a
        b
        T
        T
        """
