cases:
  - id: function-exception-file-n-argument-count
    title: EXCEPTION-FILE-N with an argument is a violation
    rules: [function-exception-file-n/format]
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
