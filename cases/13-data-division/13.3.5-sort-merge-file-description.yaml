cases:
  - id: sort-file-block-contains
    title: An SD entry cannot have BLOCK CONTAINS
    rules: [sort-merge-description/format]
    requires: [eight-bit-characters]
    file-control: |
      SELECT WORK ASSIGN TO {{assign:WORK}}.
    file-section: |
      SD WORK BLOCK CONTAINS 2 RECORDS.
      01 W-REC.
         05 W-KEY PIC 9.
         05 W-TAG PIC X.
    procedure: |
      CONTINUE
    expect:
      violation: { text: BLOCK CONTAINS 2 RECORDS, repair: RECORD CONTAINS 2 }

  - id: sort-file-not-selected
    title: An SD entry needs a file control entry
    rules: [sort-merge-description/file-is-selected]
    file-control: |
      SELECT WORK ASSIGN TO {{assign:WORK}}.
    file-section: |
      SD WORK.
      01 W-REC.
         05 W-KEY PIC 9.
         05 W-TAG PIC X.
      SD STRAY. 01 S-REC PIC X.
    procedure: |
      CONTINUE
    expect:
      violation: { text: SD STRAY. 01 S-REC PIC X., repair: '' }

  - id: sort-file-without-record
    title: An SD entry needs a record description
    rules: [sort-merge-description/needs-record]
    requires: [eight-bit-characters]
    file-control: |
      SELECT WORK ASSIGN TO {{assign:WORK}}.
    file-section: |
      SD WORK RECORD CONTAINS 2.
    procedure: |
      CONTINUE
    expect:
      violation: { text: CONTAINS 2., repair: CONTAINS 2. 01 W-REC PIC XX. }

  - id: sort-file-opened
    title: OPEN of a sort file is a violation
    rules: [sort-merge-description/no-input-output, sort-file/permitted-statements]
    file-control: |
      SELECT WORK ASSIGN TO {{assign:WORK}}.
      SELECT PLAIN ASSIGN TO {{assign:PLAIN}}.
    file-section: |
      SD WORK.
      01 W-REC.
         05 W-KEY PIC 9.
         05 W-TAG PIC X.
      FD PLAIN.
      01 PLAIN-REC PIC XX.
    procedure: |
      OPEN OUTPUT WORK
    expect:
      violation: { text: OUTPUT WORK, repair: OUTPUT PLAIN }

  - id: merge-file-read
    title: READ of a merge file is a violation
    rules: [sort-merge-description/no-input-output, merge-file/permitted-statements]
    file-control: |
      SELECT WORK ASSIGN TO {{assign:WORK}}.
      SELECT IN-1 ASSIGN TO {{assign:IN1}}.
      SELECT IN-2 ASSIGN TO {{assign:IN2}}.
    file-section: |
      SD WORK.
      01 W-REC.
         05 W-KEY PIC 9.
         05 W-TAG PIC X.
      FD IN-1.
      01 IN-1-REC PIC XX.
      FD IN-2.
      01 IN-2-REC PIC XX.
    procedure: |
      MAIN.
          MERGE WORK ASCENDING W-KEY USING IN-1 IN-2
              OUTPUT PROCEDURE SHOW
          STOP RUN.
      SHOW.
          READ WORK AT END CONTINUE.
    expect:
      violation: { text: READ WORK, repair: RETURN WORK }

  - id: sort-file-record-written
    title: WRITE of a sort record is a violation
    rules: [sort-merge-description/record-use, write/no-report-or-sort-file]
    file-control: |
      SELECT WORK ASSIGN TO {{assign:WORK}}.
      SELECT PLAIN ASSIGN TO {{assign:PLAIN}}.
    file-section: |
      SD WORK.
      01 W-REC.
         05 W-KEY PIC 9.
         05 W-TAG PIC X.
      FD PLAIN.
      01 PLAIN-REC PIC XX.
    procedure: |
      WRITE W-REC
    expect:
      violation: { text: WRITE W-REC, repair: WRITE PLAIN-REC }

  - id: sort-file-record-after-from-and-into
    title: A sort record may follow FROM and INTO
    rules: [sort-merge-description/record-use]
    file-control: |
      SELECT WORK ASSIGN TO {{assign:WORK}}.
      SELECT PLAIN ASSIGN TO {{assign:PLAIN}}.
    file-section: |
      SD WORK.
      01 W-REC.
         05 W-KEY PIC 9.
         05 W-TAG PIC X.
      FD PLAIN.
      01 PLAIN-REC PIC XX.
    procedure: |
      MAIN.
          OPEN OUTPUT PLAIN
          WRITE PLAIN-REC FROM "1A"
          CLOSE PLAIN
          SORT WORK ASCENDING W-KEY
              INPUT PROCEDURE FEED OUTPUT PROCEDURE SHOW
          OPEN INPUT PLAIN
          PERFORM 1 TIMES
              READ PLAIN AT END DISPLAY "END"
                  NOT AT END DISPLAY PLAIN-REC
              END-READ
          END-PERFORM
          CLOSE PLAIN
          STOP RUN.
      FEED.
          OPEN INPUT PLAIN
          READ PLAIN INTO W-REC AT END DISPLAY "END" END-READ
          CLOSE PLAIN
          RELEASE W-REC.
      SHOW.
          RETURN WORK AT END DISPLAY "END" END-RETURN
          OPEN OUTPUT PLAIN
          WRITE PLAIN-REC FROM W-REC
          CLOSE PLAIN.
    expect:
      stdout: |
        1A
