cases:
  - id: function-date-to-yyyymmdd-argument-count
    title: DATE-TO-YYYYMMDD with four arguments is a violation
    rules: [function-date-to-yyyymmdd/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION DATE-TO-YYYYMMDD (960229 50 2000 1)
    expect:
      violation:
        text: FUNCTION DATE-TO-YYYYMMDD (960229 50 2000 1)
        repair: FUNCTION DATE-TO-YYYYMMDD (960229 50 2000)

  - id: function-date-to-yyyymmdd-needs-an-integer
    title: DATE-TO-YYYYMMDD with an argument that has decimal places is a violation
    rules: [function-date-to-yyyymmdd/date-argument]
    data: |
      01 WHOLE PIC 9(6) VALUE 960229.
      01 NOT-WHOLE PIC 9(6)V9 VALUE 960229.5.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION DATE-TO-YYYYMMDD (NOT-WHOLE 50 2000)
    expect:
      violation:
        text: FUNCTION DATE-TO-YYYYMMDD (NOT-WHOLE 50 2000)
        repair: FUNCTION DATE-TO-YYYYMMDD (WHOLE 50 2000)

  - id: function-date-to-yyyymmdd-window-needs-an-integer
    title: DATE-TO-YYYYMMDD with a window that has decimal places is a violation
    rules: [function-date-to-yyyymmdd/offset-is-integer]
    data: |
      01 WHOLE PIC 9 VALUE 1.
      01 NOT-WHOLE PIC 9V9 VALUE 1.5.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT =
          FUNCTION DATE-TO-YYYYMMDD (960229 NOT-WHOLE 2000)
    expect:
      violation:
        text: FUNCTION DATE-TO-YYYYMMDD (960229 NOT-WHOLE 2000)
        repair: FUNCTION DATE-TO-YYYYMMDD (960229 WHOLE 2000)

  - id: function-date-to-yyyymmdd-year-needs-an-integer
    title: DATE-TO-YYYYMMDD with a present year that has decimal places is a violation
    rules: [function-date-to-yyyymmdd/base-year-range]
    data: |
      01 WHOLE PIC 9(4) VALUE 2000.
      01 NOT-WHOLE PIC 9(4)V9 VALUE 2000.5.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION DATE-TO-YYYYMMDD (960229 50 NOT-WHOLE)
    expect:
      violation:
        text: FUNCTION DATE-TO-YYYYMMDD (960229 50 NOT-WHOLE)
        repair: FUNCTION DATE-TO-YYYYMMDD (960229 50 WHOLE)

  - id: function-date-to-yyyymmdd-too-large
    title: DATE-TO-YYYYMMDD with more than 6 digits in its first argument sets EC-ARGUMENT-FUNCTION
    rules: [function-date-to-yyyymmdd/date-argument]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(7) VALUE 999999.
      01 RESULT PIC S9(8)V99.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      COMPUTE RESULT = FUNCTION DATE-TO-YYYYMMDD (ARG 50 2000)
      DISPLAY "ALLOWED"
      MOVE 1000000 TO ARG
      COMPUTE RESULT = FUNCTION DATE-TO-YYYYMMDD (ARG 50 2000)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-date-to-yyyymmdd-too-large-unhandled
    title: DATE-TO-YYYYMMDD with more than 6 digits in its first argument sets EC-ARGUMENT-FUNCTION, with no declarative
    rules: [function-date-to-yyyymmdd/date-argument]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(7) VALUE 999999.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION DATE-TO-YYYYMMDD (ARG 50 2000)
      DISPLAY "ALLOWED"
      MOVE 1000000 TO ARG
      COMPUTE RESULT = FUNCTION DATE-TO-YYYYMMDD (ARG 50 2000)
      IF FUNCTION EXCEPTION-STATUS = "EC-ARGUMENT-FUNCTION"
          DISPLAY "RAISED"
      END-IF
    expect:
      stdout: |
        ALLOWED
      abnormal: EC-ARGUMENT-FUNCTION
      detected: RAISED
      twin: { text: 'MOVE 1000000 TO ARG', repair: CONTINUE }

  - id: function-date-to-yyyymmdd-negative
    title: DATE-TO-YYYYMMDD of a negative value sets EC-ARGUMENT-FUNCTION
    rules: [function-date-to-yyyymmdd/date-argument]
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
      COMPUTE RESULT = FUNCTION DATE-TO-YYYYMMDD (ARG 50 2000)
      DISPLAY "ALLOWED"
      MOVE -1 TO ARG
      COMPUTE RESULT = FUNCTION DATE-TO-YYYYMMDD (ARG 50 2000)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-date-to-yyyymmdd-present-year-too-early
    title: DATE-TO-YYYYMMDD with a present year before 1601 sets EC-ARGUMENT-FUNCTION
    rules: [function-date-to-yyyymmdd/base-year-range]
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
      COMPUTE RESULT = FUNCTION DATE-TO-YYYYMMDD (960229 200 ARG)
      DISPLAY "ALLOWED"
      MOVE 1600 TO ARG
      COMPUTE RESULT = FUNCTION DATE-TO-YYYYMMDD (960229 200 ARG)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-date-to-yyyymmdd-present-year-too-early-unhandled
    title: DATE-TO-YYYYMMDD with a present year before 1601 sets EC-ARGUMENT-FUNCTION, with no declarative
    rules: [function-date-to-yyyymmdd/base-year-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(4) VALUE 1601.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION DATE-TO-YYYYMMDD (960229 200 ARG)
      DISPLAY "ALLOWED"
      MOVE 1600 TO ARG
      COMPUTE RESULT = FUNCTION DATE-TO-YYYYMMDD (960229 200 ARG)
      IF FUNCTION EXCEPTION-STATUS = "EC-ARGUMENT-FUNCTION"
          DISPLAY "RAISED"
      END-IF
    expect:
      stdout: |
        ALLOWED
      abnormal: EC-ARGUMENT-FUNCTION
      detected: RAISED
      twin: { text: 'MOVE 1600 TO ARG', repair: CONTINUE }

  - id: function-date-to-yyyymmdd-present-year-too-late
    title: DATE-TO-YYYYMMDD with a present year after 9999 sets EC-ARGUMENT-FUNCTION
    rules: [function-date-to-yyyymmdd/base-year-range]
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
      COMPUTE RESULT = FUNCTION DATE-TO-YYYYMMDD (960229 -200 ARG)
      DISPLAY "ALLOWED"
      MOVE 10000 TO ARG
      COMPUTE RESULT = FUNCTION DATE-TO-YYYYMMDD (960229 -200 ARG)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-date-to-yyyymmdd-window-too-early
    title: DATE-TO-YYYYMMDD with a window that ends before 1700 sets EC-ARGUMENT-FUNCTION
    rules: [function-date-to-yyyymmdd/window-end-range]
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
      COMPUTE RESULT = FUNCTION DATE-TO-YYYYMMDD (960229 ARG 2000)
      DISPLAY "ALLOWED"
      MOVE -301 TO ARG
      COMPUTE RESULT = FUNCTION DATE-TO-YYYYMMDD (960229 ARG 2000)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-date-to-yyyymmdd-window-too-early-unhandled
    title: DATE-TO-YYYYMMDD with a window that ends before 1700 sets EC-ARGUMENT-FUNCTION, with no declarative
    rules: [function-date-to-yyyymmdd/window-end-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(3) VALUE -300.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION DATE-TO-YYYYMMDD (960229 ARG 2000)
      DISPLAY "ALLOWED"
      MOVE -301 TO ARG
      COMPUTE RESULT = FUNCTION DATE-TO-YYYYMMDD (960229 ARG 2000)
      IF FUNCTION EXCEPTION-STATUS = "EC-ARGUMENT-FUNCTION"
          DISPLAY "RAISED"
      END-IF
    expect:
      stdout: |
        ALLOWED
      abnormal: EC-ARGUMENT-FUNCTION
      detected: RAISED
      twin: { text: 'MOVE -301 TO ARG', repair: CONTINUE }

  - id: function-date-to-yyyymmdd-window-too-late
    title: DATE-TO-YYYYMMDD with a window that ends after 9999 sets EC-ARGUMENT-FUNCTION
    rules: [function-date-to-yyyymmdd/window-end-range]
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
      COMPUTE RESULT = FUNCTION DATE-TO-YYYYMMDD (960229 ARG 2000)
      DISPLAY "ALLOWED"
      MOVE 8000 TO ARG
      COMPUTE RESULT = FUNCTION DATE-TO-YYYYMMDD (960229 ARG 2000)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-date-to-yyyymmdd-window
    title: DATE-TO-YYYYMMDD puts the year into the window, and keeps the rest
    rules: [function-date-to-yyyymmdd/returned-value]
    options: ARITHMETIC IS {{standard-arithmetic}}
    data: |
      01 SHOWN PIC +9(9).
    procedure: |
      COMPUTE SHOWN = FUNCTION DATE-TO-YYYYMMDD (300229 10 2020)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION DATE-TO-YYYYMMDD (310229 10 2020)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION DATE-TO-YYYYMMDD (750229 -40 1910)
      DISPLAY SHOWN
    expect:
      stdout: |
        +020300229
        +019310229
        +017750229

  - id: function-date-to-yyyymmdd-default-window
    title: The window of DATE-TO-YYYYMMDD is 50 by default
    rules: [function-date-to-yyyymmdd/default-offset]
    options: ARITHMETIC IS {{standard-arithmetic}}
    data: |
      01 THIS-YEAR PIC 9(4).
      01 WIDENED PIC 9(8).
      01 SHORT-FORM PIC 9(6).
    procedure: |
      MOVE FUNCTION CURRENT-DATE (1:4) TO THIS-YEAR
      COMPUTE WIDENED = (THIS-YEAR + 50) * 10000 + 0229
      MOVE WIDENED TO SHORT-FORM
      IF FUNCTION DATE-TO-YYYYMMDD (SHORT-FORM) = WIDENED
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
      ADD 10000 TO WIDENED
      MOVE WIDENED TO SHORT-FORM
      IF FUNCTION DATE-TO-YYYYMMDD (SHORT-FORM)
              = FUNCTION DATE-TO-YYYYMMDD (SHORT-FORM 50)
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
    expect:
      stdout: |
        TRUE
        TRUE

  - id: function-date-to-yyyymmdd-default-year
    title: The present year of DATE-TO-YYYYMMDD is by default that of the run
    rules: [function-date-to-yyyymmdd/default-base-year]
    options: ARITHMETIC IS {{standard-arithmetic}}
    data: |
      01 THIS-YEAR PIC 9(4).
      01 WIDENED PIC 9(8).
      01 SHORT-FORM PIC 9(6).
    procedure: |
      MOVE FUNCTION CURRENT-DATE (1:4) TO THIS-YEAR
      COMPUTE WIDENED = THIS-YEAR * 10000 + 0229
      MOVE WIDENED TO SHORT-FORM
      IF FUNCTION DATE-TO-YYYYMMDD (SHORT-FORM 0) = WIDENED
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
      IF FUNCTION DATE-TO-YYYYMMDD (SHORT-FORM 98) = WIDENED
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
    expect:
      stdout: |
        TRUE
        TRUE
