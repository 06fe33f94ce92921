cases:
  - id: report-occurs-depending-counts-the-repetitions
    title: DEPENDING counts the repetitions
    rules: [occurs/report-repetitions, occurs/report-depending-count, value/report-literals-in-rotation]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 N PIC 9 VALUE 2.
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN PLUS 2 PIC X VALUES "A" "B" "C"
            OCCURS 1 TO 3 DEPENDING ON N.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      GENERATE D
      MOVE 0 TO N
      GENERATE D
      TERMINATE R
      CLOSE F
    expect:
      reports:
        OUT:
          lines: |
            1| A B
            2| A B C

  - id: report-occurs-to-needs-depending
    title: TO needs DEPENDING
    rules: [occurs/report-range-with-depending]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 K PIC 9 VALUE 1.
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN PLUS 1 OCCURS 1 TO 2 PIC 99 SOURCE K.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: '1 TO 2', repair: '2' }

  - id: report-occurs-an-absolute-column-needs-step
    title: An absolute column needs STEP
    rules: [occurs/step-required]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 K PIC 9 VALUE 1.
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 OCCURS 2 PIC 99 SOURCE K.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'OCCURS 2', repair: 'OCCURS 2 STEP 2' }

  - id: report-occurs-step-keeps-items-apart
    title: STEP keeps items apart
    rules: [occurs/step-prevents-overlap]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 K PIC 9 VALUE 1.
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 OCCURS 2 STEP 1 PIC 99 SOURCE K.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'STEP 1', repair: 'STEP 2' }

  - id: report-occurs-nothing-follows-depending
    title: Nothing follows DEPENDING
    rules: [occurs/variable-item-ends-report-group]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 K PIC 9 VALUE 1.
      01 N PIC 9 VALUE 2.
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN PLUS 1 OCCURS 1 TO 2 DEPENDING ON N PIC 9 SOURCE K.
         02 COLUMN PLUS 1 PIC 99 SOURCE K.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: '1 TO 2 DEPENDING ON N', repair: '2' }
