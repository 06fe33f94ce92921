cases:
  - id: function-atan-argument-count
    title: ATAN with two arguments is a violation
    rules: [function-atan/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION ATAN (1 1)
    expect:
      violation:
        text: FUNCTION ATAN (1 1)
        repair: FUNCTION ATAN (1)

  - id: function-atan-needs-a-number
    title: ATAN with an alphanumeric argument is a violation
    rules: [function-atan/argument-class]
    data: |
      01 ONE-CHAR PIC X VALUE "1".
      01 WHOLE PIC 9 VALUE 1.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION ATAN (ONE-CHAR)
    expect:
      violation:
        text: FUNCTION ATAN (ONE-CHAR)
        repair: FUNCTION ATAN (WHOLE)

  - id: function-atan-values
    title: ATAN gives the principal angle, in radians
    rules: [function-atan/returned-value]
    data: |
      01 SHOWN PIC +99.99.
    procedure: |
      COMPUTE SHOWN ROUNDED = FUNCTION ATAN (0)
      DISPLAY SHOWN
      COMPUTE SHOWN ROUNDED = FUNCTION ATAN (2)
      DISPLAY SHOWN
      COMPUTE SHOWN ROUNDED = FUNCTION ATAN (-2)
      DISPLAY SHOWN
      COMPUTE SHOWN ROUNDED = FUNCTION ATAN (100000)
      DISPLAY SHOWN
    expect:
      stdout: |
        +00.00
        +01.11
        -01.11
        +01.57
