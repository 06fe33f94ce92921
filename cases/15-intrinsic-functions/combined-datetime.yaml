cases:
  - id: function-combined-datetime-argument-count
    title: COMBINED-DATETIME with too few arguments is a violation
    rules: [function-combined-datetime/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION COMBINED-DATETIME (1)
    expect:
      violation:
        text: '(1)'
        repair: '(1 0)'

  - id: function-combined-datetime-value
    title: COMBINED-DATETIME puts the seconds after the point
    rules: [function-combined-datetime/returned-value]
    options: |
      ARITHMETIC IS {{standard-arithmetic}}
    data: |
      01 SHOWN PIC +9(6).9(5).
    procedure: |
      COMPUTE SHOWN ROUNDED = FUNCTION COMBINED-DATETIME (143951
          18867)
      DISPLAY SHOWN
      COMPUTE SHOWN ROUNDED = FUNCTION COMBINED-DATETIME (1 0)
      DISPLAY SHOWN
    expect:
      stdout: |
        +143951.18867
        +000001.00000

  - id: function-combined-datetime-date-zero
    title: COMBINED-DATETIME of the date zero sets EC-ARGUMENT-FUNCTION
    rules: [function-combined-datetime/date-argument]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC 9 VALUE 1.
      01 RESULT PIC S9(8)V99.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      COMPUTE RESULT = FUNCTION COMBINED-DATETIME (ARG 0)
      DISPLAY "ALLOWED"
      MOVE 0 TO ARG
      COMPUTE RESULT = FUNCTION COMBINED-DATETIME (ARG 0)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-combined-datetime-date-zero-unhandled
    title: COMBINED-DATETIME of the date zero sets EC-ARGUMENT-FUNCTION, with no declarative
    rules: [function-combined-datetime/date-argument]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC 9 VALUE 1.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION COMBINED-DATETIME (ARG 0)
      DISPLAY "ALLOWED"
      MOVE 0 TO ARG
      COMPUTE RESULT = FUNCTION COMBINED-DATETIME (ARG 0)
      IF FUNCTION EXCEPTION-STATUS = "EC-ARGUMENT-FUNCTION"
          DISPLAY "RAISED"
      END-IF
    expect:
      stdout: |
        ALLOWED
      abnormal: EC-ARGUMENT-FUNCTION
      detected: RAISED
      twin: { text: 'MOVE 0 TO ARG', repair: CONTINUE }

  - id: function-combined-datetime-negative-time
    title: COMBINED-DATETIME of a negative time sets EC-ARGUMENT-FUNCTION
    rules: [function-combined-datetime/time-argument]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9 VALUE 0.
      01 RESULT PIC S9(8)V99.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      COMPUTE RESULT = FUNCTION COMBINED-DATETIME (1 ARG)
      DISPLAY "ALLOWED"
      MOVE -1 TO ARG
      COMPUTE RESULT = FUNCTION COMBINED-DATETIME (1 ARG)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-combined-datetime-negative-time-unhandled
    title: COMBINED-DATETIME of a negative time sets EC-ARGUMENT-FUNCTION, with no declarative
    rules: [function-combined-datetime/time-argument]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9 VALUE 0.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION COMBINED-DATETIME (1 ARG)
      DISPLAY "ALLOWED"
      MOVE -1 TO ARG
      COMPUTE RESULT = FUNCTION COMBINED-DATETIME (1 ARG)
      IF FUNCTION EXCEPTION-STATUS = "EC-ARGUMENT-FUNCTION"
          DISPLAY "RAISED"
      END-IF
    expect:
      stdout: |
        ALLOWED
      abnormal: EC-ARGUMENT-FUNCTION
      detected: RAISED
      twin: { text: 'MOVE -1 TO ARG', repair: CONTINUE }
