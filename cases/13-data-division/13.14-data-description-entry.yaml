cases:
  - id: entry-clauses-in-any-order
    title: The clauses of an entry come in any order
    rules: [data-description/format, data-description/clause-order]
    data: |
      01 G.
         05 VALUE -1 SIGN LEADING SEPARATE OCCURS 2 DISPLAY PIC S9.
    procedure: |
      DISPLAY G
    expect:
      stdout: |
        -1-1

  - id: entry-level-77-needs-a-name
    title: A level 77 item cannot be FILLER
    rules: [data-description/noncontiguous-item-is-named]
    data: |
      77 FILLER PIC X.
    expect:
      violation:
        text: 77 FILLER PIC X.
        repair: 77 A PIC X.

  - id: entry-based-excludes-redefines
    title: BASED cannot go with REDEFINES
    rules: [data-description/redefines-exclusions]
    data: |
      01 A PIC X.
      01 B REDEFINES A PIC X BASED.
    expect:
      violation:
        text: 01 B REDEFINES A PIC X BASED.
        repair: 01 B REDEFINES A PIC X.

  - id: entry-typedef-excludes-redefines
    title: TYPEDEF cannot go with REDEFINES
    rules: [data-description/redefines-exclusions]
    data: |
      01 A PIC X.
      01 B REDEFINES A TYPEDEF PIC X.
    expect:
      violation:
        text: 01 B REDEFINES A TYPEDEF PIC X.
        repair: 01 B REDEFINES A PIC X.

  - id: entry-typedef-comes-first
    title: TYPEDEF must follow the name directly
    rules: [data-description/clause-order]
    data: |
      01 T PIC X TYPEDEF.
    expect:
      violation:
        text: 01 T PIC X TYPEDEF.
        repair: 01 T TYPEDEF PIC X.

  - id: entry-external-excludes-based
    title: EXTERNAL cannot go with BASED
    rules: [data-description/external-exclusions]
    data: |
      01 A PIC X EXTERNAL BASED.
    expect:
      violation:
        text: 01 A PIC X EXTERNAL BASED.
        repair: 01 A PIC X EXTERNAL.

  - id: entry-external-excludes-redefines
    title: EXTERNAL cannot go with REDEFINES
    rules: [data-description/external-exclusions]
    data: |
      01 A PIC X.
      01 B REDEFINES A PIC X EXTERNAL.
    expect:
      violation:
        text: 01 B REDEFINES A PIC X EXTERNAL.
        repair: 01 B PIC X EXTERNAL.

  - id: entry-global-needs-level-1
    title: GLOBAL at level 77 is a violation
    rules: [data-description/global-at-level-one, global/where-allowed]
    data: |
      77 A PIC X GLOBAL.
    expect:
      violation:
        text: 77 A PIC X GLOBAL.
        repair: 01 A PIC X GLOBAL.

  - id: entry-global-needs-a-name
    title: A global record cannot be FILLER
    rules: [data-description/shared-record-is-named]
    data: |
      01 FILLER PIC X GLOBAL.
    expect:
      violation:
        text: 01 FILLER PIC X GLOBAL.
        repair: 01 A PIC X GLOBAL.

  - id: entry-elementary-needs-picture
    title: An elementary item with a numeric VALUE needs a picture
    rules: [data-description/picture-required]
    data: |
      01 A VALUE 1.
    expect:
      violation:
        text: 01 A VALUE 1.
        repair: 01 A PIC 9 VALUE 1.

  - id: entry-index-takes-no-picture
    title: An index data item cannot have a picture
    rules: [data-description/picture-required]
    data: |
      01 A USAGE INDEX PIC 9.
    expect:
      violation:
        text: 01 A USAGE INDEX PIC 9.
        repair: 01 A USAGE INDEX.

  - id: entry-implied-alphanumeric-picture
    title: An alphanumeric VALUE implies a picture of its length
    rules: [data-description/implied-alphanumeric-picture, category/alphanumeric-value]
    data: |
      01 A VALUE "ABC".
    procedure: |
      MOVE "WXYZ" TO A
      DISPLAY "[" A "]"
    expect:
      stdout: |
        [WXY]

  - id: entry-implied-boolean-picture
    title: A boolean VALUE implies a boolean picture of its length
    rules: [data-description/implied-boolean-picture, category/boolean-value]
    data: |
      01 G.
         05 A VALUE B"011".
    procedure: |
      MOVE B"1" TO A
      DISPLAY "[" G "]"
    expect:
      stdout: |
        [100]

  - id: entry-implied-national-picture
    title: A national VALUE implies a national picture of its length
    rules: [data-description/implied-national-picture, category/national-value]
    data: |
      01 A VALUE N"ABC".
    procedure: |
      MOVE N"WXYZ" TO A
      IF A = N"WXY"
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
    expect:
      stdout: |
        YES

  - id: entry-pointer-takes-no-value
    title: A pointer cannot have a VALUE clause, not even NULL
    rules: [data-description/value-exclusions]
    data: |
      01 P USAGE POINTER VALUE NULL.
    expect:
      violation:
        text: 01 P USAGE POINTER VALUE NULL.
        repair: 01 P USAGE POINTER.

  - id: entry-index-takes-no-value
    title: An index data item cannot have a VALUE clause
    rules: [data-description/value-exclusions]
    data: |
      01 A USAGE INDEX VALUE 1.
    expect:
      violation:
        text: 01 A USAGE INDEX VALUE 1.
        repair: 01 A USAGE INDEX.

  - id: entry-group-takes-no-picture
    title: A group cannot have a picture
    rules: [data-description/elementary-only-clauses]
    data: |
      01 G PIC X.
         05 A PIC X.
    expect:
      violation:
        text: 01 G PIC X.
        repair: 01 G.

  - id: entry-same-as-takes-no-value
    title: SAME AS cannot go with VALUE
    rules: [data-description/clauses-with-same-as]
    data: |
      01 A PIC X.
      01 B SAME AS A VALUE "B".
    expect:
      violation:
        text: 01 B SAME AS A VALUE "B".
        repair: 01 B SAME AS A.

  - id: entry-type-takes-no-justified
    title: TYPE cannot go with JUSTIFIED
    rules: [data-description/clauses-with-type]
    data: |
      01 T TYPEDEF PIC X.
      01 B TYPE T JUSTIFIED.
    expect:
      violation:
        text: 01 B TYPE T JUSTIFIED.
        repair: 01 B TYPE T.

  - id: entry-typedef-needs-level-1
    title: TYPEDEF at level 77 is a violation
    rules: [data-description/typedef-level-and-name]
    data: |
      77 T TYPEDEF PIC X.
    expect:
      violation:
        text: 77 T TYPEDEF PIC X.
        repair: 01 T TYPEDEF PIC X.

  - id: entry-based-needs-level-1-or-77
    title: BASED at level 5 is a violation
    rules: [data-description/based-level-and-section]
    data: |
      01 G.
         05 A PIC X BASED.
    expect:
      violation:
        text: 05 A PIC X BASED.
        repair: 05 A PIC X.

  - id: entry-based-in-file-section
    title: BASED in the file section is a violation
    rules: [data-description/based-level-and-section]
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}
    file-section: |
      FD F.
      01 R PIC X BASED.
    expect:
      violation:
        text: 01 R PIC X BASED.
        repair: 01 R PIC X.

  - id: entry-any-length-takes-no-justified
    title: ANY LENGTH cannot go with JUSTIFIED
    rules: [data-description/clauses-with-any-length]
    contained: |
      PROGRAM-ID. INNER.
      DATA DIVISION.
      LINKAGE SECTION.
      01 A PIC X ANY LENGTH JUSTIFIED.
      PROCEDURE DIVISION USING A.
          GOBACK.
      END PROGRAM INNER.
    expect:
      violation:
        text: 01 A PIC X ANY LENGTH JUSTIFIED.
        repair: 01 A PIC X ANY LENGTH.

  - id: entry-locale-excludes-sign
    title: A picture with LOCALE cannot go with SIGN
    rules: [data-description/no-sign-with-locale]
    data: |
      01 A PIC +99 LOCALE SIZE 8 SIGN LEADING.
    expect:
      violation:
        text: 01 A PIC +99 LOCALE SIZE 8 SIGN LEADING.
        repair: 01 A PIC +99 LOCALE SIZE 8.

  - id: entry-condition-name-is-subordinate
    title: A condition-name is qualified by its variable, and takes no storage
    rules:
      - data-description/condition-is-subordinate
      - data-description/condition-name-entry
      - levels/condition-name-entry
    data: |
      01 G.
         05 A PIC X VALUE "A".
            88 C VALUE "A".
         05 B PIC X VALUE "B".
            88 C VALUE "A".
    procedure: |
      IF C OF A
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
      IF C OF B
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
      DISPLAY G
    expect:
      stdout: |
        YES
        NO
        AB

  - id: entry-condition-name-needs-a-variable
    title: A level 88 entry cannot come first
    rules: [data-description/conditional-variable]
    data: |
      88 C VALUE "Y".
    expect:
      violation:
        text: 88 C VALUE "Y".
        repair: 01 C PIC X VALUE "Y".

  - id: entry-condition-names-share-a-variable
    title: A second level 88 entry belongs to the variable, not to the first
    rules: [data-description/no-condition-on-condition]
    data: |
      01 A PIC X VALUE "B".
         88 C1 VALUE "A".
         88 C2 VALUE "B".
    procedure: |
      IF C2 OF A
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
    expect:
      stdout: |
        YES

  - id: entry-condition-name-on-renaming
    title: A level 66 item cannot have a condition-name
    rules: [data-description/no-condition-on-renames]
    data: |
      01 G.
         05 A PIC X.
      66 R RENAMES A.
         88 C VALUE "Y".
    expect:
      violation:
        text: 88 C VALUE "Y".
        repair: 01 C PIC X VALUE "Y".

  - id: entry-condition-name-on-mixed-group
    title: A group with a computational item cannot have a condition-name
    rules: [data-description/no-condition-on-mixed-group]
    data: |
      01 G.
         88 C VALUE "Y".
         05 A PIC 9 COMP.
    expect:
      violation:
        text: 88 C VALUE "Y".
        repair: 05 C PIC X.

  - id: entry-condition-name-on-justified-group
    title: A group with a justified item cannot have a condition-name
    rules: [data-description/no-condition-on-aligned-group]
    data: |
      01 G.
         88 C VALUE "Y".
         05 A PIC XX JUSTIFIED.
    expect:
      violation:
        text: 88 C VALUE "Y".
        repair: 05 C PIC X.

  - id: entry-condition-name-on-index
    title: An index data item cannot have a condition-name
    rules: [data-description/no-condition-on-reference, usage/no-condition-names]
    data: |
      01 A USAGE INDEX.
         88 C VALUE 1.
    expect:
      violation:
        text: 88 C VALUE 1.
        repair: 01 C PIC 9 VALUE 1.

  - id: entry-condition-name-on-any-length
    title: An ANY LENGTH item cannot have a condition-name
    rules: [data-description/no-condition-on-any-length]
    contained: |
      PROGRAM-ID. INNER.
      DATA DIVISION.
      LINKAGE SECTION.
      01 A PIC X ANY LENGTH.
         88 C VALUE "Y".
      PROCEDURE DIVISION USING A.
          GOBACK.
      END PROGRAM INNER.
    expect:
      violation:
        text: 88 C VALUE "Y".
        repair: 01 C CONSTANT AS "Y".

  - id: entry-condition-name-on-strong-type
    title: A strong type cannot have a condition-name
    rules: [data-description/no-condition-on-strong-type]
    data: |
      01 T TYPEDEF STRONG.
         88 C VALUE "Y".
         05 A PIC X.
    expect:
      violation:
        text: 88 C VALUE "Y".
        repair: 05 C PIC X.
