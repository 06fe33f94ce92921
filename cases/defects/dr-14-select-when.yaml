cases:
  - id: dr-14-write-record-name
    title: A WRITE that names a record does not evaluate SELECT WHEN
    rules: [select-when/when-evaluated, select-when/when-ignored]
    defects: [DR-14]
    special-names: |
      ALPHABET CODED IS STANDARD-1
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}
          FILE STATUS FS.
    file-section: |
      FD F CODE-SET IS CODED.
      01 F-REC PIC X(3) SELECT WHEN IS-A.
         88 IS-A VALUE "AAA".
    data: |
      01 FS PIC XX.
    declaratives: |
      ON-ERROR SECTION.
          USE AFTER ERROR PROCEDURE ON F.
      SHOW.
          DISPLAY "USE " FS
          STOP RUN.
    procedure: |
      OPEN OUTPUT F
      MOVE "BBB" TO F-REC WRITE F-REC
      DISPLAY FS
    expect:
      stdout: |
        00
    published:
      stdout: |
        USE 45

  - id: dr-14-rewrite-record-name
    title: A REWRITE that names a record does not evaluate SELECT WHEN
    rules: [select-when/when-evaluated, select-when/when-ignored]
    defects: [DR-14]
    special-names: |
      ALPHABET CODED IS STANDARD-1
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}
          FILE STATUS FS.
    file-section: |
      FD F CODE-SET IS CODED.
      01 F-REC PIC X(3) SELECT WHEN IS-A.
         88 IS-A VALUE "AAA".
    data: |
      01 FS PIC XX.
    declaratives: |
      ON-ERROR SECTION.
          USE AFTER ERROR PROCEDURE ON F.
      SHOW.
          DISPLAY "USE " FS
          STOP RUN.
    procedure: |
      OPEN OUTPUT F
      MOVE "AAA" TO F-REC WRITE F-REC
      CLOSE F
      OPEN I-O F
      READ F
      MOVE "BBB" TO F-REC REWRITE F-REC
      DISPLAY FS
    expect:
      stdout: |
        00
    published:
      stdout: |
        USE 45

  - id: dr-14-write-file
    title: WRITE FILE evaluates SELECT WHEN
    rules: [select-when/when-evaluated, select-when/none-selected]
    defects: [DR-14]
    special-names: |
      ALPHABET CODED IS STANDARD-1
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}
          FILE STATUS FS.
    file-section: |
      FD F CODE-SET IS CODED.
      01 F-REC PIC X(3) SELECT WHEN IS-A.
         88 IS-A VALUE "AAA".
    data: |
      01 FS PIC XX.
    declaratives: |
      ON-ERROR SECTION.
          USE AFTER ERROR PROCEDURE ON F.
      SHOW.
          DISPLAY "USE " FS
          STOP RUN.
    procedure: |
      OPEN OUTPUT F
      WRITE FILE F FROM "AAA"
      DISPLAY FS
      WRITE FILE F FROM "BBB"
    expect:
      stdout: |
        00
        USE 45

  - id: dr-14-rewrite-file
    title: REWRITE FILE evaluates SELECT WHEN
    rules: [select-when/when-evaluated, select-when/none-selected]
    defects: [DR-14]
    special-names: |
      ALPHABET CODED IS STANDARD-1
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}
          FILE STATUS FS.
    file-section: |
      FD F CODE-SET IS CODED.
      01 F-REC PIC X(3) SELECT WHEN IS-A.
         88 IS-A VALUE "AAA".
    data: |
      01 FS PIC XX.
    declaratives: |
      ON-ERROR SECTION.
          USE AFTER ERROR PROCEDURE ON F.
      SHOW.
          DISPLAY "USE " FS
          STOP RUN.
    procedure: |
      OPEN OUTPUT F
      MOVE "AAA" TO F-REC WRITE F-REC
      CLOSE F
      OPEN I-O F
      READ F
      REWRITE FILE F FROM "BBB"
    expect:
      stdout: |
        USE 45

  - id: dr-14-no-conversion
    title: 'Without CODE-SET and FORMAT, no implementor may let SELECT WHEN act on a named record'
    rules: [select-when/without-code-set-or-format]
    defects: [DR-14]
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}
          FILE STATUS FS.
    file-section: |
      FD F.
      01 F-REC PIC X(3) SELECT WHEN IS-A.
         88 IS-A VALUE "AAA".
    data: |
      01 FS PIC XX.
    declaratives: |
      ON-ERROR SECTION.
          USE AFTER ERROR PROCEDURE ON F.
      SHOW.
          DISPLAY "USE " FS
          STOP RUN.
    procedure: |
      OPEN OUTPUT F
      MOVE "BBB" TO F-REC WRITE F-REC
      DISPLAY FS
    expect:
      stdout: |
        00
    published:
      one-of:
        - |
          00
        - |
          USE 45
