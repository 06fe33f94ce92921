cases:
  - id: function-acos-argument-count
    title: ACOS with two arguments is a violation
    rules: [function-acos/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION ACOS (1 1)
    expect:
      violation:
        text: FUNCTION ACOS (1 1)
        repair: FUNCTION ACOS (1)

  - id: function-acos-needs-a-number
    title: ACOS with an alphanumeric argument is a violation
    rules: [function-acos/argument-class]
    data: |
      01 ONE-CHAR PIC X VALUE "1".
      01 WHOLE PIC 9 VALUE 1.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION ACOS (ONE-CHAR)
    expect:
      violation:
        text: FUNCTION ACOS (ONE-CHAR)
        repair: FUNCTION ACOS (WHOLE)

  - id: function-acos-values
    title: ACOS gives the principal angle, in radians
    rules: [function-acos/returned-value]
    data: |
      01 SHOWN PIC +99.99.
    procedure: |
      COMPUTE SHOWN ROUNDED = FUNCTION ACOS (1)
      DISPLAY SHOWN
      COMPUTE SHOWN ROUNDED = FUNCTION ACOS (0.5)
      DISPLAY SHOWN
      COMPUTE SHOWN ROUNDED = FUNCTION ACOS (0)
      DISPLAY SHOWN
      COMPUTE SHOWN ROUNDED = FUNCTION ACOS (-1)
      DISPLAY SHOWN
    expect:
      stdout: |
        +00.00
        +01.05
        +01.57
        +03.14

  - id: function-acos-above-one
    title: ACOS of more than 1 sets EC-ARGUMENT-FUNCTION
    rules: [function-acos/argument-range]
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
      COMPUTE RESULT = FUNCTION ACOS (ARG)
      DISPLAY "ALLOWED"
      MOVE 1.01 TO ARG
      COMPUTE RESULT = FUNCTION ACOS (ARG)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-acos-above-one-unhandled
    title: ACOS of more than 1 sets EC-ARGUMENT-FUNCTION, with no declarative
    rules: [function-acos/argument-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(1)V9(2) VALUE 1.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION ACOS (ARG)
      DISPLAY "ALLOWED"
      MOVE 1.01 TO ARG
      COMPUTE RESULT = FUNCTION ACOS (ARG)
      IF FUNCTION EXCEPTION-STATUS = "EC-ARGUMENT-FUNCTION"
          DISPLAY "RAISED"
      END-IF
    expect:
      stdout: |
        ALLOWED
      abnormal: EC-ARGUMENT-FUNCTION
      detected: RAISED
      twin: { text: 'MOVE 1.01 TO ARG', repair: CONTINUE }

  - id: function-acos-below-minus-one
    title: ACOS of less than -1 sets EC-ARGUMENT-FUNCTION
    rules: [function-acos/argument-range]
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
      COMPUTE RESULT = FUNCTION ACOS (ARG)
      DISPLAY "ALLOWED"
      MOVE -1.01 TO ARG
      COMPUTE RESULT = FUNCTION ACOS (ARG)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION
