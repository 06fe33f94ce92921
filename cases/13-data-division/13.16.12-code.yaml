cases:
  - id: report-code-a-numeric-code-is-refused
    title: A numeric code is refused
    rules: [code/literal-is-alphanumeric]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R CODE 12.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: '12', repair: '"12"' }

  - id: report-code-a-numeric-item-is-no-code
    title: A numeric item is no code
    rules: [code/item-description]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 K PIC 9 VALUE 1.
      01 W PIC XX VALUE "AB".
    report: |
      RD R CODE K.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'CODE K', repair: 'CODE W' }

  - id: report-code-all-reports-of-a-file-have-a-code
    title: All reports of a file have a code
    rules: [code/all-reports-or-none]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORTS ARE R R2.
    report: |
      RD R CODE "AA".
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
      violation: { text: 'RD R2', repair: 'RD R2 CODE "BB"' }

  - id: report-code-the-code-is-evaluated-for-each-detail
    title: The code is evaluated for each detail
    rules: [code/format, code/prefixes-each-record, code/takes-no-columns, code/when-evaluated]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 W PIC XX VALUE "AB".
    report: |
      RD R CODE IS W.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      GENERATE D
      MOVE "CD" TO W
      GENERATE D
      TERMINATE R
      CLOSE F
    expect:
      reports:
        OUT:
          lines: |
            1|ABD
            2|CDD
