cases:
  - id: function-log-argument-count
    title: LOG with two arguments is a violation
    rules: [function-log/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION LOG (1 1)
    expect:
      violation:
        text: FUNCTION LOG (1 1)
        repair: FUNCTION LOG (1)

  - id: function-log-needs-a-number
    title: LOG with an alphanumeric argument is a violation
    rules: [function-log/argument-class]
    data: |
      01 ONE-CHAR PIC X VALUE "1".
      01 WHOLE PIC 9 VALUE 1.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION LOG (ONE-CHAR)
    expect:
      violation:
        text: FUNCTION LOG (ONE-CHAR)
        repair: FUNCTION LOG (WHOLE)

  - id: function-log-zero
    title: LOG of zero sets EC-ARGUMENT-FUNCTION
    rules: [function-log/argument-range]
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
      COMPUTE RESULT = FUNCTION LOG (ARG)
      DISPLAY "ALLOWED"
      MOVE 0 TO ARG
      COMPUTE RESULT = FUNCTION LOG (ARG)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-log-zero-unhandled
    title: LOG of zero sets EC-ARGUMENT-FUNCTION, with no declarative
    rules: [function-log/argument-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(1)V9(2) VALUE 0.01.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION LOG (ARG)
      DISPLAY "ALLOWED"
      MOVE 0 TO ARG
      COMPUTE RESULT = FUNCTION LOG (ARG)
      IF FUNCTION EXCEPTION-STATUS = "EC-ARGUMENT-FUNCTION"
          DISPLAY "RAISED"
      END-IF
    expect:
      stdout: |
        ALLOWED
      abnormal: EC-ARGUMENT-FUNCTION
      detected: RAISED
      twin: { text: 'MOVE 0 TO ARG', repair: CONTINUE }

  - id: function-log-negative
    title: LOG of a negative value sets EC-ARGUMENT-FUNCTION
    rules: [function-log/argument-range]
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
      COMPUTE RESULT = FUNCTION LOG (ARG)
      DISPLAY "ALLOWED"
      MOVE -1 TO ARG
      COMPUTE RESULT = FUNCTION LOG (ARG)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-log-values
    title: LOG gives the logarithm to base e
    rules: [function-log/returned-value]
    data: |
      01 SHOWN PIC +99.99.
    procedure: |
      COMPUTE SHOWN ROUNDED = FUNCTION LOG (1)
      DISPLAY SHOWN
      COMPUTE SHOWN ROUNDED = FUNCTION LOG (10)
      DISPLAY SHOWN
      COMPUTE SHOWN ROUNDED = FUNCTION LOG (0.5)
      DISPLAY SHOWN
    expect:
      stdout: |
        +00.00
        +02.30
        -00.69
