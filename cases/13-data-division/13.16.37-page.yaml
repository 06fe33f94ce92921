cases:
  - id: report-page-the-default-width-is-999
    title: The default width is 999
    rules: [page/default-width, column/number-within-width]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1000 VALUE "A".
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: '1000', repair: '999' }

  - id: report-page-a-size-is-needed
    title: A size is needed
    rules: [page/length-or-width-required]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R PAGE LIMIT.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'PAGE LIMIT', repair: 'PAGE LIMIT 9' }

  - id: report-page-regions-need-a-limit
    title: Regions need a limit
    rules: [page/regions-need-limit]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R PAGE 20 COLUMNS HEADING 1.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: '20 COLUMNS', repair: '20 LINES' }

  - id: report-page-at-most-9999-lines
    title: At most 9999 lines
    rules: [page/maximum-limit]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R PAGE 10000.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: '10000', repair: '9999' }

  - id: report-page-regions-ascend
    title: Regions ascend
    rules: [page/regions-ascend]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R PAGE 9 HEADING 4 FIRST DETAIL 3.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'DETAIL 3', repair: 'DETAIL 4' }
