cases:
  - id: compile-time-precedence
    title: Multiplication comes before addition, and parentheses before both
    rules: [compile-time-arithmetic/evaluation, constant-condition/arithmetic-operands]
    procedure: |
      >>IF 2 + 3 * 4 = 14
      DISPLAY "1 HOLDS"
      >>END-IF
      >>IF (2 + 3) * 4 = 20
      DISPLAY "2 HOLDS"
      >>END-IF
      >>IF 10 - 3 - 2 = 5
      DISPLAY "3 HOLDS"
      >>END-IF
      >>IF 2 + 3 * 4 = 20
      DISPLAY "4 HOLDS"
      >>END-IF
    expect:
      stdout: |
        1 HOLDS
        2 HOLDS
        3 HOLDS

  - id: compile-time-has-31-digits
    title: Compile-time arithmetic is exact to 31 digits
    rules: [compile-time-arithmetic/evaluation]
    until: 2014
    procedure: |
      >>IF 1000000000000000000000000000000 + 1 = 1000000000000000000000000000001
      DISPLAY "1 HOLDS"
      >>END-IF
      >>IF 1000000000000000000000000000000 + 1 = 1000000000000000000000000000000
      DISPLAY "2 HOLDS"
      >>END-IF
    expect:
      stdout: |
        1 HOLDS

  - id: compile-time-result-is-truncated
    title: The result of an expression is cut towards zero
    rules: [compile-time-arithmetic/integer-result]
    procedure: |
      >>IF 7 / 2 = 3
      DISPLAY "1 HOLDS"
      >>END-IF
      >>IF -7 / 2 = -3
      DISPLAY "2 HOLDS"
      >>END-IF
      >>IF 7 / 2 = 3.5
      DISPLAY "3 HOLDS"
      >>END-IF
    expect:
      stdout: |
        1 HOLDS
        2 HOLDS

  - id: compile-time-keeps-intermediate-fractions
    title: Only the final result is cut
    rules: [compile-time-arithmetic/integer-result]
    procedure: |
      >>IF 7 / 2 * 2 = 7
      DISPLAY "1 HOLDS"
      >>END-IF
      >>IF 7 / 2 * 2 = 6
      DISPLAY "2 HOLDS"
      >>END-IF
    expect:
      stdout: |
        1 HOLDS

  - id: compile-time-no-exponentiation
    title: A compile-time expression cannot raise to a power
    rules: [compile-time-arithmetic/no-exponentiation, constant-condition/arithmetic-operands]
    procedure: |
      >>IF 2 ** 2 = 4
      >>END-IF
      CONTINUE
    expect:
      violation: { text: 2 ** 2 = 4, repair: 2 * 2 = 4 }

  - id: compile-time-operands-are-numeric
    title: An arithmetic operand cannot be alphanumeric
    rules: [compile-time-arithmetic/literal-operands]
    procedure: |
      >>IF "1" + 1 = 2
      >>END-IF
      CONTINUE
    expect:
      violation: { text: '"1" + 1 = 2', repair: 1 + 1 = 2 }

  - id: compile-time-no-division-by-zero
    title: A compile-time expression cannot divide by zero
    rules: [compile-time-arithmetic/range]
    procedure: |
      >>IF 1 / 0 = 1
      >>END-IF
      CONTINUE
    expect:
      violation: { text: 1 / 0 = 1, repair: 1 / 1 = 1 }

  - id: compile-time-stays-in-range
    title: No intermediate result may pass the range of standard arithmetic
    rules: [compile-time-arithmetic/range]
    until: 2014
    procedure: |
      >>DEFINE K AS 1000000000000000000000000000000
      >>DEFINE RESULT AS K * K * K * K * K * K * K * K * K * K * K * K * K * K * K * K * K * K * K * K * K * K * K * K * K * K * K * K * K * K * K * K * K * K * K * 0
      CONTINUE
    expect:
      violation: { text: RESULT AS K, repair: RESULT AS 0 }

  - id: compile-time-boolean-operands
    title: A boolean operand cannot be numeric
    rules: [compile-time-boolean/literal-operands, constant-condition/boolean-operands]
    procedure: |
      >>IF B"1" B-AND 1 = B"1"
      >>END-IF
      CONTINUE
    expect:
      violation: { text: B"1" B-AND 1 = B"1", repair: B"1" B-AND B"1" = B"1" }

  - id: compile-time-boolean-operators
    title: The four boolean operators work position by position
    rules: [compile-time-boolean/evaluation, constant-condition/boolean-operands]
    procedure: |
      >>IF B"1100" B-AND B"1010" = B"1000"
      DISPLAY "1 HOLDS"
      >>END-IF
      >>IF B"1100" B-OR B"1010" = B"1110"
      DISPLAY "2 HOLDS"
      >>END-IF
      >>IF B"1100" B-XOR B"1010" = B"0110"
      DISPLAY "3 HOLDS"
      >>END-IF
      >>IF B-NOT B"10" = B"01"
      DISPLAY "4 HOLDS"
      >>END-IF
      >>IF B-NOT B"10" = B"10"
      DISPLAY "5 HOLDS"
      >>END-IF
    expect:
      stdout: |
        1 HOLDS
        2 HOLDS
        3 HOLDS
        4 HOLDS

  - id: compile-time-boolean-precedence
    title: B-AND comes before B-OR
    rules: [compile-time-boolean/evaluation]
    procedure: |
      >>IF B"1" B-OR B"1" B-AND B"0" = B"1"
      DISPLAY "1 HOLDS"
      >>END-IF
      >>IF B"1" B-OR B"1" B-AND B"0" = B"0"
      DISPLAY "2 HOLDS"
      >>END-IF
    expect:
      stdout: |
        1 HOLDS

  - id: compile-time-numbers-compare-by-value
    title: Numbers are compared by value, with any relational operator
    rules: [constant-condition/relation]
    procedure: |
      >>IF 01.50 = 1.5
      DISPLAY "1 HOLDS"
      >>END-IF
      >>IF -2 IS LESS THAN 1
      DISPLAY "2 HOLDS"
      >>END-IF
      >>IF 2 >= 2
      DISPLAY "3 HOLDS"
      >>END-IF
      >>IF 2 IS NOT GREATER THAN 1
      DISPLAY "4 HOLDS"
      >>END-IF
      >>IF 3 LESS THAN OR EQUAL TO 2
      DISPLAY "5 HOLDS"
      >>END-IF
    expect:
      stdout: |
        1 HOLDS
        2 HOLDS
        3 HOLDS

  - id: compile-time-relation-of-one-category
    title: The operands of a relation have one category
    rules: [constant-condition/relation]
    procedure: |
      >>IF 1 = "1"
      >>END-IF
      CONTINUE
    expect:
      violation: { text: 1 = "1", repair: '"1" = "1"' }

  - id: compile-time-strings-have-no-order
    title: Alphanumeric literals can only be tested for equality
    rules: [constant-condition/relation]
    procedure: |
      >>IF "A" < "B"
      >>END-IF
      CONTINUE
    expect:
      violation: { text: '"A" < "B"', repair: '"A" NOT = "B"' }

  - id: compile-time-unequal-symbol
    title: From 2014 on, <> compares numbers and strings in a directive
    rules: [constant-condition/relation]
    since: 2014
    procedure: |
      >>IF 1 <> 2 AND "A" <> "B"
      DISPLAY "1 HOLDS"
      >>END-IF
      >>IF 1 <> 1.0 OR "A" <> "A"
      DISPLAY "2 HOLDS"
      >>END-IF
    expect:
      stdout: |
        1 HOLDS

  - id: compile-time-boolean-condition
    title: A boolean literal of one position is a condition
    rules: [constant-condition/boolean]
    procedure: |
      >>IF B"1"
      DISPLAY "1 HOLDS"
      >>END-IF
      >>IF B"0"
      DISPLAY "2 HOLDS"
      >>END-IF
    expect:
      stdout: |
        1 HOLDS

  - id: compile-time-complex-conditions
    title: NOT comes before AND, and AND before OR
    rules: [constant-condition/complex, constant-condition/complex-evaluation]
    procedure: |
      >>IF 1 = 1 OR 1 = 2 AND 1 = 2
      DISPLAY "1 HOLDS"
      >>END-IF
      >>IF (1 = 1 OR 1 = 2) AND 1 = 2
      DISPLAY "2 HOLDS"
      >>END-IF
      >>IF NOT 1 = 1 AND 1 = 2
      DISPLAY "3 HOLDS"
      >>END-IF
      >>IF NOT (1 = 1 AND 1 = 2)
      DISPLAY "4 HOLDS"
      >>END-IF
    expect:
      stdout: |
        1 HOLDS
        4 HOLDS

  - id: compile-time-condition-is-not-abbreviated
    title: A condition in a directive cannot be abbreviated
    rules: [constant-condition/complex]
    procedure: |
      >>IF 1 = 2 OR 1
      >>END-IF
      CONTINUE
    expect:
      violation: { text: 1 = 2 OR 1, repair: 1 = 2 OR 1 = 1 }

  - id: compile-time-strings-are-not-padded
    title: Literals of different lengths are unequal
    rules: [constant-condition/string-comparison]
    procedure: |
      >>IF "A" = "A"
      DISPLAY "1 HOLDS"
      >>END-IF
      >>IF "A" = "A "
      DISPLAY "2 HOLDS"
      >>END-IF
    expect:
      stdout: |
        1 HOLDS

  - id: compile-time-strings-heed-case
    title: Upper and lower case are unequal
    rules: [constant-condition/string-comparison]
    procedure: |
      >>IF "A" NOT = "a"
      DISPLAY "1 HOLDS"
      >>END-IF
      >>IF "A" = "a"
      DISPLAY "2 HOLDS"
      >>END-IF
    expect:
      stdout: |
        1 HOLDS

  - id: compile-time-defined
    title: DEFINED holds only of a variable that is defined, and IS is optional
    rules: [defined-condition/defined, defined-condition/format, constant-condition/defined]
    procedure: |
      >>DEFINE KNOWN AS 0
      >>IF KNOWN IS DEFINED
      DISPLAY "1 HOLDS"
      >>END-IF
      >>IF KNOWN DEFINED
      DISPLAY "2 HOLDS"
      >>END-IF
      >>IF UNKNOWN IS DEFINED
      DISPLAY "3 HOLDS"
      >>END-IF
    expect:
      stdout: |
        1 HOLDS
        2 HOLDS

  - id: compile-time-not-defined
    title: NOT DEFINED holds only of a name that is not defined
    rules: [defined-condition/not-defined]
    procedure: |
      >>DEFINE KNOWN AS 0
      >>IF KNOWN IS NOT DEFINED
      DISPLAY "1 HOLDS"
      >>END-IF
      >>IF UNKNOWN IS NOT DEFINED
      DISPLAY "2 HOLDS"
      >>END-IF
    expect:
      stdout: |
        2 HOLDS

  - id: compile-time-defined-name-is-not-reserved
    title: A defined condition cannot test a compiler-directive word
    rules: [defined-condition/name-not-directive-word]
    procedure: |
      >>IF LISTING IS DEFINED
      >>END-IF
      CONTINUE
    expect:
      violation: { text: LISTING IS DEFINED, repair: PRINTOUT IS DEFINED }

  - id: compile-time-arithmetic-precision
    title: Compile-time arithmetic keeps 32 digits in COBOL 2002, and 34 in COBOL 2014
    rules: [compile-time-arithmetic/evaluation]
    until: 2014
    data: |
      01 KEPT CONSTANT AS
          (1000000000000000000000000000000 + 0.111
          - 1000000000000000000000000000000) * 1000.
      01 SHOWN PIC 999.
    procedure: |
      MOVE KEPT TO SHOWN
      DISPLAY SHOWN
    expect:
      stdout: '100'
    changed:
      2014: { stdout: '111' }
