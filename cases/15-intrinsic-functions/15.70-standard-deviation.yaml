cases:
  - id: function-standard-deviation-argument-count
    title: STANDARD-DEVIATION without arguments is a violation
    rules: [function-standard-deviation/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION STANDARD-DEVIATION
    expect:
      violation:
        text: FUNCTION STANDARD-DEVIATION
        repair: FUNCTION STANDARD-DEVIATION (1)

  - id: function-standard-deviation-needs-a-number
    title: STANDARD-DEVIATION with an alphanumeric argument is a violation
    rules: [function-standard-deviation/argument-class]
    data: |
      01 ONE-CHAR PIC X VALUE "1".
      01 WHOLE PIC 9 VALUE 1.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION STANDARD-DEVIATION (2 ONE-CHAR)
    expect:
      violation:
        text: FUNCTION STANDARD-DEVIATION (2 ONE-CHAR)
        repair: FUNCTION STANDARD-DEVIATION (2 WHOLE)

  - id: function-standard-deviation-values
    title: STANDARD-DEVIATION is that of the whole population
    rules: [function-standard-deviation/returned-value]
    options: ARITHMETIC IS {{standard-arithmetic}}
    data: |
      01 SHOWN PIC +99.9.
    procedure: |
      COMPUTE SHOWN = FUNCTION STANDARD-DEVIATION (1 4)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION STANDARD-DEVIATION (1 1 7 7)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION STANDARD-DEVIATION (5)
      DISPLAY SHOWN
    expect:
      stdout: |
        +01.5
        +03.0
        +00.0
