cases:
  - id: xor-truth-table
    title: XOR and EXCLUSIVE-OR are true when just one of two conditions is
    rules: [operator/exclusive-or, complex-condition/logical-operators]
    data: |
      01 A PIC 9.
      01 B PIC 9.
    procedure: |
      PERFORM VARYING A FROM 0 BY 1 UNTIL A > 1
          PERFORM VARYING B FROM 0 BY 1 UNTIL B > 1
              IF A = 1 XOR B = 1 DISPLAY A B " XOR" END-IF
              IF A = 1 EXCLUSIVE-OR B = 1 DISPLAY A B " LONG" END-IF
          END-PERFORM
      END-PERFORM
    expect:
      stdout: |
        01 XOR
        01 LONG
        10 XOR
        10 LONG

  - id: xor-binds-after-and
    title: AND binds tighter than XOR
    rules: [complex-condition/precedence]
    since: 2023
    data: |
      01 N PIC 9 VALUE 1.
    procedure: |
      IF N = 1 XOR N = 1 AND N = 2
          DISPLAY "TRUE"
      ELSE
          DISPLAY "FALSE"
      END-IF
    expect:
      stdout: |
        TRUE

  - id: xor-binds-before-or
    title: XOR binds tighter than OR
    rules: [complex-condition/precedence]
    since: 2023
    data: |
      01 N PIC 9 VALUE 1.
    procedure: |
      IF N = 1 OR N = 1 XOR N = 1
          DISPLAY "TRUE"
      ELSE
          DISPLAY "FALSE"
      END-IF
    expect:
      stdout: |
        TRUE

  - id: xor-in-series
    title: Three true conditions joined by XOR are true, and NOT may follow XOR
    rules: [complex-condition/format-combined]
    since: 2023
    data: |
      01 N PIC 9 VALUE 1.
         88 ONE VALUE 1.
    procedure: |
      IF ONE XOR ONE XOR ONE DISPLAY "ODD" END-IF
      IF ONE XOR NOT ONE DISPLAY "EITHER" END-IF
    expect:
      stdout: |
        ODD
        EITHER

  - id: xor-in-an-abbreviation
    title: XOR may join abbreviated relations
    rules: [abbreviated-relation/format]
    since: 2023
    data: |
      01 N PIC 9.
    procedure: |
      PERFORM VARYING N FROM 1 BY 1 UNTIL N > 5
          IF N > 1 XOR 3 DISPLAY N END-IF
      END-PERFORM
    expect:
      stdout: |
        2
        3

  - id: xor-in-a-directive
    title: XOR may join the conditions of a directive
    rules: [constant-condition/complex-evaluation]
    since: 2023
    procedure: |
      >>IF 1 = 1 XOR 2 = 2
      DISPLAY "BOTH"
      >>END-IF
      >>IF 1 = 1 XOR 2 = 2 AND 3 = 4
      DISPLAY "ONE"
      >>END-IF
    expect:
      stdout: |
        ONE

  - id: xor-is-new-in-2023
    title: XOR is no operator before 2023
    rules: [complex-condition/format-combined]
    data: |
      01 N PIC 9 VALUE 1.
    procedure: |
      IF N = 1 XOR N = 2 CONTINUE END-IF
    expect:
      violation: { text: 'XOR', repair: 'OR' }
    changed:
      2023: { accepted: true }
