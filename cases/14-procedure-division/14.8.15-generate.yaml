cases:
  - id: report-generate-generate-d-in-a-contained-program-needs-a-global-file
    title: GENERATE D in a contained program needs a global file
    rules: [generate/outer-detail-global]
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
          GENERATE D.
      END PROGRAM INNER.
    expect:
      violation: { text: 'GENERATE D', repair: 'CONTINUE' }

  - id: report-generate-generate-r-in-a-contained-program-needs-a-global-file
    title: GENERATE R in a contained program needs a global file
    rules: [generate/outer-report-file-global]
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
          GENERATE R.
      END PROGRAM INNER.
    expect:
      violation: { text: 'GENERATE R', repair: 'CONTINUE' }

  - id: report-generate-a-report-name-prints-no-detail
    title: A report-name prints no detail
    rules: [generate/summary-reporting, type/detail-optional]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 K PIC 9 VALUE 1.
      01 N PIC 9 VALUE 2.
    report: |
      RD R CONTROL K.
      01 TYPE CF K LINE PLUS 1.
         02 COLUMN 1 PIC 9 SUM N.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      GENERATE R
      GENERATE R
      TERMINATE R
      CLOSE F
    expect:
      reports:
        OUT:
          lines: |
            1|4

  - id: report-generate-only-a-detail-is-generated
    title: Only a detail is generated
    rules: [generate/names-a-detail]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 K PIC 9 VALUE 1.
    report: |
      RD R CONTROL K.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
      01 FOOT TYPE CF K.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      GENERATE FOOT
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'GENERATE FOOT', repair: 'GENERATE D' }

  - id: report-generate-a-summary-needs-controls
    title: A summary needs controls
    rules: [generate/report-needs-control]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      GENERATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'GENERATE R', repair: 'GENERATE D' }

  - id: report-generate-an-inactive-report-raises-a-condition
    title: An inactive report raises a condition
    rules: [generate/inactive-report]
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
      DISPLAY "BEFORE"
      GENERATE D
    expect:
      stdout: |
        BEFORE
        RAISED
