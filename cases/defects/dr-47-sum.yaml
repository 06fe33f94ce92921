cases:
  - id: report-sum-rounded-needs-column
    title: ROUNDED needs COLUMN
    rules: [sum-clause/rounded-needs-column]
    defects: [DR-47]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 K PIC 9 VALUE 1.
      01 Q PIC 9V9 VALUE 1.6.
    report: |
      RD R CONTROL K.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
      01 TYPE CF K LINE PLUS 1.
         02 PIC 99 SUM Q ROUNDED.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      TERMINATE R
      CLOSE F
    expect:
      violation: { text: 'PIC 99', repair: 'COLUMN 1 PIC 99' }
    published: { accepted: true }

  - id: report-sum-a-size-error-is-raised-by-the-addition
    title: A size error is raised by the addition
    rules: [sum-clause/addition, sum-clause/counter-printed]
    defects: [DR-47]
    directives: |
      >>TURN EC-REPORT-SUM-SIZE CHECKING ON
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 K PIC 9 VALUE 1.
      01 N PIC 9 VALUE 2.
    report: |
      RD R CONTROL K.
      01 D TYPE DE LINE PLUS 1.
         02 COLUMN 1 PIC X VALUE "D".
      01 TYPE CF K LINE PLUS 1.
         02 COLUMN 1 PIC 9 SUM N.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-REPORT-SUM-SIZE.
      HANDLER-1.
          DISPLAY "RAISED"
          STOP RUN.
    procedure: |
      OPEN OUTPUT F
      INITIATE R
      MOVE 6 TO N
      GENERATE D
      DISPLAY "FIRST"
      GENERATE D
      DISPLAY "SECOND"
      TERMINATE R
      CLOSE F
    expect:
      stdout: |
        FIRST
        RAISED
    published:
      stdout: |
        FIRST
        SECOND
        RAISED

  - id: report-sum-rounded-rounds-the-sum
    title: ROUNDED rounds the sum
    rules: [sum-clause/counter-printed]
    defects: [DR-47]
    published: unclear
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 K PIC 9 VALUE 1.
      01 Q PIC 9V9 VALUE 1.6.
    report: |
      RD R CONTROL K.
      01 D TYPE DE.
      01 TYPE CF K LINE PLUS 1.
         02 COLUMN 1 PIC 9 SUM Q ROUNDED.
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
            1|2
