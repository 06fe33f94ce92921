cases:
  - id: variable-item-leaves-neighbours
    title: A table that grows leaves the items beside it as they are
    rules: [variable-length-item/logically-contiguous]
    data: |
      01 G.
         05 A PIC XX VALUE "AA".
         05 T PIC X OCCURS DYNAMIC.
         05 D PIC X DYNAMIC LENGTH.
         05 Z PIC XX VALUE "ZZ".
    procedure: |
      MOVE "T" TO T (40)
      MOVE "A LONG ROW OF CHARACTERS" TO D
      DISPLAY A T (40) D (1:1) Z
    expect:
      stdout: |
        AATAZZ

  - id: variable-item-neighbour-address
    title: A table that grows does not change the address of the item after it
    rules: [variable-length-item/neighbours-keep-addresses]
    data: |
      01 G.
         05 T PIC X OCCURS DYNAMIC.
         05 Z PIC X.
      01 P USAGE POINTER.
    procedure: |
      SET P TO ADDRESS OF Z
      MOVE "T" TO T (40)
      IF P = ADDRESS OF Z DISPLAY "SAME" END-IF
    expect:
      stdout: |
        SAME

  - id: variable-items-last-used
    title: Variable-length items in working-storage last from one call to the next
    rules: [variable-length-item/persistence]
    procedure: |
      CALL "INNER"
      CALL "INNER"
    contained: |
      PROGRAM-ID. INNER.
      DATA DIVISION.
      WORKING-STORAGE SECTION.
      01 G.
         05 T PIC X OCCURS DYNAMIC
            CAPACITY IN CAP FROM 1.
      01 D PIC X DYNAMIC LENGTH VALUE "A".
      01 N PIC 99.
      PROCEDURE DIVISION.
          MOVE CAP TO N
          DISPLAY N "[" D "]"
          MOVE "T" TO T (3)
          MOVE "LONGER" TO D
          GOBACK.
      END PROGRAM INNER.
    expect:
      stdout: |
        01[A]
        03[LONGER]

  - id: variable-items-after-cancel
    title: CANCEL puts variable-length items back in their initial state
    rules: [persistence/variable-length-items, variable-length-item/persistence]
    procedure: |
      CALL "INNER"
      CANCEL "INNER"
      CALL "INNER"
    contained: |
      PROGRAM-ID. INNER.
      DATA DIVISION.
      WORKING-STORAGE SECTION.
      01 G.
         05 T PIC X OCCURS DYNAMIC
            CAPACITY IN CAP FROM 1.
      01 D PIC X DYNAMIC LENGTH VALUE "A".
      01 N PIC 99.
      PROCEDURE DIVISION.
          MOVE CAP TO N
          DISPLAY N "[" D "]"
          MOVE "T" TO T (3)
          MOVE "LONGER" TO D
          GOBACK.
      END PROGRAM INNER.
    expect:
      stdout: |
        01[A]
        01[A]

  - id: variable-items-in-initial-program
    title: An initial program starts each call with its variable-length items afresh
    rules: [persistence/variable-length-items]
    procedure: |
      CALL "INNER"
      CALL "INNER"
    contained: |
      PROGRAM-ID. INNER IS INITIAL.
      DATA DIVISION.
      WORKING-STORAGE SECTION.
      01 G.
         05 T PIC X OCCURS DYNAMIC
            CAPACITY IN CAP FROM 1.
      01 D PIC X DYNAMIC LENGTH VALUE "A".
      01 N PIC 99.
      PROCEDURE DIVISION.
          MOVE CAP TO N
          DISPLAY N "[" D "]"
          MOVE "T" TO T (3)
          MOVE "LONGER" TO D
          GOBACK.
      END PROGRAM INNER.
    expect:
      stdout: |
        01[A]
        01[A]

  - id: variable-items-in-local-storage
    title: Each activation has dynamic-length items of its own in local-storage
    rules: [variable-length-item/persistence]
    procedure: |
      CALL "DEEP"
    units: |
      PROGRAM-ID. DEEP RECURSIVE.
      DATA DIVISION.
      WORKING-STORAGE SECTION.
      01 DEPTH PIC 9 VALUE 0.
      LOCAL-STORAGE SECTION.
      01 D PIC X DYNAMIC LENGTH.
      PROCEDURE DIVISION.
          DISPLAY "[" D "]"
          ADD 1 TO DEPTH
          IF DEPTH = 1
              MOVE "OUT" TO D
              CALL "DEEP"
          ELSE
              MOVE "INNER" TO D
          END-IF
          DISPLAY "[" D "]"
          GOBACK.
      END PROGRAM DEEP.
    expect:
      stdout: |
        []
        []
        [INNER]
        [OUT]

  - id: variable-items-of-objects
    title: Each object has dynamic-length items of its own
    rules: [variable-length-item/persistence]
    definitions: |
      CLASS-ID. NOTE INHERITS BASE.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY.
          CLASS BASE.
      OBJECT.
      DATA DIVISION.
      WORKING-STORAGE SECTION.
      01 D PIC X DYNAMIC LENGTH VALUE "N".
      PROCEDURE DIVISION.
      METHOD-ID. SHOW.
      PROCEDURE DIVISION.
          DISPLAY "[" D "]"
          MOVE "SHOWN" TO D.
      END METHOD SHOW.
      END OBJECT.
      END CLASS NOTE.
    repository: |
      CLASS NOTE
    data: |
      01 ONE USAGE OBJECT REFERENCE NOTE.
      01 TWO USAGE OBJECT REFERENCE NOTE.
    procedure: |
      INVOKE NOTE "New" RETURNING ONE
      INVOKE NOTE "New" RETURNING TWO
      INVOKE ONE "SHOW"
      INVOKE TWO "SHOW"
      INVOKE ONE "SHOW"
    expect:
      stdout: |
        [N]
        [N]
        [SHOWN]

  - id: dynamic-tables-empty-group
    title: A group of empty dynamic-capacity tables has length zero
    rules: [zero-length-item/empty-dynamic-tables]
    data: |
      01 G.
         05 T PIC X OCCURS DYNAMIC.
         05 U PIC XX OCCURS DYNAMIC.
      01 N PIC 99.
    procedure: |
      MOVE FUNCTION LENGTH (G) TO N
      DISPLAY N
    expect:
      stdout: |
        00

  - id: variable-group-redefined
    title: REDEFINES of a variable-length group is a violation
    rules: [redefines/not-variable-length]
    data: |
      01 V.
         05 D PIC X DYNAMIC LENGTH.
      01 W REDEFINES V PIC X.
    expect:
      violation: { text: W REDEFINES V, repair: W }

  - id: variable-group-redefines
    title: A variable-length group that redefines is a violation
    rules: [redefines/not-variable-length]
    data: |
      01 X PIC X(80).
      01 G REDEFINES X.
         05 T PIC X OCCURS DYNAMIC.
    expect:
      violation: { text: G REDEFINES X, repair: G }

  - id: dynamic-length-redefined
    title: REDEFINES of a dynamic-length item is a violation
    rules: [redefines/not-variable-length]
    data: |
      01 D PIC X DYNAMIC LENGTH.
      01 W REDEFINES D PIC X.
    expect:
      violation: { text: W REDEFINES D, repair: W }

  - id: dynamic-length-renamed
    title: RENAMES of a range with a dynamic-length item is a violation
    rules: [renames/excluded-content]
    since: 2014
    data: |
      01 G.
         05 A PIC X.
         05 B PIC X.
         05 D PIC X DYNAMIC LENGTH.
         05 Z PIC X.
      66 R RENAMES A THRU Z.
    expect:
      violation: { text: THRU Z, repair: THRU B }

  - id: variable-group-based
    title: A BASED variable-length group is a violation
    rules: [based/fixed-length]
    data: |
      01 G BASED.
         05 T PIC X OCCURS DYNAMIC.
    expect:
      violation: { text: G BASED, repair: G }

  - id: variable-group-value
    title: A VALUE clause on a variable-length group is a violation
    rules: [value/not-strongly-typed-group]
    since: 2014
    data: |
      01 G VALUE SPACES.
         05 D PIC X DYNAMIC LENGTH.
    expect:
      violation: { text: G VALUE SPACES, repair: G }

  - id: variable-group-condition-name
    title: A condition-name of a variable-length group is a violation
    rules: [data-description/no-condition-on-variable-group]
    data: |
      01 G.
         88 UNSET VALUE SPACES.
         05 D PIC X DYNAMIC LENGTH.
    expect:
      violation: { text: '88 UNSET VALUE SPACES', repair: '05 UNSET PIC X' }

  - id: variable-group-group-usage
    title: GROUP-USAGE on a variable-length group is a violation
    rules: [group-usage/where-allowed]
    since: 2014
    data: |
      01 G GROUP-USAGE NATIONAL.
         05 D PIC N DYNAMIC LENGTH.
    expect:
      violation: { text: G GROUP-USAGE NATIONAL, repair: G }

  - id: dynamic-length-constant
    title: A constant that is the length of a dynamic-length item is a violation
    rules: [constant-entry/no-dynamic-item]
    data: |
      01 D PIC X DYNAMIC LENGTH.
      01 X PIC X.
      01 K CONSTANT AS LENGTH OF D.
    expect:
      violation: { text: OF D, repair: OF X }

  - id: variable-group-constant
    title: A constant that is the length of a variable-length group is a violation
    rules: [constant-entry/no-dynamic-item]
    data: |
      01 G.
         05 T PIC X OCCURS DYNAMIC.
      01 X PIC X.
      01 K CONSTANT AS BYTE-LENGTH OF G.
    expect:
      violation: { text: OF G, repair: OF X }

  - id: dynamic-length-address
    title: ADDRESS OF a dynamic-length item is a violation
    rules: [data-address/not-variable-length]
    data: |
      01 D PIC X DYNAMIC LENGTH.
      01 X PIC X.
      01 P USAGE POINTER.
    procedure: |
      SET P TO ADDRESS OF D
    expect:
      violation: { text: OF D, repair: OF X }

  - id: dynamic-table-element-address
    title: ADDRESS OF an element of a dynamic-capacity table is a violation
    rules: [data-address/not-variable-length]
    data: |
      01 G.
         05 T PIC X OCCURS DYNAMIC
            FROM 1.
      01 X PIC X.
      01 P USAGE POINTER.
    procedure: |
      SET P TO ADDRESS OF T (1)
    expect:
      violation: { text: OF T (1), repair: OF X }

  - id: dynamic-length-neighbour-address
    title: ADDRESS OF an item in a group with a dynamic-length item is a violation
    rules: [data-address/not-variable-length]
    data: |
      01 V.
         05 D PIC X DYNAMIC LENGTH.
         05 Z PIC X.
      01 X PIC X.
      01 P USAGE POINTER.
    procedure: |
      SET P TO ADDRESS OF Z
    expect:
      violation: { text: OF Z, repair: OF X }

  - id: dynamic-length-types-differ
    title: An argument whose strong type differs in DYNAMIC LENGTH is a violation
    rules: [types/equivalent-declarations, parameter-conformance/strongly-typed-group]
    since: 2014
    data: |
      01 FORM TYPEDEF STRONG.
         05 D PIC X DYNAMIC LENGTH LIMIT 5.
      01 A TYPE FORM.
    procedure: |
      CALL "INNER-1" AS NESTED USING A
    contained: |
      PROGRAM-ID. INNER-1.
      DATA DIVISION.
      LINKAGE SECTION.
      01 FORM TYPEDEF STRONG.
         05 D PIC X.
      01 P TYPE FORM.
      PROCEDURE DIVISION USING P.
          CONTINUE
          GOBACK.
      END PROGRAM INNER-1.
      PROGRAM-ID. INNER-2.
      DATA DIVISION.
      LINKAGE SECTION.
      01 FORM TYPEDEF STRONG.
         05 D PIC X DYNAMIC LENGTH LIMIT 5.
      01 P TYPE FORM.
      PROCEDURE DIVISION USING P.
          CONTINUE
          GOBACK.
      END PROGRAM INNER-2.
    expect:
      violation: { text: 'INNER-1" AS', repair: 'INNER-2" AS' }
