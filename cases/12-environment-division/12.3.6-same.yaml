cases:
  - id: same-undefined-file
    title: The files are selected in this program
    rules: [same-clause/files-selected-here]
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}.
      SELECT G ASSIGN TO {{assign:DATA-G}}.
    i-o-control: |
      SAME AREA FOR F T
    file-section: |
      FD F.
      01 F-REC PIC X(3).
      FD G.
      01 G-REC PIC X(3).
    data: |
      01 T PIC X.
    expect:
      violation:
        text: F T
        repair: F G

  - id: same-external-file
    title: No file is external
    rules: [same-clause/no-external-file]
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}.
      SELECT G ASSIGN TO {{assign:DATA-G}}.
      SELECT H ASSIGN TO {{assign:DATA-H}}.
    i-o-control: |
      SAME AREA FOR F G
    file-section: |
      FD F.
      01 F-REC PIC X(3).
      FD G EXTERNAL.
      01 G-REC PIC X(3).
      FD H.
      01 H-REC PIC X(3).
    expect:
      violation:
        text: FOR F G
        repair: FOR F H

  - id: same-report-file-in-record-clause
    title: A report file is in no SAME RECORD AREA
    rules: [same-clause/report-file]
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}.
      SELECT G ASSIGN TO {{assign:DATA-G}}.
    i-o-control: |
      SAME RECORD AREA FOR F G
    file-section: |
      FD F REPORT IS REP.
      FD G.
      01 G-REC PIC X(3).
    report: |
      RD REP.
      01 DET TYPE DETAIL LINE PLUS 1.
         05 COLUMN 1 PIC X VALUE "A".
    expect:
      violation:
        text: SAME RECORD AREA
        repair: SAME AREA

  - id: same-sort-file-in-file-clause
    title: 'A sort file is in no SAME AREA, and SORT-MERGE means SORT'
    rules: [same-clause/sort-merge-synonym, same-clause/sort-file]
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}.
      SELECT S ASSIGN TO {{assign:DATA-S}}.
    i-o-control: |
      SAME AREA FOR F S
    file-section: |
      FD F.
      01 F-REC PIC X(3).
      SD S.
      01 S-REC PIC X(3).
    expect:
      violation:
        text: SAME AREA
        repair: SAME SORT-MERGE AREA

  - id: same-file-in-two-clauses
    title: A file is in one SAME AREA clause
    rules: [same-clause/ordinary-file]
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}.
      SELECT G ASSIGN TO {{assign:DATA-G}}.
      SELECT H ASSIGN TO {{assign:DATA-H}}.
    i-o-control: |
      SAME AREA FOR F G
      SAME AREA FOR F H
    file-section: |
      FD F.
      01 F-REC PIC X(3).
      FD G.
      01 G-REC PIC X(3).
      FD H.
      01 H-REC PIC X(3).
    expect:
      violation:
        text: "G\nSAME AREA FOR F H"
        repair: G H

  - id: same-sort-clause-without-sort-file
    title: SAME SORT AREA has a sort file
    rules: [same-clause/sort-area-needs-sort-file]
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}.
      SELECT G ASSIGN TO {{assign:DATA-G}}.
      SELECT S ASSIGN TO {{assign:DATA-S}}.
    i-o-control: |
      SAME SORT AREA FOR F G
    file-section: |
      FD F.
      01 F-REC PIC X(3).
      FD G.
      01 G-REC PIC X(3).
      SD S.
      01 S-REC PIC X(3).
    expect:
      violation:
        text: FOR F G
        repair: FOR F S

  - id: same-record-clause-with-part-of-area
    title: SAME RECORD AREA has all files of a SAME AREA
    rules: [same-clause/area-within-record-area]
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}.
      SELECT G ASSIGN TO {{assign:DATA-G}}.
      SELECT H ASSIGN TO {{assign:DATA-H}}.
    i-o-control: |
      SAME AREA FOR F G
      SAME RECORD AREA FOR F H
    file-section: |
      FD F.
      01 F-REC PIC X(3).
      FD G.
      01 G-REC PIC X(3).
      FD H.
      01 H-REC PIC X(3).
    expect:
      violation:
        text: FOR F H
        repair: FOR F G H

  - id: same-sort-clause-with-part-of-area
    title: SAME SORT AREA has all files of a SAME AREA
    rules: [same-clause/area-within-sort-area]
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}.
      SELECT G ASSIGN TO {{assign:DATA-G}}.
      SELECT S ASSIGN TO {{assign:DATA-S}}.
    i-o-control: |
      SAME AREA FOR F G
      SAME SORT AREA FOR F S
    file-section: |
      FD F.
      01 F-REC PIC X(3).
      FD G.
      01 G-REC PIC X(3).
      SD S.
      01 S-REC PIC X(3).
    expect:
      violation:
        text: FOR F S
        repair: FOR F G S

  - id: same-area-one-at-a-time
    title: 'Files of a SAME AREA, opened in turn, keep their own records'
    rules: [same-clause/shared-file-area]
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}.
      SELECT G ASSIGN TO {{assign:DATA-G}}.
    i-o-control: |
      SAME AREA FOR F G
    file-section: |
      FD F.
      01 F-REC PIC X(3).
      FD G.
      01 G-REC PIC X(3).
    procedure: |
      OPEN OUTPUT F
      MOVE "AAA" TO F-REC WRITE F-REC
      CLOSE F
      OPEN OUTPUT G
      MOVE "BBB" TO G-REC WRITE G-REC
      CLOSE G
      OPEN INPUT F
      READ F DISPLAY F-REC
      CLOSE F
      OPEN INPUT G
      READ G DISPLAY G-REC
    expect:
      stdout: |
        AAA
        BBB

  - id: same-sort-area-keeps-files-apart
    title: The other files of a SAME SORT AREA share no storage
    rules: [same-clause/ordinary-files-stay-apart]
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}.
      SELECT G ASSIGN TO {{assign:DATA-G}}.
      SELECT S ASSIGN TO {{assign:DATA-S}}.
    i-o-control: |
      SAME SORT AREA FOR S F G
    file-section: |
      FD F.
      01 F-REC PIC X(3).
      FD G.
      01 G-REC PIC X(3).
      SD S.
      01 S-REC PIC X(3).
    procedure: |
      OPEN OUTPUT F
      MOVE "AAA" TO F-REC WRITE F-REC
      CLOSE F
      OPEN OUTPUT G
      MOVE "BBB" TO G-REC WRITE G-REC
      CLOSE G
      OPEN INPUT F
      OPEN INPUT G
      READ F READ G
      DISPLAY F-REC G-REC
    expect:
      stdout: |
        AAABBB
