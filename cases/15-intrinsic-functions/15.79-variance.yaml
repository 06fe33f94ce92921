cases:
  - id: function-variance-argument-count
    title: VARIANCE without arguments is a violation
    rules: [function-variance/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION VARIANCE
    expect:
      violation:
        text: FUNCTION VARIANCE
        repair: FUNCTION VARIANCE (1)

  - id: function-variance-needs-a-number
    title: VARIANCE with an alphanumeric argument is a violation
    rules: [function-variance/argument-class]
    data: |
      01 ONE-CHAR PIC X VALUE "1".
      01 WHOLE PIC 9 VALUE 1.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION VARIANCE (2 ONE-CHAR)
    expect:
      violation:
        text: FUNCTION VARIANCE (2 ONE-CHAR)
        repair: FUNCTION VARIANCE (2 WHOLE)

  - id: function-variance-values
    title: VARIANCE divides by the number of arguments
    rules: [function-variance/one-argument, function-variance/two-arguments, function-variance/many-arguments]
    options: ARITHMETIC IS {{standard-arithmetic}}
    data: |
      01 SHOWN PIC +999.99.
    procedure: |
      COMPUTE SHOWN = FUNCTION VARIANCE (5)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION VARIANCE (1 4)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION VARIANCE (1 2 3 10)
      DISPLAY SHOWN
    expect:
      stdout: |
        +000.00
        +002.25
        +012.50
