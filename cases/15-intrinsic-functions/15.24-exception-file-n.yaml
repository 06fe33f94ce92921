cases:
  - id: function-exception-file-n-argument-count
    title: EXCEPTION-FILE-N with a number as its argument is a violation
    rules: [function-exception-file-n/format]
    until: 2014
    data: |
      01 WIDE-RESULT PIC N(40).
    procedure: |
      MOVE FUNCTION EXCEPTION-FILE-N (1) TO WIDE-RESULT
    expect:
      violation:
        text: FUNCTION EXCEPTION-FILE-N (1)
        repair: FUNCTION EXCEPTION-FILE-N

  - id: function-exception-file-n-of-two-files
    title: EXCEPTION-FILE-N with two file-names is a violation
    rules: [function-exception-file-n/format]
    since: 2023
    file-control: |
      SELECT F ASSIGN TO {{assign:ONE}}.
      SELECT G ASSIGN TO {{assign:TWO}}.
    file-section: |
      FD F.
      01 F-REC PIC X.
      FD G.
      01 G-REC PIC X.
    data: |
      01 RESULT PIC N(40).
    procedure: |
      MOVE FUNCTION EXCEPTION-FILE-N (F G) TO RESULT
    expect:
      violation: { text: (F G), repair: (F) }

  - id: function-exception-file-n-argument-is-no-file
    title: EXCEPTION-FILE-N with a number as its argument is a violation, by a rule of its own from COBOL 2023
    rules: [function-exception-file-n/argument-is-file]
    data: |
      01 WIDE-RESULT PIC N(40).
    procedure: |
      MOVE FUNCTION EXCEPTION-FILE-N (1) TO WIDE-RESULT
    expect:
      violation:
        text: FUNCTION EXCEPTION-FILE-N (1)
        repair: FUNCTION EXCEPTION-FILE-N

  - id: function-exception-file-n-no-file
    title: EXCEPTION-FILE-N is two zeros unless the last exception is one of input-output
    rules: [function-exception-file-n/no-i-o-exception]
    directives: |
      >>TURN EC-USER-OTHER CHECKING ON
    procedure: |
      DISPLAY "[" FUNCTION DISPLAY-OF (FUNCTION EXCEPTION-FILE-N) "]"
      RAISE EXCEPTION EC-USER-OTHER
      DISPLAY "[" FUNCTION DISPLAY-OF (FUNCTION EXCEPTION-FILE-N) "]"
    expect:
      stdout: |
        [00]
        [00]

  - id: function-exception-file-n-status-and-name
    title: EXCEPTION-FILE-N gives the I-O status, and the name as SELECT spells it
    rules: [function-exception-file-n/status-and-file-name]
    directives: |
      >>TURN EC-I-O CHECKING ON
    file-control: |
      SELECT Input-Data ASSIGN TO {{assign:DATA}}.
    file-section: |
      FD INPUT-DATA.
      01 INPUT-RECORD PIC X.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-I-O-AT-END.
      REPORT-IT.
          DISPLAY "["
              FUNCTION DISPLAY-OF (FUNCTION EXCEPTION-FILE-N) "]".
    procedure: |
      OPEN OUTPUT INPUT-DATA
      CLOSE INPUT-DATA
      OPEN INPUT INPUT-DATA
      READ INPUT-DATA
      CLOSE INPUT-DATA
    expect:
      stdout: |
        [10Input-Data]

  - id: function-exception-file-n-after-raise
    title: EXCEPTION-FILE-N is two spaces after RAISE of an input-output condition
    rules: [function-exception-file-n/raised-by-program, function-exception-file-n/status-and-file-name]
    directives: |
      >>TURN EC-I-O-AT-END CHECKING ON
    procedure: |
      RAISE EXCEPTION EC-I-O-AT-END
      IF FUNCTION EXCEPTION-FILE-N = N"  "
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
      IF FUNCTION LENGTH (FUNCTION EXCEPTION-FILE-N) = 2
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
    expect:
      stdout: |
        TRUE
        TRUE

  - id: function-exception-file-n-after-goback-raising
    title: EXCEPTION-FILE-N is two spaces after GOBACK RAISING an input-output condition
    rules: [function-exception-file-n/raised-by-program]
    directives: |
      >>TURN EC-I-O-AT-END CHECKING ON
    procedure: |
      CALL "RAISER"
      IF FUNCTION EXCEPTION-FILE-N = N"  "
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
      IF FUNCTION EXCEPTION-STATUS = "EC-I-O-AT-END"
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. RAISER.
      PROCEDURE DIVISION.
          GOBACK RAISING EXCEPTION EC-I-O-AT-END.
      END PROGRAM RAISER.
    expect:
      stdout: |
        TRUE
        TRUE

  - id: function-exception-file-n-of-unused-file
    title: EXCEPTION-FILE-N of a file that was never used is two spaces
    rules: [function-exception-file-n/named-file-unused, intrinsic-function/file-name-argument]
    file-control: |
      SELECT Input-Data ASSIGN TO {{assign:DATA}}
          FILE STATUS FS.
    file-section: |
      FD INPUT-DATA.
      01 INPUT-RECORD PIC X.
    data: |
      01 FS PIC XX.
    procedure: |
      IF FUNCTION EXCEPTION-FILE-N (INPUT-DATA) = N"  "
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
      IF FUNCTION LENGTH (FUNCTION EXCEPTION-FILE-N (INPUT-DATA)) =
          2
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
    expect:
      stdout: |
        TRUE
        TRUE

  - id: function-exception-file-n-of-named-file
    title: EXCEPTION-FILE-N of a file gives its status and name, though another exception came later
    rules: [function-exception-file-n/named-file-status, function-exception-file-n/format]
    directives: |
      >>TURN EC-I-O-AT-END EC-USER-OTHER CHECKING ON
    file-control: |
      SELECT Input-Data ASSIGN TO {{assign:DATA}}
          FILE STATUS FS.
    file-section: |
      FD INPUT-DATA.
      01 INPUT-RECORD PIC X.
    data: |
      01 FS PIC XX.
    procedure: |
      OPEN OUTPUT INPUT-DATA
      CLOSE INPUT-DATA
      OPEN INPUT INPUT-DATA
      READ INPUT-DATA AT END CONTINUE END-READ
      RAISE EXCEPTION EC-USER-OTHER
      IF FUNCTION EXCEPTION-FILE-N (INPUT-DATA) = N"10Input-Data"
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
      IF FUNCTION EXCEPTION-FILE-N = N"00"
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
    expect:
      stdout: |
        TRUE
        TRUE

  - id: function-exception-file-n-of-sort-file
    title: EXCEPTION-FILE-N of a sort file is a violation
    rules: [function-exception-file-n/argument-is-file]
    file-control: |
      SELECT Input-Data ASSIGN TO {{assign:DATA}}
          FILE STATUS FS.
      SELECT WORK-FILE ASSIGN TO {{assign:WORK}}.
    file-section: |
      FD INPUT-DATA.
      01 INPUT-RECORD PIC X.
      SD WORK-FILE.
      01 WORK-RECORD PIC X.
    data: |
      01 FS PIC XX.
      01 RESULT PIC N(40).
    procedure: |
      MOVE FUNCTION EXCEPTION-FILE-N (WORK-FILE) TO RESULT
    expect:
      violation:
        text: '(WORK-FILE)'
        repair: '(INPUT-DATA)'
