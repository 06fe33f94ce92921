# File sharing and record locks, between the file connectors F and G of one run unit.
cases:
  - id: probe-default-sharing-input
    title: A second OPEN INPUT, with no sharing mode stated
    rules: [implementor-defined/default-sharing-mode, implementor-defined/open-without-sharing]
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}
          FILE STATUS FS.
      SELECT G ASSIGN TO {{assign:DATA}}
          FILE STATUS FS.
    file-section: |
      FD F.
      01 F-REC PIC X(3).
      FD G.
      01 G-REC PIC X(3).
    data: |
      01 FS PIC XX.
    procedure: |
      OPEN OUTPUT F
      WRITE F-REC FROM "ABC"
      CLOSE F
      OPEN INPUT F
      OPEN INPUT G
      DISPLAY "status " FS
    expect:
      probe: Which status does the second OPEN give?

  - id: probe-default-sharing-update
    title: A second OPEN I-O, with no sharing mode stated
    rules: [implementor-defined/default-sharing-mode, implementor-defined/open-without-sharing]
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}
          FILE STATUS FS.
      SELECT G ASSIGN TO {{assign:DATA}}
          FILE STATUS FS.
    file-section: |
      FD F.
      01 F-REC PIC X(3).
      FD G.
      01 G-REC PIC X(3).
    data: |
      01 FS PIC XX.
    procedure: |
      OPEN OUTPUT F
      WRITE F-REC FROM "ABC"
      CLOSE F
      OPEN I-O F
      OPEN I-O G
      DISPLAY "status " FS
    expect:
      probe: Which status does the second OPEN give?

  - id: probe-sharable-device
    title: A second OPEN I-O of an ordinary file, SHARING WITH ALL OTHER
    rules: [implementor-defined/concurrent-access-devices, implementor-defined/sharable-devices]
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}
          SHARING WITH ALL OTHER LOCK MODE MANUAL
          FILE STATUS FS.
      SELECT G ASSIGN TO {{assign:DATA}}
          SHARING WITH ALL OTHER LOCK MODE MANUAL
          FILE STATUS FS.
    file-section: |
      FD F.
      01 F-REC PIC X(3).
      FD G.
      01 G-REC PIC X(3).
    data: |
      01 FS PIC XX.
    procedure: |
      OPEN OUTPUT F
      WRITE F-REC FROM "ABC"
      CLOSE F
      OPEN I-O F
      OPEN I-O G
      DISPLAY "status " FS
    expect:
      probe: Which status does the second OPEN give?

  - id: probe-sharing-as-attribute
    title: Whether a file that was made SHARING WITH NO OTHER can be shared later
    rules: [implementor-defined/sharing-as-fixed-attribute]
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}
          FILE STATUS FS.
      SELECT G ASSIGN TO {{assign:DATA}}
          FILE STATUS FS.
    file-section: |
      FD F.
      01 F-REC PIC X(3).
      FD G.
      01 G-REC PIC X(3).
    data: |
      01 FS PIC XX.
    procedure: |
      OPEN OUTPUT SHARING WITH NO OTHER F
      WRITE F-REC FROM "ABC"
      CLOSE F
      OPEN INPUT SHARING WITH READ ONLY F
      OPEN INPUT SHARING WITH READ ONLY G
      DISPLAY "status " FS
    expect:
      probe: Which status does the second OPEN give?

  - id: probe-default-locking
    title: Whether READ locks a record, with no LOCK MODE clause
    rules: [implementor-defined/default-lock-mode]
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}
          ORGANIZATION RELATIVE ACCESS RANDOM
          RELATIVE KEY F-KEY
          FILE STATUS FS.
      SELECT G ASSIGN TO {{assign:DATA}}
          ORGANIZATION RELATIVE ACCESS RANDOM
          RELATIVE KEY G-KEY
          FILE STATUS FS.
    file-section: |
      FD F.
      01 F-REC PIC X(3).
      FD G.
      01 G-REC PIC X(3).
    data: |
      01 FS PIC XX.
      01 F-KEY PIC 9(4) VALUE 1.
      01 G-KEY PIC 9(4) VALUE 1.
    procedure: |
      OPEN OUTPUT F
      WRITE F-REC FROM "ABC"
      CLOSE F
      OPEN I-O F
      READ F
      OPEN INPUT G
      IF FS NOT = "00"
          DISPLAY "not shared"
      ELSE
          READ G
          DISPLAY "status " FS
      END-IF
    expect:
      probe: Which status does the other connector get for that record?

  - id: probe-neighbouring-lock
    title: Whether a lock on one record bars its neighbour
    rules: [implementor-defined/other-locked-record-causes]
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}
          ORGANIZATION RELATIVE ACCESS RANDOM
          RELATIVE KEY F-KEY
          SHARING WITH ALL OTHER LOCK MODE MANUAL
          FILE STATUS FS.
      SELECT G ASSIGN TO {{assign:DATA}}
          ORGANIZATION RELATIVE ACCESS RANDOM
          RELATIVE KEY G-KEY
          SHARING WITH ALL OTHER LOCK MODE MANUAL
          FILE STATUS FS.
    file-section: |
      FD F.
      01 F-REC PIC X(3).
      FD G.
      01 G-REC PIC X(3).
    data: |
      01 FS PIC XX.
      01 F-KEY PIC 9(4) VALUE 1.
      01 G-KEY PIC 9(4) VALUE 1.
    procedure: |
      OPEN OUTPUT F
      WRITE F-REC FROM "ABC"
      MOVE 2 TO F-KEY
      WRITE F-REC FROM "DEF"
      CLOSE F
      OPEN I-O F G
      READ F WITH LOCK
      READ G WITH LOCK
      DISPLAY "status " FS
    expect:
      probe: Which status does the other connector get for the next record?

  - id: probe-most-locks
    title: How many of 2,000 records one file connector can lock
    rules: [implementor-defined/record-lock-limit]
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}
          ORGANIZATION RELATIVE ACCESS RANDOM RELATIVE KEY F-KEY
          LOCK MODE MANUAL WITH LOCK ON MULTIPLE RECORDS
          FILE STATUS FS.
    file-section: |
      FD F.
      01 F-REC PIC X(3).
    data: |
      01 FS PIC XX.
      01 F-KEY PIC 9(4).
      01 HELD PIC 9(4) VALUE 0.
    procedure: |
      OPEN OUTPUT F
      PERFORM VARYING F-KEY FROM 1 BY 1 UNTIL F-KEY > 2000
          WRITE F-REC FROM "ABC"
      END-PERFORM
      CLOSE F
      OPEN I-O SHARING WITH ALL OTHER F
      PERFORM VARYING F-KEY FROM 1 BY 1
              UNTIL F-KEY > 2000 OR FS NOT = "00"
          READ F WITH LOCK
          IF FS = "00" ADD 1 TO HELD END-IF
      END-PERFORM
      DISPLAY HELD
    expect:
      probe: After how many locks does READ fail?

  - id: probe-retry-time-out
    title: Whether RETRY FOR 4 SECONDS waits for a lock of its own run unit
    rules: [implementor-defined/retry-time-out]
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}
          ORGANIZATION RELATIVE ACCESS RANDOM
          RELATIVE KEY F-KEY
          SHARING WITH ALL OTHER LOCK MODE MANUAL
          FILE STATUS FS.
      SELECT G ASSIGN TO {{assign:DATA}}
          ORGANIZATION RELATIVE ACCESS RANDOM
          RELATIVE KEY G-KEY
          SHARING WITH ALL OTHER LOCK MODE MANUAL
          FILE STATUS FS.
    file-section: |
      FD F.
      01 F-REC PIC X(3).
      FD G.
      01 G-REC PIC X(3).
    data: |
      01 FS PIC XX.
      01 F-KEY PIC 9(4) VALUE 1.
      01 G-KEY PIC 9(4) VALUE 1.
      01 NOW.
         05 PIC X(4).
         05 SECOND-NOW PIC 99.
         05 PIC XX.
      01 SECOND-BEFORE PIC 99.
    procedure: |
      OPEN OUTPUT F
      WRITE F-REC FROM "ABC"
      CLOSE F
      OPEN I-O F G
      READ F WITH LOCK
      ACCEPT NOW FROM TIME
      MOVE SECOND-NOW TO SECOND-BEFORE
      READ G RETRY FOR 4 SECONDS WITH LOCK
      ACCEPT NOW FROM TIME
      IF FUNCTION MOD (SECOND-NOW - SECOND-BEFORE, 60) > 2
          DISPLAY "waits, status " FS
      ELSE
          DISPLAY "at once, status " FS
      END-IF
    expect:
      probe: Do three seconds pass, and which status follows?
