cases:
  - id: report-present-absent-entries-take-no-room
    title: Absent entries take no room
    rules: [present-when/format, present-when/report-condition, present-when/absent-items-ignored]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 K PIC 9 VALUE 1.
      01 N PIC 9 VALUE 2.
    report: |
      RD R.
      01 D TYPE DE.
         02 LINE PLUS 1 PRESENT WHEN K = 2.
            03 COLUMN 1 PIC X VALUE "A" PRESENT WHEN N = 2.
         02 LINE PLUS 1.
            03 COLUMN PLUS 1 VALUE "B" PRESENT WHEN K = 2.
            03 COLUMN PLUS 1 VALUE "C".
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
            1|C
            2|A
            3|BC
