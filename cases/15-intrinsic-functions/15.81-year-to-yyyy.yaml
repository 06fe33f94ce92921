cases:
  - id: function-year-to-yyyy-argument-count
    title: YEAR-TO-YYYY with four arguments is a violation
    rules: [function-year-to-yyyy/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION YEAR-TO-YYYY (96 50 2000 1)
    expect:
      violation:
        text: FUNCTION YEAR-TO-YYYY (96 50 2000 1)
        repair: FUNCTION YEAR-TO-YYYY (96 50 2000)

  - id: function-year-to-yyyy-needs-an-integer
    title: YEAR-TO-YYYY with an argument that has decimal places is a violation
    rules: [function-year-to-yyyy/year-argument]
    data: |
      01 WHOLE PIC 9(2) VALUE 96.
      01 NOT-WHOLE PIC 9(2)V9 VALUE 96.5.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION YEAR-TO-YYYY (NOT-WHOLE 50 2000)
    expect:
      violation:
        text: FUNCTION YEAR-TO-YYYY (NOT-WHOLE 50 2000)
        repair: FUNCTION YEAR-TO-YYYY (WHOLE 50 2000)

  - id: function-year-to-yyyy-window-needs-an-integer
    title: YEAR-TO-YYYY with a window that has decimal places is a violation
    rules: [function-year-to-yyyy/offset-is-integer]
    data: |
      01 WHOLE PIC 9 VALUE 1.
      01 NOT-WHOLE PIC 9V9 VALUE 1.5.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION YEAR-TO-YYYY (96 NOT-WHOLE 2000)
    expect:
      violation:
        text: FUNCTION YEAR-TO-YYYY (96 NOT-WHOLE 2000)
        repair: FUNCTION YEAR-TO-YYYY (96 WHOLE 2000)

  - id: function-year-to-yyyy-year-needs-an-integer
    title: YEAR-TO-YYYY with a present year that has decimal places is a violation
    rules: [function-year-to-yyyy/base-year-range]
    data: |
      01 WHOLE PIC 9(4) VALUE 2000.
      01 NOT-WHOLE PIC 9(4)V9 VALUE 2000.5.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION YEAR-TO-YYYY (96 50 NOT-WHOLE)
    expect:
      violation:
        text: FUNCTION YEAR-TO-YYYY (96 50 NOT-WHOLE)
        repair: FUNCTION YEAR-TO-YYYY (96 50 WHOLE)

  - id: function-year-to-yyyy-too-large
    title: YEAR-TO-YYYY with more than 2 digits in its first argument sets EC-ARGUMENT-FUNCTION
    rules: [function-year-to-yyyy/year-argument]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(3) VALUE 99.
      01 RESULT PIC S9(8)V99.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      COMPUTE RESULT = FUNCTION YEAR-TO-YYYY (ARG 50 2000)
      DISPLAY "ALLOWED"
      MOVE 100 TO ARG
      COMPUTE RESULT = FUNCTION YEAR-TO-YYYY (ARG 50 2000)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-year-to-yyyy-too-large-unhandled
    title: YEAR-TO-YYYY with more than 2 digits in its first argument sets EC-ARGUMENT-FUNCTION, with no declarative
    rules: [function-year-to-yyyy/year-argument]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(3) VALUE 99.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION YEAR-TO-YYYY (ARG 50 2000)
      DISPLAY "ALLOWED"
      MOVE 100 TO ARG
      COMPUTE RESULT = FUNCTION YEAR-TO-YYYY (ARG 50 2000)
      IF FUNCTION EXCEPTION-STATUS = "EC-ARGUMENT-FUNCTION"
          DISPLAY "RAISED"
      END-IF
    expect:
      stdout: |
        ALLOWED
      abnormal: EC-ARGUMENT-FUNCTION
      detected: RAISED
      twin: { text: 'MOVE 100 TO ARG', repair: CONTINUE }

  - id: function-year-to-yyyy-negative
    title: YEAR-TO-YYYY of a negative value sets EC-ARGUMENT-FUNCTION
    rules: [function-year-to-yyyy/year-argument]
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
      COMPUTE RESULT = FUNCTION YEAR-TO-YYYY (ARG 50 2000)
      DISPLAY "ALLOWED"
      MOVE -1 TO ARG
      COMPUTE RESULT = FUNCTION YEAR-TO-YYYY (ARG 50 2000)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-year-to-yyyy-present-year-too-early
    title: YEAR-TO-YYYY with a present year before 1601 sets EC-ARGUMENT-FUNCTION
    rules: [function-year-to-yyyy/base-year-range]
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
      COMPUTE RESULT = FUNCTION YEAR-TO-YYYY (96 200 ARG)
      DISPLAY "ALLOWED"
      MOVE 1600 TO ARG
      COMPUTE RESULT = FUNCTION YEAR-TO-YYYY (96 200 ARG)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-year-to-yyyy-present-year-too-early-unhandled
    title: YEAR-TO-YYYY with a present year before 1601 sets EC-ARGUMENT-FUNCTION, with no declarative
    rules: [function-year-to-yyyy/base-year-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(4) VALUE 1601.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION YEAR-TO-YYYY (96 200 ARG)
      DISPLAY "ALLOWED"
      MOVE 1600 TO ARG
      COMPUTE RESULT = FUNCTION YEAR-TO-YYYY (96 200 ARG)
      IF FUNCTION EXCEPTION-STATUS = "EC-ARGUMENT-FUNCTION"
          DISPLAY "RAISED"
      END-IF
    expect:
      stdout: |
        ALLOWED
      abnormal: EC-ARGUMENT-FUNCTION
      detected: RAISED
      twin: { text: 'MOVE 1600 TO ARG', repair: CONTINUE }

  - id: function-year-to-yyyy-present-year-too-late
    title: YEAR-TO-YYYY with a present year after 9999 sets EC-ARGUMENT-FUNCTION
    rules: [function-year-to-yyyy/base-year-range]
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
      COMPUTE RESULT = FUNCTION YEAR-TO-YYYY (96 -200 ARG)
      DISPLAY "ALLOWED"
      MOVE 10000 TO ARG
      COMPUTE RESULT = FUNCTION YEAR-TO-YYYY (96 -200 ARG)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-year-to-yyyy-window-too-early
    title: YEAR-TO-YYYY with a window that ends before 1700 sets EC-ARGUMENT-FUNCTION
    rules: [function-year-to-yyyy/window-end-range]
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
      COMPUTE RESULT = FUNCTION YEAR-TO-YYYY (96 ARG 2000)
      DISPLAY "ALLOWED"
      MOVE -301 TO ARG
      COMPUTE RESULT = FUNCTION YEAR-TO-YYYY (96 ARG 2000)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-year-to-yyyy-window-too-early-unhandled
    title: YEAR-TO-YYYY with a window that ends before 1700 sets EC-ARGUMENT-FUNCTION, with no declarative
    rules: [function-year-to-yyyy/window-end-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(3) VALUE -300.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION YEAR-TO-YYYY (96 ARG 2000)
      DISPLAY "ALLOWED"
      MOVE -301 TO ARG
      COMPUTE RESULT = FUNCTION YEAR-TO-YYYY (96 ARG 2000)
      IF FUNCTION EXCEPTION-STATUS = "EC-ARGUMENT-FUNCTION"
          DISPLAY "RAISED"
      END-IF
    expect:
      stdout: |
        ALLOWED
      abnormal: EC-ARGUMENT-FUNCTION
      detected: RAISED
      twin: { text: 'MOVE -301 TO ARG', repair: CONTINUE }

  - id: function-year-to-yyyy-window-too-late
    title: YEAR-TO-YYYY with a window that ends after 9999 sets EC-ARGUMENT-FUNCTION
    rules: [function-year-to-yyyy/window-end-range]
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
      COMPUTE RESULT = FUNCTION YEAR-TO-YYYY (96 ARG 2000)
      DISPLAY "ALLOWED"
      MOVE 8000 TO ARG
      COMPUTE RESULT = FUNCTION YEAR-TO-YYYY (96 ARG 2000)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-year-to-yyyy-same-century
    title: A year that is not later than the end of the window is in its century
    rules: [function-year-to-yyyy/window-end, function-year-to-yyyy/same-century]
    options: ARITHMETIC IS {{standard-arithmetic}}
    data: |
      01 SHOWN PIC +9(5).
    procedure: |
      COMPUTE SHOWN = FUNCTION YEAR-TO-YYYY (30 10 2020)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION YEAR-TO-YYYY (0 10 2020)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION YEAR-TO-YYYY (70 -40 1910)
      DISPLAY SHOWN
    expect:
      stdout: |
        +02030
        +02000
        +01870

  - id: function-year-to-yyyy-century-before
    title: A year that would be later than the end of the window is in the century before
    rules: [function-year-to-yyyy/window-end, function-year-to-yyyy/previous-century]
    options: ARITHMETIC IS {{standard-arithmetic}}
    data: |
      01 SHOWN PIC +9(5).
    procedure: |
      COMPUTE SHOWN = FUNCTION YEAR-TO-YYYY (31 10 2020)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION YEAR-TO-YYYY (75 -40 1910)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION YEAR-TO-YYYY (1 0 2000)
      DISPLAY SHOWN
    expect:
      stdout: |
        +01931
        +01775
        +01901

  - id: function-year-to-yyyy-default-window
    title: The window of YEAR-TO-YYYY is 50 by default
    rules: [function-year-to-yyyy/default-offset]
    options: ARITHMETIC IS {{standard-arithmetic}}
    data: |
      01 THIS-YEAR PIC 9(4).
      01 WIDENED PIC 9(8).
      01 SHORT-FORM PIC 9(2).
    procedure: |
      MOVE FUNCTION CURRENT-DATE (1:4) TO THIS-YEAR
      COMPUTE WIDENED = (THIS-YEAR + 50)
      MOVE WIDENED TO SHORT-FORM
      IF FUNCTION YEAR-TO-YYYY (SHORT-FORM) = WIDENED
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
      ADD 1 TO WIDENED
      MOVE WIDENED TO SHORT-FORM
      IF FUNCTION YEAR-TO-YYYY (SHORT-FORM)
              = FUNCTION YEAR-TO-YYYY (SHORT-FORM 50)
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
    expect:
      stdout: |
        TRUE
        TRUE

  - id: function-year-to-yyyy-default-year
    title: The present year of YEAR-TO-YYYY is by default that of the run
    rules: [function-year-to-yyyy/default-base-year]
    options: ARITHMETIC IS {{standard-arithmetic}}
    data: |
      01 THIS-YEAR PIC 9(4).
      01 WIDENED PIC 9(8).
      01 SHORT-FORM PIC 9(2).
    procedure: |
      MOVE FUNCTION CURRENT-DATE (1:4) TO THIS-YEAR
      COMPUTE WIDENED = THIS-YEAR
      MOVE WIDENED TO SHORT-FORM
      IF FUNCTION YEAR-TO-YYYY (SHORT-FORM 0) = WIDENED
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
      IF FUNCTION YEAR-TO-YYYY (SHORT-FORM 98) = WIDENED
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
    expect:
      stdout: |
        TRUE
        TRUE
