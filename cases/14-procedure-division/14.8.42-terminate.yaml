cases:
  - id: report-terminate-terminate-r-in-a-contained-program-needs-a-global-file
    title: TERMINATE R in a contained program needs a global file
    rules: [terminate/outer-report-needs-global-file]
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
          TERMINATE R.
      END PROGRAM INNER.
    expect:
      violation: { text: 'TERMINATE R', repair: 'CONTINUE' }

  - id: report-terminate-it-goes-on-after-a-line-too-wide
    title: It goes on after a line too wide
    rules: [terminate/continues-after-non-fatal]
    directives: |
      >>TURN EC-REPORT-PAGE-WIDTH CHECKING ON
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 K PIC 9 VALUE 1.
      01 N PIC 9 VALUE 2.
    report: |
      RD R PAGE 4 COLUMNS CONTROL FINAL.
      01 TYPE CF FINAL LINE PLUS 1.
         02 COLUMN PLUS 1 VALUE "ABC" PRESENT WHEN K = 1.
         02 COLUMN PLUS 1 VALUE "DEF" PRESENT WHEN N = 2.
      01 TYPE RF LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "Z".
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-REPORT-PAGE-WIDTH.
      HANDLER-1.
          DISPLAY "RAISED".
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      GENERATE R
      TERMINATE R
      CLOSE F
    expect:
      stdout: |
        RAISED
      reports:
        OUT:
          lines: |
            1|ABCD
            2|Z

  - id: report-terminate-it-names-a-report
    title: It names a report
    rules: [terminate/report-has-rd-entry]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
    procedure: |
      TERMINATE D
    expect:
      violation: { text: 'TERMINATE D', repair: 'TERMINATE R' }

  - id: report-terminate-an-inactive-report-raises-a-condition
    title: An inactive report raises a condition
    rules: [terminate/report-is-active]
    directives: |
      >>TURN EC-REPORT-INACTIVE CHECKING ON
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
          USE AFTER EXCEPTION CONDITION EC-REPORT-INACTIVE.
      HANDLER-1.
          DISPLAY "RAISED"
          STOP RUN.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      DISPLAY "BEFORE"
      TERMINATE R
      CLOSE F
    expect:
      stdout: |
        BEFORE
        RAISED

  - id: report-terminate-with-nothing-generated-no-footing-is-processed
    title: With nothing generated no footing is processed
    rules: [terminate/nothing-generated]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
      01 FOOT TYPE RF LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "Z".
    declaratives: |
      BEFORE-GROUP SECTION.
          USE BEFORE REPORTING FOOT.
      BEFORE-GROUP-1.
          DISPLAY "FOOTING".
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      DISPLAY "BEFORE"
      TERMINATE R
      CLOSE F
    expect:
      stdout: |
        BEFORE
