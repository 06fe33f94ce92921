cases:
  - id: report-counter-the-counters-follow-a-page-advance
    title: The counters follow a page advance
    rules:
      - report-counter/format
      - report-counter/description
      - report-counter/page-counter-value
      - report-counter/line-counter-reset
      - initiate/counters-reset
      - initiate/report-becomes-active
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 K PIC 9 VALUE 1.
      01 J PIC 9 VALUE 1.
    report: |
      RD R PAGE 2.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      MOVE PAGE-COUNTER OF R TO K
      MOVE LINE-COUNTER IN R TO J
      DISPLAY K J
      GENERATE D
      GENERATE D
      GENERATE D
      MOVE PAGE-COUNTER OF R TO K
      MOVE LINE-COUNTER IN R TO J
      DISPLAY K J
      TERMINATE R
      CLOSE F
    expect:
      stdout: |
        10
        21

  - id: report-counter-line-counter-is-the-line-being-printed
    title: LINE-COUNTER is the line being printed
    rules:
      - report-counter/line-counter-value
      - line/defines-report-line
      - line/counter-at-first-line
      - line/later-lines
      - line/counter-after-group
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 K PIC 9 VALUE 1.
    report: |
      RD R PAGE 9.
      01 D TYPE DE.
         02 LINE 2 COLUMN 1 PIC 9 SOURCE LINE-COUNTER.
         02 LINE 4 COLUMN 1 PIC 9 SOURCE LINE-COUNTER.
         02 LINE PLUS 3 COLUMN 1 PIC 9 SOURCE LINE-COUNTER.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      GENERATE D
      MOVE LINE-COUNTER TO K
      DISPLAY K
      TERMINATE R
      CLOSE F
    expect:
      stdout: |
        7
      reports:
        OUT:
          page-limit: 9
          lines: |
            1.2|2
            1.4|4
            1.7|7

  - id: report-counter-line-counter-cannot-receive
    title: LINE-COUNTER cannot receive
    rules: [report-counter/line-counter-not-receiving]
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
      MOVE 1 TO LINE-COUNTER
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'LINE-COUNTER', repair: 'PAGE-COUNTER' }

  - id: report-counter-a-condition-cannot-name-a-counter
    title: A condition cannot name a counter
    rules: [report-counter/where-allowed, report-group/present-when-operands]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 K PIC 9 VALUE 1.
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "A" PRESENT WHEN PAGE-COUNTER = 1.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'PAGE-COUNTER', repair: 'K' }

  - id: report-counter-line-counter-of-two-reports-needs-a-qualifier
    title: With two reports, an unqualified LINE-COUNTER in a statement is a violation
    rules: [qualification/line-counter]
    file-control: &one-file |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: &two-reports |
      FD F REPORTS ARE R S.
    data: &counter |
      01 K PIC 9 VALUE 1.
    report: &two-descriptions |
      RD R PAGE 5.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
      RD S PAGE 5.
      01 E TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "E".
    procedure: |
      MOVE LINE-COUNTER TO K
    expect:
      violation: { text: LINE-COUNTER, repair: LINE-COUNTER OF S }

  - id: report-counter-page-counter-of-two-reports-needs-a-qualifier
    title: With two reports, an unqualified PAGE-COUNTER in a statement is a violation
    rules: [qualification/page-counter]
    file-control: *one-file
    file-section: *two-reports
    data: *counter
    report: *two-descriptions
    procedure: |
      MOVE PAGE-COUNTER TO K
    expect:
      violation: { text: PAGE-COUNTER, repair: PAGE-COUNTER OF S }

  - id: report-counter-is-qualified-by-its-own-report
    title: In a report's description an unqualified counter is that report's
    rules: [qualification/line-counter, qualification/page-counter]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
      SELECT G ASSIGN TO {{assign:OTHER}}.
    file-section: |
      FD F REPORT IS R.
      FD G REPORT IS S.
    report: |
      RD S PAGE 5.
      01 E TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "E".
      RD R PAGE 5.
      01 D TYPE DE LINE 3.
         02 COLUMN 1 PIC 9 SOURCE LINE-COUNTER.
         02 COLUMN 2 PIC 9 SOURCE PAGE-COUNTER.
         02 COLUMN 3 PIC 9 SOURCE LINE-COUNTER OF S.
         02 COLUMN 4 PIC 9 SOURCE PAGE-COUNTER OF S.
    procedure: |
      OPEN OUTPUT F G
      INITIATE R S
      MOVE 7 TO PAGE-COUNTER OF S
      GENERATE D
      TERMINATE R S
      CLOSE F G
    expect:
      reports:
        OUT:
          page-limit: 5
          lines: |
            1.3|3107

  - id: report-counter-both-counters-are-numeric
    title: LINE-COUNTER and PAGE-COUNTER are operands of arithmetic
    rules: [category/line-counter, category/page-counter]
    file-control: *one-file
    file-section: |
      FD F REPORT IS R.
    data: *counter
    report: |
      RD R PAGE 5.
      01 D TYPE DE LINE 3.
         02 COLUMN 1 PIC X VALUE "D".
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      GENERATE D
      ADD LINE-COUNTER PAGE-COUNTER TO K
      DISPLAY K
      TERMINATE R
      CLOSE F
    expect:
      stdout: |
        5
