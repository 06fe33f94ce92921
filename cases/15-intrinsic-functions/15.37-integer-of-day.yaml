cases:
  - id: function-integer-of-day-argument-count
    title: INTEGER-OF-DAY with two arguments is a violation
    rules: [function-integer-of-day/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION INTEGER-OF-DAY (2000001 1)
    expect:
      violation:
        text: FUNCTION INTEGER-OF-DAY (2000001 1)
        repair: FUNCTION INTEGER-OF-DAY (2000001)

  - id: function-integer-of-day-needs-an-integer
    title: INTEGER-OF-DAY with an argument that has decimal places is a violation
    rules: [function-integer-of-day/argument-is-date]
    data: |
      01 WHOLE PIC 9(7) VALUE 2000001.
      01 NOT-WHOLE PIC 9(7)V9 VALUE 2000001.5.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION INTEGER-OF-DAY (NOT-WHOLE)
    expect:
      violation:
        text: FUNCTION INTEGER-OF-DAY (NOT-WHOLE)
        repair: FUNCTION INTEGER-OF-DAY (WHOLE)

  - id: function-integer-of-day-year-too-early
    title: INTEGER-OF-DAY of a year before 1601 sets EC-ARGUMENT-FUNCTION
    rules: [function-integer-of-day/year-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(7) VALUE 1601001.
      01 RESULT PIC S9(8)V99.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      COMPUTE RESULT = FUNCTION INTEGER-OF-DAY (ARG)
      DISPLAY "ALLOWED"
      MOVE 1600366 TO ARG
      COMPUTE RESULT = FUNCTION INTEGER-OF-DAY (ARG)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-integer-of-day-year-too-early-unhandled
    title: INTEGER-OF-DAY of a year before 1601 sets EC-ARGUMENT-FUNCTION, with no declarative
    rules: [function-integer-of-day/year-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(7) VALUE 1601001.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION INTEGER-OF-DAY (ARG)
      DISPLAY "ALLOWED"
      MOVE 1600366 TO ARG
      COMPUTE RESULT = FUNCTION INTEGER-OF-DAY (ARG)
      IF FUNCTION EXCEPTION-STATUS = "EC-ARGUMENT-FUNCTION"
          DISPLAY "RAISED"
      END-IF
    expect:
      stdout: |
        ALLOWED
      abnormal: EC-ARGUMENT-FUNCTION
      detected: RAISED
      twin: { text: 'MOVE 1600366 TO ARG', repair: CONTINUE }

  - id: function-integer-of-day-year-too-late
    title: INTEGER-OF-DAY of a year after 9999 sets EC-ARGUMENT-FUNCTION
    rules: [function-integer-of-day/year-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(8) VALUE 9999365.
      01 RESULT PIC S9(8)V99.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      COMPUTE RESULT = FUNCTION INTEGER-OF-DAY (ARG)
      DISPLAY "ALLOWED"
      MOVE 10000001 TO ARG
      COMPUTE RESULT = FUNCTION INTEGER-OF-DAY (ARG)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-integer-of-day-day-not-in-year
    title: INTEGER-OF-DAY of day 366 of a common year sets EC-ARGUMENT-FUNCTION
    rules: [function-integer-of-day/day-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(7) VALUE 2000366.
      01 RESULT PIC S9(8)V99.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      COMPUTE RESULT = FUNCTION INTEGER-OF-DAY (ARG)
      DISPLAY "ALLOWED"
      MOVE 2001366 TO ARG
      COMPUTE RESULT = FUNCTION INTEGER-OF-DAY (ARG)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-integer-of-day-day-not-in-year-unhandled
    title: INTEGER-OF-DAY of day 366 of a common year sets EC-ARGUMENT-FUNCTION, with no declarative
    rules: [function-integer-of-day/day-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(7) VALUE 2000366.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION INTEGER-OF-DAY (ARG)
      DISPLAY "ALLOWED"
      MOVE 2001366 TO ARG
      COMPUTE RESULT = FUNCTION INTEGER-OF-DAY (ARG)
      IF FUNCTION EXCEPTION-STATUS = "EC-ARGUMENT-FUNCTION"
          DISPLAY "RAISED"
      END-IF
    expect:
      stdout: |
        ALLOWED
      abnormal: EC-ARGUMENT-FUNCTION
      detected: RAISED
      twin: { text: 'MOVE 2001366 TO ARG', repair: CONTINUE }

  - id: function-integer-of-day-day-0
    title: INTEGER-OF-DAY of day 0 sets EC-ARGUMENT-FUNCTION
    rules: [function-integer-of-day/day-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(7) VALUE 2001001.
      01 RESULT PIC S9(8)V99.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      COMPUTE RESULT = FUNCTION INTEGER-OF-DAY (ARG)
      DISPLAY "ALLOWED"
      MOVE 2001000 TO ARG
      COMPUTE RESULT = FUNCTION INTEGER-OF-DAY (ARG)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-integer-of-day-values
    title: INTEGER-OF-DAY counts the days since the end of 1600
    rules: [function-integer-of-day/returned-value]
    data: |
      01 SHOWN PIC +9(8).
    procedure: |
      COMPUTE SHOWN = FUNCTION INTEGER-OF-DAY (1601001)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION INTEGER-OF-DAY (1602001)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION INTEGER-OF-DAY (2000366)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION INTEGER-OF-DAY (9999365)
      DISPLAY SHOWN
    expect:
      stdout: |
        +00000001
        +00000366
        +00146097
        +03067671
