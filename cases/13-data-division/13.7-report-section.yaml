cases:
  - id: report-section-an-rd-needs-a-group
    title: An RD needs a group
    rules: [report-section/report-needs-group, type/body-group-required]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
      SELECT F2 ASSIGN TO {{assign:OTHER}}.
    file-section: |
      FD F REPORT IS R.
      FD F2 REPORT IS R2.
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
      RD R2.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'RD R2.', repair: 'RD R2. 01 TYPE DE.' }

  - id: report-section-a-constant-may-stand-among-the-groups
    title: A constant may stand among the groups
    rules:
      - report-section/format
      - report-section/detail-group-access
      - generate/format
      - generate/detail-printed
      - report-clause/format
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R.
      01 WIDE CONSTANT AS 3.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN WIDE PIC X VALUE "A".
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      GENERATE D
      TERMINATE R
      CLOSE F
    expect:
      reports:
        OUT:
          lines: |
            1|  A
