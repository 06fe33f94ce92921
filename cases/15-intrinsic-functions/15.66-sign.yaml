cases:
  - id: function-sign-argument-count
    title: SIGN with two arguments is a violation
    rules: [function-sign/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION SIGN (1 1)
    expect:
      violation:
        text: FUNCTION SIGN (1 1)
        repair: FUNCTION SIGN (1)

  - id: function-sign-needs-a-number
    title: SIGN with an alphanumeric argument is a violation
    rules: [function-sign/argument-class]
    data: |
      01 ONE-CHAR PIC X VALUE "1".
      01 WHOLE PIC 9 VALUE 1.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION SIGN (ONE-CHAR)
    expect:
      violation:
        text: FUNCTION SIGN (ONE-CHAR)
        repair: FUNCTION SIGN (WHOLE)

  - id: function-sign-values
    title: SIGN is 1, 0 or -1
    rules: [function-sign/positive-argument, function-sign/zero-argument, function-sign/negative-argument]
    options: ARITHMETIC IS {{standard-arithmetic}}
    data: |
      01 SHOWN PIC +99.
    procedure: |
      COMPUTE SHOWN = FUNCTION SIGN (0.001)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION SIGN (0)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION SIGN (-250)
      DISPLAY SHOWN
    expect:
      stdout: |
        +01
        +00
        -01
