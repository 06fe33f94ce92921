cases:
  - id: function-when-compiled-argument-count
    title: WHEN-COMPILED with an argument is a violation
    rules: [function-when-compiled/format]
    data: |
      01 TEXT-RESULT PIC X(40).
    procedure: |
      MOVE FUNCTION WHEN-COMPILED (1) TO TEXT-RESULT
    expect:
      violation:
        text: FUNCTION WHEN-COMPILED (1)
        repair: FUNCTION WHEN-COMPILED

  - id: function-when-compiled-layout
    title: WHEN-COMPILED has a date, a time and an offset in 21 characters
    rules: [function-when-compiled/result-layout]
    data: |
      01 STAMP.
         05 THE-DATE   PIC 9(8).
         05 HOURS      PIC 99.
         05 MINUTES    PIC 99.
         05 SECS       PIC 99.
         05 HUNDREDTHS PIC 99.
         05 DIRECTION  PIC X.
         05 OFFSET-HH  PIC 99.
         05 OFFSET-MM  PIC 99.
    procedure: |
      MOVE FUNCTION WHEN-COMPILED TO STAMP
      IF FUNCTION LENGTH (FUNCTION WHEN-COMPILED) = 21
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
      IF STAMP (1:16) IS NUMERIC AND STAMP (18:4) IS NUMERIC
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
      IF FUNCTION TEST-DATE-YYYYMMDD (THE-DATE) = 0
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
      IF HOURS < 24 AND MINUTES < 60 AND SECS < 60
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
      IF (DIRECTION = "+" OR "-") AND OFFSET-MM < 60
              OR STAMP (17:5) = "00000"
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
    expect:
      stdout: |
        TRUE
        TRUE
        TRUE
        TRUE
        TRUE

  - id: function-when-compiled-same-in-contained-program
    title: WHEN-COMPILED is the same in a contained program, and does not move with the clock
    rules: [function-when-compiled/time-of-compilation]
    data: |
      01 STARTED PIC X(21).
      01 OUTER-STAMP PIC X(21).
      01 INNER-STAMP PIC X(21) GLOBAL.
    procedure: |
      MOVE FUNCTION WHEN-COMPILED TO OUTER-STAMP
      MOVE FUNCTION CURRENT-DATE TO STARTED
      PERFORM 100000 TIMES
          IF FUNCTION CURRENT-DATE NOT = STARTED
              EXIT PERFORM
          END-IF
      END-PERFORM
      CALL "INNER"
      IF INNER-STAMP = OUTER-STAMP
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. INNER.
      PROCEDURE DIVISION.
          MOVE FUNCTION WHEN-COMPILED TO INNER-STAMP
          EXIT PROGRAM.
      END PROGRAM INNER.
    expect:
      stdout: |
        TRUE
