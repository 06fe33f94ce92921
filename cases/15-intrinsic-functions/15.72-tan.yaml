cases:
  - id: function-tan-argument-count
    title: TAN with two arguments is a violation
    rules: [function-tan/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION TAN (1 1)
    expect:
      violation:
        text: FUNCTION TAN (1 1)
        repair: FUNCTION TAN (1)

  - id: function-tan-needs-a-number
    title: TAN with an alphanumeric argument is a violation
    rules: [function-tan/argument-class]
    data: |
      01 ONE-CHAR PIC X VALUE "1".
      01 WHOLE PIC 9 VALUE 1.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION TAN (ONE-CHAR)
    expect:
      violation:
        text: FUNCTION TAN (ONE-CHAR)
        repair: FUNCTION TAN (WHOLE)

  - id: function-tan-values
    title: TAN takes its angle in radians
    rules: [function-tan/returned-value]
    data: |
      01 SHOWN PIC +99.99.
    procedure: |
      COMPUTE SHOWN ROUNDED = FUNCTION TAN (0)
      DISPLAY SHOWN
      COMPUTE SHOWN ROUNDED = FUNCTION TAN (1)
      DISPLAY SHOWN
      COMPUTE SHOWN ROUNDED = FUNCTION TAN (-3)
      DISPLAY SHOWN
      COMPUTE SHOWN ROUNDED = FUNCTION TAN (-1.2)
      DISPLAY SHOWN
    expect:
      stdout: |
        +00.00
        +01.56
        +00.14
        -02.57
