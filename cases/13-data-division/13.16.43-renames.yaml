cases:
  - id: renames-one-item
    title: A renaming of one item has its attributes and its storage
    rules: [renames/format, renames/qualified-names, renames/single-item, levels/renames-entry]
    data: |
      01 G.
         05 A PIC X VALUE "A".
         05 B PIC ZZ9.
      66 R RENAMES B OF G.
    procedure: |
      MOVE 7 TO R OF G
      DISPLAY G
    expect:
      stdout: |
        A  7

  - id: renames-ranges-overlap
    title: Several ranges may overlap, and each is an alphanumeric group
    rules: [renames/any-number, renames/thru-abbreviation, renames/range-is-group, data-description/renames-thru]
    data: |
      01 G.
         05 A PIC 9 VALUE 1.
         05 H.
            10 B PIC 9 VALUE 2.
            10 C PIC 9 VALUE 3.
         05 D PIC 9 VALUE 4.
      66 R RENAMES A THROUGH H.
      66 S RENAMES C THRU D.
    procedure: |
      DISPLAY R "-" S
      MOVE 9 TO R
      DISPLAY "[" G "]"
    expect:
      stdout: |
        123-34
        [9  4]

  - id: renames-follows-whole-record
    title: A renaming cannot stand inside its record
    rules: [renames/follows-record]
    data: |
      01 G.
         05 A PIC X.
      66 R RENAMES A.
      05 B PIC X.
    expect:
      violation:
        text: 66 R RENAMES A.
        repair: 05 R PIC X.

  - id: renames-table-element
    title: A table element cannot be renamed
    rules: [renames/qualification-and-tables]
    data: |
      01 G.
         05 A PIC X.
         05 E OCCURS 2.
            10 B PIC X.
      66 R RENAMES B.
    expect:
      violation:
        text: 66 R RENAMES B.
        repair: 66 R RENAMES A.

  - id: renames-is-no-qualifier
    title: A renaming cannot qualify the items that it covers
    rules: [renames/qualification-and-tables, qualification/order-of-qualifiers]
    data: |
      01 G.
         05 A PIC X.
         05 B PIC X.
      66 R RENAMES A THRU B.
    procedure: |
      MOVE "X" TO A OF R
    expect:
      violation:
        text: MOVE "X" TO A OF R
        repair: MOVE "X" TO A OF G

  - id: renames-other-record
    title: An item of another record cannot be renamed
    rules: [renames/distinct-items-of-record]
    data: |
      01 G.
         05 A PIC X.
      01 H.
         05 B PIC X.
      66 R RENAMES A.
    expect:
      violation:
        text: 66 R RENAMES A.
        repair: 66 R RENAMES B.

  - id: renames-same-item-twice
    title: A range needs two different items
    rules: [renames/distinct-items-of-record]
    data: |
      01 G.
         05 A PIC X.
         05 B PIC X.
      66 R RENAMES A THRU A.
    expect:
      violation:
        text: 66 R RENAMES A THRU A.
        repair: 66 R RENAMES A THRU B.

  - id: renames-level-1
    title: A level 1 item cannot be renamed
    rules: [renames/excluded-levels]
    data: |
      01 G.
         05 A PIC X.
      66 R RENAMES G.
    expect:
      violation:
        text: 66 R RENAMES G.
        repair: 66 R RENAMES A.

  - id: renames-variable-table
    title: A group with a variable table cannot be renamed
    rules: [renames/excluded-content]
    data: |
      01 G.
         05 N PIC 9.
         05 H.
            10 E PIC X OCCURS 1 TO 2 DEPENDING ON N.
      66 R RENAMES H.
    expect:
      violation:
        text: 66 R RENAMES H.
        repair: 66 R RENAMES N.

  - id: renames-part-of-a-byte
    title: A range must be a whole number of bytes
    rules: [renames/whole-bytes]
    data: |
      01 G.
         05 A PIC X.
         05 B PIC 1 USAGE BIT.
         05 C PIC X.
      66 R RENAMES A THRU B.
    expect:
      violation:
        text: 66 R RENAMES A THRU B.
        repair: 66 R RENAMES A THRU C.

  - id: renames-backwards
    title: A range cannot run backwards
    rules: [renames/range-order]
    data: |
      01 G.
         05 A PIC X.
         05 B PIC X.
      66 R RENAMES B THRU A.
    expect:
      violation:
        text: 66 R RENAMES B THRU A.
        repair: 66 R RENAMES A THRU B.

  - id: renames-into-own-part
    title: A range cannot end in a part of its first item
    rules: [renames/range-order]
    data: |
      01 G.
         05 H.
            10 A PIC X.
            10 B PIC X.
      66 R RENAMES H THRU B.
    expect:
      violation:
        text: 66 R RENAMES H THRU B.
        repair: 66 R RENAMES A THRU B.

  - id: renames-item-subscripted
    title: The item after RENAMES cannot be subscripted
    rules: [renames/qualified-names, renames/qualification-and-tables]
    since: 2014
    data: |
      01 G.
         05 PLAIN PIC X.
         05 EACH PIC X OCCURS 2.
      66 R RENAMES EACH (1).
    expect:
      violation: { text: 'EACH (1)', repair: 'PLAIN' }
