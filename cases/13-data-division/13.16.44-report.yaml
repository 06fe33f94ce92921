cases:
  - id: report-file-a-name-needs-an-rd
    title: A name needs an RD
    rules: [report-clause/names-have-descriptions]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORTS ARE R R2.
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'R R2', repair: 'R' }

  - id: report-file-a-report-has-one-file
    title: A report has one file
    rules: [report-clause/one-file-per-report]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
      SELECT F2 ASSIGN TO {{assign:OTHER}}.
    file-section: |
      FD F REPORT IS R.
      FD F2 REPORTS ARE R2 R.
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
      RD R2.
      01 D2 TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "E".
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'R2 R', repair: 'R2' }

  - id: report-file-a-report-file-is-not-opened-for-input
    title: A report file is not opened for input
    rules: [report-clause/file-statements, open/report-file-modes]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
    procedure: |
      OPEN INPUT F
    expect:
      violation: { text: 'INPUT', repair: 'OUTPUT' }

  - id: report-file-two-reports-share-a-file
    title: Two reports share a file
    rules: [report-clause/reports-share-file, initiate/format, initiate/several-reports, terminate/several-reports]
    directives: |
      >>TURN EC-REPORT CHECKING ON
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORTS ARE R R2.
    data: |
      01 K PIC 9 VALUE 1.
      01 J PIC 9 VALUE 1.
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
      RD R2.
      01 D2 TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "E".
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-REPORT.
      HANDLER-1.
          DISPLAY "RAISED"
          STOP RUN.
    procedure: |
      OPEN OUTPUT F
      INITIATE R R2
      GENERATE D
      GENERATE D2
      GENERATE D2
      MOVE LINE-COUNTER OF R TO K
      MOVE LINE-COUNTER OF R2 TO J
      TERMINATE R R2
      CLOSE F
      DISPLAY K J
    expect:
      stdout: |
        12

  - id: report-file-close-of-an-active-report-raises-a-condition
    title: CLOSE of an active report raises a condition
    rules: [report-clause/no-open-close-while-active, close/active-report]
    directives: |
      >>TURN EC-REPORT-NOT-TERMINATED CHECKING ON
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
          USE AFTER EXCEPTION CONDITION EC-REPORT-NOT-TERMINATED.
      HANDLER-1.
          DISPLAY "RAISED"
          STOP RUN.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      DISPLAY "BEFORE"
      CLOSE F
    expect:
      stdout: |
        BEFORE
        RAISED
