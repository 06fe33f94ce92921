cases:
  - id: validate-national-group-by-its-items
    title: The items of a national group are checked one by one, and the group has its own destination
    rules: [validate/bit-and-national-groups]
    data: |
      01 REC GROUP-USAGE NATIONAL VALUE N"1X" DESTINATION WHOLE.
         05 ITEM-1 PIC 9.
         05 ITEM-2 PIC 9 DEFAULT 7 DESTINATION PART.
      01 WHOLE PIC N(3) VALUE N"???".
      01 PART PIC 9 VALUE 0.
      01 FLAG-1 PIC X VALIDATE-STATUS "E" WHEN ERROR FOR ITEM-1.
      01 FLAG-2 PIC X VALIDATE-STATUS "E" WHEN ERROR FOR ITEM-2.
    procedure: |
      VALIDATE REC
      DISPLAY "[" FLAG-1 FLAG-2 "]" PART
      IF WHOLE = N"1X " DISPLAY "WHOLE" END-IF
    expect:
      stdout: |
        [ E]7
        WHOLE

  - id: validate-bit-group-and-its-items
    title: A bit group and its items each have their own values and destinations
    rules: [validate/bit-and-national-groups]
    data: |
      01 BITS GROUP-USAGE BIT DESTINATION WHOLE.
         88 VALUE B"101" IS INVALID.
         05 BIT-1 PIC 1 VALUE B"1".
            88 VALUE B"1" IS VALID.
         05 BIT-2 PIC 11 VALUE B"01" DESTINATION PART.
      01 WHOLE PIC X(3).
      01 PART PIC X(2).
      01 FLAG-1 PIC X VALIDATE-STATUS "E" WHEN ERROR FOR BITS.
      01 FLAG-2 PIC X VALIDATE-STATUS "E" WHEN ERROR FOR BIT-1.
    procedure: |
      VALIDATE BITS
      DISPLAY "[" FLAG-1 FLAG-2 "]" WHOLE " " PART
    expect:
      stdout: |
        [E ]101 01

  - id: validate-passes-over-index-and-pointer
    title: Index and pointer items in the operand are not checked
    rules: [validate/elements-of-operand, usage/format-validation]
    data: |
      01 REC-TYPE TYPEDEF STRONG.
         05 SAVED USAGE INDEX.
         05 PTR USAGE POINTER.
         05 ITEM PIC 9 VALUE 4 DESTINATION OUT.
      01 REC TYPE REC-TYPE.
      01 OUT PIC 9 VALUE 0.
      01 FLAG PIC XX VALIDATE-STATUS "OK" WHEN NO ERROR FOR REC.
    procedure: |
      VALIDATE REC
      DISPLAY FLAG OUT
    expect:
      stdout: |
        OK4

  - id: validate-operands-one-after-another
    title: Each operand goes through all stages before the next begins
    rules: [validate/several-operands]
    data: |
      01 ITEM-1 PIC X VALUE "A" INVALID WHEN OUT = "B".
      01 ITEM-2 PIC X VALUE "B" DESTINATION OUT.
      01 OUT PIC X VALUE "?".
      01 FLAG PIC X VALIDATE-STATUS "E" WHEN ERROR FOR ITEM-1.
    procedure: |
      VALIDATE ITEM-1 ITEM-2
      DISPLAY "[" FLAG "]"
      MOVE "?" TO OUT
      VALIDATE ITEM-2 ITEM-1
      DISPLAY "[" FLAG "]"
    expect:
      stdout: |
        [ ]
        [E]

  - id: validate-resume-goes-to-next-operand
    title: RESUME NEXT STATEMENT goes on with the next operand
    rules: [validate/several-operands]
    data: |
      01 ITEM-1 PIC A VALUE "1".
      01 ITEM-2 PIC X VALUE "B" DESTINATION OUT.
      01 OUT PIC X VALUE "?".
    directives: |
      >>TURN EC-VALIDATE CHECKING ON
    declaratives: |
      FAILED SECTION.
          USE AFTER EXCEPTION CONDITION EC-VALIDATE-FORMAT.
          DISPLAY "FORMAT " OUT
          RESUME AT NEXT STATEMENT.
    procedure: |
      VALIDATE ITEM-1 ITEM-2
      DISPLAY OUT
    expect:
      stdout: |
        FORMAT ?
        B

  - id: validate-format-before-distribution
    title: All defaults are settled before anything is distributed
    rules: [validate/format-stage-clauses, validate/distribution-stage-clauses]
    data: |
      01 REC.
         05 ITEM-1 PIC X VALUE "A" DESTINATION OUT-1.
         05 ITEM-2 PIC X VALUE SPACE DEFAULT OUT-1
            DESTINATION OUT-2.
      01 OUT-1 PIC X VALUE "Z".
      01 OUT-2 PIC X VALUE "?".
    procedure: |
      VALIDATE REC
      DISPLAY OUT-1 OUT-2
    expect:
      stdout: |
        AZ

  - id: validate-distribution-before-checks
    title: Content and relation checks see the destinations of later items
    rules: [validate/content-stage-clauses, validate/relation-stage-clauses, validate/input-distribution]
    data: |
      01 REC VALUE "ABC".
         05 ITEM-1 PIC X.
            88 VALUE "A" IS INVALID WHEN OUT = "C".
         05 ITEM-2 PIC X INVALID WHEN OUT = "C".
         05 ITEM-3 PIC X DESTINATION OUT.
      01 OUT PIC X VALUE "?".
      01 FLAG-1 PIC X VALIDATE-STATUS "C" ERROR ON CONTENT FOR ITEM-1.
      01 FLAG-2 PIC X VALIDATE-STATUS "R" ERROR ON RELATION FOR ITEM-2.
    procedure: |
      VALIDATE REC
      DISPLAY FLAG-1 FLAG-2
    expect:
      stdout: |
        CR

  - id: validate-statuses-come-last
    title: No status item changes before all checks are made
    rules: [validate/indication-stage-clauses]
    data: |
      01 REC VALUE "1B".
         05 ITEM-1 PIC A.
         05 ITEM-2 PIC X INVALID WHEN FLAG-1 = "E".
      01 FLAG-1 PIC X VALUE "?" VALIDATE-STATUS "E" ERROR FOR ITEM-1.
      01 FLAG-2 PIC X VALUE "?" VALIDATE-STATUS "E" ERROR FOR ITEM-2.
    procedure: |
      VALIDATE REC
      DISPLAY "[" FLAG-1 FLAG-2 "]"
    expect:
      stdout: |
        [E ]

  - id: validate-first-failed-stage-counts
    title: An item that fails one stage is not checked at the later ones
    rules: [validate/internal-indicators, invalid-clause/only-if-still-valid, value/validation-needs-valid-format]
    data: |
      01 REC.
         05 ITEM PIC 9 INVALID WHEN ITEM < 5.
            88 VALUES 0 THRU 2 ARE INVALID.
      01 FLAG PIC X
         VALIDATE-STATUS "R" WHEN ERROR ON RELATION FOR ITEM
         VALIDATE-STATUS "C" WHEN ERROR ON CONTENT FOR ITEM
         VALIDATE-STATUS "F" WHEN ERROR ON FORMAT FOR ITEM.
    procedure: |
      MOVE "X" TO REC VALIDATE REC DISPLAY FLAG REC
      MOVE "1" TO REC VALIDATE REC DISPLAY FLAG REC
      MOVE "4" TO REC VALIDATE REC DISPLAY FLAG REC
    expect:
      stdout: |
        FX
        C1
        R4

  - id: validate-indicators-start-valid
    title: Each execution starts with valid indicators and no defaults
    rules: [validate/internal-indicators]
    data: |
      01 REC VALUE "X".
         05 ITEM PIC 9 DESTINATION OUT.
      01 OUT PIC 9.
      01 FLAG PIC X VALIDATE-STATUS "E" WHEN ERROR FOR ITEM.
    procedure: |
      PERFORM 2 TIMES
          VALIDATE REC
          DISPLAY "[" FLAG "]" OUT
          MOVE 5 TO ITEM
      END-PERFORM
    expect:
      stdout: |
        [E]0
        [ ]5

  - id: validate-goes-on-after-a-failure
    title: An invalid item does not keep the others from being checked
    rules: [validate/internal-indicators, validate/format-validation]
    data: |
      01 REC VALUE "X2Y".
         05 ITEM-1 PIC 9.
         05 ITEM-2 PIC 9.
         05 ITEM-3 PIC 9.
      01 FLAGS.
         05 F1 PIC X VALIDATE-STATUS "1" WHEN ERROR FOR ITEM-1.
         05 F2 PIC X VALIDATE-STATUS "2" WHEN ERROR FOR ITEM-2.
         05 F3 PIC X VALIDATE-STATUS "3" WHEN ERROR FOR ITEM-3.
    procedure: |
      VALIDATE REC
      DISPLAY FLAGS
    expect:
      stdout: |
        1 3

  - id: validate-several-invalid-clauses
    title: Several INVALID clauses are joined by OR
    rules: [validate/relation-validation]
    data: |
      01 ITEM PIC 9 INVALID WHEN ITEM > 1 AND ITEM < 3
                    INVALID WHEN ITEM = 4.
      01 FLAG PIC X VALIDATE-STATUS "E" WHEN ERROR FOR ITEM.
    procedure: |
      PERFORM VARYING ITEM FROM 1 BY 1 UNTIL ITEM > 4
          VALIDATE ITEM
          DISPLAY ITEM "[" FLAG "]"
      END-PERFORM
    expect:
      stdout: |
        1[ ]
        2[E]
        3[ ]
        4[E]

  - id: validate-group-fails-with-its-parts
    title: A group is invalid for the reason that a part is
    rules: [validate/error-indication]
    data: |
      01 REC.
         05 INNER.
            10 ITEM PIC 9 INVALID WHEN ITEM = 2.
               88 VALUE 1 IS INVALID.
      01 FLAG PIC X
         VALIDATE-STATUS "F" WHEN ERROR ON FORMAT FOR REC
         VALIDATE-STATUS "C" WHEN ERROR ON CONTENT FOR REC
         VALIDATE-STATUS "R" WHEN ERROR ON RELATION FOR REC
         VALIDATE-STATUS "V" WHEN NO ERROR FOR REC.
    procedure: |
      MOVE "X" TO REC VALIDATE REC DISPLAY FLAG
      MOVE "1" TO REC VALIDATE REC DISPLAY FLAG
      MOVE "2" TO REC VALIDATE REC DISPLAY FLAG
      MOVE "3" TO REC VALIDATE REC DISPLAY FLAG
    expect:
      stdout: |
        F
        C
        R
        V

  - id: validate-group-fails-alone
    title: A group that fails its own checks leaves its parts valid
    rules: [validate/content-validation, validate/error-indication]
    data: |
      01 REC INVALID WHEN ITEM = "B".
         88 VALUE "A" IS INVALID.
         05 ITEM PIC X.
      01 FLAG-1 PIC X
         VALIDATE-STATUS "C" WHEN ERROR ON CONTENT FOR REC
         VALIDATE-STATUS "R" WHEN ERROR ON RELATION FOR REC.
      01 FLAG-2 PIC X VALIDATE-STATUS "V" WHEN NO ERROR FOR ITEM.
    procedure: |
      MOVE "A" TO ITEM VALIDATE REC DISPLAY FLAG-1 FLAG-2
      MOVE "B" TO ITEM VALIDATE REC DISPLAY FLAG-1 FLAG-2
    expect:
      stdout: |
        CV
        RV

  - id: validate-statuses-in-order-of-entries
    title: Status items are updated in the order of their entries
    rules: [validate/error-indication, validate-status/value-moved]
    data: |
      01 REC VALUE "XY".
         05 ITEM-1 PIC 9.
         05 ITEM-2 PIC 9.
      01 FLAG-1 PIC X VALUE "1" VALIDATE-STATUS FLAG-2 ERROR FOR ITEM-2.
      01 FLAG-2 PIC X VALUE "2" VALIDATE-STATUS "N" ERROR FOR ITEM-2.
      01 FLAG-3 PIC X VALUE "3" VALIDATE-STATUS FLAG-2 ERROR FOR ITEM-1.
    procedure: |
      VALIDATE REC
      DISPLAY FLAG-1 FLAG-2 FLAG-3
    expect:
      stdout: |
        2NN

  - id: validate-one-occurrence
    title: A subscripted operand is the only occurrence processed
    rules: [validate/operand-in-table]
    data: |
      01 REC VALUE "1X3Y".
         05 ROW-ITEM OCCURS 2.
            10 ITEM PIC 9 OCCURS 2 DESTINATION OUT.
      01 OUT PIC 9 VALUE 9.
      01 N PIC 9 VALUE 2.
      01 FLAG PIC X VALUE "?"
         VALIDATE-STATUS "V" WHEN NO ERROR FOR ITEM (2 1).
    procedure: |
      VALIDATE ITEM (N 1)
      DISPLAY OUT FLAG
    expect:
      stdout: |
        3V

  - id: validate-occurrences-independently
    title: Each occurrence has its own indicator and default
    rules: [validate/table-in-operand, validate/internal-indicators]
    data: |
      01 REC VALUE "X123".
         05 ITEM PIC 9 OCCURS 4 VARYING N DEFAULT 7
            DESTINATION OUT (N) INVALID WHEN ITEM (N) = 2.
            88 VALUE 1 IS INVALID.
      01 OUTS.
         05 OUT PIC 9 OCCURS 4.
      01 FLAGS.
         05 F1 PIC X OCCURS 4
            VALIDATE-STATUS "F" WHEN ERROR ON FORMAT FOR ITEM
            VALIDATE-STATUS "C" WHEN ERROR ON CONTENT FOR ITEM
            VALIDATE-STATUS "R" WHEN ERROR ON RELATION FOR ITEM
            VALIDATE-STATUS "V" WHEN NO ERROR FOR ITEM.
    procedure: |
      VALIDATE REC
      DISPLAY OUTS FLAGS
    expect:
      stdout: |
        7123FCRV

  - id: validate-count-is-taken-once
    title: The count of a table is settled in the format stage
    rules: [validate/depending-count]
    data: |
      01 HOW-MANY PIC 9 VALUE 3.
      01 REC.
         05 NEW-COUNT PIC 9 DESTINATION HOW-MANY.
         05 ITEM PIC X OCCURS 1 TO 3 DEPENDING ON HOW-MANY
            CLASS NUMERIC.
      01 FLAGS.
         05 F1 PIC X OCCURS 3 VALIDATE-STATUS "E" WHEN ERROR FOR ITEM.
    procedure: |
      MOVE "3ABC" TO REC
      MOVE 2 TO HOW-MANY
      VALIDATE REC
      DISPLAY "[" FLAGS "]" HOW-MANY
    expect:
      stdout: |
        [EE ]3

  - id: validate-short-record-has-spaces
    title: A short record is validated as if it went on with spaces
    rules: [validate/variable-record-padded]
    requires: [eight-bit-characters]
    data: |
      01 REC-SIZE PIC 9.
      01 OUT PIC XX.
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}.
    file-section: |
      FD F RECORD IS VARYING FROM 1 TO 4 DEPENDING ON REC-SIZE.
      01 REC.
         05 PIC XX.
         05 TAIL PIC XX DEFAULT "--" DESTINATION OUT.
    procedure: |
      OPEN OUTPUT F
      MOVE 4 TO REC-SIZE WRITE REC FROM "ABCD"
      MOVE 3 TO REC-SIZE WRITE REC FROM "EFGH"
      MOVE 2 TO REC-SIZE WRITE REC FROM "IJKL"
      CLOSE F
      OPEN INPUT F
      PERFORM 3 TIMES
          READ F
          VALIDATE REC
          DISPLAY "[" OUT "]"
      END-PERFORM
      CLOSE F
    expect:
      stdout: |
        [CD]
        [G ]
        [--]

  - id: validate-default-from-earlier-item
    title: A default may be an earlier item of the operand, and is then that item's default
    rules: [validate/default-from-within-operand, default/when-applied]
    data: |
      01 REC.
         05 ITEM-1 PIC X DEFAULT "D".
         05 ITEM-2 PIC X DEFAULT ITEM-1 DESTINATION OUT.
      01 OUT PIC X.
    procedure: |
      MOVE "A " TO REC VALIDATE REC DISPLAY OUT
      MOVE "  " TO REC VALIDATE REC DISPLAY OUT
    expect:
      stdout: |
        A
        D

  - id: validate-each-redefinition
    title: Each definition of an area is checked for itself
    rules: [redefines/validated-independently]
    data: |
      01 REC VALUE "AB".
         05 AS-DIGITS PIC 99 DEFAULT 12 DESTINATION OUT-1.
         05 AS-LETTERS REDEFINES AS-DIGITS PIC AA DESTINATION OUT-2.
      01 OUT-1 PIC XX.
      01 OUT-2 PIC XX.
      01 FLAGS.
         05 F1 PIC X VALIDATE-STATUS "D" WHEN ERROR FOR AS-DIGITS.
         05 F2 PIC X VALIDATE-STATUS "L" WHEN ERROR FOR AS-LETTERS.
    procedure: |
      VALIDATE REC DISPLAY "[" FLAGS "]" OUT-1 OUT-2 "]"
      MOVE "34" TO REC
      VALIDATE REC DISPLAY "[" FLAGS "]" OUT-1 OUT-2 "]"
    expect:
      stdout: |
        [D ]12AB]
        [ L]34  ]

  - id: validate-clauses-come-with-a-type
    title: TYPE and SAME AS bring validation clauses, whose names are those of each item
    rules: [type/description-copied, same-as/description-copied, qualification/implicit-qualifiers]
    data: |
      01 SPAN TYPEDEF.
         05 LO PIC 9.
         05 HI PIC 9 INVALID WHEN HI < LO.
      01 SPAN-1 TYPE SPAN.
      01 SPAN-2 SAME AS SPAN-1.
      01 FLAGS.
         05 F1 PIC X VALIDATE-STATUS "1" WHEN ERROR FOR SPAN-1.
         05 F2 PIC X VALIDATE-STATUS "2" WHEN ERROR FOR SPAN-2.
    procedure: |
      MOVE "12" TO SPAN-1 MOVE "43" TO SPAN-2
      VALIDATE SPAN-1 SPAN-2 DISPLAY "[" FLAGS "]"
      MOVE "21" TO SPAN-1 MOVE "01" TO SPAN-2
      VALIDATE SPAN-1 SPAN-2 DISPLAY "[" FLAGS "]"
    expect:
      stdout: |
        [ 2]
        [1 ]

  - id: validate-clauses-beside-a-type
    title: An entry with TYPE may add validation clauses
    rules: [data-description/clauses-with-type]
    data: |
      01 LETTER TYPEDEF PIC X.
      01 ITEM TYPE LETTER VALUE SPACE DEFAULT "a"
         CLASS ALPHABETIC-UPPER DESTINATION OUT.
      01 OUT PIC X.
      01 FLAG TYPE LETTER VALIDATE-STATUS "E" WHEN ERROR FOR ITEM.
    procedure: |
      VALIDATE ITEM
      DISPLAY OUT FLAG
    expect:
      stdout: |
        aE

  - id: validate-global-item-in-contained-program
    title: A contained program's VALIDATE of a global item applies its clauses
    rules: [destination/global-names, validate-status/global-status, validate-status/for-item-is-validated]
    data: |
      01 ITEM PIC A VALUE "1" GLOBAL DEFAULT "D" DESTINATION OUT.
      01 OUT PIC X VALUE "?" GLOBAL.
      01 FLAG PIC X GLOBAL VALIDATE-STATUS "E" WHEN ERROR FOR ITEM.
    procedure: |
      CALL "INNER"
      DISPLAY OUT FLAG
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. INNER.
      PROCEDURE DIVISION.
          VALIDATE ITEM.
      END PROGRAM INNER.
    expect:
      stdout: |
        DE
