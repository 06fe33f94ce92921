cases:
  - id: function-fraction-part-argument-count
    title: FRACTION-PART with two arguments is a violation
    rules: [function-fraction-part/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION FRACTION-PART (1 1)
    expect:
      violation:
        text: FUNCTION FRACTION-PART (1 1)
        repair: FUNCTION FRACTION-PART (1)

  - id: function-fraction-part-needs-a-number
    title: FRACTION-PART with an alphanumeric argument is a violation
    rules: [function-fraction-part/argument-class]
    data: |
      01 ONE-CHAR PIC X VALUE "1".
      01 WHOLE PIC 9 VALUE 1.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION FRACTION-PART (ONE-CHAR)
    expect:
      violation:
        text: FUNCTION FRACTION-PART (ONE-CHAR)
        repair: FUNCTION FRACTION-PART (WHOLE)

  - id: function-fraction-part-values
    title: FRACTION-PART keeps the sign of its argument
    rules: [function-fraction-part/returned-value]
    options: ARITHMETIC IS {{standard-arithmetic}}
    data: |
      01 SHOWN PIC +99.99.
    procedure: |
      COMPUTE SHOWN = FUNCTION FRACTION-PART (12.75)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION FRACTION-PART (-12.75)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION FRACTION-PART (4)
      DISPLAY SHOWN
    expect:
      stdout: |
        +00.75
        -00.75
        +00.00
