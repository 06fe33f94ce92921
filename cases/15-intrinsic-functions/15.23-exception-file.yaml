cases:
  - id: function-exception-file-argument-count
    title: EXCEPTION-FILE with an argument is a violation
    rules: [function-exception-file/format]
    data: |
      01 TEXT-RESULT PIC X(40).
    procedure: |
      MOVE FUNCTION EXCEPTION-FILE (1) TO TEXT-RESULT
    expect:
      violation:
        text: FUNCTION EXCEPTION-FILE (1)
        repair: FUNCTION EXCEPTION-FILE

  - id: function-exception-file-no-file
    title: EXCEPTION-FILE is two zeros unless the last exception is one of input-output
    rules: [function-exception-file/no-i-o-exception]
    directives: |
      >>TURN EC-USER-OTHER CHECKING ON
    procedure: |
      DISPLAY "[" FUNCTION EXCEPTION-FILE "]"
      RAISE EXCEPTION EC-USER-OTHER
      DISPLAY "[" FUNCTION EXCEPTION-FILE "]"
    expect:
      stdout: |
        [00]
        [00]

  - id: function-exception-file-status-and-name
    title: EXCEPTION-FILE gives the I-O status, and the name as SELECT spells it
    rules: [function-exception-file/status-and-file-name]
    directives: |
      >>TURN EC-I-O CHECKING ON
    file-control: |
      SELECT Input-Data ASSIGN TO {{assign:DATA}}.
    file-section: |
      FD INPUT-DATA.
      01 INPUT-RECORD PIC X.
    declaratives: |
      HANDLER SECTION.
          USE AFTER ERROR PROCEDURE ON INPUT-DATA.
      REPORT-IT.
          DISPLAY "["
              FUNCTION EXCEPTION-FILE "]".
    procedure: |
      OPEN OUTPUT INPUT-DATA
      CLOSE INPUT-DATA
      OPEN INPUT INPUT-DATA
      READ INPUT-DATA
      CLOSE INPUT-DATA
    expect:
      stdout: |
        [10Input-Data]
