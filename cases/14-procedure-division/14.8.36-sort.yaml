cases:
  - id: sort-ascending
    title: ASCENDING returns the lower key first
    rules: [sort/file-ascending-key]
    file-control: |
      SELECT WORK ASSIGN TO {{assign:WORK}}.
    file-section: |
      SD WORK.
      01 W-REC.
         05 W-KEY PIC 9.
         05 W-TAG PIC X.
    procedure: |
      MAIN.
          SORT WORK ASCENDING W-KEY
              INPUT PROCEDURE FEED OUTPUT PROCEDURE SHOW
          STOP RUN.
      FEED.
          RELEASE W-REC FROM "3A"
          RELEASE W-REC FROM "1B"
          RELEASE W-REC FROM "2C".
      SHOW.
          PERFORM 4 TIMES
              RETURN WORK AT END DISPLAY "END"
                  NOT AT END DISPLAY W-REC
              END-RETURN
          END-PERFORM.
    expect:
      stdout: |
        1B
        2C
        3A
        END

  - id: sort-ascending-moved
    title: ASCENDING returns the lower key first, with records that are moved before RELEASE
    rules: [sort/file-ascending-key]
    file-control: |
      SELECT WORK ASSIGN TO {{assign:WORK}}.
    file-section: |
      SD WORK.
      01 W-REC.
         05 W-KEY PIC 9.
         05 W-TAG PIC X.
    procedure: |
      MAIN.
          SORT WORK ASCENDING W-KEY
              INPUT PROCEDURE FEED OUTPUT PROCEDURE SHOW
          STOP RUN.
      FEED.
          MOVE "3A" TO W-REC
          RELEASE W-REC
          MOVE "1B" TO W-REC
          RELEASE W-REC
          MOVE "2C" TO W-REC
          RELEASE W-REC.
      SHOW.
          PERFORM 4 TIMES
              RETURN WORK AT END DISPLAY "END"
                  NOT AT END DISPLAY W-REC
              END-RETURN
          END-PERFORM.
    expect:
      stdout: |
        1B
        2C
        3A
        END

  - id: sort-descending
    title: DESCENDING returns the higher key first
    rules: [sort/file-descending-key]
    file-control: |
      SELECT WORK ASSIGN TO {{assign:WORK}}.
    file-section: |
      SD WORK.
      01 W-REC.
         05 W-KEY PIC 9.
         05 W-TAG PIC X.
    procedure: |
      MAIN.
          SORT WORK DESCENDING W-KEY
              INPUT PROCEDURE FEED OUTPUT PROCEDURE SHOW
          STOP RUN.
      FEED.
          RELEASE W-REC FROM "1B"
          RELEASE W-REC FROM "3A"
          RELEASE W-REC FROM "2C".
      SHOW.
          PERFORM 4 TIMES
              RETURN WORK AT END DISPLAY "END"
                  NOT AT END DISPLAY W-REC
              END-RETURN
          END-PERFORM.
    expect:
      stdout: |
        3A
        2C
        1B
        END

  - id: sort-descending-moved
    title: DESCENDING returns the higher key first, with records that are moved before RELEASE
    rules: [sort/file-descending-key]
    file-control: |
      SELECT WORK ASSIGN TO {{assign:WORK}}.
    file-section: |
      SD WORK.
      01 W-REC.
         05 W-KEY PIC 9.
         05 W-TAG PIC X.
    procedure: |
      MAIN.
          SORT WORK DESCENDING W-KEY
              INPUT PROCEDURE FEED OUTPUT PROCEDURE SHOW
          STOP RUN.
      FEED.
          MOVE "1B" TO W-REC
          RELEASE W-REC
          MOVE "3A" TO W-REC
          RELEASE W-REC
          MOVE "2C" TO W-REC
          RELEASE W-REC.
      SHOW.
          PERFORM 4 TIMES
              RETURN WORK AT END DISPLAY "END"
                  NOT AT END DISPLAY W-REC
              END-RETURN
          END-PERFORM.
    expect:
      stdout: |
        3A
        2C
        1B
        END

  - id: sort-direction-carries-over
    title: A direction holds for each key until the next direction
    rules: [sort/direction-carries-over]
    file-control: |
      SELECT WORK ASSIGN TO {{assign:WORK}}.
    file-section: |
      SD WORK.
      01 W-REC.
         05 K1 PIC 9.
         05 K2 PIC 9.
         05 K3 PIC 9.
    procedure: |
      MAIN.
          SORT WORK DESCENDING K1 K2 ASCENDING K3
              INPUT PROCEDURE FEED OUTPUT PROCEDURE SHOW
          STOP RUN.
      FEED.
          RELEASE W-REC FROM "122"
          RELEASE W-REC FROM "111"
          RELEASE W-REC FROM "211"
          RELEASE W-REC FROM "121".
      SHOW.
          PERFORM 4 TIMES
              RETURN WORK AT END DISPLAY "END"
                  NOT AT END DISPLAY W-REC
              END-RETURN
          END-PERFORM.
    expect:
      stdout: |
        211
        121
        122
        111

  - id: sort-direction-carries-over-moved
    title: A direction holds for each key until the next direction, with records that are moved before RELEASE
    rules: [sort/direction-carries-over]
    file-control: |
      SELECT WORK ASSIGN TO {{assign:WORK}}.
    file-section: |
      SD WORK.
      01 W-REC.
         05 K1 PIC 9.
         05 K2 PIC 9.
         05 K3 PIC 9.
    procedure: |
      MAIN.
          SORT WORK DESCENDING K1 K2 ASCENDING K3
              INPUT PROCEDURE FEED OUTPUT PROCEDURE SHOW
          STOP RUN.
      FEED.
          MOVE "122" TO W-REC
          RELEASE W-REC
          MOVE "111" TO W-REC
          RELEASE W-REC
          MOVE "211" TO W-REC
          RELEASE W-REC
          MOVE "121" TO W-REC
          RELEASE W-REC.
      SHOW.
          PERFORM 4 TIMES
              RETURN WORK AT END DISPLAY "END"
                  NOT AT END DISPLAY W-REC
              END-RETURN
          END-PERFORM.
    expect:
      stdout: |
        211
        121
        122
        111

  - id: sort-keys-in-order-of-statement
    title: Keys are significant in the order of the statement, not of the record
    rules: [sort/key-significance, sort/file-tie-goes-to-next-key]
    file-control: |
      SELECT WORK ASSIGN TO {{assign:WORK}}.
    file-section: |
      SD WORK.
      01 W-REC.
         05 K1 PIC 9.
         05 K2 PIC 9.
         05 K3 PIC 9.
    procedure: |
      MAIN.
          SORT WORK ASCENDING K3 K1
              INPUT PROCEDURE FEED OUTPUT PROCEDURE SHOW
          STOP RUN.
      FEED.
          RELEASE W-REC FROM "212"
          RELEASE W-REC FROM "291"
          RELEASE W-REC FROM "112".
      SHOW.
          PERFORM 3 TIMES
              RETURN WORK AT END DISPLAY "END"
                  NOT AT END DISPLAY W-REC
              END-RETURN
          END-PERFORM.
    expect:
      stdout: |
        291
        112
        212

  - id: sort-keys-in-order-of-statement-moved
    title: Keys are significant in the order of the statement, not of the record, with records that are moved before RELEASE
    rules: [sort/key-significance, sort/file-tie-goes-to-next-key]
    file-control: |
      SELECT WORK ASSIGN TO {{assign:WORK}}.
    file-section: |
      SD WORK.
      01 W-REC.
         05 K1 PIC 9.
         05 K2 PIC 9.
         05 K3 PIC 9.
    procedure: |
      MAIN.
          SORT WORK ASCENDING K3 K1
              INPUT PROCEDURE FEED OUTPUT PROCEDURE SHOW
          STOP RUN.
      FEED.
          MOVE "212" TO W-REC
          RELEASE W-REC
          MOVE "291" TO W-REC
          RELEASE W-REC
          MOVE "112" TO W-REC
          RELEASE W-REC.
      SHOW.
          PERFORM 3 TIMES
              RETURN WORK AT END DISPLAY "END"
                  NOT AT END DISPLAY W-REC
              END-RETURN
          END-PERFORM.
    expect:
      stdout: |
        291
        112
        212

  - id: sort-duplicates-in-release-order
    title: With DUPLICATES, equal keys come back in the order of their release
    rules: [sort/duplicates-from-procedure]
    file-control: |
      SELECT WORK ASSIGN TO {{assign:WORK}}.
    file-section: |
      SD WORK.
      01 W-REC.
         05 W-KEY PIC 9.
         05 W-TAG PIC X.
    procedure: |
      MAIN.
          SORT WORK DESCENDING W-KEY
              DUPLICATES
              INPUT PROCEDURE FEED OUTPUT PROCEDURE SHOW
          STOP RUN.
      FEED.
          RELEASE W-REC FROM "1D"
          RELEASE W-REC FROM "2C"
          RELEASE W-REC FROM "1B"
          RELEASE W-REC FROM "2A"
          RELEASE W-REC FROM "1E".
      SHOW.
          PERFORM 5 TIMES
              RETURN WORK AT END DISPLAY "END"
                  NOT AT END DISPLAY W-REC
              END-RETURN
          END-PERFORM.
    expect:
      stdout: |
        2C
        2A
        1D
        1B
        1E

  - id: sort-duplicates-in-release-order-moved
    title: With DUPLICATES, equal keys come back in the order of their release, with records that are moved before RELEASE
    rules: [sort/duplicates-from-procedure]
    file-control: |
      SELECT WORK ASSIGN TO {{assign:WORK}}.
    file-section: |
      SD WORK.
      01 W-REC.
         05 W-KEY PIC 9.
         05 W-TAG PIC X.
    procedure: |
      MAIN.
          SORT WORK DESCENDING W-KEY
              DUPLICATES
              INPUT PROCEDURE FEED OUTPUT PROCEDURE SHOW
          STOP RUN.
      FEED.
          MOVE "1D" TO W-REC
          RELEASE W-REC
          MOVE "2C" TO W-REC
          RELEASE W-REC
          MOVE "1B" TO W-REC
          RELEASE W-REC
          MOVE "2A" TO W-REC
          RELEASE W-REC
          MOVE "1E" TO W-REC
          RELEASE W-REC.
      SHOW.
          PERFORM 5 TIMES
              RETURN WORK AT END DISPLAY "END"
                  NOT AT END DISPLAY W-REC
              END-RETURN
          END-PERFORM.
    expect:
      stdout: |
        2C
        2A
        1D
        1B
        1E

  - id: sort-signed-key
    title: A numeric key is compared by its value
    rules: [sort/record-comparison]
    file-control: |
      SELECT WORK ASSIGN TO {{assign:WORK}}.
    file-section: |
      SD WORK.
      01 W-REC.
         05 W-KEY PIC S9 SIGN LEADING SEPARATE.
    procedure: |
      MAIN.
          SORT WORK ASCENDING W-KEY
              INPUT PROCEDURE FEED OUTPUT PROCEDURE SHOW
          STOP RUN.
      FEED.
          RELEASE W-REC FROM "+2"
          RELEASE W-REC FROM "-1"
          RELEASE W-REC FROM "+0"
          RELEASE W-REC FROM "-9".
      SHOW.
          PERFORM 4 TIMES
              RETURN WORK AT END DISPLAY "END"
                  NOT AT END DISPLAY W-REC
              END-RETURN
          END-PERFORM.
    expect:
      stdout: |
        -9
        -1
        +0
        +2

  - id: sort-long-numeric-key
    title: Every digit of a 31-digit key counts
    rules: [sort/record-comparison]
    file-control: |
      SELECT WORK ASSIGN TO {{assign:WORK}}.
    file-section: |
      SD WORK.
      01 W-REC.
         05 W-KEY PIC 9(31).
         05 W-TAG PIC X.
    procedure: |
      MAIN.
          SORT WORK ASCENDING W-KEY
              DUPLICATES
              INPUT PROCEDURE FEED OUTPUT PROCEDURE SHOW
          STOP RUN.
      FEED.
          MOVE 1000000000000000000000000000002 TO W-KEY
          MOVE "A" TO W-TAG
          RELEASE W-REC
          MOVE 1000000000000000000000000000001 TO W-KEY
          MOVE "B" TO W-TAG
          RELEASE W-REC.
      SHOW.
          PERFORM 2 TIMES
              RETURN WORK AT END DISPLAY "END"
                  NOT AT END DISPLAY W-TAG
              END-RETURN
          END-PERFORM.
    expect:
      stdout: |
        B
        A

  - id: sort-collating-phrase
    title: The COLLATING SEQUENCE phrase overrides the program collating sequence
    rules: [sort/collating-phrase-first]
    object-computer: |
      {{computer}} PROGRAM COLLATING SEQUENCE FORTH
    special-names: |
      ALPHABET BACK IS "C" "B" "A"
      ALPHABET FORTH IS "A" "B" "C"
    file-control: |
      SELECT WORK ASSIGN TO {{assign:WORK}}.
    file-section: |
      SD WORK.
      01 W-REC.
         05 W-KEY PIC X.
         05 W-TAG PIC X.
    procedure: |
      MAIN.
          SORT WORK ASCENDING W-KEY
              SEQUENCE BACK
              INPUT PROCEDURE FEED OUTPUT PROCEDURE SHOW
          STOP RUN.
      FEED.
          RELEASE W-REC FROM "B1"
          RELEASE W-REC FROM "A2"
          RELEASE W-REC FROM "C3".
      SHOW.
          PERFORM 3 TIMES
              RETURN WORK AT END DISPLAY "END"
                  NOT AT END DISPLAY W-REC
              END-RETURN
          END-PERFORM.
    expect:
      stdout: |
        C3
        B1
        A2

  - id: sort-program-collating-sequence
    title: Without the phrase, SORT follows the program collating sequence
    rules: [sort/program-collating-sequence]
    object-computer: |
      {{computer}} PROGRAM COLLATING SEQUENCE BACK
    special-names: |
      ALPHABET BACK IS "C" "B" "A"
    file-control: |
      SELECT WORK ASSIGN TO {{assign:WORK}}.
    file-section: |
      SD WORK.
      01 W-REC.
         05 W-KEY PIC X.
         05 W-TAG PIC X.
    procedure: |
      MAIN.
          SORT WORK ASCENDING W-KEY
              INPUT PROCEDURE FEED OUTPUT PROCEDURE SHOW
          STOP RUN.
      FEED.
          RELEASE W-REC FROM "B1"
          RELEASE W-REC FROM "A2"
          RELEASE W-REC FROM "C3".
      SHOW.
          PERFORM 3 TIMES
              RETURN WORK AT END DISPLAY "END"
                  NOT AT END DISPLAY W-REC
              END-RETURN
          END-PERFORM.
    expect:
      stdout: |
        C3
        B1
        A2

  - id: sort-program-collating-sequence-moved
    title: Without the phrase, SORT follows the program collating sequence, with records that are moved before RELEASE
    rules: [sort/program-collating-sequence]
    object-computer: |
      {{computer}} PROGRAM COLLATING SEQUENCE BACK
    special-names: |
      ALPHABET BACK IS "C" "B" "A"
    file-control: |
      SELECT WORK ASSIGN TO {{assign:WORK}}.
    file-section: |
      SD WORK.
      01 W-REC.
         05 W-KEY PIC X.
         05 W-TAG PIC X.
    procedure: |
      MAIN.
          SORT WORK ASCENDING W-KEY
              INPUT PROCEDURE FEED OUTPUT PROCEDURE SHOW
          STOP RUN.
      FEED.
          MOVE "B1" TO W-REC
          RELEASE W-REC
          MOVE "A2" TO W-REC
          RELEASE W-REC
          MOVE "C3" TO W-REC
          RELEASE W-REC.
      SHOW.
          PERFORM 3 TIMES
              RETURN WORK AT END DISPLAY "END"
                  NOT AT END DISPLAY W-REC
              END-RETURN
          END-PERFORM.
    expect:
      stdout: |
        C3
        B1
        A2

  - id: sort-numeric-key-ignores-alphabet
    title: A collating sequence does not bear on a numeric key
    rules: [sort/collating-sequences]
    special-names: |
      ALPHABET BACK IS "2" "1"
    file-control: |
      SELECT WORK ASSIGN TO {{assign:WORK}}.
    file-section: |
      SD WORK.
      01 W-REC.
         05 W-KEY PIC 9.
         05 W-TAG PIC X.
    procedure: |
      MAIN.
          SORT WORK ASCENDING W-KEY
              SEQUENCE BACK
              INPUT PROCEDURE FEED OUTPUT PROCEDURE SHOW
          STOP RUN.
      FEED.
          RELEASE W-REC FROM "2A"
          RELEASE W-REC FROM "1B".
      SHOW.
          PERFORM 2 TIMES
              RETURN WORK AT END DISPLAY "END"
                  NOT AT END DISPLAY W-REC
              END-RETURN
          END-PERFORM.
    expect:
      stdout: |
        1B
        2A

  - id: sort-numeric-key-ignores-alphabet-moved
    title: A collating sequence does not bear on a numeric key, with records that are moved before RELEASE
    rules: [sort/collating-sequences]
    special-names: |
      ALPHABET BACK IS "2" "1"
    file-control: |
      SELECT WORK ASSIGN TO {{assign:WORK}}.
    file-section: |
      SD WORK.
      01 W-REC.
         05 W-KEY PIC 9.
         05 W-TAG PIC X.
    procedure: |
      MAIN.
          SORT WORK ASCENDING W-KEY
              SEQUENCE BACK
              INPUT PROCEDURE FEED OUTPUT PROCEDURE SHOW
          STOP RUN.
      FEED.
          MOVE "2A" TO W-REC
          RELEASE W-REC
          MOVE "1B" TO W-REC
          RELEASE W-REC.
      SHOW.
          PERFORM 2 TIMES
              RETURN WORK AT END DISPLAY "END"
                  NOT AT END DISPLAY W-REC
              END-RETURN
          END-PERFORM.
    expect:
      stdout: |
        1B
        2A

  - id: sort-phases
    title: The input procedure ends before the output procedure begins, and then control moves on
    rules: [sort/input-phase, sort/output-phase, sort/input-procedure, sort/output-procedure]
    file-control: |
      SELECT WORK ASSIGN TO {{assign:WORK}}.
    file-section: |
      SD WORK.
      01 W-REC.
         05 W-KEY PIC 9.
         05 W-TAG PIC X.
    procedure: |
      MAIN.
          SORT WORK ASCENDING W-KEY
              INPUT PROCEDURE FEED OUTPUT PROCEDURE SHOW
          DISPLAY "AFTER"
          STOP RUN.
      FEED.
          RELEASE W-REC FROM "2A"
          RELEASE W-REC FROM "1B"
          DISPLAY "INPUT".
      BETWEEN.
          DISPLAY "BETWEEN".
      SHOW.
          DISPLAY "OUTPUT"
          PERFORM 1 TIMES
              RETURN WORK AT END DISPLAY "END"
                  NOT AT END DISPLAY W-REC
              END-RETURN
          END-PERFORM.
    expect:
      stdout: |
        INPUT
        OUTPUT
        1B
        AFTER

  - id: sort-phases-moved
    title: The input procedure ends before the output procedure begins, and then control moves on, with records that are moved before RELEASE
    rules: [sort/input-phase, sort/output-phase, sort/input-procedure, sort/output-procedure]
    file-control: |
      SELECT WORK ASSIGN TO {{assign:WORK}}.
    file-section: |
      SD WORK.
      01 W-REC.
         05 W-KEY PIC 9.
         05 W-TAG PIC X.
    procedure: |
      MAIN.
          SORT WORK ASCENDING W-KEY
              INPUT PROCEDURE FEED OUTPUT PROCEDURE SHOW
          DISPLAY "AFTER"
          STOP RUN.
      FEED.
          MOVE "2A" TO W-REC
          RELEASE W-REC
          MOVE "1B" TO W-REC
          RELEASE W-REC
          DISPLAY "INPUT".
      BETWEEN.
          DISPLAY "BETWEEN".
      SHOW.
          DISPLAY "OUTPUT"
          PERFORM 1 TIMES
              RETURN WORK AT END DISPLAY "END"
                  NOT AT END DISPLAY W-REC
              END-RETURN
          END-PERFORM.
    expect:
      stdout: |
        INPUT
        OUTPUT
        1B
        AFTER

  - id: sort-no-records
    title: The output procedure runs although nothing was released
    rules: [sort/output-procedure]
    file-control: |
      SELECT WORK ASSIGN TO {{assign:WORK}}.
    file-section: |
      SD WORK.
      01 W-REC.
         05 W-KEY PIC 9.
         05 W-TAG PIC X.
    data: |
      01 NEVER PIC 9 VALUE 0.
    procedure: |
      MAIN.
          SORT WORK ASCENDING W-KEY
              INPUT PROCEDURE FEED OUTPUT PROCEDURE SHOW
          STOP RUN.
      FEED.
          IF NEVER = 1 RELEASE W-REC.
      SHOW.
          PERFORM 1 TIMES
              RETURN WORK AT END DISPLAY "END"
                  NOT AT END DISPLAY W-REC
              END-RETURN
          END-PERFORM.
    expect:
      stdout: |
        END

  - id: sort-range-of-input-procedure
    title: What an input procedure performs belongs to its range
    rules: [sort/input-procedure-range]
    file-control: |
      SELECT WORK ASSIGN TO {{assign:WORK}}.
    file-section: |
      SD WORK.
      01 W-REC.
         05 W-KEY PIC 9.
         05 W-TAG PIC X.
    procedure: |
      MAIN.
          SORT WORK ASCENDING W-KEY
              INPUT PROCEDURE OUTER OUTPUT PROCEDURE SHOW
          STOP RUN.
      OUTER.
          PERFORM FEED.
      SHOW.
          PERFORM 2 TIMES
              RETURN WORK AT END DISPLAY "END"
                  NOT AT END DISPLAY W-REC
              END-RETURN
          END-PERFORM.
      FEED.
          RELEASE W-REC FROM "2A"
          RELEASE W-REC FROM "1B".
    expect:
      stdout: |
        1B
        2A

  - id: sort-sort-in-input-procedure
    title: A file SORT in an input procedure raises EC-SORT-MERGE-ACTIVE
    rules: [sort/input-procedure-range]
    until: 2014
    directives: |
      >>TURN EC-SORT-MERGE-ACTIVE CHECKING ON
    file-control: |
      SELECT WORK ASSIGN TO {{assign:WORK}}.
      SELECT OTHER-WORK ASSIGN TO {{assign:OTHERWORK}}.
    file-section: |
      SD WORK.
      01 W-REC.
         05 W-KEY PIC 9.
         05 W-TAG PIC X.
      SD OTHER-WORK.
      01 O-REC PIC X.
    declaratives: |
      CAUGHT SECTION.
          USE AFTER EC EC-SORT-MERGE-ACTIVE.
          DISPLAY "RAISED"
          STOP RUN.
    procedure: |
      BODY SECTION.
      MAIN.
          SORT WORK ASCENDING W-KEY
              INPUT PROCEDURE FEED OUTPUT PROCEDURE SHOW
          DISPLAY "NOT RAISED"
          STOP RUN.
      FEED.
          SORT OTHER-WORK ASCENDING O-REC
              INPUT PROCEDURE O-FEED OUTPUT PROCEDURE O-SHOW.
      SHOW.
          PERFORM 1 TIMES
              RETURN WORK AT END DISPLAY "END"
                  NOT AT END DISPLAY W-REC
              END-RETURN
          END-PERFORM.
      O-FEED.
          RELEASE O-REC FROM "A".
      O-SHOW.
          RETURN OTHER-WORK AT END CONTINUE.
    expect:
      stdout: |
        RAISED

  - id: sort-table-in-input-procedure
    title: An input procedure may sort a table
    rules: [sort/input-procedure-range]
    directives: |
      >>TURN EC-SORT-MERGE CHECKING ON
    file-control: |
      SELECT WORK ASSIGN TO {{assign:WORK}}.
    file-section: |
      SD WORK.
      01 W-REC.
         05 W-KEY PIC 9.
         05 W-TAG PIC X.
    data: |
      01 DIGITS VALUE "21".
         05 DIGIT PIC 9 OCCURS 2.
    procedure: |
      MAIN.
          SORT WORK ASCENDING W-KEY
              INPUT PROCEDURE FEED OUTPUT PROCEDURE SHOW
          STOP RUN.
      FEED.
          SORT DIGIT ASCENDING
          RELEASE W-REC FROM DIGITS.
      SHOW.
          PERFORM 1 TIMES
              RETURN WORK AT END DISPLAY "END"
                  NOT AT END DISPLAY W-REC
              END-RETURN
          END-PERFORM.
    expect:
      stdout: |
        12
