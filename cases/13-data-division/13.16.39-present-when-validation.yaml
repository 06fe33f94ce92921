cases:
  - id: present-when-at-level-1
    title: A level 1 item cannot have PRESENT WHEN
    rules: [data-description/present-when-level]
    data: |
      01 N PIC 9.
      01 ITEM PIC X PRESENT WHEN N = 1.
      01 PLAIN.
         05 PART PIC 9 PRESENT WHEN N = 2.
    expect:
      violation: { text: "X PRESENT WHEN N = 1", repair: "X" }

  - id: present-when-at-level-77
    title: A level 77 item cannot have PRESENT WHEN
    rules: [data-description/present-when-level]
    data: |
      77 N PIC 9.
      77 ITEM PIC X PRESENT WHEN N = 1.
      01 PLAIN.
         05 PART PIC 9 PRESENT WHEN N = 2.
    expect:
      violation: { text: "X PRESENT WHEN N = 1", repair: "X" }

  - id: present-when-within-strong-type
    title: A part of a strongly-typed group cannot have PRESENT WHEN
    rules: [present-when/not-strongly-typed]
    data: |
      01 N PIC 9.
      01 REC-TYPE TYPEDEF STRONG.
         05 ITEM PIC X PRESENT WHEN N = 1.
      01 REC TYPE REC-TYPE.
      01 PLAIN.
         05 PART PIC 9 PRESENT WHEN N = 2.
    expect:
      violation: { text: "X PRESENT WHEN N = 1", repair: "X" }

  - id: present-when-skips-the-item
    title: An absent item and its parts go through no stage
    rules: [present-when/acts-in-validate, present-when/validation-item-present, present-when/validation-item-absent]
    data: |
      01 N PIC 9 VALUE 0.
      01 REC VALUE "X".
         05 INNER PRESENT WHEN N = 1 INVALID WHEN N < 2.
            10 ITEM PIC 9 DEFAULT 5 DESTINATION OUT.
      01 OUT PIC X VALUE "?".
      01 FLAG PIC X VALIDATE-STATUS "E" WHEN ERROR FOR REC.
    procedure: |
      VALIDATE REC DISPLAY OUT "[" FLAG "]"
      MOVE 1 TO N
      VALIDATE REC DISPLAY OUT "[" FLAG "]"
    expect:
      stdout: |
        ?[ ]
        5[E]

  - id: present-when-on-the-operand
    title: The clause acts when its subject is the operand, and in no other statement
    rules: [present-when/acts-in-validate]
    data: |
      01 N PIC 9 VALUE 0.
      01 REC.
         05 ITEM PIC X PRESENT WHEN N = 1 DESTINATION OUT.
      01 OUT PIC X VALUE "?".
    procedure: |
      MOVE "A" TO ITEM
      VALIDATE ITEM DISPLAY ITEM OUT
      MOVE 1 TO N
      VALIDATE ITEM DISPLAY ITEM OUT
    expect:
      stdout: |
        A?
        AA

  - id: present-when-selects-a-redefinition
    title: Conditions choose among the definitions of an area
    rules: [present-when/validation-condition, redefines/validated-independently]
    data: |
      01 REC.
         05 KIND PIC X.
         05 AS-DIGIT PIC 9 PRESENT WHEN KIND = "D".
         05 AS-LETTER REDEFINES AS-DIGIT PIC A
            PRESENT WHEN KIND = "L".
      01 FLAG PIC X VALIDATE-STATUS "E" WHEN ERROR FOR REC.
    procedure: |
      MOVE "D1" TO REC VALIDATE REC DISPLAY REC "[" FLAG "]"
      MOVE "DA" TO REC VALIDATE REC DISPLAY REC "[" FLAG "]"
      MOVE "L1" TO REC VALIDATE REC DISPLAY REC "[" FLAG "]"
      MOVE "LA" TO REC VALIDATE REC DISPLAY REC "[" FLAG "]"
    expect:
      stdout: |
        D1[ ]
        DA[E]
        L1[E]
        LA[ ]

  - id: present-when-for-each-occurrence
    title: The condition is evaluated for each occurrence
    rules: [present-when/validation-condition, varying-clause/value-lasts-for-occurrence]
    data: |
      01 REC VALUE "A-C".
         05 ITEM PIC X OCCURS 3 VARYING N
            PRESENT WHEN ITEM (N) NOT = "-" DESTINATION OUT (N).
      01 OUTS VALUE "???".
         05 OUT PIC X OCCURS 3.
    procedure: |
      VALIDATE REC
      DISPLAY OUTS
    expect:
      stdout: |
        A?C

  - id: present-when-and-an-earlier-default
    title: The condition sees either the default of an earlier item or its content
    rules: [present-when/validation-condition]
    data: |
      01 REC VALUE " AB".
         05 KIND PIC X DEFAULT "D".
         05 PIC X PRESENT WHEN KIND = "D" DESTINATION OUT-1.
         05 PIC X PRESENT WHEN KIND = " " DESTINATION OUT-2.
      01 OUTS VALUE "??".
         05 OUT-1 PIC X.
         05 OUT-2 PIC X.
    procedure: |
      VALIDATE REC
      DISPLAY OUTS
    expect:
      one-of:
        - |
          A?
        - |
          ?B
