cases:
  - id: function-integer-of-date-argument-count
    title: INTEGER-OF-DATE with two arguments is a violation
    rules: [function-integer-of-date/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION INTEGER-OF-DATE (20000101 1)
    expect:
      violation:
        text: FUNCTION INTEGER-OF-DATE (20000101 1)
        repair: FUNCTION INTEGER-OF-DATE (20000101)

  - id: function-integer-of-date-needs-an-integer
    title: INTEGER-OF-DATE with an argument that has decimal places is a violation
    rules: [function-integer-of-date/argument-is-date]
    data: |
      01 WHOLE PIC 9(8) VALUE 20000101.
      01 NOT-WHOLE PIC 9(8)V9 VALUE 20000101.5.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION INTEGER-OF-DATE (NOT-WHOLE)
    expect:
      violation:
        text: FUNCTION INTEGER-OF-DATE (NOT-WHOLE)
        repair: FUNCTION INTEGER-OF-DATE (WHOLE)

  - id: function-integer-of-date-year-too-early
    title: INTEGER-OF-DATE of a year before 1601 sets EC-ARGUMENT-FUNCTION
    rules: [function-integer-of-date/year-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(8) VALUE 16010101.
      01 RESULT PIC S9(8)V99.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      COMPUTE RESULT = FUNCTION INTEGER-OF-DATE (ARG)
      DISPLAY "ALLOWED"
      MOVE 16001231 TO ARG
      COMPUTE RESULT = FUNCTION INTEGER-OF-DATE (ARG)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-integer-of-date-year-too-early-unhandled
    title: INTEGER-OF-DATE of a year before 1601 sets EC-ARGUMENT-FUNCTION, with no declarative
    rules: [function-integer-of-date/year-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(8) VALUE 16010101.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION INTEGER-OF-DATE (ARG)
      DISPLAY "ALLOWED"
      MOVE 16001231 TO ARG
      COMPUTE RESULT = FUNCTION INTEGER-OF-DATE (ARG)
      IF FUNCTION EXCEPTION-STATUS = "EC-ARGUMENT-FUNCTION"
          DISPLAY "RAISED"
      END-IF
    expect:
      stdout: |
        ALLOWED
      abnormal: EC-ARGUMENT-FUNCTION
      detected: RAISED
      twin: { text: 'MOVE 16001231 TO ARG', repair: CONTINUE }

  - id: function-integer-of-date-year-too-late
    title: INTEGER-OF-DATE of a year after 9999 sets EC-ARGUMENT-FUNCTION
    rules: [function-integer-of-date/year-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(9) VALUE 99991231.
      01 RESULT PIC S9(8)V99.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      COMPUTE RESULT = FUNCTION INTEGER-OF-DATE (ARG)
      DISPLAY "ALLOWED"
      MOVE 100000101 TO ARG
      COMPUTE RESULT = FUNCTION INTEGER-OF-DATE (ARG)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-integer-of-date-month-13
    title: INTEGER-OF-DATE of month 13 sets EC-ARGUMENT-FUNCTION
    rules: [function-integer-of-date/month-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(8) VALUE 20011201.
      01 RESULT PIC S9(8)V99.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      COMPUTE RESULT = FUNCTION INTEGER-OF-DATE (ARG)
      DISPLAY "ALLOWED"
      MOVE 20011301 TO ARG
      COMPUTE RESULT = FUNCTION INTEGER-OF-DATE (ARG)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-integer-of-date-month-13-unhandled
    title: INTEGER-OF-DATE of month 13 sets EC-ARGUMENT-FUNCTION, with no declarative
    rules: [function-integer-of-date/month-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(8) VALUE 20011201.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION INTEGER-OF-DATE (ARG)
      DISPLAY "ALLOWED"
      MOVE 20011301 TO ARG
      COMPUTE RESULT = FUNCTION INTEGER-OF-DATE (ARG)
      IF FUNCTION EXCEPTION-STATUS = "EC-ARGUMENT-FUNCTION"
          DISPLAY "RAISED"
      END-IF
    expect:
      stdout: |
        ALLOWED
      abnormal: EC-ARGUMENT-FUNCTION
      detected: RAISED
      twin: { text: 'MOVE 20011301 TO ARG', repair: CONTINUE }

  - id: function-integer-of-date-month-0
    title: INTEGER-OF-DATE of month 0 sets EC-ARGUMENT-FUNCTION
    rules: [function-integer-of-date/month-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(8) VALUE 20010101.
      01 RESULT PIC S9(8)V99.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      COMPUTE RESULT = FUNCTION INTEGER-OF-DATE (ARG)
      DISPLAY "ALLOWED"
      MOVE 20010001 TO ARG
      COMPUTE RESULT = FUNCTION INTEGER-OF-DATE (ARG)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-integer-of-date-day-not-in-month
    title: INTEGER-OF-DATE of a day that the month lacks sets EC-ARGUMENT-FUNCTION
    rules: [function-integer-of-date/day-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(8) VALUE 20010430.
      01 RESULT PIC S9(8)V99.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      COMPUTE RESULT = FUNCTION INTEGER-OF-DATE (ARG)
      DISPLAY "ALLOWED"
      MOVE 20010431 TO ARG
      COMPUTE RESULT = FUNCTION INTEGER-OF-DATE (ARG)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-integer-of-date-day-not-in-month-unhandled
    title: INTEGER-OF-DATE of a day that the month lacks sets EC-ARGUMENT-FUNCTION, with no declarative
    rules: [function-integer-of-date/day-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(8) VALUE 20010430.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION INTEGER-OF-DATE (ARG)
      DISPLAY "ALLOWED"
      MOVE 20010431 TO ARG
      COMPUTE RESULT = FUNCTION INTEGER-OF-DATE (ARG)
      IF FUNCTION EXCEPTION-STATUS = "EC-ARGUMENT-FUNCTION"
          DISPLAY "RAISED"
      END-IF
    expect:
      stdout: |
        ALLOWED
      abnormal: EC-ARGUMENT-FUNCTION
      detected: RAISED
      twin: { text: 'MOVE 20010431 TO ARG', repair: CONTINUE }

  - id: function-integer-of-date-day-0
    title: INTEGER-OF-DATE of day 0 sets EC-ARGUMENT-FUNCTION
    rules: [function-integer-of-date/day-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(8) VALUE 20010401.
      01 RESULT PIC S9(8)V99.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      COMPUTE RESULT = FUNCTION INTEGER-OF-DATE (ARG)
      DISPLAY "ALLOWED"
      MOVE 20010400 TO ARG
      COMPUTE RESULT = FUNCTION INTEGER-OF-DATE (ARG)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-integer-of-date-values
    title: INTEGER-OF-DATE counts the days since the end of 1600
    rules: [function-integer-of-date/returned-value]
    data: |
      01 SHOWN PIC +9(8).
    procedure: |
      COMPUTE SHOWN = FUNCTION INTEGER-OF-DATE (16010101)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION INTEGER-OF-DATE (16020101)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION INTEGER-OF-DATE (20001231)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION INTEGER-OF-DATE (99991231)
      DISPLAY SHOWN
    expect:
      stdout: |
        +00000001
        +00000366
        +00146097
        +03067671
