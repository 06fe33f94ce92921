cases:
  - id: function-sin-argument-count
    title: SIN with two arguments is a violation
    rules: [function-sin/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION SIN (1 1)
    expect:
      violation:
        text: FUNCTION SIN (1 1)
        repair: FUNCTION SIN (1)

  - id: function-sin-needs-a-number
    title: SIN with an alphanumeric argument is a violation
    rules: [function-sin/argument-class]
    data: |
      01 ONE-CHAR PIC X VALUE "1".
      01 WHOLE PIC 9 VALUE 1.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION SIN (ONE-CHAR)
    expect:
      violation:
        text: FUNCTION SIN (ONE-CHAR)
        repair: FUNCTION SIN (WHOLE)

  - id: function-sin-values
    title: SIN takes its angle in radians
    rules: [function-sin/returned-value]
    data: |
      01 SHOWN PIC +99.99.
    procedure: |
      COMPUTE SHOWN ROUNDED = FUNCTION SIN (0)
      DISPLAY SHOWN
      COMPUTE SHOWN ROUNDED = FUNCTION SIN (1)
      DISPLAY SHOWN
      COMPUTE SHOWN ROUNDED = FUNCTION SIN (-2)
      DISPLAY SHOWN
      COMPUTE SHOWN ROUNDED = FUNCTION SIN (1.5708)
      DISPLAY SHOWN
    expect:
      stdout: |
        +00.00
        +00.84
        -00.91
        +01.00
