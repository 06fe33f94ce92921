cases:
  - id: function-asin-argument-count
    title: ASIN with two arguments is a violation
    rules: [function-asin/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION ASIN (1 1)
    expect:
      violation:
        text: FUNCTION ASIN (1 1)
        repair: FUNCTION ASIN (1)

  - id: function-asin-needs-a-number
    title: ASIN with an alphanumeric argument is a violation
    rules: [function-asin/argument-class]
    data: |
      01 ONE-CHAR PIC X VALUE "1".
      01 WHOLE PIC 9 VALUE 1.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION ASIN (ONE-CHAR)
    expect:
      violation:
        text: FUNCTION ASIN (ONE-CHAR)
        repair: FUNCTION ASIN (WHOLE)

  - id: function-asin-values
    title: ASIN gives the principal angle, in radians
    rules: [function-asin/returned-value]
    data: |
      01 SHOWN PIC +99.99.
    procedure: |
      COMPUTE SHOWN ROUNDED = FUNCTION ASIN (0)
      DISPLAY SHOWN
      COMPUTE SHOWN ROUNDED = FUNCTION ASIN (0.5)
      DISPLAY SHOWN
      COMPUTE SHOWN ROUNDED = FUNCTION ASIN (1)
      DISPLAY SHOWN
      COMPUTE SHOWN ROUNDED = FUNCTION ASIN (-1)
      DISPLAY SHOWN
    expect:
      stdout: |
        +00.00
        +00.52
        +01.57
        -01.57

  - id: function-asin-above-one
    title: ASIN of more than 1 sets EC-ARGUMENT-FUNCTION
    rules: [function-asin/argument-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(1)V9(2) VALUE 1.
      01 RESULT PIC S9(8)V99.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      COMPUTE RESULT = FUNCTION ASIN (ARG)
      DISPLAY "ALLOWED"
      MOVE 1.01 TO ARG
      COMPUTE RESULT = FUNCTION ASIN (ARG)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-asin-above-one-unhandled
    title: ASIN of more than 1 sets EC-ARGUMENT-FUNCTION, with no declarative
    rules: [function-asin/argument-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(1)V9(2) VALUE 1.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION ASIN (ARG)
      DISPLAY "ALLOWED"
      MOVE 1.01 TO ARG
      COMPUTE RESULT = FUNCTION ASIN (ARG)
      IF FUNCTION EXCEPTION-STATUS = "EC-ARGUMENT-FUNCTION"
          DISPLAY "RAISED"
      END-IF
    expect:
      stdout: |
        ALLOWED
      abnormal: EC-ARGUMENT-FUNCTION
      detected: RAISED
      twin: { text: 'MOVE 1.01 TO ARG', repair: CONTINUE }

  - id: function-asin-below-minus-one
    title: ASIN of less than -1 sets EC-ARGUMENT-FUNCTION
    rules: [function-asin/argument-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(1)V9(2) VALUE -1.
      01 RESULT PIC S9(8)V99.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      COMPUTE RESULT = FUNCTION ASIN (ARG)
      DISPLAY "ALLOWED"
      MOVE -1.01 TO ARG
      COMPUTE RESULT = FUNCTION ASIN (ARG)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION
