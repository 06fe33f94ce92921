cases:
  - id: function-log10-argument-count
    title: LOG10 with two arguments is a violation
    rules: [function-log10/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION LOG10 (1 1)
    expect:
      violation:
        text: FUNCTION LOG10 (1 1)
        repair: FUNCTION LOG10 (1)

  - id: function-log10-needs-a-number
    title: LOG10 with an alphanumeric argument is a violation
    rules: [function-log10/argument-class]
    data: |
      01 ONE-CHAR PIC X VALUE "1".
      01 WHOLE PIC 9 VALUE 1.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION LOG10 (ONE-CHAR)
    expect:
      violation:
        text: FUNCTION LOG10 (ONE-CHAR)
        repair: FUNCTION LOG10 (WHOLE)

  - id: function-log10-zero
    title: LOG10 of zero sets EC-ARGUMENT-FUNCTION
    rules: [function-log10/argument-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(1)V9(2) VALUE 0.01.
      01 RESULT PIC S9(8)V99.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      COMPUTE RESULT = FUNCTION LOG10 (ARG)
      DISPLAY "ALLOWED"
      MOVE 0 TO ARG
      COMPUTE RESULT = FUNCTION LOG10 (ARG)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-log10-zero-unhandled
    title: LOG10 of zero sets EC-ARGUMENT-FUNCTION, with no declarative
    rules: [function-log10/argument-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(1)V9(2) VALUE 0.01.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION LOG10 (ARG)
      DISPLAY "ALLOWED"
      MOVE 0 TO ARG
      COMPUTE RESULT = FUNCTION LOG10 (ARG)
      IF FUNCTION EXCEPTION-STATUS = "EC-ARGUMENT-FUNCTION"
          DISPLAY "RAISED"
      END-IF
    expect:
      stdout: |
        ALLOWED
      abnormal: EC-ARGUMENT-FUNCTION
      detected: RAISED
      twin: { text: 'MOVE 0 TO ARG', repair: CONTINUE }

  - id: function-log10-negative
    title: LOG10 of a negative value sets EC-ARGUMENT-FUNCTION
    rules: [function-log10/argument-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(1) VALUE 1.
      01 RESULT PIC S9(8)V99.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      COMPUTE RESULT = FUNCTION LOG10 (ARG)
      DISPLAY "ALLOWED"
      MOVE -1 TO ARG
      COMPUTE RESULT = FUNCTION LOG10 (ARG)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-log10-values
    title: LOG10 gives the logarithm to base 10
    rules: [function-log10/returned-value]
    data: |
      01 SHOWN PIC +99.99.
    procedure: |
      COMPUTE SHOWN ROUNDED = FUNCTION LOG10 (1)
      DISPLAY SHOWN
      COMPUTE SHOWN ROUNDED = FUNCTION LOG10 (1000)
      DISPLAY SHOWN
      COMPUTE SHOWN ROUNDED = FUNCTION LOG10 (0.5)
      DISPLAY SHOWN
    expect:
      stdout: |
        +00.00
        +03.00
        -00.30
