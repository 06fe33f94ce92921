cases:
  - id: function-exp-argument-count
    title: EXP with two arguments is a violation
    rules: [function-exp/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION EXP (1 1)
    expect:
      violation:
        text: FUNCTION EXP (1 1)
        repair: FUNCTION EXP (1)

  - id: function-exp-needs-a-number
    title: EXP with an alphanumeric argument is a violation
    rules: [function-exp/argument-class]
    data: |
      01 ONE-CHAR PIC X VALUE "1".
      01 WHOLE PIC 9 VALUE 1.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION EXP (ONE-CHAR)
    expect:
      violation:
        text: FUNCTION EXP (ONE-CHAR)
        repair: FUNCTION EXP (WHOLE)

  - id: function-exp-values
    title: EXP is a power of FUNCTION E
    rules: [function-exp/returned-value]
    options: ARITHMETIC IS {{standard-arithmetic}}
    data: |
      01 SHOWN PIC +99.9(6).
    procedure: |
      COMPUTE SHOWN = FUNCTION EXP (0)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION EXP (1)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION EXP (2)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION EXP (-1)
      DISPLAY SHOWN
    expect:
      stdout: |
        +01.000000
        +02.718281
        +07.389056
        +00.367879
