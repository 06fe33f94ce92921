cases:
  - id: operators-arithmetic
    title: Each arithmetic operator has its meaning
    rules: [operator/arithmetic]
    data: |
      01 N PIC 9 VALUE 6.
      01 R PIC +99.
    procedure: |
      COMPUTE R = N + 2 DISPLAY R
      COMPUTE R = N - 2 DISPLAY R
      COMPUTE R = N * 2 DISPLAY R
      COMPUTE R = N / 2 DISPLAY R
      COMPUTE R = N ** 2 DISPLAY R
      COMPUTE R = + N DISPLAY R
      COMPUTE R = - N DISPLAY R
    expect:
      stdout: |
        +08
        +04
        +12
        +03
        +36
        +06
        -06

  - id: operator-unary-touches-a-parenthesis
    title: A unary operator needs no space next to a left parenthesis
    rules: [operator/arithmetic-spacing]
    data: |
      01 N PIC 9 VALUE 6.
      01 R PIC +99.
    procedure: |
      COMPUTE R = 2 * (- N) DISPLAY R
      COMPUTE R = -(N + 1) DISPLAY R
    expect:
      stdout: |
        -12
        -07

  - id: operators-boolean
    title: Each boolean operator has its meaning
    rules: [operator/boolean]
    data: |
      01 L PIC 1(4) VALUE B"0011".
      01 M PIC 1(4) VALUE B"0101".
      01 R PIC 1(4).
    procedure: |
      COMPUTE R = L B-AND M DISPLAY R
      COMPUTE R = L B-OR M DISPLAY R
      COMPUTE R = L B-XOR M DISPLAY R
      COMPUTE R = B-NOT L DISPLAY R
    expect:
      stdout: |
        0001
        0111
        0110
        1100

  - id: operator-concatenation-needs-spaces
    title: An ampersand cannot touch its literals
    rules: [operator/concatenation, separator/literal-delimiters]
    procedure: |
      DISPLAY "A"&"B"
    expect:
      violation: { text: '"A"&"B"', repair: '"A" & "B"' }

  - id: operator-extended-takes-no-not
    title: NOT cannot be part of GREATER THAN OR EQUAL
    rules: [relational-operator/format]
    data: |
      01 N PIC 9 VALUE 1.
    procedure: |
      IF N IS NOT >= 2 DISPLAY "LESS" END-IF
    expect:
      violation: { text: IS NOT >= 2, repair: IS NOT > 2 }

  - id: operators-negated-symbols
    title: NOT before a symbol means what it does before the words
    rules:
      - relational-operator/not-greater-symbol
      - relational-operator/not-less-symbol
      - relational-operator/not-equal-symbol
    data: |
      01 N PIC 9.
    procedure: |
      PERFORM VARYING N FROM 1 BY 1 UNTIL N > 3
          IF N NOT > 2 DISPLAY N " NOT GREATER" END-IF
          IF N IS NOT < 2 DISPLAY N " NOT LESS" END-IF
          IF N NOT = 2 DISPLAY N " NOT EQUAL" END-IF
      END-PERFORM
    expect:
      stdout: |
        1 NOT GREATER
        1 NOT EQUAL
        2 NOT GREATER
        2 NOT LESS
        3 NOT LESS
        3 NOT EQUAL

  - id: operator-unequal-symbol
    title: The symbol <> means NOT EQUAL, also in an abbreviation
    rules: [relational-operator/unequal-symbol]
    data: |
      01 N PIC 9.
    procedure: |
      PERFORM VARYING N FROM 1 BY 1 UNTIL N > 5
          IF N IS <> 2 AND <> 3 AND 4 DISPLAY N END-IF
      END-PERFORM
    expect:
      stdout: |
        1
        5

  - id: operator-unequal-symbol-without-order
    title: The symbol <> also compares booleans and pointers, which have no order
    rules: [relation-condition/format, relational-operator/unequal-symbol]
    since: 2014
    data: |
      01 FLAG PIC 1 VALUE B"1".
      01 P USAGE POINTER.
    procedure: |
      IF FLAG <> B"0" DISPLAY "BOOLEAN" END-IF
      IF P <> NULL DISPLAY "NULL" END-IF
      IF P <> ADDRESS OF FLAG DISPLAY "POINTER" END-IF
    expect:
      stdout: |
        BOOLEAN
        POINTER

  - id: operator-unequal-symbol-takes-no-not
    title: NOT cannot be part of the operator <>
    rules: [relational-operator/format]
    since: 2014
    data: |
      01 N PIC 9 VALUE 1.
    procedure: |
      IF N IS NOT <> 2 DISPLAY "EQUAL" END-IF
    expect:
      violation: { text: IS NOT <>, repair: IS <> }

  - id: operator-not-reverses
    title: NOT within an operator reverses it
    rules: [relational-operator/not]
    data: |
      01 N PIC 9.
    procedure: |
      PERFORM VARYING N FROM 1 BY 1 UNTIL N > 3
          IF N IS NOT GREATER THAN 2 DISPLAY N " NG" END-IF
          IF N NOT < 2 DISPLAY N " NL" END-IF
          IF N NOT EQUAL TO 2 DISPLAY N " NE" END-IF
      END-PERFORM
    expect:
      stdout: |
        1 NG
        1 NE
        2 NG
        2 NL
        3 NL
        3 NE

  - id: operator-greater
    title: The sign > means GREATER THAN
    rules: [relational-operator/greater-symbol]
    data: |
      01 N PIC 9.
    procedure: |
      PERFORM VARYING N FROM 1 BY 1 UNTIL N = 4
          IF N > 2 DISPLAY N " SIGN" END-IF
          IF N IS GREATER THAN 2
              DISPLAY N " WORDS"
          END-IF
      END-PERFORM
    expect:
      stdout: |
        3 SIGN
        3 WORDS

  - id: operator-less
    title: The sign < means LESS THAN
    rules: [relational-operator/less-symbol]
    data: |
      01 N PIC 9.
    procedure: |
      PERFORM VARYING N FROM 1 BY 1 UNTIL N = 4
          IF N < 2 DISPLAY N " SIGN" END-IF
          IF N IS LESS THAN 2
              DISPLAY N " WORDS"
          END-IF
      END-PERFORM
    expect:
      stdout: |
        1 SIGN
        1 WORDS

  - id: operator-equal
    title: The sign = means EQUAL TO
    rules: [relational-operator/equal-symbol]
    data: |
      01 N PIC 9.
    procedure: |
      PERFORM VARYING N FROM 1 BY 1 UNTIL N = 4
          IF N = 2 DISPLAY N " SIGN" END-IF
          IF N IS EQUAL TO 2
              DISPLAY N " WORDS"
          END-IF
      END-PERFORM
    expect:
      stdout: |
        2 SIGN
        2 WORDS

  - id: operator-greater-or-equal
    title: The sign >= means GREATER THAN OR EQUAL TO
    rules: [relational-operator/greater-or-equal-symbol]
    data: |
      01 N PIC 9.
    procedure: |
      PERFORM VARYING N FROM 1 BY 1 UNTIL N = 4
          IF N >= 2 DISPLAY N " SIGN" END-IF
          IF N IS GREATER THAN OR EQUAL TO 2
              DISPLAY N " WORDS"
          END-IF
      END-PERFORM
    expect:
      stdout: |
        2 SIGN
        2 WORDS
        3 SIGN
        3 WORDS

  - id: operator-less-or-equal
    title: The sign <= means LESS THAN OR EQUAL TO
    rules: [relational-operator/less-or-equal-symbol]
    data: |
      01 N PIC 9.
    procedure: |
      PERFORM VARYING N FROM 1 BY 1 UNTIL N = 4
          IF N <= 2 DISPLAY N " SIGN" END-IF
          IF N IS LESS THAN OR EQUAL TO 2
              DISPLAY N " WORDS"
          END-IF
      END-PERFORM
    expect:
      stdout: |
        1 SIGN
        1 WORDS
        2 SIGN
        2 WORDS
