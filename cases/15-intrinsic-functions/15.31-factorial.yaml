cases:
  - id: function-factorial-argument-count
    title: FACTORIAL with two arguments is a violation
    rules: [function-factorial/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION FACTORIAL (1 1)
    expect:
      violation:
        text: FUNCTION FACTORIAL (1 1)
        repair: FUNCTION FACTORIAL (1)

  - id: function-factorial-needs-an-integer
    title: FACTORIAL with an argument that has decimal places is a violation
    rules: [function-factorial/argument-range]
    data: |
      01 WHOLE PIC 9 VALUE 1.
      01 NOT-WHOLE PIC 9V9 VALUE 1.5.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION FACTORIAL (NOT-WHOLE)
    expect:
      violation:
        text: FUNCTION FACTORIAL (NOT-WHOLE)
        repair: FUNCTION FACTORIAL (WHOLE)

  - id: function-factorial-negative
    title: FACTORIAL of a negative value sets EC-ARGUMENT-FUNCTION
    rules: [function-factorial/argument-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(1) VALUE 0.
      01 RESULT PIC S9(8)V99.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      COMPUTE RESULT = FUNCTION FACTORIAL (ARG)
      DISPLAY "ALLOWED"
      MOVE -1 TO ARG
      COMPUTE RESULT = FUNCTION FACTORIAL (ARG)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-factorial-negative-unhandled
    title: FACTORIAL of a negative value sets EC-ARGUMENT-FUNCTION, with no declarative
    rules: [function-factorial/argument-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(1) VALUE 0.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION FACTORIAL (ARG)
      DISPLAY "ALLOWED"
      MOVE -1 TO ARG
      COMPUTE RESULT = FUNCTION FACTORIAL (ARG)
      IF FUNCTION EXCEPTION-STATUS = "EC-ARGUMENT-FUNCTION"
          DISPLAY "RAISED"
      END-IF
    expect:
      stdout: |
        ALLOWED
      abnormal: EC-ARGUMENT-FUNCTION
      detected: RAISED
      twin: { text: 'MOVE -1 TO ARG', repair: CONTINUE }

  - id: function-factorial-zero-and-one
    title: The FACTORIAL of 0 and of 1 is 1
    rules: [function-factorial/of-zero-or-one]
    options: ARITHMETIC IS {{standard-arithmetic}}
    data: |
      01 SHOWN PIC +99.
    procedure: |
      COMPUTE SHOWN = FUNCTION FACTORIAL (0)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION FACTORIAL (1)
      DISPLAY SHOWN
    expect:
      stdout: |
        +01
        +01

  - id: function-factorial-product
    title: FACTORIAL is the product of the integers up to its argument
    rules: [function-factorial/of-two, function-factorial/of-larger-integer]
    options: ARITHMETIC IS {{standard-arithmetic}}
    data: |
      01 SHOWN PIC +9(27).
    procedure: |
      COMPUTE SHOWN = FUNCTION FACTORIAL (2)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION FACTORIAL (5)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION FACTORIAL (25)
      DISPLAY SHOWN
    expect:
      stdout: |
        +000000000000000000000000002
        +000000000000000000000000120
        +015511210043330985984000000
