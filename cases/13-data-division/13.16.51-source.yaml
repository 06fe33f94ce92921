cases:
  - id: report-source-the-move-is-valid
    title: The move is valid
    rules: [source-clause/valid-move]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 W PIC XX VALUE "AB".
      01 Q PIC 9V9 VALUE 1.6.
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC XX SOURCE Q.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'SOURCE Q', repair: 'SOURCE W' }

  - id: report-source-an-expression-needs-a-number
    title: An expression needs a number
    rules: [source-clause/expression-needs-numeric-item]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 K PIC 9 VALUE 1.
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC XX SOURCE K + 1.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'PIC XX', repair: 'PIC 99' }

  - id: report-source-a-printable-item-is-no-source
    title: A printable item is no source
    rules: [source-clause/report-section-operands]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 W PIC XX VALUE "AB".
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
         02 ITEM-A COLUMN 1 PIC X VALUE "A".
         02 COLUMN 3 PIC X SOURCE ITEM-A.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'SOURCE ITEM-A', repair: 'SOURCE W' }

  - id: report-source-rounded-needs-a-numeric-operand
    title: ROUNDED needs a numeric operand
    rules: [source-clause/rounded-identifier]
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
         02 COLUMN 1 PIC 99 SOURCE W ROUNDED.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'SOURCE W', repair: 'SOURCE K' }

  - id: report-source-operands-match-repetitions
    title: Operands match repetitions
    rules: [source-clause/operand-count]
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
         02 COLUMNS 1 3 5 PIC 9 SOURCES K N.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'K N', repair: 'K N K' }

  - id: report-source-expressions-need-parentheses
    title: Expressions need parentheses
    rules: [source-clause/expressions-parenthesized]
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
         02 COLUMNS 1 3 PIC 9 SOURCES (K + 1) N + 1.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'N + 1', repair: '(N + 1)' }

  - id: report-source-a-counter-is-no-subscript
    title: A counter is no subscript
    rules: [subscript/no-report-counters]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 K PIC 9 VALUE 1.
      01 TB VALUE "1234".
         02 T PIC 9 OCCURS 4.
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC 9 SOURCE T (PAGE-COUNTER).
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: '(PAGE-COUNTER)', repair: '(K)' }

  - id: report-source-an-operand-is-moved-or-computed
    title: An operand is moved or computed
    rules: [source-clause/identifier-moved, source-clause/expression-computed]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 N PIC 9 VALUE 2.
      01 Q PIC 9V9 VALUE 1.6.
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC 9 SOURCE Q.
         02 COLUMN 2 PIC 9 SOURCE Q ROUNDED.
         02 COLUMN 3 PIC 9 SOURCE N * 3.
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
            1|126
