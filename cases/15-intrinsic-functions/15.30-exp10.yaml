cases:
  - id: function-exp10-argument-count
    title: EXP10 with two arguments is a violation
    rules: [function-exp10/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION EXP10 (1 1)
    expect:
      violation:
        text: FUNCTION EXP10 (1 1)
        repair: FUNCTION EXP10 (1)

  - id: function-exp10-needs-a-number
    title: EXP10 with an alphanumeric argument is a violation
    rules: [function-exp10/argument-class]
    data: |
      01 ONE-CHAR PIC X VALUE "1".
      01 WHOLE PIC 9 VALUE 1.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION EXP10 (ONE-CHAR)
    expect:
      violation:
        text: FUNCTION EXP10 (ONE-CHAR)
        repair: FUNCTION EXP10 (WHOLE)

  - id: function-exp10-values
    title: EXP10 is a power of ten
    rules: [function-exp10/returned-value]
    options: ARITHMETIC IS {{standard-arithmetic}}
    data: |
      01 SHOWN PIC +9(5).99.
    procedure: |
      COMPUTE SHOWN = FUNCTION EXP10 (0)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION EXP10 (3)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION EXP10 (-2)
      DISPLAY SHOWN
    expect:
      stdout: |
        +00001.00
        +01000.00
        +00000.01
