cases:
  - id: function-present-value-argument-count
    title: PRESENT-VALUE with one argument is a violation
    rules: [function-present-value/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION PRESENT-VALUE (1)
    expect:
      violation:
        text: FUNCTION PRESENT-VALUE (1)
        repair: FUNCTION PRESENT-VALUE (1 2)

  - id: function-present-value-needs-a-number
    title: PRESENT-VALUE with an alphanumeric rate is a violation
    rules: [function-present-value/argument-class]
    data: |
      01 ONE-CHAR PIC X VALUE "1".
      01 WHOLE PIC 9 VALUE 1.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION PRESENT-VALUE (ONE-CHAR 2)
    expect:
      violation:
        text: FUNCTION PRESENT-VALUE (ONE-CHAR 2)
        repair: FUNCTION PRESENT-VALUE (WHOLE 2)

  - id: function-present-value-amount-needs-a-number
    title: PRESENT-VALUE with an alphanumeric amount is a violation
    rules: [function-present-value/argument-class]
    data: |
      01 ONE-CHAR PIC X VALUE "1".
      01 WHOLE PIC 9 VALUE 1.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION PRESENT-VALUE (1 ONE-CHAR)
    expect:
      violation:
        text: FUNCTION PRESENT-VALUE (1 ONE-CHAR)
        repair: FUNCTION PRESENT-VALUE (1 WHOLE)

  - id: function-present-value-rate-minus-one
    title: PRESENT-VALUE with a rate of -1 sets EC-ARGUMENT-FUNCTION
    rules: [function-present-value/rate-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(1)V9(2) VALUE -0.99.
      01 RESULT PIC S9(8)V99.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      COMPUTE RESULT = FUNCTION PRESENT-VALUE (ARG 1)
      DISPLAY "ALLOWED"
      MOVE -1 TO ARG
      COMPUTE RESULT = FUNCTION PRESENT-VALUE (ARG 1)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-present-value-rate-minus-one-unhandled
    title: PRESENT-VALUE with a rate of -1 sets EC-ARGUMENT-FUNCTION, with no declarative
    rules: [function-present-value/rate-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(1)V9(2) VALUE -0.99.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION PRESENT-VALUE (ARG 1)
      DISPLAY "ALLOWED"
      MOVE -1 TO ARG
      COMPUTE RESULT = FUNCTION PRESENT-VALUE (ARG 1)
      IF FUNCTION EXCEPTION-STATUS = "EC-ARGUMENT-FUNCTION"
          DISPLAY "RAISED"
      END-IF
    expect:
      stdout: |
        ALLOWED
      abnormal: EC-ARGUMENT-FUNCTION
      detected: RAISED
      twin: { text: 'MOVE -1 TO ARG', repair: CONTINUE }

  - id: function-present-value-values
    title: PRESENT-VALUE discounts each amount once more than the one before
    rules: [function-present-value/one-amount, function-present-value/two-amounts, function-present-value/many-amounts]
    options: ARITHMETIC IS {{standard-arithmetic}}
    data: |
      01 SHOWN PIC +9(4).
    procedure: |
      COMPUTE SHOWN = FUNCTION PRESENT-VALUE (0.25 100)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION PRESENT-VALUE (0.25 100 50)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION PRESENT-VALUE (1 8 4 16 -32)
      DISPLAY SHOWN
    expect:
      stdout: |
        +0080
        +0112
        +0005
