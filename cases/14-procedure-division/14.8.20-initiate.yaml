cases:
  - id: report-initiate-initiate-r-in-a-contained-program-needs-a-global-file
    title: INITIATE R in a contained program needs a global file
    rules: [initiate/outer-report-file-global]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R GLOBAL CONTROL FINAL.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
    procedure: |
      CALL "INNER"
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. INNER.
      PROCEDURE DIVISION.
          INITIATE R.
      END PROGRAM INNER.
    expect:
      violation: { text: 'INITIATE R', repair: 'CONTINUE' }

  - id: report-initiate-it-names-a-report
    title: It names a report
    rules: [initiate/names-a-report]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
    procedure: |
      INITIATE D
    expect:
      violation: { text: 'INITIATE D', repair: 'INITIATE R' }

  - id: report-initiate-an-active-report-raises-a-condition
    title: An active report raises a condition
    rules: [initiate/already-active]
    directives: |
      >>TURN EC-REPORT-ACTIVE CHECKING ON
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-REPORT-ACTIVE.
      HANDLER-1.
          DISPLAY "RAISED"
          STOP RUN.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      DISPLAY "BEFORE"
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      stdout: |
        BEFORE
        RAISED

  - id: report-initiate-a-closed-file-raises-a-condition
    title: A closed file raises a condition
    rules: [initiate/file-not-open, open/before-initiate]
    directives: |
      >>TURN EC-REPORT-FILE-MODE CHECKING ON
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-REPORT-FILE-MODE.
      HANDLER-1.
          DISPLAY "RAISED"
          STOP RUN.
    procedure: |
      DISPLAY "BEFORE"
      INITIATE R
    expect:
      stdout: |
        BEFORE
        RAISED
