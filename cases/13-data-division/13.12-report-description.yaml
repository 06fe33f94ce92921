cases:
  - id: report-rd-a-report-needs-a-report-clause
    title: A report needs a REPORT clause
    rules: [report-description/named-by-one-file]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
      RD R2. 01 TYPE DE.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'RD R2. 01 TYPE DE.', repair: '01 TYPE DE.' }

  - id: report-rd-groups-keep-to-their-regions
    title: Groups keep to their regions
    rules:
      - report-description/format
      - report-description/clause-order
      - page/format
      - page/abbreviations
      - page/phrase-order
      - page/lines-and-regions
      - page/region-bounds
      - generate/page-advance
      - type/page-heading-printed
      - type/page-footing-printed
      - line/first-line-relative-paged
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R PAGE 6 FOOTING 5 LAST DE 4 HEADING 2 FIRST DE 4 CONTROL FINAL.
      01 TYPE PH LINE PLUS 1.
         02 COLUMN 1 PIC 9 SOURCE PAGE-COUNTER.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
      01 TYPE PF LINE PLUS 1.
         02 COLUMN 1 PIC 9 SOURCE PAGE-COUNTER.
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
          page-limit: 6
          lines: |
            1.2|1
            1.4|D
            1.6|1
            2.2|2
            2.4|D
            2.6|2

  - id: report-rd-a-contained-program-uses-a-global-report
    title: A contained program uses a global report
    rules: [report-description/global, scope-of-names/report-counters, global/on-report]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F GLOBAL REPORT IS R.
    report: |
      RD R GLOBAL.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC 9 SOURCE PAGE-COUNTER.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      CALL "INNER"
      TERMINATE R
      CLOSE F
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. INNER.
      PROCEDURE DIVISION.
          MOVE 7 TO PAGE-COUNTER
          GENERATE D
          EXIT PROGRAM.
      END PROGRAM INNER.
    expect:
      reports:
        OUT:
          lines: |
            1|7
