cases:
  - id: function-rem-argument-count
    title: REM with one argument is a violation
    rules: [function-rem/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION REM (7)
    expect:
      violation:
        text: FUNCTION REM (7)
        repair: FUNCTION REM (7 2)

  - id: function-rem-needs-a-number
    title: REM with an alphanumeric first argument is a violation
    rules: [function-rem/argument-class]
    data: |
      01 ONE-CHAR PIC X VALUE "1".
      01 WHOLE PIC 9 VALUE 1.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION REM (ONE-CHAR 2)
    expect:
      violation:
        text: FUNCTION REM (ONE-CHAR 2)
        repair: FUNCTION REM (WHOLE 2)

  - id: function-rem-second-needs-a-number
    title: REM with an alphanumeric second argument is a violation
    rules: [function-rem/argument-class]
    data: |
      01 ONE-CHAR PIC X VALUE "1".
      01 WHOLE PIC 9 VALUE 1.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION REM (7 ONE-CHAR)
    expect:
      violation:
        text: FUNCTION REM (7 ONE-CHAR)
        repair: FUNCTION REM (7 WHOLE)

  - id: function-rem-by-zero
    title: REM with a second argument of zero sets EC-ARGUMENT-FUNCTION
    rules: [function-rem/divisor-not-zero]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(1)V9(1) VALUE 0.1.
      01 RESULT PIC S9(8)V99.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      COMPUTE RESULT = FUNCTION REM (7 ARG)
      DISPLAY "ALLOWED"
      MOVE 0 TO ARG
      COMPUTE RESULT = FUNCTION REM (7 ARG)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-rem-by-zero-unhandled
    title: REM with a second argument of zero sets EC-ARGUMENT-FUNCTION, with no declarative
    rules: [function-rem/divisor-not-zero]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(1)V9(1) VALUE 0.1.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION REM (7 ARG)
      DISPLAY "ALLOWED"
      MOVE 0 TO ARG
      COMPUTE RESULT = FUNCTION REM (7 ARG)
      IF FUNCTION EXCEPTION-STATUS = "EC-ARGUMENT-FUNCTION"
          DISPLAY "RAISED"
      END-IF
    expect:
      stdout: |
        ALLOWED
      abnormal: EC-ARGUMENT-FUNCTION
      detected: RAISED
      twin: { text: 'MOVE 0 TO ARG', repair: CONTINUE }

  - id: function-rem-signs
    title: REM has the sign of its first argument, and may have a fraction
    rules: [function-rem/returned-value]
    options: ARITHMETIC IS {{standard-arithmetic}}
    data: |
      01 SHOWN PIC +99.99.
    procedure: |
      COMPUTE SHOWN = FUNCTION REM (17 7)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION REM (-17 7)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION REM (17 -7)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION REM (7.25 1.5)
      DISPLAY SHOWN
    expect:
      stdout: |
        +03.00
        -03.00
        +03.00
        +01.25
