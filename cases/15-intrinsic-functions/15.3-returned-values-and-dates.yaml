cases:
  - id: function-standard-intermediate-result
    title: Under standard arithmetic a function keeps 32 digits, and its range is that of an intermediate item
    rules: [intrinsic-function/standard-arithmetic-result]
    options: ARITHMETIC IS {{standard-arithmetic}}
    data: |
      01 SHOWN PIC +.9(31).
    procedure: |
      COMPUTE SHOWN = FUNCTION MEAN (1 1 2) - 1
      DISPLAY SHOWN
      COMPUTE SHOWN =
          FUNCTION FACTORIAL (100) / FUNCTION FACTORIAL (100) / 2
      DISPLAY SHOWN
    expect:
      stdout: |
        +.3333333333333333333333333333333
        +.5000000000000000000000000000000

  - id: function-equals-equivalent-expression
    title: Under standard arithmetic a function equals its equivalent expression
    rules: [intrinsic-function/equals-equivalent-expression]
    options: ARITHMETIC IS {{standard-arithmetic}}
    procedure: |
      IF FUNCTION MEAN (1 2 8) = (1 + 2 + 8) / 3
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
      IF FUNCTION ANNUITY (0.07 3) = 0.07 / (1 - (1 + 0.07) ** (- 3))
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
      IF FUNCTION PRESENT-VALUE (0.07 5 6)
              = 5 / (1 + 0.07) + 6 / (1 + 0.07) ** 2
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
      IF FUNCTION EXP (3) = FUNCTION E ** 3
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
    expect:
      stdout: |
        TRUE
        TRUE
        TRUE
        TRUE

  - id: function-gregorian-leap-years
    title: A century is a leap year only if 400 divides it
    rules: [date-conversion/gregorian-calendar]
    data: |
      01 SHOWN PIC +99.
    procedure: |
      COMPUTE SHOWN = FUNCTION TEST-DATE-YYYYMMDD (19000229)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-DATE-YYYYMMDD (20000229)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-DAY-YYYYDDD (2100366)
      DISPLAY SHOWN
    expect:
      stdout: |
        +03
        +00
        +02

  - id: function-no-calendar-change
    title: The Gregorian calendar holds from 1601, with no days left out
    rules: [date-conversion/gregorian-calendar, date-conversion/integer-date-origin]
    data: |
      01 SHOWN PIC +9(6).
    procedure: |
      COMPUTE SHOWN = FUNCTION INTEGER-OF-DATE (17520903)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION INTEGER-OF-DATE (16010101)
      DISPLAY SHOWN
    expect:
      stdout: |
        +055398
        +000001

  - id: date-conversion-integer-date-past-the-last
    title: An integer date after 31 December 9999 sets EC-ARGUMENT-FUNCTION
    rules: [date-conversion/integer-date-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC 9(7) VALUE 3067671.
      01 RESULT PIC S9(8)V99.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      COMPUTE RESULT = FUNCTION DATE-OF-INTEGER (ARG)
      DISPLAY "ALLOWED"
      MOVE 3067672 TO ARG
      COMPUTE RESULT = FUNCTION DATE-OF-INTEGER (ARG)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: date-conversion-integer-date-past-the-last-unhandled
    title: An integer date after 31 December 9999 sets EC-ARGUMENT-FUNCTION, with no declarative
    rules: [date-conversion/integer-date-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC 9(7) VALUE 3067671.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION DATE-OF-INTEGER (ARG)
      DISPLAY "ALLOWED"
      MOVE 3067672 TO ARG
      COMPUTE RESULT = FUNCTION DATE-OF-INTEGER (ARG)
      IF FUNCTION EXCEPTION-STATUS = "EC-ARGUMENT-FUNCTION"
          DISPLAY "RAISED"
      END-IF
    expect:
      stdout: |
        ALLOWED
      abnormal: EC-ARGUMENT-FUNCTION
      detected: RAISED
      twin: { text: 'MOVE 3067672 TO ARG', repair: CONTINUE }
