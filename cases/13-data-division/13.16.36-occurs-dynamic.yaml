cases:
  - id: occurs-dynamic-capacities-equal
    title: An expected capacity that does not exceed the minimum is a violation
    rules: [occurs/capacities-ascend]
    data: |
      01 G.
         05 T PIC X OCCURS DYNAMIC FROM 3 TO 3.
    expect:
      violation: { text: TO 3, repair: TO 4 }

  - id: occurs-dynamic-capacity-too-large
    title: An expected capacity of 31 digits is a violation
    rules: [occurs/capacity-limit]
    data: |
      01 G.
         05 T PIC X OCCURS DYNAMIC TO 9999999999999999999999999999999.
    expect:
      violation: { text: '9999999999999999999999999999999', repair: '9' }

  - id: occurs-dynamic-capacity-name-taken
    title: A CAPACITY name that is defined elsewhere is a violation
    rules: [occurs/capacity-name-is-new]
    data: |
      01 G.
         05 T PIC X OCCURS DYNAMIC
            CAPACITY IN CAP.
      01 H.
         05 CAP PIC 9.
    expect:
      violation: { text: IN CAP, repair: IN T-CAP }

  - id: occurs-dynamic-capacity-subscripted
    title: A subscript on the name in the CAPACITY phrase is a violation
    rules: [occurs/capacity-unsubscripted]
    data: |
      01 G.
         05 T PIC X OCCURS DYNAMIC
            CAPACITY IN CAP (1).
    expect:
      violation: { text: CAP (1), repair: CAP }

  - id: occurs-dynamic-capacity-qualified
    title: A CAPACITY name is qualified by the group that holds the table
    rules: [occurs/capacity-name-is-new]
    data: |
      01 G.
         05 T PIC X OCCURS DYNAMIC
            CAPACITY IN CAP.
      01 N PIC 99.
    procedure: |
      MOVE "B" TO T (2)
      MOVE CAP OF G TO N
      DISPLAY N
    expect:
      stdout: |
        02

  - id: occurs-dynamic-capacity-moved-to
    title: A MOVE to a capacity item is a violation
    rules: [occurs/capacity-changed-only-by-set, occurs/capacity-item]
    data: |
      01 G.
         05 T PIC X OCCURS DYNAMIC
            CAPACITY IN CAP.
    procedure: |
      MOVE 3 TO CAP
    expect:
      violation: { text: MOVE 3 TO CAP, repair: SET CAP TO 3 }

  - id: occurs-dynamic-capacity-added-to
    title: ADD to a capacity item is a violation
    rules: [occurs/capacity-changed-only-by-set]
    data: |
      01 G.
         05 T PIC X OCCURS DYNAMIC
            CAPACITY IN CAP.
    procedure: |
      ADD 1 TO CAP
    expect:
      violation: { text: ADD 1 TO CAP, repair: SET CAP UP BY 1 }

  - id: occurs-dynamic-capacity-as-subscript
    title: A capacity item is a number that can stand in a subscript
    rules: [occurs/capacity-item]
    data: |
      01 G.
         05 T PIC X OCCURS DYNAMIC
            CAPACITY IN CAP.
    procedure: |
      MOVE "A" TO T (CAP + 1)
      MOVE "B" TO T (CAP + 1)
      DISPLAY T (1) T (CAP)
    expect:
      stdout: |
        AB

  - id: occurs-key-variable-group
    title: A key that is a variable-length group is a violation
    rules: [occurs/key-not-variable-length]
    data: |
      01 G.
         05 T OCCURS 3 ASCENDING KEY V.
            10 K PIC X.
            10 V.
               15 D PIC X DYNAMIC LENGTH.
    expect:
      violation: { text: KEY V, repair: KEY K }

  - id: value-unbounded-table-without-to
    title: Values with no TO in a table with no expected capacity is a violation
    rules: [value/unbounded-table-needs-to]
    data: |
      01 G.
         05 T PIC X OCCURS DYNAMIC
            VALUES "A" "B" FROM (1).
    expect:
      violation: { text: FROM (1), repair: FROM (1) TO (2) }

  - id: value-unbounded-table-two-outer
    title: Values that run from one table with no expected capacity into the next is a violation
    rules: [value/unbounded-table-one-outer-element]
    data: |
      01 G.
         05 R OCCURS 2.
            10 T PIC X OCCURS DYNAMIC
               VALUE "A" FROM (1 1) TO (2 2).
    expect:
      violation: { text: TO (2 2), repair: TO (1 2) }

  - id: value-sets-initial-capacity
    title: The TO subscript of a VALUE clause is the initial capacity
    rules: [value/initial-capacity-from-to, dynamic-capacity-table/initial-capacity]
    data: |
      01 G.
         05 T PIC X OCCURS DYNAMIC
            CAPACITY IN CAP FROM 1 TO 9
            VALUES "A" "B" FROM (1) TO (3).
      01 N PIC 99.
    procedure: |
      MOVE CAP TO N
      DISPLAY N
      DISPLAY T (1) T (2) T (3)
    expect:
      stdout: |
        03
        ABA

  - id: value-below-minimum-capacity
    title: A TO subscript below the minimum leaves the initial capacity at the minimum
    rules: [value/initial-capacity-from-to]
    data: |
      01 G.
         05 T PIC X OCCURS DYNAMIC
            CAPACITY IN CAP FROM 4 TO 9
            VALUE "A" FROM (1) TO (2).
      01 N PIC 99.
    procedure: |
      MOVE CAP TO N
      DISPLAY N
      DISPLAY T (2)
    expect:
      stdout: |
        04
        A

  - id: value-without-to-expected-capacity
    title: Values with no TO fill a table to its expected capacity
    rules: [value/initial-capacity-without-to, value/table-default-end]
    data: |
      01 G.
         05 T PIC X OCCURS DYNAMIC
            CAPACITY IN CAP TO 3
            VALUES "A" "B" FROM (1).
      01 N PIC 99.
    procedure: |
      MOVE CAP TO N
      DISPLAY N
      DISPLAY T (1) T (2) T (3)
    expect:
      stdout: |
        03
        ABA

  - id: value-greatest-initial-capacity
    title: The greatest capacity that VALUE clauses call for is the initial one
    rules: [value/initial-capacity]
    data: |
      01 G.
         05 T PIC X OCCURS DYNAMIC
            CAPACITY IN CAP TO 9
            VALUES "A" FROM (1) TO (4) "B" FROM (1) TO (2).
      01 N PIC 99.
    procedure: |
      MOVE CAP TO N
      DISPLAY N
      DISPLAY T (2) T (4)
    expect:
      stdout: |
        04
        BA

  - id: value-carries-at-expected-capacity
    title: A subscript of a VALUE clause carries over at the expected capacity
    rules: [value/table-elements-in-order]
    since: 2014
    data: |
      01 G.
         05 R OCCURS 2.
            10 T PIC X OCCURS DYNAMIC TO 2
               VALUES "A" "B" "C" "D" FROM (1 1) TO (2 2).
    procedure: |
      DISPLAY T (1 2) T (2 1)
    expect:
      stdout: |
        BC
