cases:
  - id: function-integer-part-argument-count
    title: INTEGER-PART with two arguments is a violation
    rules: [function-integer-part/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION INTEGER-PART (1 1)
    expect:
      violation:
        text: FUNCTION INTEGER-PART (1 1)
        repair: FUNCTION INTEGER-PART (1)

  - id: function-integer-part-needs-a-number
    title: INTEGER-PART with an alphanumeric argument is a violation
    rules: [function-integer-part/argument-class]
    data: |
      01 ONE-CHAR PIC X VALUE "1".
      01 WHOLE PIC 9 VALUE 1.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION INTEGER-PART (ONE-CHAR)
    expect:
      violation:
        text: FUNCTION INTEGER-PART (ONE-CHAR)
        repair: FUNCTION INTEGER-PART (WHOLE)

  - id: function-integer-part-values
    title: INTEGER-PART cuts towards zero
    rules: [function-integer-part/returned-value]
    options: ARITHMETIC IS {{standard-arithmetic}}
    data: |
      01 SHOWN PIC +99.
    procedure: |
      COMPUTE SHOWN = FUNCTION INTEGER-PART (2.9)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION INTEGER-PART (-2.9)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION INTEGER-PART (-3.0)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION INTEGER-PART (-0.5)
      DISPLAY SHOWN
    expect:
      stdout: |
        +02
        -02
        -03
        +00
