cases:
  - id: function-mean-argument-count
    title: MEAN without arguments is a violation
    rules: [function-mean/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION MEAN
    expect:
      violation:
        text: FUNCTION MEAN
        repair: FUNCTION MEAN (1)

  - id: function-mean-needs-a-number
    title: MEAN with an alphanumeric argument is a violation
    rules: [function-mean/argument-class]
    data: |
      01 ONE-CHAR PIC X VALUE "1".
      01 WHOLE PIC 9 VALUE 1.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION MEAN (2 ONE-CHAR)
    expect:
      violation:
        text: FUNCTION MEAN (2 ONE-CHAR)
        repair: FUNCTION MEAN (2 WHOLE)

  - id: function-mean-values
    title: MEAN divides the sum by the number of arguments
    rules: [function-mean/one-argument, function-mean/two-arguments, function-mean/many-arguments]
    options: ARITHMETIC IS {{standard-arithmetic}}
    data: |
      01 SHOWN PIC +99.9.
    procedure: |
      COMPUTE SHOWN = FUNCTION MEAN (-4.5)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION MEAN (1 2)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION MEAN (1 2 -3 10)
      DISPLAY SHOWN
    expect:
      stdout: |
        -04.5
        +01.5
        +02.5
