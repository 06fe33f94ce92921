cases:
  - id: function-median-argument-count
    title: MEDIAN without arguments is a violation
    rules: [function-median/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION MEDIAN
    expect:
      violation:
        text: FUNCTION MEDIAN
        repair: FUNCTION MEDIAN (1)

  - id: function-median-needs-a-number
    title: MEDIAN with an alphanumeric argument is a violation
    rules: [function-median/argument-class]
    data: |
      01 ONE-CHAR PIC X VALUE "1".
      01 WHOLE PIC 9 VALUE 1.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION MEDIAN (2 ONE-CHAR)
    expect:
      violation:
        text: FUNCTION MEDIAN (2 ONE-CHAR)
        repair: FUNCTION MEDIAN (2 WHOLE)

  - id: function-median-odd
    title: The MEDIAN of an odd number of arguments is the middle one in order
    rules: [function-median/odd-count]
    options: ARITHMETIC IS {{standard-arithmetic}}
    data: |
      01 SHOWN PIC +99.
    procedure: |
      COMPUTE SHOWN = FUNCTION MEDIAN (7)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION MEDIAN (9 1 100 4 2)
      DISPLAY SHOWN
    expect:
      stdout: |
        +07
        +04

  - id: function-median-even
    title: The MEDIAN of an even number of arguments is the mean of the middle two
    rules: [function-median/even-count]
    options: ARITHMETIC IS {{standard-arithmetic}}
    data: |
      01 SHOWN PIC +99.9.
    procedure: |
      COMPUTE SHOWN = FUNCTION MEDIAN (100 1 5 2)
      DISPLAY SHOWN
    expect:
      stdout: |
        +03.5

  - id: function-median-algebraic-order
    title: MEDIAN orders its arguments by their algebraic values
    rules: [function-median/comparison]
    options: ARITHMETIC IS {{standard-arithmetic}}
    data: |
      01 SHOWN PIC +99.9.
    procedure: |
      COMPUTE SHOWN = FUNCTION MEDIAN (-30 2.5 10 -4 9)
      DISPLAY SHOWN
    expect:
      stdout: |
        +02.5
