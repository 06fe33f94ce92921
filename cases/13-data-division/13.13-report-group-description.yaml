cases:
  - id: report-entry-the-name-comes-first
    title: The name comes first
    rules: [report-group/clause-order]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 ITEM-A PIC X VALUE "A".
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'COLUMN 1 ITEM-A', repair: 'ITEM-A COLUMN 1' }

  - id: report-entry-level-77-is-refused
    title: Level 77 is refused
    rules: [report-group/level-range]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
      77 COLUMN 3 PIC X VALUE "A".
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: '77', repair: '02' }

  - id: report-entry-level-1-follows-the-rd
    title: Level 1 follows the RD
    rules: [report-group/starts-at-level-one]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R.
         02 LINE PLUS 2.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: '02 LINE PLUS 2', repair: '01 TYPE DE LINE PLUS 2' }

  - id: report-entry-type-is-only-at-level-1
    title: TYPE is only at level 1
    rules: [report-group/type-at-level-one]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R.
      01 D TYPE DE.
         02 TYPE DETAIL LINE PLUS 1.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'TYPE DETAIL LINE', repair: 'LINE' }

  - id: report-entry-next-group-is-only-at-level-1
    title: NEXT GROUP is only at level 1
    rules: [report-group/next-group-at-level-one]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R.
      01 D TYPE DE.
         02 NEXT GROUP PLUS 1.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'NEXT GROUP', repair: 'LINE' }

  - id: report-entry-a-line-cannot-hold-a-line
    title: A line cannot hold a line
    rules: [report-group/no-nested-line, line/not-nested]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
         02 LINE PLUS 2 COLUMN 1 PIC X VALUE "A".
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'LINE PLUS 2 COLUMN', repair: 'COLUMN' }

  - id: report-entry-a-column-needs-a-line
    title: A column needs a line
    rules: [report-group/column-needs-line, column/elementary-within-line]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R.
      01 D TYPE DE.
         02 COLUMN 1 PIC X VALUE "A".
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'COLUMN 1', repair: 'LINE PLUS 1 COLUMN 1' }

  - id: report-entry-a-column-needs-content
    title: A column needs content
    rules: [report-group/column-needs-content]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'PIC X', repair: 'PIC X VALUE "A"' }

  - id: report-entry-a-group-has-no-column
    title: A group has no column
    rules: [report-group/elementary-only-clauses]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
         02 ITEM-A COLUMN 2.
            03 COLUMN 1 PIC X VALUE "A".
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'ITEM-A COLUMN 2', repair: 'ITEM-A' }

  - id: report-entry-source-needs-a-picture
    title: SOURCE needs a picture
    rules: [report-group/source-or-sum-needs-picture]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 K PIC 9 VALUE 1.
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 SOURCE K.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'SOURCE K', repair: 'PIC 9 SOURCE K' }

  - id: report-entry-value-needs-a-column
    title: VALUE needs a column
    rules: [report-group/value-needs-column]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
         02 PIC X VALUE "A".
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'PIC X', repair: 'COLUMN 1 PIC X' }

  - id: report-entry-justified-needs-a-column
    title: JUSTIFIED needs a column
    rules: [report-group/blank-or-justified-needs-column]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 W PIC XX VALUE "AB".
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
         02 JUSTIFIED PIC XX SOURCE W.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'JUSTIFIED', repair: 'COLUMN 1 JUSTIFIED' }

  - id: report-entry-group-indicate-excludes-present-when
    title: GROUP INDICATE excludes PRESENT WHEN
    rules: [report-group/indicate-excludes-present-when]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 K PIC 9 VALUE 1.
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "A" GROUP INDICATE PRESENT WHEN K = 1.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'GROUP INDICATE PRESENT', repair: 'PRESENT' }

  - id: report-entry-a-report-item-is-not-computational
    title: A report item is not computational
    rules: [usage/in-report]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 K PIC 9 VALUE 1.
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC 9 USAGE COMPUTATIONAL SOURCE K.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'COMPUTATIONAL', repair: 'DISPLAY' }

  - id: report-entry-a-data-item-has-no-line-clause
    title: A data item has no LINE clause
    rules: [report-group/only-in-report-section]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 ITEM-A LINE PLUS 2 PIC 99.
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
      violation: { text: 'LINE PLUS 2 PIC 99', repair: 'PIC 99' }

  - id: report-entry-a-statement-cannot-name-a-printable-item
    title: A statement cannot name a printable item
    rules: [report-group/uses-of-name]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
         02 ITEM-A COLUMN 1 PIC X VALUE "A".
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      DISPLAY ITEM-A
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'DISPLAY ITEM-A', repair: 'DISPLAY "A"' }

  - id: report-entry-data-clauses-shape-printable-items
    title: Data clauses shape printable items
    rules:
      - report-group/format
      - report-group/implied-picture
      - report-group/extent
      - report-group/data-clauses
      - column/printable-size
      - value/report-item
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 K PIC 9 VALUE 1.
      01 W PIC XX VALUE "AB".
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 VALUE "XYZ".
         02 COLUMN PLUS 1 PIC XXX JUSTIFIED SOURCE W.
         02 COLUMN PLUS 1 PIC 9 BLANK WHEN ZERO SOURCE K.
         02 COLUMN PLUS 1 VALUE "E".
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      MOVE 0 TO K
      GENERATE D
      TERMINATE R
      CLOSE F
    expect:
      reports:
        OUT:
          lines: |
            1|XYZ AB E

  - id: report-group-level-number-stops-at-49
    title: A level 77 entry under an RD entry is a violation
    rules: [level-number/in-reports, report-group/level-range]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
      77 COLUMN 1 PIC X VALUE "D".
    expect:
      violation: { text: '77', repair: '49' }

  - id: report-group-has-no-condition-names
    title: A condition-name in the report section is a violation
    rules: [value/no-conditions-in-report]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
         88 IS-D VALUE "D".
    expect:
      violation: { text: 88 IS-D, repair: 02 COLUMN 2 PIC X }
