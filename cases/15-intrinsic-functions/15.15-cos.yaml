cases:
  - id: function-cos-argument-count
    title: COS with two arguments is a violation
    rules: [function-cos/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION COS (1 1)
    expect:
      violation:
        text: FUNCTION COS (1 1)
        repair: FUNCTION COS (1)

  - id: function-cos-needs-a-number
    title: COS with an alphanumeric argument is a violation
    rules: [function-cos/argument-class]
    data: |
      01 ONE-CHAR PIC X VALUE "1".
      01 WHOLE PIC 9 VALUE 1.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION COS (ONE-CHAR)
    expect:
      violation:
        text: FUNCTION COS (ONE-CHAR)
        repair: FUNCTION COS (WHOLE)

  - id: function-cos-values
    title: COS takes its angle in radians
    rules: [function-cos/returned-value]
    data: |
      01 SHOWN PIC +99.99.
    procedure: |
      COMPUTE SHOWN ROUNDED = FUNCTION COS (0)
      DISPLAY SHOWN
      COMPUTE SHOWN ROUNDED = FUNCTION COS (1)
      DISPLAY SHOWN
      COMPUTE SHOWN ROUNDED = FUNCTION COS (-2)
      DISPLAY SHOWN
      COMPUTE SHOWN ROUNDED = FUNCTION COS (3.1416)
      DISPLAY SHOWN
    expect:
      stdout: |
        +01.00
        +00.54
        -00.42
        -01.00
