cases:
  - id: function-day-to-yyyyddd-argument-count
    title: DAY-TO-YYYYDDD with four arguments is a violation
    rules: [function-day-to-yyyyddd/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION DAY-TO-YYYYDDD (96123 50 2000 1)
    expect:
      violation:
        text: FUNCTION DAY-TO-YYYYDDD (96123 50 2000 1)
        repair: FUNCTION DAY-TO-YYYYDDD (96123 50 2000)

  - id: function-day-to-yyyyddd-needs-an-integer
    title: DAY-TO-YYYYDDD with an argument that has decimal places is a violation
    rules: [function-day-to-yyyyddd/date-argument]
    data: |
      01 WHOLE PIC 9(5) VALUE 96123.
      01 NOT-WHOLE PIC 9(5)V9 VALUE 96123.5.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION DAY-TO-YYYYDDD (NOT-WHOLE 50 2000)
    expect:
      violation:
        text: FUNCTION DAY-TO-YYYYDDD (NOT-WHOLE 50 2000)
        repair: FUNCTION DAY-TO-YYYYDDD (WHOLE 50 2000)

  - id: function-day-to-yyyyddd-window-needs-an-integer
    title: DAY-TO-YYYYDDD with a window that has decimal places is a violation
    rules: [function-day-to-yyyyddd/offset-is-integer]
    data: |
      01 WHOLE PIC 9 VALUE 1.
      01 NOT-WHOLE PIC 9V9 VALUE 1.5.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION DAY-TO-YYYYDDD (96123 NOT-WHOLE 2000)
    expect:
      violation:
        text: FUNCTION DAY-TO-YYYYDDD (96123 NOT-WHOLE 2000)
        repair: FUNCTION DAY-TO-YYYYDDD (96123 WHOLE 2000)

  - id: function-day-to-yyyyddd-year-needs-an-integer
    title: DAY-TO-YYYYDDD with a present year that has decimal places is a violation
    rules: [function-day-to-yyyyddd/base-year-range]
    data: |
      01 WHOLE PIC 9(4) VALUE 2000.
      01 NOT-WHOLE PIC 9(4)V9 VALUE 2000.5.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION DAY-TO-YYYYDDD (96123 50 NOT-WHOLE)
    expect:
      violation:
        text: FUNCTION DAY-TO-YYYYDDD (96123 50 NOT-WHOLE)
        repair: FUNCTION DAY-TO-YYYYDDD (96123 50 WHOLE)

  - id: function-day-to-yyyyddd-too-large
    title: DAY-TO-YYYYDDD with more than 5 digits in its first argument sets EC-ARGUMENT-FUNCTION
    rules: [function-day-to-yyyyddd/date-argument]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(6) VALUE 99999.
      01 RESULT PIC S9(8)V99.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      COMPUTE RESULT = FUNCTION DAY-TO-YYYYDDD (ARG 50 2000)
      DISPLAY "ALLOWED"
      MOVE 100000 TO ARG
      COMPUTE RESULT = FUNCTION DAY-TO-YYYYDDD (ARG 50 2000)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-day-to-yyyyddd-too-large-unhandled
    title: DAY-TO-YYYYDDD with more than 5 digits in its first argument sets EC-ARGUMENT-FUNCTION, with no declarative
    rules: [function-day-to-yyyyddd/date-argument]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(6) VALUE 99999.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION DAY-TO-YYYYDDD (ARG 50 2000)
      DISPLAY "ALLOWED"
      MOVE 100000 TO ARG
      COMPUTE RESULT = FUNCTION DAY-TO-YYYYDDD (ARG 50 2000)
      IF FUNCTION EXCEPTION-STATUS = "EC-ARGUMENT-FUNCTION"
          DISPLAY "RAISED"
      END-IF
    expect:
      stdout: |
        ALLOWED
      abnormal: EC-ARGUMENT-FUNCTION
      detected: RAISED
      twin: { text: 'MOVE 100000 TO ARG', repair: CONTINUE }

  - id: function-day-to-yyyyddd-negative
    title: DAY-TO-YYYYDDD of a negative value sets EC-ARGUMENT-FUNCTION
    rules: [function-day-to-yyyyddd/date-argument]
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
      COMPUTE RESULT = FUNCTION DAY-TO-YYYYDDD (ARG 50 2000)
      DISPLAY "ALLOWED"
      MOVE -1 TO ARG
      COMPUTE RESULT = FUNCTION DAY-TO-YYYYDDD (ARG 50 2000)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-day-to-yyyyddd-present-year-too-early
    title: DAY-TO-YYYYDDD with a present year before 1601 sets EC-ARGUMENT-FUNCTION
    rules: [function-day-to-yyyyddd/base-year-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(4) VALUE 1601.
      01 RESULT PIC S9(8)V99.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      COMPUTE RESULT = FUNCTION DAY-TO-YYYYDDD (96123 200 ARG)
      DISPLAY "ALLOWED"
      MOVE 1600 TO ARG
      COMPUTE RESULT = FUNCTION DAY-TO-YYYYDDD (96123 200 ARG)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-day-to-yyyyddd-present-year-too-early-unhandled
    title: DAY-TO-YYYYDDD with a present year before 1601 sets EC-ARGUMENT-FUNCTION, with no declarative
    rules: [function-day-to-yyyyddd/base-year-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(4) VALUE 1601.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION DAY-TO-YYYYDDD (96123 200 ARG)
      DISPLAY "ALLOWED"
      MOVE 1600 TO ARG
      COMPUTE RESULT = FUNCTION DAY-TO-YYYYDDD (96123 200 ARG)
      IF FUNCTION EXCEPTION-STATUS = "EC-ARGUMENT-FUNCTION"
          DISPLAY "RAISED"
      END-IF
    expect:
      stdout: |
        ALLOWED
      abnormal: EC-ARGUMENT-FUNCTION
      detected: RAISED
      twin: { text: 'MOVE 1600 TO ARG', repair: CONTINUE }

  - id: function-day-to-yyyyddd-present-year-too-late
    title: DAY-TO-YYYYDDD with a present year after 9999 sets EC-ARGUMENT-FUNCTION
    rules: [function-day-to-yyyyddd/base-year-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(5) VALUE 9999.
      01 RESULT PIC S9(8)V99.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      COMPUTE RESULT = FUNCTION DAY-TO-YYYYDDD (96123 -200 ARG)
      DISPLAY "ALLOWED"
      MOVE 10000 TO ARG
      COMPUTE RESULT = FUNCTION DAY-TO-YYYYDDD (96123 -200 ARG)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-day-to-yyyyddd-window-too-early
    title: DAY-TO-YYYYDDD with a window that ends before 1700 sets EC-ARGUMENT-FUNCTION
    rules: [function-day-to-yyyyddd/window-end-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(3) VALUE -300.
      01 RESULT PIC S9(8)V99.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      COMPUTE RESULT = FUNCTION DAY-TO-YYYYDDD (96123 ARG 2000)
      DISPLAY "ALLOWED"
      MOVE -301 TO ARG
      COMPUTE RESULT = FUNCTION DAY-TO-YYYYDDD (96123 ARG 2000)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-day-to-yyyyddd-window-too-early-unhandled
    title: DAY-TO-YYYYDDD with a window that ends before 1700 sets EC-ARGUMENT-FUNCTION, with no declarative
    rules: [function-day-to-yyyyddd/window-end-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(3) VALUE -300.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION DAY-TO-YYYYDDD (96123 ARG 2000)
      DISPLAY "ALLOWED"
      MOVE -301 TO ARG
      COMPUTE RESULT = FUNCTION DAY-TO-YYYYDDD (96123 ARG 2000)
      IF FUNCTION EXCEPTION-STATUS = "EC-ARGUMENT-FUNCTION"
          DISPLAY "RAISED"
      END-IF
    expect:
      stdout: |
        ALLOWED
      abnormal: EC-ARGUMENT-FUNCTION
      detected: RAISED
      twin: { text: 'MOVE -301 TO ARG', repair: CONTINUE }

  - id: function-day-to-yyyyddd-window-too-late
    title: DAY-TO-YYYYDDD with a window that ends after 9999 sets EC-ARGUMENT-FUNCTION
    rules: [function-day-to-yyyyddd/window-end-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(4) VALUE 7999.
      01 RESULT PIC S9(8)V99.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      COMPUTE RESULT = FUNCTION DAY-TO-YYYYDDD (96123 ARG 2000)
      DISPLAY "ALLOWED"
      MOVE 8000 TO ARG
      COMPUTE RESULT = FUNCTION DAY-TO-YYYYDDD (96123 ARG 2000)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-day-to-yyyyddd-window
    title: DAY-TO-YYYYDDD puts the year into the window, and keeps the rest
    rules: [function-day-to-yyyyddd/returned-value]
    options: ARITHMETIC IS {{standard-arithmetic}}
    data: |
      01 SHOWN PIC +9(8).
    procedure: |
      COMPUTE SHOWN = FUNCTION DAY-TO-YYYYDDD (30123 10 2020)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION DAY-TO-YYYYDDD (31123 10 2020)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION DAY-TO-YYYYDDD (75123 -40 1910)
      DISPLAY SHOWN
    expect:
      stdout: |
        +02030123
        +01931123
        +01775123

  - id: function-day-to-yyyyddd-default-window
    title: The window of DAY-TO-YYYYDDD is 50 by default
    rules: [function-day-to-yyyyddd/default-offset]
    options: ARITHMETIC IS {{standard-arithmetic}}
    data: |
      01 THIS-YEAR PIC 9(4).
      01 WIDENED PIC 9(8).
      01 SHORT-FORM PIC 9(5).
    procedure: |
      MOVE FUNCTION CURRENT-DATE (1:4) TO THIS-YEAR
      COMPUTE WIDENED = (THIS-YEAR + 50) * 1000 + 123
      MOVE WIDENED TO SHORT-FORM
      IF FUNCTION DAY-TO-YYYYDDD (SHORT-FORM) = WIDENED
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
      ADD 1000 TO WIDENED
      MOVE WIDENED TO SHORT-FORM
      IF FUNCTION DAY-TO-YYYYDDD (SHORT-FORM)
              = FUNCTION DAY-TO-YYYYDDD (SHORT-FORM 50)
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
    expect:
      stdout: |
        TRUE
        TRUE

  - id: function-day-to-yyyyddd-default-year
    title: The present year of DAY-TO-YYYYDDD is by default that of the run
    rules: [function-day-to-yyyyddd/default-base-year]
    options: ARITHMETIC IS {{standard-arithmetic}}
    data: |
      01 THIS-YEAR PIC 9(4).
      01 WIDENED PIC 9(8).
      01 SHORT-FORM PIC 9(5).
    procedure: |
      MOVE FUNCTION CURRENT-DATE (1:4) TO THIS-YEAR
      COMPUTE WIDENED = THIS-YEAR * 1000 + 123
      MOVE WIDENED TO SHORT-FORM
      IF FUNCTION DAY-TO-YYYYDDD (SHORT-FORM 0) = WIDENED
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
      IF FUNCTION DAY-TO-YYYYDDD (SHORT-FORM 98) = WIDENED
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
    expect:
      stdout: |
        TRUE
        TRUE
