cases:
  - id: suppress-when-word-optional
    title: SUPPRESS needs no WHEN
    rules: [alternate-record-key/format]
    since: 2023
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}
          ORGANIZATION INDEXED ACCESS DYNAMIC FILE STATUS FS
          RECORD KEY PRIME
          ALTERNATE RECORD KEY ALT
              WITH DUPLICATES SUPPRESS SPACES.
    file-section: |
      FD F.
      01 F-REC.
         05 PRIME PIC X.
         05 ALT PIC X(2).
    data: |
      01 FS PIC XX.
    expect:
      accepted: true

  - id: suppress-when-read-skips
    title: Reading by an alternate key passes over the suppressed records
    rules: [alternate-record-key/suppression, read/suppressed-records-skipped, write/suppressed-key-has-no-path]
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}
          ORGANIZATION INDEXED ACCESS DYNAMIC FILE STATUS FS
          RECORD KEY PRIME
          ALTERNATE RECORD KEY ALT
              WITH DUPLICATES SUPPRESS WHEN "NO".
    file-section: |
      FD F.
      01 F-REC.
         05 PRIME PIC X.
         05 ALT PIC X(2).
    data: |
      01 FS PIC XX.
    procedure: |
      OPEN OUTPUT F
      WRITE F-REC FROM "1ZZ"
      WRITE F-REC FROM "2NO"
      WRITE F-REC FROM "3AA"
      CLOSE F
      OPEN INPUT F
      MOVE LOW-VALUES TO ALT
      START F KEY >= ALT
      PERFORM UNTIL FS = "10"
          READ F NEXT
              AT END CONTINUE
              NOT AT END DISPLAY PRIME
          END-READ
      END-PERFORM
      CLOSE F
    expect:
      stdout: |
        3
        1

  - id: suppress-when-found-by-prime
    title: A suppressed record is found by its prime key only
    rules: [write/suppressed-record-not-found, start/indexed-match]
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}
          ORGANIZATION INDEXED ACCESS DYNAMIC FILE STATUS FS
          RECORD KEY PRIME
          ALTERNATE RECORD KEY ALT
              WITH DUPLICATES SUPPRESS WHEN ALL "*".
    file-section: |
      FD F.
      01 F-REC.
         05 PRIME PIC X.
         05 ALT PIC X(2).
    data: |
      01 FS PIC XX.
    procedure: |
      OPEN OUTPUT F
      WRITE F-REC FROM "1AA"
      WRITE F-REC FROM "2**"
      CLOSE F
      OPEN INPUT F
      MOVE "**" TO ALT
      READ F KEY ALT INVALID KEY DISPLAY FS END-READ
      MOVE "**" TO ALT
      START F KEY = ALT INVALID KEY DISPLAY FS END-START
      MOVE "2" TO PRIME
      READ F
      DISPLAY FS " " F-REC
      CLOSE F
    expect:
      stdout: |
        23
        23
        00 2**

  - id: suppress-when-no-duplicates
    title: Any number of records can have the suppressed value of a unique key
    rules: [write/suppressed-key]
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}
          ORGANIZATION INDEXED ACCESS DYNAMIC FILE STATUS FS
          RECORD KEY PRIME
          ALTERNATE RECORD KEY ALT
              SUPPRESS WHEN SPACES.
    file-section: |
      FD F.
      01 F-REC.
         05 PRIME PIC X.
         05 ALT PIC X(2).
    data: |
      01 FS PIC XX.
    procedure: |
      OPEN OUTPUT F
      WRITE F-REC FROM "1"
      WRITE F-REC FROM "2"
      DISPLAY FS
      WRITE F-REC FROM "3AA"
      DISPLAY FS
      WRITE F-REC FROM "4AA" INVALID KEY DISPLAY FS END-WRITE
      CLOSE F
    expect:
      stdout: |
        00
        00
        22

  - id: suppress-when-rewritten
    title: REWRITE hides a record that takes the suppressed value, and shows one that leaves it
    rules: [alternate-record-key/suppression, rewrite/alternate-key-order]
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}
          ORGANIZATION INDEXED ACCESS DYNAMIC FILE STATUS FS
          RECORD KEY PRIME
          ALTERNATE RECORD KEY ALT
              WITH DUPLICATES SUPPRESS WHEN "NO".
    file-section: |
      FD F.
      01 F-REC.
         05 PRIME PIC X.
         05 ALT PIC X(2).
    data: |
      01 FS PIC XX.
    procedure: |
      OPEN OUTPUT F
      WRITE F-REC FROM "1AA"
      WRITE F-REC FROM "2NO"
      WRITE F-REC FROM "3CC"
      CLOSE F
      OPEN I-O F
      REWRITE F-REC FROM "1NO"
      REWRITE F-REC FROM "2BB"
      MOVE LOW-VALUES TO ALT
      START F KEY >= ALT
      PERFORM UNTIL FS = "10"
          READ F NEXT
              AT END CONTINUE
              NOT AT END DISPLAY PRIME
          END-READ
      END-PERFORM
      CLOSE F
    expect:
      stdout: |
        2
        3

  - id: suppress-when-collated
    title: The collating sequence decides whether a key has the suppressed value
    rules: [write/suppressed-key, write/indexed-key-comparison]
    special-names: |
      ALPHABET EITHER-CASE IS "N" ALSO "n" "O" ALSO "o"
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}
          ORGANIZATION INDEXED ACCESS DYNAMIC FILE STATUS FS
          RECORD KEY PRIME
          ALTERNATE RECORD KEY ALT
              WITH DUPLICATES SUPPRESS WHEN "NO"
          COLLATING SEQUENCE OF ALT IS EITHER-CASE.
    file-section: |
      FD F.
      01 F-REC.
         05 PRIME PIC X.
         05 ALT PIC X(2).
    data: |
      01 FS PIC XX.
    procedure: |
      OPEN OUTPUT F
      WRITE F-REC FROM "1AA"
      WRITE F-REC FROM "2no"
      CLOSE F
      OPEN INPUT F
      MOVE "NN" TO ALT
      START F KEY >= ALT
      PERFORM UNTIL FS = "10"
          READ F NEXT
              AT END CONTINUE
              NOT AT END DISPLAY PRIME
          END-READ
      END-PERFORM
      CLOSE F
    expect:
      stdout: |
        1

  - id: suppress-when-numeric-literal
    title: The suppressed value must be of the category of the key
    rules: [alternate-record-key/suppress-literal]
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}
          ORGANIZATION INDEXED ACCESS DYNAMIC FILE STATUS FS
          RECORD KEY PRIME
          ALTERNATE RECORD KEY ALT
              WITH DUPLICATES SUPPRESS WHEN 12.
    file-section: |
      FD F.
      01 F-REC.
         05 PRIME PIC X.
         05 ALT PIC X(2).
    data: |
      01 FS PIC XX.
    expect:
      violation: { text: 'WHEN 12', repair: 'WHEN "12"' }

  - id: suppress-when-long-all
    title: The literal after ALL must be one character
    rules: [alternate-record-key/suppress-literal]
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}
          ORGANIZATION INDEXED ACCESS DYNAMIC FILE STATUS FS
          RECORD KEY PRIME
          ALTERNATE RECORD KEY ALT
              WITH DUPLICATES SUPPRESS WHEN ALL "AB".
    file-section: |
      FD F.
      01 F-REC.
         05 PRIME PIC X.
         05 ALT PIC X(2).
    data: |
      01 FS PIC XX.
    expect:
      violation: { text: 'ALL "AB"', repair: 'ALL "A"' }
