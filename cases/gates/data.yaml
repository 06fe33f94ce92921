cases:
  - id: gate-working-storage-section
    title: An item of working-storage starts with its value
    gate: working-storage-section
    subjects: working-storage-section
    rules: [working-storage-section/format]
    since: 1985
    data: |
      01 ITEM PIC X VALUE "A".
    procedure: |
      DISPLAY ITEM
    expect:
      stdout: |
        A

  - id: gate-qualification
    title: A qualifier picks one of two items with the same name
    gate: qualification
    subjects: qualification
    rules: [qualification/format]
    since: 1985
    data: |
      01 ONE.
         05 ITEM PIC X VALUE "A".
      01 TWO.
         05 ITEM PIC X VALUE "B".
    procedure: |
      DISPLAY ITEM OF TWO
    expect:
      stdout: |
        B

  - id: gate-reference-modification
    title: Reference modification picks a part of an item
    gate: reference-modification
    subjects: reference-modification
    rules: [reference-modification/format]
    since: 1985
    data: |
      01 ITEM PIC X(3) VALUE "ABC".
    procedure: |
      DISPLAY ITEM (2:1)
    expect:
      stdout: |
        B

  - id: gate-occurs-clause
    title: A subscript picks an element of a table
    gate: occurs-clause
    subjects: [occurs, subscript]
    rules: [occurs/fixed-count]
    since: 1985
    data: |
      01 LETTERS VALUE "ABC".
         05 LETTER PIC X OCCURS 3.
    procedure: |
      DISPLAY LETTER (2)
    expect:
      stdout: |
        B

  - id: gate-expression-subscript
    title: A subscript may be an arithmetic expression
    gate: expression-subscript
    rules: [subscript/expression]
    data: |
      01 LETTERS VALUE "ABC".
         05 LETTER PIC X OCCURS 3.
      01 NUM PIC 9 VALUE 2.
    procedure: |
      DISPLAY LETTER (NUM * 2 - 1)
    expect:
      stdout: |
        C

  - id: gate-occurs-depending
    title: The DEPENDING item gives the length of a table
    gate: occurs-depending
    subjects: [occurs/bounds-ascend, occurs/current-count, occurs/depending-item-external, occurs/depending-item-global, occurs/depending-item-is-integer, occurs/depending-item-position, occurs/group-length, occurs/length-depending-item-inside, occurs/no-inner-variable-table, occurs/variable-table-ends-record]
    rules: [occurs/length-depending-item-outside]
    since: 1985
    data: |
      01 NUM PIC 9 VALUE 3.
      01 LETTERS.
         05 LETTER PIC X OCCURS 1 TO 3 DEPENDING ON NUM.
    procedure: |
      MOVE "ABC" TO LETTERS
      MOVE 2 TO NUM
      DISPLAY LETTERS "|"
    expect:
      stdout: |
        AB|

  - id: gate-occurs-indexed
    title: SET gives an index the element that it picks
    gate: [occurs-indexed, set-statement]
    subjects: [occurs/index-name-contexts, occurs/index-range, set/index-assignment, set/index-arithmetic]
    rules: [subscript/index-name]
    since: 1985
    data: |
      01 LETTERS VALUE "ABC".
         05 LETTER PIC X OCCURS 3 INDEXED BY IX.
    procedure: |
      SET IX TO 2
      DISPLAY LETTER (IX)
    expect:
      stdout: |
        B

  - id: gate-occurs-key
    title: A table may have a key
    gate: occurs-key
    subjects: [occurs/key-class, occurs/key-not-a-table, occurs/key-not-in-inner-table, occurs/key-unsubscripted, occurs/key-within-element]
    rules: [occurs/key-order]
    since: 1985
    data: |
      01 LETTERS VALUE "ABC".
         05 LETTER PIC X OCCURS 3
             ASCENDING KEY IS LETTER INDEXED BY IX.
    procedure: |
      DISPLAY LETTER (2)
    expect:
      stdout: |
        B

  - id: gate-redefines-clause
    title: REDEFINES gives storage a second description
    gate: redefines-clause
    subjects: redefines
    rules: [redefines/format]
    since: 1985
    data: |
      01 ITEM PIC X VALUE "A".
      01 ALIAS REDEFINES ITEM PIC X.
    procedure: |
      DISPLAY ALIAS
    expect:
      stdout: |
        A

  - id: gate-renames-clause
    title: RENAMES gives an item a second name
    gate: renames-clause
    subjects: renames
    rules: [renames/format]
    since: 1985
    data: |
      01 WHOLE.
         05 ONE PIC X VALUE "A".
         05 TWO PIC X VALUE "B".
      66 ALIAS RENAMES TWO.
    procedure: |
      DISPLAY ALIAS
    expect:
      stdout: |
        B

  - id: gate-condition-name-entry
    title: A condition-name tests for its value
    gate: condition-name-entry
    subjects: [condition-name-condition, condition-name/of-variable, set/condition-true]
    rules: [data-description/condition-name-entry]
    since: 1985
    data: |
      01 ITEM PIC X VALUE "A".
         88 IS-A VALUE "A".
         88 IS-B VALUE "B".
    procedure: |
      IF IS-A AND NOT IS-B
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
    expect:
      stdout: |
        YES

  - id: gate-false-phrase
    title: SET TO FALSE stores the value of the FALSE phrase
    gate: [false-phrase, set-to-false]
    subjects: [value/false-value-distinct, value/false-value-stored, value/false-value-outside-character-range, value/false-value-outside-numeric-range, set/false-needs-false-phrase]
    rules: [set/condition-false]
    data: |
      01 ITEM PIC X VALUE "A".
         88 IS-A VALUE "A" WHEN SET TO FALSE IS "B".
    procedure: |
      SET IS-A TO FALSE
      DISPLAY ITEM
    expect:
      stdout: |
        B

  - id: gate-set-several-conditions
    title: One SET has two TO TRUE phrases
    gate: set-several-conditions
    rules: [set/several-condition-names]
    data: |
      01 ONE PIC X VALUE "-".
         88 ONE-SET VALUE "A".
      01 TWO PIC X VALUE "-".
         88 TWO-SET VALUE "B".
    procedure: |
      SET ONE-SET TO TRUE TWO-SET TO TRUE
      DISPLAY ONE TWO
    expect:
      stdout: |
        AB

  - id: gate-range-alphabet
    title: An alphabet orders the range of a condition-name
    gate: range-alphabet
    subjects: evaluate/range-alphabet
    rules: [value/range-alphabet]
    special-names: |
      ALPHABET MIXED IS "B" "A" "C"
    data: |
      01 ITEM PIC X VALUE "A".
         88 WITHIN VALUE "B" THRU "C" IN MIXED.
    procedure: |
      IF WITHIN
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
    expect:
      stdout: |
        YES

  - id: gate-justified-clause
    title: JUSTIFIED aligns a value at the right
    gate: justified-clause
    subjects: justified
    rules: [justified/format]
    since: 1985
    data: |
      01 ITEM PIC X(3) JUSTIFIED RIGHT.
    procedure: |
      MOVE "A" TO ITEM
      DISPLAY "|" ITEM
    expect:
      stdout: |
        |  A

  - id: gate-blank-when-zero-clause
    title: BLANK WHEN ZERO stores spaces for zero
    gate: blank-when-zero-clause
    subjects: blank-when-zero
    rules: [blank-when-zero/format]
    since: 1985
    data: |
      01 NUM PIC Z9 BLANK WHEN ZERO.
    procedure: |
      MOVE 0 TO NUM
      DISPLAY "|" NUM "|"
    expect:
      stdout: |
        |  |

  - id: gate-sign-clause
    title: A separate sign is a character of the item
    gate: sign-clause
    subjects: sign-clause
    rules: [sign-clause/format]
    since: 1985
    data: |
      01 WHOLE.
         05 NUM PIC S9 SIGN IS LEADING SEPARATE VALUE -5.
    procedure: |
      DISPLAY WHOLE
    expect:
      stdout: |
        -5

  - id: gate-synchronized-clause
    title: A synchronized item holds a number
    gate: synchronized-clause
    subjects: synchronized
    rules: [synchronized/format]
    since: 1985
    data: |
      01 ITEM PIC 9(4) SYNCHRONIZED.
      01 NUM PIC 9 VALUE 2.
    procedure: |
      MOVE 5 TO ITEM
      MOVE ITEM TO NUM
      DISPLAY NUM
    expect:
      stdout: |
        5

  - id: gate-synchronized-group
    title: A group may be synchronized
    gate: synchronized-group
    rules: [synchronized/format]
    since: 2023
    data: |
      01 WHOLE SYNCHRONIZED.
         05 ITEM PIC X VALUE "A".
    procedure: |
      DISPLAY ITEM
    expect:
      stdout: |
        A

  - id: gate-external-clause
    title: Two programs share an external record
    gate: external-clause
    subjects: [external, external-item]
    rules: [external/shared-record]
    since: 1985
    data: |
      01 ITEM PIC X EXTERNAL.
    procedure: |
      MOVE "A" TO ITEM
      CALL "SUB"
    units: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      DATA DIVISION.
      WORKING-STORAGE SECTION.
      01 ITEM PIC X EXTERNAL.
      PROCEDURE DIVISION.
      SUB-1.
          DISPLAY ITEM.
      END PROGRAM SUB.
    expect:
      stdout: |
        A

  - id: gate-global-clause
    title: A contained program sees a global item
    gate: global-clause
    subjects: [global, scope-of-names/global-clause, scope-of-names/global-name]
    rules: [global/on-data-item]
    since: 1985
    data: |
      01 ITEM PIC X GLOBAL VALUE "A".
    procedure: |
      CALL "SUB"
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      PROCEDURE DIVISION.
      SUB-1.
          DISPLAY ITEM.
      END PROGRAM SUB.
    expect:
      stdout: |
        A

  - id: gate-numeric-edited-picture
    title: A number is edited into a picture
    gate: numeric-edited-picture
    subjects: [picture/fixed-insertion, picture/fixed-point-edited, picture/floating-insertion, picture/floating-over-all-digits, picture/floating-over-leading-digits, picture/special-insertion, picture/suppression-of-all-digits, picture/suppression-of-leading-digits, picture/zero-suppression, move/de-editing]
    rules: [picture/numeric-edited]
    since: 1985
    data: |
      01 PRICE PIC Z9.9.
    procedure: |
      MOVE 1.5 TO PRICE
      DISPLAY "|" PRICE
    expect:
      stdout: |
        | 1.5

  - id: gate-alphanumeric-edited-picture
    title: Characters are edited into a picture
    gate: alphanumeric-edited-picture
    subjects: category/alphanumeric-edited
    rules: [picture/alphanumeric-edited]
    since: 1985
    data: |
      01 ITEM PIC X/X.
    procedure: |
      MOVE "AB" TO ITEM
      DISPLAY ITEM
    expect:
      stdout: |
        A/B

  - id: gate-national-edited-picture
    title: National characters are edited into a picture
    gate: national-edited-picture
    subjects: category/national-edited
    rules: [picture/national-edited]
    data: |
      01 WIDE PIC N/N.
    procedure: |
      MOVE N"AB" TO WIDE
      IF WIDE = N"A/B"
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
    expect:
      stdout: |
        YES

  - id: gate-floating-point-edited-picture
    title: A number is edited with an exponent
    gate: floating-point-edited-picture
    subjects: [picture/floating-point-edited-zero, picture/significand-digit-count]
    rules: [picture/floating-point-edited]
    data: |
      01 ITEM PIC +9.9E+99.
    procedure: |
      MOVE 150 TO ITEM
      DISPLAY ITEM
    expect:
      stdout: |
        +1.5E+02

  - id: gate-scaling-positions
    title: P scales the digits of an item
    gate: scaling-positions
    subjects: [picture/p-at-one-end, picture/p-excludes-period, picture/p-in-de-editing, picture/p-in-numeric-comparison, picture/p-in-numeric-operand, picture/v-adjoins-p]
    rules: [picture/p-in-elementary-move]
    since: 1985
    data: |
      01 TENS PIC 99P.
      01 NUM PIC 999.
    procedure: |
      MOVE 120 TO TENS
      MOVE TENS TO NUM
      DISPLAY NUM
    expect:
      stdout: |
        120

  - id: gate-implied-picture
    title: A VALUE clause implies a picture
    gate: implied-picture
    subjects: [data-description/implied-alphanumeric-picture, data-description/implied-boolean-picture, data-description/implied-national-picture]
    rules: [data-description/implied-picture]
    data: |
      01 ITEM VALUE "ABC".
    procedure: |
      DISPLAY ITEM
    expect:
      stdout: |
        ABC

  - id: gate-numeric-edited-values
    title: A numeric VALUE is edited into its item
    gate: numeric-edited-values
    rules: [value/numeric-literal-for-edited-item]
    since: 2023
    data: |
      01 PRICE PIC Z9.9 VALUE 1.5.
    procedure: |
      DISPLAY "|" PRICE
    expect:
      stdout: |
        | 1.5

  - id: gate-table-value
    title: A VALUE clause gives each element its own value
    gate: table-value
    subjects: [value/from-subscripts, value/to-subscripts, value/subscripts-are-literals, value/table-default-end, value/table-form-needs-occurs, value/table-form-shares-general-rules, value/table-form-shares-syntax-rules, value/table-last-phrase-prevails, value/table-literals-repeat]
    rules: [value/table-elements-in-order]
    data: |
      01 LETTERS.
         05 LETTER PIC X OCCURS 2 VALUE "A" "B" FROM (1).
    procedure: |
      DISPLAY LETTERS
    expect:
      stdout: |
        AB

  - id: gate-value-in-any-section
    title: An item of the linkage section may have a VALUE clause
    gate: value-in-any-section
    subjects: value/in-file-section
    rules: [value/in-linkage-section]
    data: |
      01 ITEM PIC X VALUE "A".
    procedure: |
      CALL "SUB" USING ITEM
    units: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      DATA DIVISION.
      LINKAGE SECTION.
      01 GIVEN PIC X VALUE "B".
      PROCEDURE DIVISION USING GIVEN.
          DISPLAY GIVEN.
      END PROGRAM SUB.
    expect:
      stdout: |
        A

  - id: gate-constant-entry
    title: A constant-name stands for its literal
    gate: constant-entry
    subjects: constant-entry
    rules: [constant-entry/format]
    data: |
      01 GREETING CONSTANT AS "A".
    procedure: |
      DISPLAY GREETING
    expect:
      stdout: |
        A

  - id: gate-typedef
    title: TYPE gives an item the description of a type
    gate: [typedef, type-clause]
    subjects: [typedef, type-declaration, type/description-copied, type/group-copied, type/levels-adjusted, type/no-cycle, type/no-subordinates, type/own-value-prevails, type/same-subordinates]
    rules: [typedef/format]
    data: |
      01 PAIR IS TYPEDEF PIC X(2).
      01 ITEM TYPE PAIR.
    procedure: |
      MOVE "ABC" TO ITEM
      DISPLAY ITEM
    expect:
      stdout: |
        AB

  - id: gate-strong-types
    title: A strongly-typed group is moved to one of its type
    gate: strong-types
    subjects: [type/strong-not-redefined, type/strong-not-renamed, type/strong-placement, move/strongly-typed-receiver]
    rules: [typedef/strong-group-only]
    data: |
      01 BOX IS TYPEDEF STRONG.
         05 ITEM PIC X.
      01 ONE TYPE BOX.
      01 TWO TYPE BOX.
    procedure: |
      MOVE "A" TO ITEM OF ONE
      MOVE ONE TO TWO
      DISPLAY ITEM OF TWO
    expect:
      stdout: |
        A

  - id: gate-same-as
    title: SAME AS gives an item the description of another
    gate: same-as
    subjects: same-as
    rules: [same-as/format]
    data: |
      01 PAIR PIC X(2).
      01 ITEM SAME AS PAIR.
    procedure: |
      MOVE "ABC" TO ITEM
      DISPLAY ITEM
    expect:
      stdout: |
        AB

  - id: gate-same-as-table-element
    title: SAME AS may name an item inside a table
    gate: same-as-table-element
    rules: [same-as/format]
    data: |
      01 PAIRS.
         05 ROW OCCURS 2.
            10 PAIR PIC X(2).
      01 ITEM SAME AS PAIR.
    procedure: |
      MOVE "ABC" TO ITEM
      DISPLAY ITEM
    expect:
      stdout: |
        AB

  - id: gate-any-length
    title: An item of any length is as long as its argument
    gate: any-length
    subjects: any-length
    rules: [any-length/format]
    definitions: |
      IDENTIFICATION DIVISION.
      FUNCTION-ID. ECHO.
      DATA DIVISION.
      LINKAGE SECTION.
      01 GIVEN PIC X ANY LENGTH.
      01 ANSWER PIC X.
      PROCEDURE DIVISION USING GIVEN RETURNING ANSWER.
          MOVE GIVEN (3:1) TO ANSWER
          GOBACK.
      END FUNCTION ECHO.
    repository: |
      FUNCTION ECHO
    data: |
      01 ITEM PIC X(3) VALUE "ABC".
      01 COPIED PIC X.
    procedure: |
      MOVE FUNCTION ECHO (ITEM) TO COPIED
      DISPLAY COPIED
    expect:
      stdout: |
        C

  - id: gate-usage-pointer
    title: A data-pointer can be set to NULL
    gate: usage-pointer
    subjects: [category/data-pointer, usage/data-pointer-contexts, set/data-pointer-assignment, set/data-pointer-operands]
    rules: [usage/pointer]
    data: |
      01 PLACE USAGE POINTER.
    procedure: |
      SET PLACE TO NULL
      IF PLACE = NULL
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
    expect:
      stdout: |
        YES

  - id: gate-restricted-pointers
    title: A pointer may be restricted to a type
    gate: restricted-pointers
    subjects: [set/restricted-data-pointers, set/restricted-program-pointers, usage/restricted-program-pointer, usage/restricted-program-pointer-needs-typedef]
    rules: [usage/restricted-pointer-needs-typedef]
    data: |
      01 PAIR IS TYPEDEF PIC X(2).
      01 TO-PAIR IS TYPEDEF USAGE POINTER TO PAIR.
      01 PLACE TYPE TO-PAIR.
    procedure: |
      SET PLACE TO NULL
      IF PLACE = NULL
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
    expect:
      stdout: |
        YES

  - id: gate-address-of
    title: The address of an item is not NULL
    gate: address-of
    subjects: data-address
    rules: [data-address/format]
    data: |
      01 ITEM PIC X VALUE "A".
      01 PLACE USAGE POINTER.
    procedure: |
      SET PLACE TO ADDRESS OF ITEM
      IF PLACE = NULL
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
    expect:
      stdout: |
        NO

  - id: gate-based-clause
    title: A based item describes the storage at its address
    gate: based-clause
    subjects: [based, based-item, set/based-item-address]
    rules: [based/format]
    data: |
      01 ITEM PIC X VALUE "A".
      01 VIEW PIC X BASED.
    procedure: |
      SET ADDRESS OF VIEW TO ADDRESS OF ITEM
      DISPLAY VIEW
    expect:
      stdout: |
        A

  - id: gate-allocate-statement
    title: ALLOCATE gives a based item storage
    gate: allocate-statement
    subjects: allocate
    rules: [allocate/format]
    data: |
      01 ITEM PIC X BASED.
    procedure: |
      ALLOCATE ITEM
      MOVE "A" TO ITEM
      DISPLAY ITEM
    expect:
      stdout: |
        A

  - id: gate-free-statement
    title: FREE sets its pointer to NULL
    gate: free-statement
    subjects: free
    rules: [free/format]
    data: |
      01 PLACE USAGE POINTER.
    procedure: |
      ALLOCATE 4 CHARACTERS RETURNING PLACE
      FREE PLACE
      IF PLACE = NULL
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
    expect:
      stdout: |
        YES

  - id: gate-usage-program-pointer
    title: A program-pointer can be set to NULL
    gate: usage-program-pointer
    subjects: [category/program-pointer, usage/program-pointer-contexts, set/program-pointer-assignment, set/program-pointer-operands]
    rules: [usage/program-pointer]
    data: |
      01 PLACE USAGE PROGRAM-POINTER.
    procedure: |
      SET PLACE TO NULL
      IF PLACE = NULL
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
    expect:
      stdout: |
        YES

  - id: gate-address-of-program
    title: A program is called by way of its address
    gate: address-of-program
    subjects: program-address
    rules: [program-address/format]
    data: |
      01 PLACE USAGE PROGRAM-POINTER.
    procedure: |
      SET PLACE TO ADDRESS OF PROGRAM "SUB"
      CALL PLACE
    units: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      PROCEDURE DIVISION.
      SUB-1.
          DISPLAY "SUB".
      END PROGRAM SUB.
    expect:
      stdout: |
        SUB

  - id: gate-usage-display
    title: An item of usage display holds a number
    gate: usage-display
    rules: [usage/display]
    since: 1985
    data: |
      01 ITEM PIC 9 USAGE DISPLAY.
      01 NUM PIC 9 VALUE 2.
    procedure: |
      MOVE 5 TO ITEM
      MOVE ITEM TO NUM
      DISPLAY NUM
    expect:
      stdout: |
        5

  - id: gate-usage-binary
    title: A binary item holds a number
    gate: [usage-binary, binary]
    rules: [usage/binary]
    since: 1985
    data: |
      01 ITEM PIC 9(4) USAGE BINARY.
      01 NUM PIC 9 VALUE 2.
    procedure: |
      MOVE 5 TO ITEM
      MOVE ITEM TO NUM
      DISPLAY NUM
    expect:
      stdout: |
        5

  - id: gate-usage-computational
    title: A computational item holds a number
    gate: usage-computational
    subjects: usage/comp-abbreviation
    rules: [usage/computational]
    since: 1985
    data: |
      01 ITEM PIC 9(4) USAGE COMPUTATIONAL.
      01 NUM PIC 9 VALUE 2.
    procedure: |
      MOVE 5 TO ITEM
      MOVE ITEM TO NUM
      DISPLAY NUM
    expect:
      stdout: |
        5

  - id: gate-usage-packed-decimal
    title: A packed-decimal item holds a number
    gate: [usage-packed-decimal, packed-decimal]
    rules: [usage/packed-decimal]
    since: 1985
    data: |
      01 ITEM PIC 9(3) USAGE PACKED-DECIMAL.
      01 NUM PIC 9 VALUE 2.
    procedure: |
      MOVE 5 TO ITEM
      MOVE ITEM TO NUM
      DISPLAY NUM
    expect:
      stdout: |
        5

  - id: gate-usage-binary-char
    title: A BINARY-CHAR item holds a number
    gate: usage-binary-char
    rules: [usage/binary-integer-ranges]
    data: |
      01 ITEM USAGE BINARY-CHAR.
      01 NUM PIC 9 VALUE 2.
    procedure: |
      MOVE 5 TO ITEM
      MOVE ITEM TO NUM
      DISPLAY NUM
    expect:
      stdout: |
        5

  - id: gate-usage-binary-short
    title: A BINARY-SHORT item holds a number
    gate: usage-binary-short
    rules: [usage/binary-integer-ranges]
    data: |
      01 ITEM USAGE BINARY-SHORT.
      01 NUM PIC 9 VALUE 2.
    procedure: |
      MOVE 5 TO ITEM
      MOVE ITEM TO NUM
      DISPLAY NUM
    expect:
      stdout: |
        5

  - id: gate-usage-binary-long
    title: A BINARY-LONG item holds a number
    gate: usage-binary-long
    rules: [usage/binary-integer-ranges]
    data: |
      01 ITEM USAGE BINARY-LONG.
      01 NUM PIC 9 VALUE 2.
    procedure: |
      MOVE 5 TO ITEM
      MOVE ITEM TO NUM
      DISPLAY NUM
    expect:
      stdout: |
        5

  - id: gate-usage-binary-double
    title: A BINARY-DOUBLE item holds a number
    gate: usage-binary-double
    rules: [usage/binary-integer-ranges]
    data: |
      01 ITEM USAGE BINARY-DOUBLE.
      01 NUM PIC 9 VALUE 2.
    procedure: |
      MOVE 5 TO ITEM
      MOVE ITEM TO NUM
      DISPLAY NUM
    expect:
      stdout: |
        5

  - id: gate-usage-float-short
    title: A FLOAT-SHORT item holds a number
    gate: usage-float-short
    rules: [usage/floating-point-ranges]
    data: |
      01 ITEM USAGE FLOAT-SHORT.
    procedure: |
      MOVE 4 TO ITEM
      IF ITEM > 3 AND ITEM < 5
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
    expect:
      stdout: |
        YES

  - id: gate-usage-float-long
    title: A FLOAT-LONG item holds a number
    gate: usage-float-long
    rules: [usage/floating-point-ranges]
    data: |
      01 ITEM USAGE FLOAT-LONG.
    procedure: |
      MOVE 4 TO ITEM
      IF ITEM > 3 AND ITEM < 5
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
    expect:
      stdout: |
        YES

  - id: gate-usage-float-extended
    title: A FLOAT-EXTENDED item holds a number
    gate: usage-float-extended
    rules: [usage/floating-point-ranges]
    data: |
      01 ITEM USAGE FLOAT-EXTENDED.
    procedure: |
      MOVE 4 TO ITEM
      IF ITEM > 3 AND ITEM < 5
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
    expect:
      stdout: |
        YES

  - id: gate-usage-index
    title: An index data item keeps an index
    gate: usage-index
    subjects: [usage/index-item-contexts, category/index-usage]
    rules: [usage/index]
    since: 1985
    data: |
      01 LETTERS VALUE "ABC".
         05 LETTER PIC X OCCURS 3 INDEXED BY IX.
      01 KEPT USAGE INDEX.
    procedure: |
      SET IX TO 2
      SET KEPT TO IX
      SET IX TO 1
      SET IX TO KEPT
      DISPLAY LETTER (IX)
    expect:
      stdout: |
        B

  - id: gate-usage-national
    title: A national item may be said to be of usage national
    gate: usage-national
    subjects: [usage/national-picture, category/national-usage]
    rules: [usage/national]
    data: |
      01 WIDE PIC N USAGE NATIONAL VALUE N"A".
    procedure: |
      IF WIDE = N"A"
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
    expect:
      stdout: |
        YES

  - id: gate-usage-bit
    title: An item of usage bit holds a boolean value
    gate: usage-bit
    subjects: usage/bit-picture
    rules: [usage/bit]
    data: |
      01 FLAGS PIC 1(2) USAGE BIT VALUE B"10".
    procedure: |
      IF FLAGS = B"10" AND FLAGS NOT = B"11"
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
    expect:
      stdout: |
        YES

  - id: gate-aligned-clause
    title: An aligned bit item holds a boolean value
    gate: aligned-clause
    subjects: aligned
    rules: [aligned/format]
    data: |
      01 WHOLE.
         05 FLAG PIC 1 USAGE BIT ALIGNED VALUE B"1".
    procedure: |
      IF FLAG = B"1"
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
    expect:
      stdout: |
        YES

  - id: gate-group-usage-clause
    title: A national group is compared as a national item
    gate: group-usage-clause
    subjects: group-usage
    rules: [group-usage/format]
    data: |
      01 WHOLE GROUP-USAGE NATIONAL.
         05 ONE PIC N VALUE N"A".
         05 TWO PIC N VALUE N"B".
    procedure: |
      IF WHOLE = N"AB"
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
    expect:
      stdout: |
        YES

  - id: gate-boolean-operators
    title: B-AND gives the bits that both operands have
    gate: boolean-operators
    subjects: boolean-expression
    rules: [compute/format]
    data: |
      01 FLAGS PIC 1(2) VALUE B"11".
    procedure: |
      COMPUTE FLAGS = FLAGS B-AND B"01"
      IF FLAGS = B"01"
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
    expect:
      stdout: |
        YES

  - id: gate-constant-record
    title: A constant record has its value
    gate: constant-record
    subjects: constant-record
    rules: [constant-record/format]
    since: 2014
    data: |
      01 WHOLE CONSTANT RECORD.
         05 ITEM PIC X VALUE "A".
    procedure: |
      DISPLAY ITEM
    expect:
      stdout: |
        A

  - id: gate-no-sign
    title: A packed-decimal item with no sign holds a number
    gate: no-sign
    rules: [usage/packed-decimal]
    since: 2023
    data: |
      01 ITEM PIC 9(2) USAGE PACKED-DECIMAL WITH NO SIGN.
      01 NUM PIC 9 VALUE 2.
    procedure: |
      MOVE 5 TO ITEM
      MOVE ITEM TO NUM
      DISPLAY NUM
    expect:
      stdout: |
        5

  - id: gate-picture-editing
    title: An EDITING phrase gives a picture an insertion symbol
    gate: picture-editing
    subjects: [picture/editing-letter-used, picture/editing-letters-distinct, picture/editing-literals, picture/editing-sign-default, picture/editing-sign-excludes-other-signs, picture/editing-sign-literals-same-length, picture/editing-sign-stands-for-plus-minus, picture/editing-sign-symbols]
    rules: [picture/editing-letter]
    since: 2023
    data: |
      01 SHOWN PIC T99 EDITING T IS "#".
    procedure: |
      MOVE 12 TO SHOWN
      DISPLAY SHOWN
    expect:
      stdout: |
        #12

  - id: gate-boolean-shifts
    title: B-SHIFT-L moves bits to the left
    gate: boolean-shifts
    rules: [boolean-expression/adjacent-symbols]
    since: 2023
    data: |
      01 FLAGS PIC 1(2) VALUE B"01".
    procedure: |
      COMPUTE FLAGS = FLAGS B-SHIFT-L 1
      IF FLAGS = B"10"
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
    expect:
      stdout: |
        YES
