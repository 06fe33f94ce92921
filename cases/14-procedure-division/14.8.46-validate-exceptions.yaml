cases:
  - id: validate-exception-for-each-stage
    title: Each kind of failure has its exception condition, and valid data has none
    rules: [validate/error-indication]
    data: |
      01 REC.
         05 ITEM PIC 9 INVALID WHEN ITEM = 2.
            88 VALUE 1 IS INVALID.
    directives: |
      >>TURN EC-VALIDATE CHECKING ON
    declaratives: |
      BAD-FORMAT SECTION.
          USE AFTER EXCEPTION CONDITION EC-VALIDATE-FORMAT.
          DISPLAY "FORMAT " REC.
      BAD-CONTENT SECTION.
          USE AFTER EXCEPTION CONDITION EC-VALIDATE-CONTENT.
          DISPLAY "CONTENT " REC.
      BAD-RELATION SECTION.
          USE AFTER EXCEPTION CONDITION EC-VALIDATE-RELATION.
          DISPLAY "RELATION " REC.
    procedure: |
      MOVE "X" TO REC VALIDATE REC
      MOVE "1" TO REC VALIDATE REC
      MOVE "2" TO REC VALIDATE REC
      MOVE "3" TO REC VALIDATE REC
    expect:
      stdout: |
        FORMAT X
        CONTENT 1
        RELATION 2

  - id: validate-exception-follows-distribution
    title: The condition is raised once, after distribution, and the status items are still updated
    rules: [validate/exceptions-during-stages, validate/error-indication]
    data: |
      01 REC VALUE "XY".
         05 ITEM-1 PIC 9.
         05 ITEM-2 PIC 9 DEFAULT 5 DESTINATION OUT.
      01 OUT PIC 9 VALUE 0.
      01 FLAG PIC X VALUE "?" VALIDATE-STATUS "E" ERROR FOR ITEM-2.
    directives: |
      >>TURN EC-VALIDATE CHECKING ON
    declaratives: |
      FAILED SECTION.
          USE AFTER EXCEPTION CONDITION EC-VALIDATE.
          DISPLAY "FAILED " OUT.
    procedure: |
      VALIDATE REC
      DISPLAY FLAG
    expect:
      stdout: |
        FAILED 5
        E

  - id: validate-exception-is-not-fatal
    title: Without a declarative the run goes on, and the last exception status is set
    rules: [validate/error-indication]
    data: |
      01 ITEM PIC X VALUE "A" CLASS NUMERIC.
    directives: |
      >>TURN EC-VALIDATE CHECKING ON
    procedure: |
      VALIDATE ITEM
      DISPLAY FUNCTION EXCEPTION-STATUS (1:19)
    expect:
      stdout: |
        EC-VALIDATE-CONTENT

  - id: validate-exception-needs-checking
    title: With checking off, no declarative runs
    rules: [validate/error-indication]
    data: |
      01 ITEM PIC A VALUE "1".
    declaratives: |
      FAILED SECTION.
          USE AFTER EXCEPTION CONDITION EC-VALIDATE.
          DISPLAY "FAILED".
    procedure: |
      VALIDATE ITEM
      DISPLAY "AFTER"
    expect:
      stdout: |
        AFTER

  - id: validate-later-condition-exists-too
    title: A relation failure sets its condition although another item failed on format
    rules: [validate/error-indication]
    data: |
      01 REC VALUE "X2".
         05 ITEM-1 PIC 9.
         05 ITEM-2 PIC 9 INVALID WHEN ITEM-2 = 2.
    directives: |
      >>TURN EC-VALIDATE-RELATION CHECKING ON
    declaratives: |
      FAILED SECTION.
          USE AFTER EXCEPTION CONDITION EC-VALIDATE-RELATION.
          DISPLAY "RELATION".
    procedure: |
      VALIDATE REC
    expect:
      stdout: |
        RELATION

  - id: validate-fatal-condition-ends-the-statement
    title: A fatal condition ends the statement before the later stages
    rules: [validate/exceptions-during-stages]
    data: |
      01 ITEM PIC X VALUE "A" DESTINATION OUT (N).
      01 N PIC 9 VALUE 3.
      01 OUTS.
         05 OUT PIC X OCCURS 2.
      01 FLAG PIC X VALUE "?" VALIDATE-STATUS "V" NO ERROR FOR ITEM.
    directives: |
      >>TURN EC-BOUND-SUBSCRIPT CHECKING ON
    declaratives: |
      FAILED SECTION.
          USE AFTER EXCEPTION CONDITION EC-BOUND-SUBSCRIPT.
          DISPLAY "SUBSCRIPT"
          DISPLAY FLAG
          STOP RUN.
    procedure: |
      VALIDATE ITEM
    expect:
      stdout: |
        SUBSCRIPT
        ?

  - id: validate-bad-content-is-not-incompatible
    title: The content of an item that is validated raises no EC-DATA-INCOMPATIBLE
    rules: [incompatible-data/numeric-or-boolean-sender, validate/exceptions-during-stages]
    data: |
      01 REC VALUE "X".
         05 ITEM PIC 9 DESTINATION OUT.
      01 OUT PIC 9 VALUE 9.
    directives: |
      >>TURN EC-DATA-INCOMPATIBLE CHECKING ON
    declaratives: |
      FAILED SECTION.
          USE AFTER EXCEPTION CONDITION EC-DATA-INCOMPATIBLE.
          DISPLAY "INCOMPATIBLE"
          STOP RUN.
    procedure: |
      VALIDATE ITEM
      DISPLAY OUT
    expect:
      stdout: |
        0

  - id: validate-bad-subscript-is-incompatible
    title: Bad content in the operand's subscript raises EC-DATA-INCOMPATIBLE
    rules: [incompatible-data/numeric-or-boolean-sender, validate/exceptions-during-stages]
    data: |
      01 REC VALUE "12".
         05 ITEM PIC 9 OCCURS 2.
      01 HOLDER VALUE "X".
         05 N PIC 9.
    directives: |
      >>TURN EC-DATA-INCOMPATIBLE CHECKING ON
    declaratives: |
      FAILED SECTION.
          USE AFTER EXCEPTION CONDITION EC-DATA-INCOMPATIBLE.
          DISPLAY "INCOMPATIBLE"
          STOP RUN.
    procedure: |
      VALIDATE ITEM (N)
      DISPLAY "AFTER"
    expect:
      stdout: |
        INCOMPATIBLE
