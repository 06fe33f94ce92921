cases:
  - id: constant-stands-for-its-literal
    title: A constant-name acts as its literal in a VALUE clause and in a statement
    rules: [constant-entry/format, constant-entry/where-usable, constant-entry/acts-as-literal]
    data: |
      01 GREETING CONSTANT AS "HELLO".
      01 A PIC X(6) VALUE GREETING.
    procedure: |
      DISPLAY "[" A GREETING "]"
    expect:
      stdout: |
        [HELLO HELLO]

  - id: constant-as-is-optional
    title: AS and OF are optional words of a constant entry, whose level may be written 1
    rules: [constant-entry/format]
    data: |
      01 A PIC X(7).
      1 K CONSTANT LENGTH A.
      01 SHOWN PIC 99.
    procedure: |
      MOVE K TO SHOWN
      DISPLAY SHOWN
    expect:
      stdout: |
        07

  - id: constant-needs-level-1
    title: A constant entry of level 77 is a violation
    rules: [constant-entry/format]
    data: |
      77 K CONSTANT AS 1.
    expect:
      violation:
        text: 77 K CONSTANT AS 1.
        repair: 01 K CONSTANT AS 1.

  - id: constant-lone-literal-keeps-fraction
    title: A lone numeric literal keeps its fraction
    rules: [constant-entry/lone-numeric-literal]
    data: |
      01 K CONSTANT AS 2.75.
      01 E PIC 9.99.
    procedure: |
      MOVE K TO E
      DISPLAY E
    expect:
      stdout: |
        2.75

  - id: constant-expression-is-truncated
    title: An expression gives the integer part of its final result
    rules: [constant-entry/acts-as-integer, constant-entry/expression-value]
    data: |
      01 K CONSTANT AS 7 / 2 * 3 + (1 - 0.25).
      01 E PIC 99.99.
    procedure: |
      MOVE K TO E
      DISPLAY E
    expect:
      stdout: |
        11.00

  - id: constant-in-picture-and-occurs
    title: An integer constant gives a repeat count and a number of occurrences
    rules: [constant-entry/where-usable]
    data: |
      01 K CONSTANT AS 3.
      01 G.
         05 E PIC X(K) OCCURS K VALUE "AB".
    procedure: |
      DISPLAY "[" G "]"
    expect:
      stdout: |
        [AB AB AB ]

  - id: constant-in-record-clause
    title: A constant may be used in a file description ahead of its entry
    rules: [constant-entry/where-usable]
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}
    file-section: |
      FD F RECORD CONTAINS K CHARACTERS.
      01 R PIC X(K).
    data: |
      01 K CONSTANT AS 12.
      01 SHOWN PIC 99.
    procedure: |
      COMPUTE SHOWN = FUNCTION LENGTH (R)
      DISPLAY SHOWN
    expect:
      stdout: |
        12

  - id: constant-in-earlier-divisions
    title: A constant may stand for a literal in the identification and environment divisions
    rules: [constant-entry/where-usable]
    procedure: |
      CALL "OUTSIDE"
    units: |
      PROGRAM-ID. SUB AS PUBLIC-NAME.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      SPECIAL-NAMES. CLASS VOWEL IS LETTERS.
      DATA DIVISION.
      WORKING-STORAGE SECTION.
      01 PUBLIC-NAME CONSTANT AS "OUTSIDE".
      01 LETTERS CONSTANT AS "AEIOU".
      01 A PIC XX VALUE "OE".
      PROCEDURE DIVISION.
          IF A IS VOWEL
              DISPLAY "YES"
          ELSE
              DISPLAY "NO"
          END-IF
          EXIT PROGRAM.
      END PROGRAM SUB.
    expect:
      stdout: |
        YES

  - id: constant-with-fraction-is-no-bound
    title: A constant that is no integer cannot be a number of occurrences
    rules: [constant-entry/where-usable, occurs/format]
    data: |
      01 HALF CONSTANT AS 2.5.
      01 TWO CONSTANT AS 2.
      01 G.
         05 E PIC X OCCURS HALF.
    expect:
      violation:
        text: 05 E PIC X OCCURS HALF.
        repair: 05 E PIC X OCCURS TWO.

  - id: constant-length-of-qualified-item
    title: The item of LENGTH OF may be qualified
    rules: [constant-entry/qualified, constant-entry/length]
    data: |
      01 G.
         05 A PIC X(2).
      01 H.
         05 A PIC X(5).
      01 K CONSTANT AS LENGTH OF A IN H.
      01 SHOWN PIC 99.
    procedure: |
      MOVE K TO SHOWN
      DISPLAY SHOWN
    expect:
      stdout: |
        05

  - id: constant-length-of-later-item
    title: Constants and sizes may depend on entries that follow them
    rules: [constant-entry/length-not-circular, constant-entry/value-not-circular, constant-entry/acts-as-integer]
    data: |
      01 A PIC X(TWICE).
      01 TWICE CONSTANT AS K * 2.
      01 K CONSTANT AS LENGTH OF B.
      01 B PIC X(4).
      01 SHOWN PIC 99.
    procedure: |
      COMPUTE SHOWN = FUNCTION LENGTH (A)
      DISPLAY SHOWN
    expect:
      stdout: |
        08

  - id: constant-length-of-sibling
    title: An item's size may depend on that of another item of its record
    rules: [constant-entry/length-not-circular]
    data: |
      01 K CONSTANT AS LENGTH OF A.
      01 G.
         05 A PIC X(3).
         05 B PIC X(K).
      01 SHOWN PIC 99.
    procedure: |
      COMPUTE SHOWN = FUNCTION LENGTH (G)
      DISPLAY SHOWN
    expect:
      stdout: |
        06

  - id: constant-length-depends-on-itself
    title: A length that depends on its own constant is a violation
    rules: [constant-entry/length-not-circular]
    data: |
      01 B PIC X.
      01 K CONSTANT AS LENGTH OF A.
      01 A PIC X(K).
    expect:
      violation:
        text: 01 K CONSTANT AS LENGTH OF A.
        repair: 01 K CONSTANT AS LENGTH OF B.

  - id: constant-value-depends-on-itself
    title: Two constants that depend on each other are a violation
    rules: [constant-entry/value-not-circular]
    data: |
      01 K CONSTANT AS M + 1.
      01 M CONSTANT AS K + 1.
    expect:
      violation:
        text: 01 K CONSTANT AS M + 1.
        repair: 01 K CONSTANT AS 2 + 1.

  - id: constant-is-not-figurative
    title: A figurative constant cannot define a constant
    rules: [constant-entry/no-figurative-constant]
    data: |
      01 K CONSTANT AS SPACE.
    expect:
      violation:
        text: 01 K CONSTANT AS SPACE.
        repair: 01 K CONSTANT AS " ".

  - id: constant-expression-is-not-figurative
    title: ZERO cannot stand in the expression of a constant
    rules: [constant-entry/no-figurative-constant]
    data: |
      01 K CONSTANT AS 1 + ZERO.
    expect:
      violation:
        text: 01 K CONSTANT AS 1 + ZERO.
        repair: 01 K CONSTANT AS 1 + 0.

  - id: constant-expression-takes-no-item
    title: A data item cannot stand in the expression of a constant
    rules: [constant-entry/expression-operands]
    data: |
      01 A PIC 9 VALUE 2.
      01 K CONSTANT AS 1 + A.
    expect:
      violation:
        text: 01 K CONSTANT AS 1 + A.
        repair: 01 K CONSTANT AS 1 + 2.

  - id: constant-expression-takes-no-power
    title: The expression of a constant has no exponentiation
    rules: [constant-entry/expression-operands]
    data: |
      01 K CONSTANT AS 2 ** 3.
    expect:
      violation:
        text: 01 K CONSTANT AS 2 ** 3.
        repair: 01 K CONSTANT AS 2 * 3.

  - id: constant-expression-takes-no-variable
    title: A compilation variable cannot stand in the expression of a constant
    rules: [constant-entry/expression-operands]
    directives: |
      >>DEFINE WIDTH AS 4
    data: |
      01 K CONSTANT AS WIDTH + 1.
    expect:
      violation:
        text: 01 K CONSTANT AS WIDTH + 1.
        repair: 01 K CONSTANT FROM WIDTH.

  - id: constant-from-variable
    title: FROM takes the value that a compilation variable has at the entry
    rules: [constant-entry/format, constant-entry/acts-as-literal]
    data: |
      >>DEFINE V AS "ONE"
      01 K CONSTANT FROM V.
      >>DEFINE V AS "TWO" OVERRIDE
      01 M CONSTANT FROM V.
    procedure: |
      DISPLAY K M
    expect:
      stdout: |
        ONETWO

  - id: constant-from-undefined-variable
    title: FROM a variable that is switched off is a violation
    rules: [constant-entry/variable-is-defined]
    directives: |
      >>DEFINE V AS 1
      >>DEFINE W AS 1
      >>DEFINE V AS OFF
    data: |
      01 K CONSTANT FROM V.
    expect:
      violation:
        text: 01 K CONSTANT FROM V.
        repair: 01 K CONSTANT FROM W.

  - id: constant-defined-twice-alike
    title: A constant may be defined twice in the same way
    rules: [constant-entry/repeated-name]
    data: |
      01 K CONSTANT AS 3.
      01 K CONSTANT AS 3.
      01 SHOWN PIC 99.
    procedure: |
      MOVE K TO SHOWN
      DISPLAY SHOWN
    expect:
      stdout: |
        03

  - id: constant-defined-twice-otherwise
    title: A second, different definition of a constant is a violation
    rules: [constant-entry/repeated-name]
    data: |
      01 K CONSTANT AS 3.
      1 K CONSTANT AS 4.
    expect:
      violation:
        text: 1 K CONSTANT AS 4.
        repair: 1 K CONSTANT AS 3.

  - id: constant-length-of-any-length
    title: The length of an ANY LENGTH item is no constant
    rules: [constant-entry/no-any-length-item]
    contained: |
      PROGRAM-ID. INNER.
      DATA DIVISION.
      LINKAGE SECTION.
      01 A PIC X ANY LENGTH.
      01 B PIC X.
      01 K CONSTANT AS LENGTH OF A.
      PROCEDURE DIVISION USING A B.
          GOBACK.
      END PROGRAM INNER.
    expect:
      violation:
        text: 01 K CONSTANT AS LENGTH OF A.
        repair: 01 K CONSTANT AS LENGTH OF B.

  - id: constant-has-class-of-literal
    title: A constant for an alphanumeric literal is not numeric
    rules: [constant-entry/class-and-category, arithmetic-expression/operands]
    data: |
      01 DIGITS CONSTANT AS "12".
      01 TWELVE CONSTANT AS 12.
      01 A PIC 99.
    procedure: |
      COMPUTE A = DIGITS + 1
    expect:
      violation:
        text: COMPUTE A = DIGITS + 1
        repair: COMPUTE A = TWELVE + 1

  - id: constant-byte-length-counts-bytes
    title: BYTE-LENGTH counts bytes, at a table's largest
    rules: [constant-entry/byte-length]
    requires: [eight-bit-characters]
    data: |
      01 N PIC 9 VALUE 1.
      01 G.
         05 B PIC 111 USAGE BIT.
         05 E PIC XX OCCURS 1 TO 4 DEPENDING ON N.
      01 K CONSTANT AS BYTE-LENGTH OF G.
      01 M CONSTANT AS BYTE-LENGTH OF B.
      01 SHOWN PIC 99.
    procedure: |
      MOVE K TO SHOWN
      DISPLAY SHOWN
      MOVE M TO SHOWN
      DISPLAY SHOWN
    expect:
      stdout: |
        09
        01

  - id: constant-length-counts-positions
    title: LENGTH counts boolean and national positions, at a table's largest
    rules: [constant-entry/length]
    data: |
      01 N PIC 9 VALUE 1.
      01 B PIC 1(11) USAGE BIT.
      01 G GROUP-USAGE NATIONAL.
         05 E PIC NN OCCURS 1 TO 4 DEPENDING ON N.
      01 K CONSTANT AS LENGTH OF B.
      01 M CONSTANT AS LENGTH OF G.
      01 SHOWN PIC 99.
    procedure: |
      MOVE K TO SHOWN
      DISPLAY SHOWN
      MOVE M TO SHOWN
      DISPLAY SHOWN
    expect:
      stdout: |
        11
        08

  - id: constant-length-of-renaming
    title: LENGTH OF may name a level 66 item
    rules: [constant-entry/length]
    data: |
      01 K CONSTANT AS LENGTH OF R.
      01 G.
         05 A PIC X.
         05 B PIC XX.
         05 C PIC XXX.
      66 R RENAMES B THRU C.
      01 SHOWN PIC 99.
    procedure: |
      MOVE K TO SHOWN
      DISPLAY SHOWN
    expect:
      stdout: |
        05

  - id: constant-global
    title: A global constant is known in a contained program
    rules: [constant-entry/format]
    data: |
      01 K CONSTANT IS GLOBAL AS 4.
    procedure: |
      CALL "INNER"
    contained: |
      PROGRAM-ID. INNER.
      DATA DIVISION.
      WORKING-STORAGE SECTION.
      01 G.
         05 PIC X OCCURS K VALUE "*".
      PROCEDURE DIVISION.
          DISPLAY G
          EXIT PROGRAM.
      END PROGRAM INNER.
    expect:
      stdout: |
        ****

  - id: constant-length-of-element
    title: LENGTH OF in a constant entry takes a table element with a literal subscript
    rules: [constant-entry/qualified]
    since: 2014
    data: |
      01 WHOLE.
         05 EACH PIC X(3) OCCURS 2.
      01 WIDTH CONSTANT AS LENGTH OF EACH (2).
      01 SHOWN PIC 9 VALUE WIDTH.
    procedure: |
      DISPLAY SHOWN
    expect:
      stdout: |
        3

  - id: constant-length-variable-subscript
    title: A subscript in a constant entry cannot be a data item
    rules: [constant-entry/qualified]
    since: 2014
    data: |
      01 WHOLE.
         05 EACH PIC X(3) OCCURS 2.
      01 N PIC 9 VALUE 1.
      01 WIDTH CONSTANT AS LENGTH OF EACH (N).
    expect:
      violation: { text: 'EACH (N)', repair: 'EACH (1)' }
