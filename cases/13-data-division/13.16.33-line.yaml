cases:
  - id: report-line-a-distance-is-within-the-page
    title: A distance is within the page
    rules: [line/number-range]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R PAGE 9.
      01 D TYPE DE.
         02 LINE PLUS 10.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'PLUS 10', repair: 'PLUS 1' }

  - id: report-line-without-pages-lines-are-relative
    title: Without pages lines are relative
    rules: [line/relative-without-pages]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R.
      01 D TYPE DE.
         02 LINE 2.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'LINE 2', repair: 'LINE PLUS 2' }

  - id: report-line-lines-ascend
    title: Lines ascend
    rules: [line/absolute-lines-ascend]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R PAGE 9.
      01 D TYPE DE.
         02 LINE 4.
         02 LINE 3.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'LINE 3', repair: 'LINE 5' }

  - id: report-line-lines-do-not-overlap
    title: Lines do not overlap
    rules: [line/no-overlap]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R PAGE 9.
      01 D TYPE DE.
         02 LINE 4.
         02 LINE NUMBER 4.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'LINE NUMBER 4', repair: 'LINE 5' }

  - id: report-line-a-detail-is-not-above-its-region
    title: A detail is not above its region
    rules: [line/absolute-within-limits, type/body-group-upper-limit]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R PAGE 9 FIRST DETAIL 3.
      01 D TYPE DE.
         02 LINE 2.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'LINE 2', repair: 'LINE 3' }

  - id: report-line-a-detail-is-not-below-its-region
    title: A detail is not below its region
    rules: [line/absolute-within-limits, type/detail-lower-limit]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R PAGE 9 LAST DETAIL 3.
      01 D TYPE DE.
         02 LINE 4.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'LINE 4', repair: 'LINE 3' }

  - id: report-line-trailing-lines-keep-within-the-limit
    title: Trailing lines keep within the limit
    rules: [line/relative-within-limit]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R PAGE 9.
      01 D TYPE DE.
         02 LINE 8.
         02 LINE PLUS 2.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'PLUS 2', repair: 'PLUS 1' }

  - id: report-line-no-absolute-line-after-a-relative
    title: No absolute line after a relative
    rules: [line/absolute-before-relative]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R PAGE 9.
      01 D TYPE DE.
         02 LINE PLUS 1.
         02 LINE 5.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'LINE 5', repair: 'LINE PLUS 5' }

  - id: report-line-next-page-is-only-first
    title: NEXT PAGE is only first
    rules: [line/next-page-comes-first]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R PAGE 9.
      01 D TYPE DE.
         02 LINE 1.
         02 LINE 2 NEXT PAGE.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: '2 NEXT PAGE', repair: '2' }

  - id: report-line-next-page-is-on-the-first-operand
    title: NEXT PAGE is on the first operand
    rules: [line/multiple-next-page-first]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R PAGE 9.
      01 D TYPE DE.
         02 LINES 1 2 NEXT PAGE.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: '2 NEXT PAGE', repair: '2' }

  - id: report-line-absolute-operands-come-first
    title: Absolute operands come first
    rules: [line/multiple-absolute-first]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R PAGE 9.
      01 D TYPE DE.
         02 LINES PLUS 1 5.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'PLUS 1 5', repair: '1 5' }

  - id: report-line-operands-ascend
    title: Operands ascend
    rules: [line/multiple-operands-ascend]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R PAGE 9.
      01 D TYPE DE.
         02 LINES 5 1.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: '5 1', repair: '1 5' }

  - id: report-line-several-lines-exclude-occurs
    title: Several lines exclude OCCURS
    rules: [line/multiple-excludes-occurs]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R PAGE 20.
      01 D TYPE DE.
         02 LINES 1 2 OCCURS 2 STEP 3.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'OCCURS 2 STEP 3', repair: '' }

  - id: report-line-a-report-heading-has-no-next-page
    title: A report heading has no NEXT PAGE
    rules: [line/next-page-group-types]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R PAGE 9 FIRST DETAIL 3.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
      01 TYPE RH LINE 1 NEXT PAGE.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: '1 NEXT PAGE', repair: '1' }

  - id: report-line-or-page-needs-relative-lines
    title: OR PAGE needs relative lines
    rules: [line/relative-with-or-page]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 K PIC 9 VALUE 1.
    report: |
      RD R PAGE 9 CONTROL K.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
      01 TYPE CH K OR PAGE LINE 1.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'LINE 1', repair: 'LINE PLUS 1' }

  - id: report-line-absolute-lines-and-next-page-advance
    title: Absolute lines and NEXT PAGE advance
    rules: [line/format, line/page-fit-next-page, line/page-fit-absolute, line/first-line-absolute]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R PAGE 9.
      01 D TYPE DE LINE 2.
         02 COLUMN 1 PIC X VALUE "D".
      01 D2 TYPE DE LINE 5 ON NEXT PAGE.
         02 COLUMN 1 PIC X VALUE "E".
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      GENERATE D
      GENERATE D
      GENERATE D2
      TERMINATE R
      CLOSE F
    expect:
      reports:
        OUT:
          page-limit: 9
          lines: |
            1.2|D
            2.2|D
            3.5|E

  - id: report-line-a-group-that-does-not-fit-moves-whole
    title: A group that does not fit moves whole
    rules: [line/page-fit-relative, page/region-defaults]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R PAGE 9 FOOTING 3.
      01 D TYPE DE.
         02 LINE PLUS 1 COLUMN 1 PIC X VALUE "A".
         02 LINE PLUS 1 COLUMN 1 PIC X VALUE "B".
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      GENERATE D
      GENERATE D
      TERMINATE R
      CLOSE F
    expect:
      reports:
        OUT:
          page-limit: 9
          lines: |
            1.1|A
            1.2|B
            2.1|A
            2.2|B

  - id: report-line-plus-0-overprints
    title: PLUS 0 overprints
    rules: [line/overlap-exception]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R PAGE 9.
      01 D TYPE DE.
         02 LINE PLUS 1 COLUMN 1 VALUE "A".
         02 LINE PLUS 0 COLUMN 3 VALUE "B".
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      GENERATE D
      TERMINATE R
      CLOSE F
    expect:
      reports:
        OUT:
          page-limit: 9
          lines: |
            1.1|A B

  - id: report-line-overlapping-lines-raise-a-condition
    title: Overlapping lines raise a condition
    rules: [line/overlap-exception]
    directives: |
      >>TURN EC-REPORT-LINE-OVERLAP CHECKING ON
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 K PIC 9 VALUE 1.
      01 N PIC 9 VALUE 2.
    report: |
      RD R PAGE 9.
      01 D TYPE DE.
         02 LINE 2 PRESENT WHEN K = 1.
         02 LINE 2 PRESENT WHEN N = 1.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-REPORT-LINE-OVERLAP.
      HANDLER-1.
          DISPLAY "RAISED"
          STOP RUN.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      GENERATE D
      DISPLAY "BEFORE"
      MOVE 1 TO N
      GENERATE D
      TERMINATE R
      CLOSE F
    expect:
      stdout: |
        BEFORE
        RAISED

  - id: report-line-a-group-too-long-raises-a-condition
    title: A group too long raises a condition
    rules: [line/page-limit-exception]
    directives: |
      >>TURN EC-REPORT-PAGE-LIMIT CHECKING ON
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 K PIC 9 VALUE 1.
      01 N PIC 9 VALUE 2.
    report: |
      RD R PAGE 9.
      01 D TYPE DE.
         02 LINE 1.
         02 LINE PLUS 5 PRESENT WHEN K = 1.
         02 LINE PLUS 5 PRESENT WHEN N = 1.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-REPORT-PAGE-LIMIT.
      HANDLER-1.
          DISPLAY "RAISED"
          STOP RUN.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      GENERATE D
      DISPLAY "BEFORE"
      MOVE 1 TO N
      GENERATE D
      TERMINATE R
      CLOSE F
    expect:
      stdout: |
        BEFORE
        RAISED
