# D-2.1: a comma or a period before a space is a separator, even at the end of a picture.
cases:
  - id: picture-comma-before-a-clause-is-a-separator
    title: A comma between a picture and the next clause is no editing symbol
    rules: [separator/not-within-literal, separator/comma-and-semicolon]
    defects: [D-2.1]
    data: |
      01 HOLDER.
         05 ITEM PIC 99, VALUE 12.
         05 PIC X VALUE "|".
    procedure: |
      DISPLAY HOLDER
    expect:
      stdout: |
        12|
    published: unclear

  - id: picture-period-apart-from-the-separator-period
    title: A picture cannot end in a period that a space follows
    rules: [separator/not-within-literal, separator/period]
    defects: [D-2.1]
    data: |
      01 HOLDER.
         05 ITEM PIC 99. .
         05 PIC X VALUE "|".
    procedure: |
      MOVE 12 TO ITEM
      DISPLAY HOLDER
    expect:
      violation: { text: PIC 99. ., repair: PIC 99.. }
    published:
      stdout: |
        12.|

  - id: picture-comma-apart-from-the-separator-period
    title: A comma that a space follows is not in the picture, though the period comes next
    rules: [separator/not-within-literal, separator/comma-and-semicolon]
    defects: [D-2.1]
    data: |
      01 HOLDER.
         05 ITEM PIC 99, .
         05 PIC X VALUE "|".
    procedure: |
      MOVE 12 TO ITEM
      DISPLAY HOLDER
    expect:
      stdout: |
        12|
    published:
      stdout: |
        12,|

  - id: picture-period-touching-the-separator-period
    title: A period that touches the separator period is an editing symbol under both readings
    rules: [separator/period]
    defects: [D-2.1]
    data: |
      01 HOLDER.
         05 ITEM PIC 99..
         05 PIC X VALUE "|".
    procedure: |
      MOVE 12 TO ITEM
      DISPLAY HOLDER
    expect:
      stdout: |
        12.|

  - id: picture-comma-touching-the-separator-period
    title: A comma that touches the separator period is an editing symbol under both readings
    rules: [separator/comma-and-semicolon]
    defects: [D-2.1]
    data: |
      01 HOLDER.
         05 ITEM PIC 99,.
         05 PIC X VALUE "|".
    procedure: |
      MOVE 12 TO ITEM
      DISPLAY HOLDER
    expect:
      stdout: |
        12,|

  - id: picture-parentheses-are-not-separators
    title: Parentheses do not end a picture under either reading
    rules: [separator/parentheses]
    defects: [D-2.1]
    data: |
      01 ITEM PIC 9(2).9(2).
    procedure: |
      MOVE 12.34 TO ITEM
      DISPLAY ITEM
    expect:
      stdout: |
        12.34
