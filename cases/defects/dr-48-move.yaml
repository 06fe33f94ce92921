cases:
  - id: dr-48-move-de-edits
    title: A move from a numeric-edited item to a number de-edits
    rules: [move/elementary-move, move/de-editing]
    defects: [DR-48]
    data: |
      01 EDITED PIC $$,$$9.99CR.
      01 N PIC S9(4)V99.
      01 SHOWN PIC +9(4).99.
    procedure: |
      MOVE -1234.5 TO EDITED
      MOVE EDITED TO N
      MOVE N TO SHOWN
      DISPLAY SHOWN
    expect:
      stdout: |
        -1234.50
    published: unclear
