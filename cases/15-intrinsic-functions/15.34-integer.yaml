cases:
  - id: function-integer-argument-count
    title: INTEGER with two arguments is a violation
    rules: [function-integer/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION INTEGER (1 1)
    expect:
      violation:
        text: FUNCTION INTEGER (1 1)
        repair: FUNCTION INTEGER (1)

  - id: function-integer-needs-a-number
    title: INTEGER with an alphanumeric argument is a violation
    rules: [function-integer/argument-class]
    data: |
      01 ONE-CHAR PIC X VALUE "1".
      01 WHOLE PIC 9 VALUE 1.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION INTEGER (ONE-CHAR)
    expect:
      violation:
        text: FUNCTION INTEGER (ONE-CHAR)
        repair: FUNCTION INTEGER (WHOLE)

  - id: function-integer-rounds-down
    title: INTEGER rounds down, away from zero if the argument is negative
    rules: [function-integer/returned-value]
    data: |
      01 SHOWN PIC +99.
    procedure: |
      COMPUTE SHOWN = FUNCTION INTEGER (2.9)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION INTEGER (-2.1)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION INTEGER (-2.0)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION INTEGER (0)
      DISPLAY SHOWN
    expect:
      stdout: |
        +02
        -03
        -02
        +00

  - id: function-integer-argument-not-rounded
    title: Under standard arithmetic INTEGER sees all 32 digits of its argument, until 2014
    rules: [function-integer/returned-value, function-integer/argument-not-rounded]
    options: ARITHMETIC IS STANDARD
    data: |
      01 SHOWN PIC +99.
    procedure: |
      COMPUTE SHOWN = FUNCTION INTEGER (1 / 3 * 3)
      DISPLAY SHOWN
    expect:
      stdout: |
        +00
    changed:
      2014:
        stdout: |
          +01
