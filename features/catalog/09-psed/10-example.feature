Feature: A whole psed script
  The page's example pulls the messages out of a program's source. This one does a job of the same kind, and rests on
  the same features working together.

  @clause:psed.example.extract-messages @required @psed
  Rule: A script that picks out lines, rewrites them and prints only those runs as a whole
    Source: psed, EXAMPLE, paragraph 1

    The first line is a comment that starts with #n, so it turns off automatic printing. A dollar sign that is not last
    in its BRE is a plain character.

    Scenario: the error messages of a shell script become a list
      Given the file list.sed
        """
        #nothing is printed unless it is a message
        s/^[^#]*fail  *'\([^']*\)'.*/\1/
        t found
        b
        :found
        s/${[[:alpha:]_]\{1,\}}/<name>/g
        s/$[[:digit:]]/<argument>/g
        s/\\t/ /g
        s/.*/* &./
        p
        """
      And the file backup.sh
        """
        # fail 'only a comment'
        test -d "$1" || fail 'no folder $1 under ${BACKUP_ROOT}'
        echo copying
        cp "$1" "$2" || fail  'cannot copy\t$1\tto $2' 3
        """
      When sed runs with -f list.sed backup.sh
      Then the output is
        """
        * no folder <argument> under <name>.
        * cannot copy <argument> to <argument>.
        """
