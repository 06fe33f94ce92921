cases:
  - id: report-suppress-one-instance-of-one-group-is-left-out
    title: One instance of one group is left out
    rules:
      - suppress/format
      - suppress/only-own-group
      - suppress/only-this-time
      - suppress/what-is-inhibited
      - report-counter/unprinted-groups
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 K PIC 9 VALUE 1.
    report: |
      RD R CONTROL K.
      01 D TYPE DE NEXT GROUP PLUS 1 LINE PLUS 1.
         02 COLUMN 1 PIC 9 SOURCE K.
      01 TYPE CF K LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "F".
    declaratives: |
      BEFORE-GROUP SECTION.
          USE BEFORE REPORTING D.
      BEFORE-GROUP-1.
          IF K = 1 SUPPRESS PRINTING END-IF.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      GENERATE D
      MOVE 2 TO K
      GENERATE D
      TERMINATE R
      CLOSE F
    expect:
      reports:
        OUT:
          lines: |
            1|F
            2|2
            4|F

  - id: report-suppress-it-belongs-in-a-declarative
    title: It belongs in a declarative
    rules: [suppress/only-before-reporting]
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
      SUPPRESS
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'SUPPRESS', repair: 'CONTINUE' }
