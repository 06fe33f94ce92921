cases:
  - id: report-type-the-name-is-a-control
    title: The name is a control
    rules: [type/names-a-control]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 K PIC 9 VALUE 1.
      01 J PIC 9 VALUE 1.
    report: |
      RD R CONTROL K.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
      01 TYPE CF J.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'CF J', repair: 'CF K' }

  - id: report-type-one-of-two-controls-is-named
    title: One of two controls is named
    rules: [type/control-omitted]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 K PIC 9 VALUE 1.
      01 J PIC 9 VALUE 1.
    report: |
      RD R CONTROL K J.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
      01 TYPE CF.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'TYPE CF', repair: 'TYPE CF K' }

  - id: report-type-a-page-heading-needs-pages
    title: A page heading needs pages
    rules: [type/page-groups-need-limit]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
      01 TYPE PH.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'PH', repair: 'RH' }

  - id: report-type-one-report-heading
    title: One report heading
    rules: [type/single-groups]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
      01 TYPE RH.
      01 TYPE REPORT HEADING.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'REPORT HEADING', repair: 'RF' }

  - id: report-type-one-footing-for-a-control
    title: One footing for a control
    rules: [type/groups-per-control]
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
      01 TYPE CF K.
      01 TYPE CONTROL FOOTING K.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'CONTROL FOOTING', repair: 'CH' }

  - id: report-type-or-page-repeats-a-heading
    title: OR PAGE repeats a heading
    rules: [type/control-heading-printed]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 K PIC 9 VALUE 1.
    report: |
      RD R PAGE 3 CONTROL K.
      01 TYPE CH K OR PAGE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "H".
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      GENERATE D
      GENERATE D
      GENERATE D
      TERMINATE R
      CLOSE F
    expect:
      reports:
        OUT:
          page-limit: 3
          lines: |
            1.1|H
            1.2|D
            1.3|D
            2.1|H
            2.2|D
