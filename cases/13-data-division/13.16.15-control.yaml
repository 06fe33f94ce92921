cases:
  - id: report-control-breaks-print-footings-and-headings-in-order
    title: Breaks print footings and headings in order
    rules:
      - control/format
      - control/spellings
      - control/hierarchy
      - control/final
      - control/break-detection
      - control/values-during-break
      - generate/control-break-detection
      - generate/first-execution
      - generate/later-executions
      - type/report-group-abbreviations
      - type/printing-statements
      - type/report-heading-printed
      - type/control-heading-printed
      - type/control-footing-printed
      - type/report-footing-printed
      - terminate/format
      - terminate/final-footings
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 K PIC 9 VALUE 1.
      01 J PIC 9 VALUE 1.
    report: |
      RD R CONTROLS ARE FINAL K J.
      01 TYPE RF LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "Z".
      01 TYPE RH LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "A".
      01 TYPE CH K LINE PLUS 1.
         02 COLUMN 1 PIC 9 SOURCE K.
      01 TYPE CH J LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "H".
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
      01 TYPE CF J LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "F".
      01 TYPE CF K LINE PLUS 1.
         02 COLUMN 1 PIC 99 SOURCE K.
      01 TYPE CF FINAL LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "L".
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      GENERATE D
      MOVE 2 TO J
      GENERATE D
      MOVE 2 TO K
      GENERATE D
      TERMINATE R
      CLOSE F
    expect:
      reports:
        OUT:
          lines: |
            1|A
            2|1
            3|H
            4|D
            5|F
            6|H
            7|D
            8|F
            9|01
            10|2
            11|H
            12|D
            13|F
            14|02
            15|L
            16|Z

  - id: report-control-terminate-shows-prior-values-and-restores-them
    title: TERMINATE shows prior values and restores them
    rules:
      - control/values-at-terminate
      - terminate/prior-control-values
      - terminate/control-values-restored
      - terminate/file-stays-open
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
      01 TYPE CF K LINE PLUS 1.
         02 COLUMN 1 PIC 9 SOURCE K.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      GENERATE D
      MOVE 5 TO K
      TERMINATE R
      DISPLAY K
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      stdout: |
        5
      reports:
        OUT:
          lines: |
            1|D
            2|1

  - id: report-control-only-the-named-part-breaks
    title: Only the named part breaks
    rules: [control/qualified, control/reference-modification]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 WHOLE.
         02 PART PIC XX VALUE "AB".
    report: |
      RD R CONTROL PART OF WHOLE (1:1).
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC XX SOURCE PART.
      01 TYPE CF LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "F".
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      GENERATE D
      MOVE "AC" TO PART
      GENERATE D
      MOVE "BC" TO PART
      GENERATE D
      TERMINATE R
      CLOSE F
    expect:
      reports:
        OUT:
          lines: |
            1|AB
            2|AC
            3|F
            4|BC
            5|F

  - id: report-control-a-report-item-is-no-control
    title: A report item is no control
    rules: [control/not-a-report-item]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 K PIC 9 VALUE 1.
    report: |
      RD R CONTROL ITEM-A.
      01 D TYPE DE LINE PLUS 1.
         02 ITEM-A COLUMN 1 PIC X VALUE "A".
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'CONTROL ITEM-A', repair: 'CONTROL K' }

  - id: report-control-a-modifier-is-literal
    title: A modifier is literal
    rules: [control/reference-modification]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 K PIC 9 VALUE 1.
      01 W PIC XX VALUE "AB".
    report: |
      RD R CONTROL W (K:1).
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: '(K:1)', repair: '(1:1)' }

  - id: report-control-no-control-twice
    title: No control twice
    rules: [control/no-name-twice]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 K PIC 9 VALUE 1.
      01 J PIC 9 VALUE 1.
    report: |
      RD R CONTROL K K.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'K K', repair: 'K J' }

  - id: report-control-a-control-has-a-fixed-length
    title: A control has a fixed length
    rules: [control/no-variable-table]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 K PIC 9 VALUE 1.
      01 WHOLE.
         02 PIC X OCCURS 1 TO 2 DEPENDING ON K.
    report: |
      RD R CONTROL WHOLE.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'CONTROL WHOLE', repair: 'CONTROL K' }

  - id: control-item-subscripted
    title: A control cannot be a table element
    rules: [control/qualified]
    since: 2014
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 PLAIN PIC 9.
      01 KEYS-KEPT.
         05 EACH PIC 9 OCCURS 2.
    report: |
      RD R CONTROL IS EACH (1).
      01 D TYPE DETAIL LINE PLUS 1.
         05 COLUMN 1 PIC X VALUE "A".
    expect:
      violation: { text: 'EACH (1)', repair: 'PLAIN' }
