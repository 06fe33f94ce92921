cases:
  - id: value-valid-outside-level-88
    title: Only a level 88 entry has a VALID phrase
    rules: [value/condition-forms-level]
    data: |
      01 ITEM PIC 9 VALUE 1 IS VALID.
         88 ALLOWED VALUE 2 IS VALID.
    expect:
      violation: { text: "VALUE 1 IS VALID", repair: "VALUE 1" }

  - id: value-valid-and-invalid
    title: One item cannot have both VALID and INVALID entries
    rules: [value/valid-excludes-invalid]
    data: |
      01 ITEM PIC 9.
         88 VALUE 1 IS VALID.
         88 VALUE 2 IS INVALID.
    expect:
      violation: { text: "2 IS INVALID", repair: "2 IS VALID" }

  - id: value-valid-numeric-range-descends
    title: A numeric range of valid values must ascend
    rules: [value/validation-numeric-range-ascends]
    data: |
      01 ITEM PIC 9.
         88 VALUES 5 THRU 1 ARE VALID.
    expect:
      violation: { text: "5 THRU 1", repair: "1 THRU 5" }

  - id: value-valid-character-range-descends
    title: A range of valid characters must ascend in its alphabet
    rules: [value/validation-character-range-ascends]
    data: |
      01 ITEM PIC X.
         88 VALUES "A" THRU "C" IN BACKWARDS ARE VALID.
    special-names: |
      ALPHABET BACKWARDS IS "C" "B" "A"
    expect:
      violation: { text: "\"A\" THRU \"C\"", repair: "\"C\" THRU \"A\"" }

  - id: value-valid-with-are
    title: VALUE does not go with ARE
    rules: [value/is-are-agreement]
    data: |
      01 ITEM PIC 9.
         88 VALUE 1 2 ARE VALID.
    expect:
      violation: { text: "ARE VALID", repair: "IS VALID" }

  - id: values-valid-with-is
    title: VALUES does not go with IS
    rules: [value/is-are-agreement]
    data: |
      01 ITEM PIC 9.
         88 VALUES 1 2 IS VALID.
    expect:
      violation: { text: "IS VALID", repair: "ARE VALID" }

  - id: value-valid-is-a-condition-name
    title: A validation entry's name is true for its values, valid or not
    rules: [data-description/validation-entry]
    data: |
      01 ITEM PIC 9 VALUE 0.
         88 UNLUCKY VALUES 4 7 INVALID.
      01 FLAG PIC X VALIDATE-STATUS "E" WHEN ERROR FOR ITEM.
    procedure: |
      IF NOT UNLUCKY DISPLAY "FALSE" END-IF
      SET UNLUCKY TO TRUE
      IF UNLUCKY DISPLAY "TRUE " ITEM END-IF
      VALIDATE ITEM
      DISPLAY FLAG
    expect:
      stdout: |
        FALSE
        TRUE 4
        E

  - id: value-valid-only-with-the-phrase
    title: Only entries with VALID or INVALID take part in the content stage
    rules: [value/validation-stage]
    data: |
      01 ITEM PIC 9.
         88 PLAIN VALUE 1.
         88 VALUE 2 VALID.
      01 FLAG PIC X VALIDATE-STATUS "C" ERROR ON CONTENT FOR ITEM.
    procedure: |
      MOVE 1 TO ITEM VALIDATE ITEM DISPLAY "[" FLAG "]"
      MOVE 2 TO ITEM VALIDATE ITEM DISPLAY "[" FLAG "]"
    expect:
      stdout: |
        [C]
        [ ]

  - id: value-valid-when
    title: An entry whose condition is false counts as omitted
    rules: [value/validation-when-condition]
    data: |
      01 REC.
         05 KIND PIC X.
         05 ITEM PIC 9.
            88 VALUE 1 IS VALID WHEN KIND = "A" OR "B".
            88 VALUE 2 IS VALID WHEN KIND = "B".
      01 FLAG PIC X VALIDATE-STATUS "E" WHEN ERROR FOR ITEM.
    procedure: |
      MOVE "A1" TO REC VALIDATE REC DISPLAY REC "[" FLAG "]"
      MOVE "A2" TO REC VALIDATE REC DISPLAY REC "[" FLAG "]"
      MOVE "B2" TO REC VALIDATE REC DISPLAY REC "[" FLAG "]"
      MOVE "C9" TO REC VALIDATE REC DISPLAY REC "[" FLAG "]"
    expect:
      stdout: |
        A1[ ]
        A2[E]
        B2[ ]
        C9[ ]

  - id: value-invalid-when
    title: At level 88, INVALID WHEN is part of the VALUE clause
    rules: [value/validation-when-condition, value/format]
    data: |
      01 REC.
         05 KIND PIC X.
         05 ITEM PIC 9.
            88 VALUE 1 INVALID WHEN KIND = "A".
      01 FLAG PIC X VALIDATE-STATUS "C" ERROR ON CONTENT FOR ITEM.
    procedure: |
      MOVE "A1" TO REC VALIDATE REC DISPLAY REC "[" FLAG "]"
      MOVE "A2" TO REC VALIDATE REC DISPLAY REC "[" FLAG "]"
      MOVE "B1" TO REC VALIDATE REC DISPLAY REC "[" FLAG "]"
    expect:
      stdout: |
        A1[C]
        A2[ ]
        B1[ ]

  - id: value-valid-union
    title: The VALID entries together give the values allowed
    rules: [value/valid-values]
    data: |
      01 REC VALUE "123456".
         05 ITEM PIC 9 OCCURS 6.
            88 VALUES 2 THRU 3 ARE VALID.
            88 VALUE 5 IS VALID.
      01 FLAGS.
         05 F1 PIC X OCCURS 6 VAL-STATUS "C" ERROR ON CONTENT FOR ITEM.
    procedure: |
      VALIDATE REC
      DISPLAY "[" FLAGS "]"
    expect:
      stdout: |
        [C  C C]

  - id: value-invalid-union
    title: The INVALID entries together give the values forbidden
    rules: [value/invalid-values]
    data: |
      01 REC VALUE "123456".
         05 ITEM PIC 9 OCCURS 6.
            88 VALUES 2 THRU 3 ARE INVALID.
            88 VALUE 5 IS INVALID.
      01 FLAGS.
         05 F1 PIC X OCCURS 6 VAL-STATUS "C" ERROR ON CONTENT FOR ITEM.
    procedure: |
      VALIDATE REC
      DISPLAY "[" FLAGS "]"
    expect:
      stdout: |
        [ CC C ]

  - id: value-valid-range-in-alphabet
    title: A range of valid values follows its alphabet
    rules: [value/valid-values, value/range-content, value/validation-form-ranges]
    data: |
      01 REC VALUE "ABCZ".
         05 ITEM PIC X OCCURS 4.
            88 VALUES "A" THRU "C" IN OWN-ORDER ARE VALID.
      01 FLAGS.
         05 F1 PIC X OCCURS 4 VALIDATE-STATUS "E" ERROR FOR ITEM.
    special-names: |
      ALPHABET OWN-ORDER IS "A" "Z" "C" "B"
    procedure: |
      VALIDATE REC
      DISPLAY "[" FLAGS "]"
    expect:
      stdout: |
        [ E  ]
