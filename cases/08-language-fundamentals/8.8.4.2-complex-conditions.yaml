cases:
  - id: logical-operators
    title: AND, OR and NOT have their truth tables
    rules: [complex-condition/logical-operators, complex-condition/format-combined]
    data: |
      01 A PIC 9.
      01 B PIC 9.
    procedure: |
      PERFORM VARYING A FROM 0 BY 1 UNTIL A > 1
          PERFORM VARYING B FROM 0 BY 1 UNTIL B > 1
              IF A = 1 AND B = 1 DISPLAY A B " AND" END-IF
              IF A = 1 OR B = 1 DISPLAY A B " OR" END-IF
              IF NOT (A = 1 OR B = 1) DISPLAY A B " NOR" END-IF
          END-PERFORM
      END-PERFORM
    expect:
      stdout: |
        00 NOR
        01 OR
        10 OR
        11 AND
        11 OR

  - id: logical-not-twice
    title: NOT cannot follow NOT without a parenthesis
    rules: [complex-condition/format-negated, abbreviated-relation/no-double-not]
    data: |
      01 A PIC 9 VALUE 1.
    procedure: |
      IF NOT NOT (A = 1) DISPLAY "YES" END-IF
    expect:
      violation: { text: NOT NOT (A = 1), repair: NOT (NOT (A = 1)) }

  - id: logical-and-binds-before-or
    title: AND binds before OR, unless parentheses say otherwise
    rules: [complex-condition/precedence]
    data: |
      01 A PIC 9 VALUE 1.
    procedure: |
      IF A = 1 OR A = 2 AND A = 3 DISPLAY "BARE" END-IF
      IF (A = 1 OR A = 2) AND A = 3 DISPLAY "GROUPED" END-IF
    expect:
      stdout: |
        BARE

  - id: logical-not-binds-before-and
    title: NOT applies only to the condition after it
    rules: [complex-condition/precedence]
    data: |
      01 A PIC 9 VALUE 1.
    procedure: |
      IF NOT A = 1 AND A = 2 DISPLAY "BARE" END-IF
      IF NOT (A = 1 AND A = 2) DISPLAY "GROUPED" END-IF
    expect:
      stdout: |
        GROUPED

  - id: abbreviation-omits-the-subject
    title: A later relation may leave out its subject
    rules: [abbreviated-relation/omitted-subject]
    data: |
      01 N PIC 9.
    procedure: |
      PERFORM VARYING N FROM 1 BY 1 UNTIL N > 6
          IF N > 1 AND < 4 OR = 6 DISPLAY N END-IF
      END-PERFORM
    expect:
      stdout: |
        2
        3
        6

  - id: abbreviation-omits-subject-and-operator
    title: An object alone takes the last stated subject and operator
    rules: [abbreviated-relation/omitted-operator, abbreviated-relation/implied-parts]
    data: |
      01 N PIC 9.
      01 OTHER-ONE PIC 9 VALUE 0.
    procedure: |
      PERFORM VARYING N FROM 1 BY 1 UNTIL N > 6
          IF OTHER-ONE = 9 OR N > 5 OR = 1 OR 3 DISPLAY N END-IF
      END-PERFORM
    expect:
      stdout: |
        1
        3
        6

  - id: abbreviation-does-not-enter-parentheses
    title: A relation inside parentheses cannot take its subject from outside them
    rules: [abbreviated-relation/format]
    data: |
      01 N PIC 9 VALUE 1.
    procedure: |
      IF N > 0 AND (< 2 OR > 3) DISPLAY "YES" END-IF
    expect:
      violation: { text: (< 2, repair: (N < 2 }

  - id: abbreviation-does-not-leave-parentheses
    title: A relation after parentheses cannot take its subject from inside them
    rules: [abbreviated-relation/format]
    data: |
      01 N PIC 9 VALUE 1.
    procedure: |
      IF (N = 1 OR 2) AND < 3 DISPLAY "YES" END-IF
    expect:
      violation: { text: AND < 3, repair: AND N < 3 }

  - id: abbreviation-with-a-parenthesized-object
    title: An object that stands alone may be an arithmetic expression in parentheses
    rules: [abbreviated-relation/format]
    data: |
      01 N PIC 9 VALUE 3.
      01 TWO PIC 9 VALUE 2.
    procedure: |
      IF N = 1 OR (TWO + 1) DISPLAY "YES" END-IF
    expect:
      stdout: |
        YES

  - id: abbreviation-ends-at-a-simple-condition
    title: After a class condition there is no subject to imply
    rules: [abbreviated-relation/implied-parts, simple-condition/kinds]
    data: |
      01 N PIC 9 VALUE 1.
      01 LETTER PIC X VALUE "A".
    procedure: |
      IF N = 1 OR LETTER IS NUMERIC OR 2 DISPLAY "YES" END-IF
    expect:
      violation: { text: OR 2, repair: OR N = 2 }

  - id: abbreviation-of-a-boolean-relation
    title: A boolean relation cannot be abbreviated
    rules: [abbreviated-relation/not-boolean]
    data: |
      01 BITS PIC 11 VALUE B"01".
    procedure: |
      IF BITS = B"00" OR = B"01" DISPLAY "YES" END-IF
    expect:
      violation: { text: OR =, repair: OR BITS = }

  - id: abbreviation-must-expand-to-a-condition
    title: NOT cannot stand before OR in an abbreviation
    rules: [abbreviated-relation/valid-expansion, complex-condition/format-negated, complex-condition/format-combined]
    data: |
      01 N PIC 9 VALUE 1.
    procedure: |
      IF N = 1 AND NOT OR 2 DISPLAY "YES" END-IF
    expect:
      violation: { text: AND NOT OR 2, repair: AND NOT 3 OR 2 }

  - id: abbreviation-with-not-twice
    title: NOT cannot stand before an operator with NOT
    rules: [abbreviated-relation/no-double-not, complex-condition/format-negated]
    data: |
      01 N PIC 9 VALUE 1.
    procedure: |
      IF N = 1 AND NOT IS NOT > 2 DISPLAY "YES" END-IF
    expect:
      violation: { text: NOT IS NOT, repair: IS NOT }

  - id: abbreviation-not-before-an-extended-operator
    title: NOT before an extended operator is logical, and is not carried on
    rules: [abbreviated-relation/meaning-of-not, abbreviated-relation/not-before-extended, relational-operator/format]
    data: |
      01 N PIC 9.
    procedure: |
      PERFORM VARYING N FROM 1 BY 1 UNTIL N > 6
          IF N > 1 AND NOT >= 3 OR 6 DISPLAY N END-IF
      END-PERFORM
    expect:
      stdout: |
        2
        6
    changed:
      2014: { violation: { text: NOT >= 3, repair: NOT > 2 } }

  - id: abbreviation-not-before-a-simple-operator
    title: NOT before a simple operator is part of it, and is carried on
    rules: [abbreviated-relation/not-before-simple]
    data: |
      01 N PIC 9.
    procedure: |
      PERFORM VARYING N FROM 1 BY 1 UNTIL N > 4
          IF N > 1 AND NOT = 2 AND 3 DISPLAY N END-IF
      END-PERFORM
    expect:
      stdout: |
        4

  - id: abbreviation-not-before-an-object
    title: NOT before an object is logical, and is not carried on
    rules: [abbreviated-relation/not-before-object]
    data: |
      01 N PIC 9.
    procedure: |
      PERFORM VARYING N FROM 1 BY 1 UNTIL N > 6
          IF N > 1 AND NOT 2 OR 5 DISPLAY N END-IF
      END-PERFORM
    expect:
      stdout: |
        2
        6

  - id: evaluation-stops-once-the-result-is-known
    title: A condition that cannot change the result is not evaluated
    rules: [complex-condition/short-circuit]
    directives: |
      >>TURN EC-BOUND-SUBSCRIPT CHECKING ON
    data: |
      01 LIST VALUE "ABC".
         05 CELL PIC X OCCURS 3.
      01 N PIC 9 VALUE 4.
    procedure: |
      IF N > 3 OR CELL (N) = "A" DISPLAY "OR" END-IF
      IF N < 4 AND CELL (N) = "A" DISPLAY "AND" END-IF
    expect:
      stdout: |
        OR

  - id: evaluation-of-an-expression-waits
    title: An expression in a condition that is not reached is not evaluated
    rules: [complex-condition/operands-on-demand]
    definitions: |
      IDENTIFICATION DIVISION.
      FUNCTION-ID. TRACE-IT.
      DATA DIVISION.
      LINKAGE SECTION.
      01 GIVEN PIC 9.
      01 ANSWER PIC 9.
      PROCEDURE DIVISION USING GIVEN RETURNING ANSWER.
          DISPLAY "EVALUATED"
          MOVE GIVEN TO ANSWER
          GOBACK.
      END FUNCTION TRACE-IT.
    repository: FUNCTION TRACE-IT
    data: |
      01 N PIC 9 VALUE 0.
    procedure: |
      IF N = 0 OR TRACE-IT (N) + 1 = 1 DISPLAY "FIRST" END-IF
      IF N = 1 OR TRACE-IT (N) + 1 = 1 DISPLAY "SECOND" END-IF
    expect:
      stdout: |
        FIRST
        EVALUATED
        SECOND

  - id: not-before-a-negative-class-condition
    title: NOT may negate a class condition that has a NOT of its own
    rules: [complex-condition/format-negated]
    data: |
      01 SUBJECT PIC X VALUE "A".
    procedure: |
      IF NOT SUBJECT IS NOT ALPHABETIC
          DISPLAY "TRUE"
      ELSE
          DISPLAY "FALSE"
      END-IF
    expect:
      stdout: |
        TRUE

  - id: and-not-before-a-negative-relation
    title: AND NOT may precede a relation whose operator has NOT
    rules: [complex-condition/precedence, complex-condition/format-negated]
    data: |
      01 A PIC 9 VALUE 1.
      01 B PIC 9 VALUE 2.
      01 C PIC 9 VALUE 1.
    procedure: |
      IF A > 0 AND NOT B NOT > C
          DISPLAY "TRUE"
      ELSE
          DISPLAY "FALSE"
      END-IF
    expect:
      stdout: |
        TRUE

  - id: sign-condition-zero-before-and
    title: A ZERO sign condition may be followed by another condition
    rules: [complex-condition/format-combined, sign-condition/truth-value]
    data: |
      01 A PIC 9 VALUE 0.
      01 B PIC 9 VALUE 0.
    procedure: |
      IF A IS ZERO AND B = "0"
          DISPLAY "TRUE"
      ELSE
          DISPLAY "FALSE"
      END-IF
    expect:
      stdout: |
        TRUE
