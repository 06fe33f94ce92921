cases:
  - id: function-char-national-argument-count
    title: CHAR-NATIONAL with two arguments is a violation
    rules: [function-char-national/format]
    data: |
      01 WIDE-RESULT PIC N(40).
    procedure: |
      MOVE FUNCTION CHAR-NATIONAL (1 2) TO WIDE-RESULT
    expect:
      violation:
        text: FUNCTION CHAR-NATIONAL (1 2)
        repair: FUNCTION CHAR-NATIONAL (1)

  - id: function-char-national-needs-an-integer
    title: CHAR-NATIONAL with an argument that has decimal places is a violation
    rules: [function-char-national/argument-is-integer]
    data: |
      01 WHOLE PIC 9 VALUE 1.
      01 NOT-WHOLE PIC 9V9 VALUE 1.5.
      01 WIDE-RESULT PIC N(40).
    procedure: |
      MOVE FUNCTION CHAR-NATIONAL (NOT-WHOLE) TO WIDE-RESULT
    expect:
      violation:
        text: FUNCTION CHAR-NATIONAL (NOT-WHOLE)
        repair: FUNCTION CHAR-NATIONAL (WHOLE)

  - id: function-char-national-zero
    title: CHAR-NATIONAL of zero sets EC-ARGUMENT-FUNCTION
    rules: [function-char-national/argument-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(1) VALUE 1.
      01 WIDE-RESULT PIC N(40).
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      MOVE FUNCTION CHAR-NATIONAL (ARG) TO WIDE-RESULT
      DISPLAY "ALLOWED"
      MOVE 0 TO ARG
      MOVE FUNCTION CHAR-NATIONAL (ARG) TO WIDE-RESULT
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-char-national-zero-unhandled
    title: CHAR-NATIONAL of zero sets EC-ARGUMENT-FUNCTION, with no declarative
    rules: [function-char-national/argument-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(1) VALUE 1.
      01 WIDE-RESULT PIC N(40).
    procedure: |
      MOVE FUNCTION CHAR-NATIONAL (ARG) TO WIDE-RESULT
      DISPLAY "ALLOWED"
      MOVE 0 TO ARG
      MOVE FUNCTION CHAR-NATIONAL (ARG) TO WIDE-RESULT
      IF FUNCTION EXCEPTION-STATUS = "EC-ARGUMENT-FUNCTION"
          DISPLAY "RAISED"
      END-IF
    expect:
      stdout: |
        ALLOWED
      abnormal: EC-ARGUMENT-FUNCTION
      detected: RAISED
      twin: { text: 'MOVE 0 TO ARG', repair: CONTINUE }

  - id: function-char-national-beyond-the-sequence
    title: CHAR-NATIONAL of a position past the last sets EC-ARGUMENT-FUNCTION
    rules: [function-char-national/argument-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 HIGHEST PIC N VALUE HIGH-VALUE.
      01 ARG PIC 9(12).
      01 WIDE-RESULT PIC N(40).
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      COMPUTE ARG = FUNCTION ORD (HIGHEST)
      MOVE FUNCTION CHAR-NATIONAL (ARG) TO WIDE-RESULT
      DISPLAY "ALLOWED"
      ADD 1 TO ARG
      MOVE FUNCTION CHAR-NATIONAL (ARG) TO WIDE-RESULT
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-char-national-program-sequence
    title: CHAR-NATIONAL counts from 1 in the national program collating sequence
    rules: [function-char-national/returned-value]
    object-computer: |
      {{computer}}
      PROGRAM COLLATING SEQUENCE FOR NATIONAL IS BACKWARDS
    special-names: ALPHABET BACKWARDS FOR NATIONAL IS N"C" N"B" N"A"
    procedure: |
      IF FUNCTION CHAR-NATIONAL (1) = N"C"
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
      IF FUNCTION CHAR-NATIONAL (3) = N"A"
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
    expect:
      stdout: |
        TRUE
        TRUE

  - id: function-char-national-shared-position
    title: Of characters that share a position, CHAR-NATIONAL gives the first defined
    rules: [function-char-national/shared-position]
    object-computer: |
      {{computer}}
      PROGRAM COLLATING SEQUENCE FOR NATIONAL IS TIED
    special-names: |
      ALPHABET TIED FOR NATIONAL IS
          N"X" N"M" ALSO N"A" ALSO N"Z" N"B"
    procedure: |
      DISPLAY "[" FUNCTION DISPLAY-OF (FUNCTION CHAR-NATIONAL (2)) "]"
    expect:
      stdout: |
        [M]
