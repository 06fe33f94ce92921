cases:
  - id: function-random-argument-count
    title: RANDOM with two arguments is a violation
    rules: [function-random/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION RANDOM (1 2)
    expect:
      violation:
        text: FUNCTION RANDOM (1 2)
        repair: FUNCTION RANDOM (1)

  - id: function-random-needs-a-number
    title: RANDOM with an alphanumeric argument is a violation
    rules: [function-random/seed-class]
    data: |
      01 ONE-CHAR PIC X VALUE "1".
      01 WHOLE PIC 9 VALUE 1.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION RANDOM (ONE-CHAR)
    expect:
      violation:
        text: FUNCTION RANDOM (ONE-CHAR)
        repair: FUNCTION RANDOM (WHOLE)

  - id: function-random-needs-an-integer
    title: RANDOM with a seed that has decimal places is a violation
    rules: [function-random/seed-range]
    data: |
      01 WHOLE PIC 9 VALUE 1.
      01 NOT-WHOLE PIC 9V9 VALUE 1.5.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION RANDOM (NOT-WHOLE)
    expect:
      violation:
        text: FUNCTION RANDOM (NOT-WHOLE)
        repair: FUNCTION RANDOM (WHOLE)

  - id: function-random-negative-seed
    title: RANDOM with a negative seed sets EC-ARGUMENT-FUNCTION
    rules: [function-random/seed-range]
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
      COMPUTE RESULT = FUNCTION RANDOM (ARG)
      DISPLAY "ALLOWED"
      MOVE -1 TO ARG
      COMPUTE RESULT = FUNCTION RANDOM (ARG)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-random-negative-seed-unhandled
    title: RANDOM with a negative seed sets EC-ARGUMENT-FUNCTION, with no declarative
    rules: [function-random/seed-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(1) VALUE 0.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION RANDOM (ARG)
      DISPLAY "ALLOWED"
      MOVE -1 TO ARG
      COMPUTE RESULT = FUNCTION RANDOM (ARG)
      IF FUNCTION EXCEPTION-STATUS = "EC-ARGUMENT-FUNCTION"
          DISPLAY "RAISED"
      END-IF
    expect:
      stdout: |
        ALLOWED
      abnormal: EC-ARGUMENT-FUNCTION
      detected: RAISED
      twin: { text: 'MOVE -1 TO ARG', repair: CONTINUE }

  - id: function-random-seed-restarts
    title: The same seed starts the same sequence of RANDOM again
    rules: [function-random/seed-restarts-sequence, function-random/repeatable-sequence]
    data: |
      01 FIRST-VALUE PIC V9(9).
      01 SECOND-VALUE PIC V9(9).
      01 AGAIN PIC V9(9).
    procedure: |
      COMPUTE FIRST-VALUE = FUNCTION RANDOM (7)
      COMPUTE SECOND-VALUE = FUNCTION RANDOM
      COMPUTE AGAIN = FUNCTION RANDOM (7)
      IF AGAIN = FIRST-VALUE
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
      COMPUTE AGAIN = FUNCTION RANDOM
      IF AGAIN = SECOND-VALUE
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
    expect:
      stdout: |
        TRUE
        TRUE

  - id: function-random-goes-on
    title: RANDOM without a seed, or with empty parentheses, gives the next of the sequence
    rules: [function-random/sequence-continues, function-random/format]
    data: |
      01 FIRST-VALUE PIC V9(9).
      01 SECOND-VALUE PIC V9(9).
      01 AGAIN PIC V9(9).
    procedure: |
      COMPUTE AGAIN = FUNCTION RANDOM (7)
      COMPUTE FIRST-VALUE = FUNCTION RANDOM
      COMPUTE SECOND-VALUE = FUNCTION RANDOM
      IF FIRST-VALUE NOT = SECOND-VALUE
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
      COMPUTE AGAIN = FUNCTION RANDOM (7)
      COMPUTE AGAIN = FUNCTION RANDOM ()
      IF AGAIN = FIRST-VALUE
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
    expect:
      stdout: |
        TRUE
        TRUE

  - id: function-random-range
    title: RANDOM is at least zero and less than one
    rules: [function-random/result-range]
    data: |
      01 DRAWN PIC S9(9)V9(9).
      01 OUTSIDE PIC 9(4) VALUE 0.
    procedure: |
      COMPUTE DRAWN = FUNCTION RANDOM (1)
      PERFORM 1000 TIMES
          COMPUTE DRAWN = FUNCTION RANDOM
          IF DRAWN < 0 OR >= 1 ADD 1 TO OUTSIDE END-IF
      END-PERFORM
      IF OUTSIDE = 0
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
    expect:
      stdout: |
        TRUE

  - id: function-random-distinct-seeds
    title: Seeds that differ only in a high bit give different sequences of RANDOM
    rules: [function-random/distinct-seeds]
    data: |
      01 LOW-SEED PIC 9V9(9).
      01 HIGH-SEED PIC 9V9(9).
    procedure: |
      COMPUTE LOW-SEED = FUNCTION RANDOM (16383)
      COMPUTE LOW-SEED = LOW-SEED + FUNCTION RANDOM
      COMPUTE HIGH-SEED = FUNCTION RANDOM (32767)
      COMPUTE HIGH-SEED = HIGH-SEED + FUNCTION RANDOM
      IF LOW-SEED NOT = HIGH-SEED
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
    expect:
      stdout: |
        TRUE
