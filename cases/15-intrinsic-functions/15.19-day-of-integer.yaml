cases:
  - id: function-day-of-integer-argument-count
    title: DAY-OF-INTEGER with two arguments is a violation
    rules: [function-day-of-integer/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION DAY-OF-INTEGER (1 2)
    expect:
      violation:
        text: FUNCTION DAY-OF-INTEGER (1 2)
        repair: FUNCTION DAY-OF-INTEGER (1)

  - id: function-day-of-integer-needs-an-integer
    title: DAY-OF-INTEGER with an argument that has decimal places is a violation
    rules: [function-day-of-integer/argument-range]
    data: |
      01 WHOLE PIC 9 VALUE 1.
      01 NOT-WHOLE PIC 9V9 VALUE 1.5.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION DAY-OF-INTEGER (NOT-WHOLE)
    expect:
      violation:
        text: FUNCTION DAY-OF-INTEGER (NOT-WHOLE)
        repair: FUNCTION DAY-OF-INTEGER (WHOLE)

  - id: function-day-of-integer-zero
    title: DAY-OF-INTEGER of zero sets EC-ARGUMENT-FUNCTION
    rules: [function-day-of-integer/argument-range]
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
      COMPUTE RESULT = FUNCTION DAY-OF-INTEGER (ARG)
      DISPLAY "ALLOWED"
      MOVE 0 TO ARG
      COMPUTE RESULT = FUNCTION DAY-OF-INTEGER (ARG)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-day-of-integer-zero-unhandled
    title: DAY-OF-INTEGER of zero sets EC-ARGUMENT-FUNCTION, with no declarative
    rules: [function-day-of-integer/argument-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(1) VALUE 1.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION DAY-OF-INTEGER (ARG)
      DISPLAY "ALLOWED"
      MOVE 0 TO ARG
      COMPUTE RESULT = FUNCTION DAY-OF-INTEGER (ARG)
      IF FUNCTION EXCEPTION-STATUS = "EC-ARGUMENT-FUNCTION"
          DISPLAY "RAISED"
      END-IF
    expect:
      stdout: |
        ALLOWED
      abnormal: EC-ARGUMENT-FUNCTION
      detected: RAISED
      twin: { text: 'MOVE 0 TO ARG', repair: CONTINUE }

  - id: function-day-of-integer-too-late
    title: DAY-OF-INTEGER of a day after the year 9999 sets EC-ARGUMENT-FUNCTION
    rules: [function-day-of-integer/argument-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(7) VALUE 3067671.
      01 RESULT PIC S9(8)V99.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      COMPUTE RESULT = FUNCTION DAY-OF-INTEGER (ARG)
      DISPLAY "ALLOWED"
      MOVE 3067672 TO ARG
      COMPUTE RESULT = FUNCTION DAY-OF-INTEGER (ARG)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-day-of-integer-values
    title: DAY-OF-INTEGER counts days from the start of 1601
    rules: [function-day-of-integer/returned-value, function-day-of-integer/result-layout]
    data: |
      01 SHOWN PIC +9(8).
    procedure: |
      COMPUTE SHOWN = FUNCTION DAY-OF-INTEGER (1)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION DAY-OF-INTEGER (32)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION DAY-OF-INTEGER (366)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION DAY-OF-INTEGER (146097)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION DAY-OF-INTEGER (3067671)
      DISPLAY SHOWN
    expect:
      stdout: |
        +01601001
        +01601032
        +01602001
        +02000366
        +09999365
