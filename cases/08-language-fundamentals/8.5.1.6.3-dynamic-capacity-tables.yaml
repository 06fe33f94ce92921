cases:
  - id: dynamic-table-holds-an-element
    title: A dynamic-capacity table holds what is stored in it
    gate: dynamic-capacity-tables
    subjects: dynamic-capacity-table
    rules: [occurs/dynamic-table, dynamic-capacity-table/subscripted, optional/dynamic-capacity-tables, occurs/format]
    data: |
      01 G.
         05 T PIC X OCCURS DYNAMIC.
    procedure: |
      MOVE "A" TO T (1)
      DISPLAY T (1)
    expect:
      stdout: |
        A

  - id: dynamic-table-starts-empty
    title: A dynamic-capacity table with no FROM phrase starts with no element
    rules: [dynamic-capacity-table/initial-capacity, occurs/minimum-capacity, occurs/capacity-item]
    data: |
      01 G.
         05 T PIC X OCCURS DYNAMIC
            CAPACITY IN CAP.
      01 N PIC 99.
    procedure: |
      MOVE CAP TO N
      DISPLAY N
    expect:
      stdout: |
        00

  - id: dynamic-table-starts-at-minimum
    title: A dynamic-capacity table starts with the capacity of its FROM phrase
    rules: [initial-state/dynamic-table-capacity, dynamic-capacity-table/initial-capacity, occurs/minimum-capacity]
    data: |
      01 G.
         05 T PIC X OCCURS DYNAMIC
            CAPACITY IN CAP FROM 3 TO 9.
      01 N PIC 99.
    procedure: |
      MOVE CAP TO N
      DISPLAY N
    expect:
      stdout: |
        03

  - id: dynamic-table-initial-elements
    title: With INITIALIZED, the elements of the initial state are initialized
    rules: [initial-state/dynamic-table-capacity]
    data: |
      01 G.
         05 T OCCURS DYNAMIC FROM 2 INITIALIZED.
            10 A PIC 99.
            10 B PIC XX.
    procedure: |
      DISPLAY "[" T (1) T (2) "]"
    expect:
      stdout: |
        [00  00  ]

  - id: dynamic-table-grows-to-subscript
    title: To store beyond the capacity makes the subscript the capacity
    rules: [dynamic-capacity-table/grows-on-receiving, dynamic-capacity-table/created-dynamically]
    data: |
      01 G.
         05 T PIC X OCCURS DYNAMIC
            CAPACITY IN CAP.
      01 N PIC 99.
    procedure: |
      MOVE "A" TO T (1)
      MOVE CAP TO N
      DISPLAY N
      MOVE "E" TO T (5)
      MOVE CAP TO N
      DISPLAY N
      DISPLAY T (1) T (5)
    expect:
      stdout: |
        01
        05
        AE

  - id: dynamic-table-grows-by-arithmetic
    title: The receiver of GIVING makes a dynamic-capacity table grow
    rules: [dynamic-capacity-table/grows-on-receiving]
    data: |
      01 G.
         05 T PIC 99 OCCURS DYNAMIC
            CAPACITY IN CAP.
      01 N PIC 99.
    procedure: |
      ADD 3 4 GIVING T (2)
      MOVE CAP TO N
      DISPLAY N
      DISPLAY T (2)
    expect:
      stdout: |
        02
        07

  - id: dynamic-table-grows-by-unstring
    title: Each receiver of UNSTRING makes the table grow, and none is lost
    rules: [dynamic-capacity-table/grows-on-receiving, variable-length-item/usable-like-others]
    data: |
      01 G.
         05 T PIC X OCCURS DYNAMIC
            CAPACITY IN CAP.
      01 S PIC X(5) VALUE "A,B,C".
      01 N PIC 99.
    procedure: |
      UNSTRING S DELIMITED BY "," INTO T (1) T (2) T (90)
      MOVE CAP TO N
      DISPLAY N
      DISPLAY T (1) T (2) T (90)
    expect:
      stdout: |
        90
        ABC

  - id: dynamic-table-store-within-capacity
    title: To store within the capacity changes only that element
    rules: [dynamic-capacity-table/receiving-element]
    data: |
      01 G.
         05 T PIC XX OCCURS DYNAMIC
            CAPACITY IN CAP.
      01 N PIC 99.
    procedure: |
      MOVE "AA" TO T (1)
      MOVE "BB" TO T (2)
      MOVE "C" TO T (1)
      MOVE CAP TO N
      DISPLAY N
      DISPLAY T (1) T (2)
    expect:
      stdout: |
        02
        C BB

  - id: dynamic-table-sender-beyond-capacity
    title: A sender beyond the current capacity raises EC-BOUND-SUBSCRIPT
    rules: [dynamic-capacity-table/sending-element]
    directives: |
      >>TURN EC-BOUND-SUBSCRIPT CHECKING ON
    data: |
      01 G.
         05 T PIC X OCCURS DYNAMIC
            TO 9.
      01 X PIC X.
      01 I PIC 9 VALUE 2.
    declaratives: |
      CAUGHT SECTION.
          USE AFTER EC EC-BOUND-SUBSCRIPT.
          DISPLAY "RAISED"
          STOP RUN.
    procedure: |
      MOVE "A" TO T (I)
      MOVE T (I) TO X
      DISPLAY X
      MOVE 3 TO I
      MOVE T (I) TO X
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        A
        RAISED

  - id: dynamic-table-sender-beyond-capacity-unhandled
    title: A sender beyond the current capacity raises EC-BOUND-SUBSCRIPT, with no declarative
    rules: [dynamic-capacity-table/sending-element]
    directives: |
      >>TURN EC-BOUND-SUBSCRIPT CHECKING ON
    data: |
      01 G.
         05 T PIC X OCCURS DYNAMIC
            TO 9.
      01 X PIC X.
      01 I PIC 9 VALUE 2.
    procedure: |
      MOVE "A" TO T (I)
      MOVE T (I) TO X
      DISPLAY X
      MOVE 3 TO I
      MOVE T (I) TO X
      IF FUNCTION EXCEPTION-STATUS = "EC-BOUND-SUBSCRIPT"
          DISPLAY "RAISED"
      END-IF
    expect:
      stdout: |
        A
      abnormal: EC-BOUND-SUBSCRIPT
      detected: RAISED
      twin: { text: 'MOVE 3 TO I', repair: CONTINUE }

  - id: dynamic-table-receiver-subscript-zero
    title: The subscript zero raises EC-BOUND-SUBSCRIPT in a receiver too
    rules: [subscript/range]
    since: 2014
    directives: |
      >>TURN EC-BOUND-SUBSCRIPT CHECKING ON
    data: |
      01 G.
         05 T PIC X OCCURS DYNAMIC.
      01 I PIC 99 VALUE 50.
    declaratives: |
      CAUGHT SECTION.
          USE AFTER EC EC-BOUND-SUBSCRIPT.
          DISPLAY "RAISED"
          STOP RUN.
    procedure: |
      MOVE "A" TO T (I)
      DISPLAY T (I)
      MOVE 0 TO I
      MOVE "A" TO T (I)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        A
        RAISED

  - id: dynamic-table-without-limit
    title: A table with no expected capacity keeps each of a thousand elements
    rules: [dynamic-capacity-table/unlimited-capacity]
    data: |
      01 G.
         05 T PIC 9(4) OCCURS DYNAMIC.
      01 I PIC 9(4).
      01 TOTAL PIC 9(6) VALUE 0.
    procedure: |
      PERFORM VARYING I FROM 1 BY 1 UNTIL I > 1000
          MOVE I TO T (I)
      END-PERFORM
      PERFORM VARYING I FROM 1 BY 1 UNTIL I > 1000
          ADD T (I) TO TOTAL
      END-PERFORM
      DISPLAY TOTAL
    expect:
      stdout: |
        500500

  - id: dynamic-tables-nest
    title: Dynamic-capacity and fixed tables nest in any order
    rules: [dynamic-capacity-table/where-allowed]
    data: |
      01 G.
         05 A OCCURS DYNAMIC.
            10 B OCCURS 2.
               15 T PIC X OCCURS DYNAMIC.
    procedure: |
      MOVE "P" TO T (1 2 3)
      MOVE "Q" TO T (2 1 3)
      MOVE "R" TO T (2 2 1)
      DISPLAY T (1 2 3) T (2 1 3) T (2 2 1)
    expect:
      stdout: |
        PQR

  - id: dynamic-table-in-file-section
    title: A dynamic-capacity table in the file section is a violation
    rules: [dynamic-capacity-table/where-allowed]
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}.
    file-section: |
      FD F.
      01 R.
         05 T PIC X OCCURS DYNAMIC TO 3.
    data: |
      01 G.
         05 W PIC X OCCURS DYNAMIC.
    expect:
      violation: { text: X OCCURS DYNAMIC TO 3, repair: X OCCURS 3 }

  - id: dynamic-table-intermediate-elements
    title: With INITIALIZED, skipped elements get their defaults
    rules: [dynamic-capacity-table/new-elements-initialized, occurs/new-elements-initialized]
    data: |
      01 G.
         05 T PIC 99 OCCURS DYNAMIC
            INITIALIZED.
    procedure: |
      MOVE 7 TO T (3)
      DISPLAY T (1) T (2) T (3)
    expect:
      stdout: |
        000007

  - id: dynamic-table-rest-of-new-element
    title: With INITIALIZED, the rest of a new element gets its values and defaults, fillers too
    rules: [occurs/new-elements-initialized, dynamic-capacity-table/new-elements-initialized]
    data: |
      01 G.
         05 T OCCURS DYNAMIC TO 5 INITIALIZED.
            10 A PIC X.
            10 FILLER PIC X VALUE "-".
            10 B PIC 9 VALUE 7.
            10 FILLER PIC 9.
            10 E PIC Z9.
    procedure: |
      MOVE "A" TO A (6)
      DISPLAY T (6)
    expect:
      stdout: |
        A-70 0

  - id: dynamic-table-outgrows-unchecked
    title: Unchecked, a table grows beyond its expected capacity
    rules: [dynamic-capacity-table/expected-capacity, occurs/expected-capacity, dynamic-capacity-table/expected-exceeded]
    data: |
      01 G.
         05 T PIC X OCCURS DYNAMIC
            CAPACITY IN CAP TO 2.
      01 N PIC 99.
    procedure: |
      MOVE "D" TO T (4)
      MOVE CAP TO N
      DISPLAY N
      DISPLAY T (4)
    expect:
      stdout: |
        04
        D

  - id: dynamic-table-overflow-raised-once
    title: EC-BOUND-OVERFLOW is raised as the expected capacity is passed, and not again
    rules: [dynamic-capacity-table/expected-exceeded, occurs/expected-capacity]
    directives: |
      >>TURN EC-BOUND-OVERFLOW CHECKING ON
    data: |
      01 G.
         05 T PIC X OCCURS DYNAMIC
            CAPACITY IN CAP TO 2.
      01 N PIC 99.
    declaratives: |
      CAUGHT SECTION.
          USE AFTER EC EC-BOUND-OVERFLOW.
          DISPLAY "RAISED"
          RESUME AT NEXT STATEMENT.
    procedure: |
      MOVE "B" TO T (2)
      DISPLAY "TWO"
      MOVE "C" TO T (3)
      DISPLAY T (3)
      MOVE "D" TO T (4)
      MOVE CAP TO N
      DISPLAY N
    expect:
      stdout: |
        TWO
        RAISED
        C
        04
