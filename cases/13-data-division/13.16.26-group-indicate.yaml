cases:
  - id: report-indicate-the-item-shows-after-a-break-or-a-new-page
    title: The item shows after a break or a new page
    rules: [group-indicate/format, group-indicate/first-time-only]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 K PIC 9 VALUE 1.
    report: |
      RD R PAGE 4 CONTROL K.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
         02 COLUMN 2 PIC 9 SOURCE K GROUP INDICATE.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      GENERATE D
      GENERATE D
      MOVE 2 TO K
      GENERATE D
      GENERATE D
      GENERATE D
      TERMINATE R
      CLOSE F
    expect:
      reports:
        OUT:
          page-limit: 4
          lines: |
            1.1|D1
            1.2|D
            1.3|D2
            1.4|D
            2.1|D2

  - id: report-indicate-only-a-detail-has-it
    title: Only a detail has it
    rules: [group-indicate/where-allowed]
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
      01 TYPE CF K LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "A" GROUP INDICATE.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'GROUP INDICATE', repair: '' }
