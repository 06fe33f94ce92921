cases:
  - id: local-storage-starts-afresh
    title: Local-storage is initialized on each call
    rules:
      - local-storage-section/format
      - local-storage-section/automatic-data
      - local-storage-section/initial-values
      - persistence/automatic-items
      - initial-state/automatic-and-initial-data
    procedure: |
      CALL "SUB"
      CALL "SUB"
    units: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      DATA DIVISION.
      LOCAL-STORAGE SECTION.
      77 N PIC 9 VALUE 4.
      01 G.
         05 PART PIC X VALUE "B".
      PROCEDURE DIVISION.
      ADD 1 TO N
      DISPLAY N " " PART
      MOVE "X" TO PART.
      END PROGRAM SUB.
    expect:
      stdout: |
        5 B
        5 B

  - id: local-storage-for-each-instance
    title: Each instance has its own local-storage, and all share working-storage
    rules:
      - local-storage-section/automatic-data
      - persistence/automatic-items
      - persistence/one-static-copy
      - program-attribute/recursive
      - program-id/recursive
    procedure: |
      CALL "SUB"
    units: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB IS RECURSIVE.
      DATA DIVISION.
      WORKING-STORAGE SECTION.
      01 DEPTH PIC 9 VALUE 0.
      LOCAL-STORAGE SECTION.
      01 MINE PIC 9.
      PROCEDURE DIVISION.
      ADD 1 TO DEPTH
      MOVE DEPTH TO MINE
      IF DEPTH < 3 CALL "SUB" END-IF
      DISPLAY MINE " " DEPTH.
      END PROGRAM SUB.
    expect:
      stdout: |
        3 3
        2 3
        1 3

  - id: local-storage-in-a-function
    title: A function has automatic and static data
    rules: [local-storage-section/where-allowed, program-attribute/functions-and-methods]
    source: |
      IDENTIFICATION DIVISION.
      FUNCTION-ID. F.
      DATA DIVISION.
      WORKING-STORAGE SECTION.
      01 KEPT PIC 9 VALUE 0.
      LOCAL-STORAGE SECTION.
      01 FRESH PIC 9 VALUE 0.
      LINKAGE SECTION.
      01 R PIC 99.
      PROCEDURE DIVISION RETURNING R.
      ADD 1 TO KEPT FRESH
      COMPUTE R = 10 * KEPT + FRESH.
      END FUNCTION F.
      IDENTIFICATION DIVISION.
      PROGRAM-ID. MAIN.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY. FUNCTION F.
      PROCEDURE DIVISION.
      DISPLAY FUNCTION F
      DISPLAY FUNCTION F
      STOP RUN.
      END PROGRAM MAIN.
    expect:
      stdout: |
        11
        21
