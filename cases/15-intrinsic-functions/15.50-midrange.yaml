cases:
  - id: function-midrange-argument-count
    title: MIDRANGE without arguments is a violation
    rules: [function-midrange/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION MIDRANGE
    expect:
      violation:
        text: FUNCTION MIDRANGE
        repair: FUNCTION MIDRANGE (1)

  - id: function-midrange-needs-a-number
    title: MIDRANGE with an alphanumeric argument is a violation
    rules: [function-midrange/argument-class]
    data: |
      01 ONE-CHAR PIC X VALUE "1".
      01 WHOLE PIC 9 VALUE 1.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION MIDRANGE (2 ONE-CHAR)
    expect:
      violation:
        text: FUNCTION MIDRANGE (2 ONE-CHAR)
        repair: FUNCTION MIDRANGE (2 WHOLE)

  - id: function-midrange-values
    title: MIDRANGE is halfway between the least and the greatest
    rules: [function-midrange/returned-value]
    options: ARITHMETIC IS {{standard-arithmetic}}
    data: |
      01 SHOWN PIC +99.9.
    procedure: |
      COMPUTE SHOWN = FUNCTION MIDRANGE (3 10 -5 4)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION MIDRANGE (7)
      DISPLAY SHOWN
    expect:
      stdout: |
        +02.5
        +07.0
