cases:
  - id: boolean-condition
    title: A boolean expression is true if it gives one
    rules: [boolean-condition/format, boolean-condition/truth-value]
    data: |
      01 YES PIC 1 VALUE B"1".
      01 NAY PIC 1 VALUE B"0".
    procedure: |
      IF YES DISPLAY "YES" END-IF
      IF NAY DISPLAY "NAY" END-IF
      IF YES B-XOR NAY DISPLAY "XOR" END-IF
    expect:
      stdout: |
        YES
        XOR

  - id: boolean-condition-negated
    title: NOT reverses the whole boolean expression
    rules: [boolean-condition/not]
    data: |
      01 YES PIC 1 VALUE B"1".
      01 NAY PIC 1 VALUE B"0".
    procedure: |
      IF NOT YES DISPLAY "NOT YES" END-IF
      IF NOT YES B-AND NAY DISPLAY "NOT BOTH" END-IF
    expect:
      stdout: |
        NOT BOTH

  - id: boolean-condition-of-two-positions
    title: An item of two boolean positions is no condition
    rules: [boolean-condition/single-position]
    data: |
      01 SHORT-ONE PIC 1 VALUE B"1".
      01 LONG-ONE PIC 11 VALUE B"11".
    procedure: |
      IF LONG-ONE DISPLAY "YES" END-IF
    expect:
      violation: { text: IF LONG-ONE, repair: IF SHORT-ONE }

  - id: class-test-of-a-literal
    title: Only an identifier can be tested for its class
    rules: [class-condition/format]
    data: |
      01 ITEM PIC X VALUE "1".
    procedure: |
      IF "2" IS NUMERIC DISPLAY "YES" END-IF
    expect:
      violation: { text: IF "2", repair: IF ITEM }

  - id: class-test-of-an-index
    title: An index data item cannot be tested for its class
    rules: [class-condition/excluded-classes]
    data: |
      01 SAVED USAGE INDEX.
      01 N PIC 9 VALUE 1.
    procedure: |
      IF SAVED IS NUMERIC DISPLAY "YES" END-IF
    expect:
      violation: { text: IF SAVED, repair: IF N }

  - id: class-test-of-a-strong-group
    title: From 2023 on, a strongly-typed group cannot be tested for its class
    rules: [class-condition/excluded-classes]
    since: 2023
    data: |
      01 T TYPEDEF STRONG.
         05 X1 PIC X VALUE "A".
      01 S TYPE T.
    procedure: |
      IF S IS ALPHABETIC DISPLAY "YES" END-IF
    expect:
      violation: { text: IF S, repair: IF X1 }

  - id: class-numeric-of-bits
    title: A bit item cannot be tested for NUMERIC
    rules: [class-condition/numeric-operand]
    data: |
      01 BITS PIC 1 USAGE BIT VALUE B"1".
      01 SHOWN PIC 1 VALUE B"1".
    procedure: |
      IF BITS IS NUMERIC DISPLAY "YES" END-IF
    expect:
      violation: { text: IF BITS, repair: IF SHOWN }

  - id: class-boolean-of-bits
    title: A bit item cannot be tested for BOOLEAN
    rules: [class-condition/character-operand]
    data: |
      01 BITS PIC 1 USAGE BIT VALUE B"1".
      01 SHOWN PIC 1 VALUE B"1".
    procedure: |
      IF BITS IS BOOLEAN DISPLAY "YES" END-IF
    expect:
      violation: { text: IF BITS, repair: IF SHOWN }

  - id: class-boolean-of-a-number
    title: A numeric item cannot be tested for BOOLEAN
    rules: [class-condition/boolean-operand]
    data: |
      01 DIGIT PIC 9 VALUE 1.
      01 LETTER PIC X VALUE "1".
    procedure: |
      IF DIGIT IS BOOLEAN DISPLAY "YES" END-IF
    expect:
      violation: { text: IF DIGIT, repair: IF LETTER }

  - id: class-alphabetic-of-a-number
    title: A numeric item cannot be tested for ALPHABETIC
    rules: [class-condition/alphabetic-operand]
    data: |
      01 DIGIT PIC 9 VALUE 1.
      01 LETTER PIC X VALUE "1".
    procedure: |
      IF DIGIT IS ALPHABETIC DISPLAY "YES" END-IF
    expect:
      violation: { text: IF DIGIT, repair: IF LETTER }

  - id: class-name-of-an-edited-number
    title: A numeric-edited item cannot be tested for a class-name
    rules: [class-condition/alphabetic-operand]
    special-names: |
      CLASS LOW-DIGIT IS "0" "1"
    data: |
      01 EDITED PIC Z VALUE "1".
      01 LETTER PIC X VALUE "1".
    procedure: |
      IF EDITED IS LOW-DIGIT DISPLAY "YES" END-IF
    expect:
      violation: { text: IF EDITED, repair: IF LETTER }

  - id: class-of-a-locale-alphabet
    title: An alphabet that is a locale is no class
    rules: [class-condition/alphabet-not-locale]
    special-names: |
      ALPHABET CULTURAL IS LOCALE
      ALPHABET ISO IS STANDARD-2
    data: |
      01 LETTER PIC X VALUE "A".
    procedure: |
      IF LETTER IS CULTURAL DISPLAY "YES" END-IF
    expect:
      violation: { text: LETTER IS CULTURAL, repair: LETTER IS ISO }

  - id: class-of-an-empty-item
    title: A zero-length item is of no class
    rules: [class-condition/zero-length-item]
    data: |
      01 N PIC 9 VALUE 0.
      01 EMPTY.
         05 PIC X VALUE "A" OCCURS 0 TO 3 DEPENDING ON N.
    procedure: |
      IF EMPTY IS ALPHABETIC DISPLAY "ALPHABETIC" END-IF
      IF EMPTY IS NUMERIC DISPLAY "NUMERIC" END-IF
      IF EMPTY IS NOT ALPHABETIC DISPLAY "NOT" END-IF
    expect:
      stdout: |
        NOT

  - id: class-numeric-of-a-signed-item
    title: A signed number is NUMERIC only with a valid sign and digits
    rules: [class-condition/numeric]
    data: |
      01 WHOLE.
         05 N PIC S99 SIGN LEADING SEPARATE.
    procedure: |
      MOVE "-12" TO WHOLE
      IF N IS NUMERIC DISPLAY WHOLE END-IF
      MOVE "012" TO WHOLE
      IF N IS NUMERIC DISPLAY WHOLE END-IF
      MOVE "+1 " TO WHOLE
      IF N IS NUMERIC DISPLAY WHOLE END-IF
    expect:
      stdout: |
        -12

  - id: class-numeric-of-characters
    title: An alphanumeric item is NUMERIC only if all of it is digits
    rules: [class-condition/numeric]
    data: |
      01 ITEM PIC XXX.
    procedure: |
      MOVE "123" TO ITEM
      IF ITEM IS NUMERIC DISPLAY ITEM END-IF
      MOVE "+12" TO ITEM
      IF ITEM IS NUMERIC DISPLAY ITEM END-IF
      MOVE "12" TO ITEM
      IF ITEM IS NUMERIC DISPLAY ITEM END-IF
    expect:
      stdout: |
        123

  - id: class-numeric-of-a-computational-item
    title: A computational item that holds a value of its picture is NUMERIC
    rules: [class-condition/numeric, class-condition/numeric-operand]
    data: |
      01 N PIC S9(4) USAGE COMP VALUE -9999.
    procedure: |
      IF N IS NUMERIC DISPLAY "NUMERIC" END-IF
    expect:
      stdout: |
        NUMERIC

  - id: class-alphabetic
    title: ALPHABETIC is letters of either case and spaces
    rules: [class-condition/alphabetic]
    data: |
      01 ITEM PIC XXX.
    procedure: |
      MOVE "A z" TO ITEM
      IF ITEM IS ALPHABETIC DISPLAY ITEM END-IF
      MOVE "AB1" TO ITEM
      IF ITEM IS ALPHABETIC DISPLAY ITEM END-IF
      MOVE "A-B" TO ITEM
      IF ITEM IS ALPHABETIC DISPLAY ITEM END-IF
    expect:
      stdout: |
        A z

  - id: class-alphabetic-lower
    title: ALPHABETIC-LOWER is small letters and spaces
    rules: [class-condition/alphabetic-lower]
    data: |
      01 ITEM PIC XXX.
    procedure: |
      MOVE "a z" TO ITEM
      IF ITEM IS ALPHABETIC-LOWER DISPLAY ITEM END-IF
      MOVE "abC" TO ITEM
      IF ITEM IS ALPHABETIC-LOWER DISPLAY ITEM END-IF
      MOVE "ab1" TO ITEM
      IF ITEM IS ALPHABETIC-LOWER DISPLAY ITEM END-IF
    expect:
      stdout: |
        a z

  - id: class-alphabetic-upper
    title: ALPHABETIC-UPPER is capitals and spaces
    rules: [class-condition/alphabetic-upper]
    data: |
      01 ITEM PIC XXX.
    procedure: |
      MOVE "A Z" TO ITEM
      IF ITEM IS ALPHABETIC-UPPER DISPLAY ITEM END-IF
      MOVE "ABc" TO ITEM
      IF ITEM IS ALPHABETIC-UPPER DISPLAY ITEM END-IF
      MOVE "AB1" TO ITEM
      IF ITEM IS ALPHABETIC-UPPER DISPLAY ITEM END-IF
    expect:
      stdout: |
        A Z

  - id: class-boolean
    title: BOOLEAN is zeros and ones
    rules: [class-condition/boolean]
    data: |
      01 ITEM PIC XXX.
    procedure: |
      MOVE "010" TO ITEM
      IF ITEM IS BOOLEAN DISPLAY ITEM END-IF
      MOVE "012" TO ITEM
      IF ITEM IS BOOLEAN DISPLAY ITEM END-IF
      MOVE "01" TO ITEM
      IF ITEM IS BOOLEAN DISPLAY ITEM END-IF
    expect:
      stdout: |
        010

  - id: class-by-name
    title: A class-name is just the characters that it lists
    rules: [class-condition/class-name]
    special-names: |
      CLASS VOWEL IS "A" "E"
    data: |
      01 ITEM PIC XXX.
    procedure: |
      MOVE "AEA" TO ITEM
      IF ITEM IS VOWEL DISPLAY ITEM END-IF
      MOVE "ABE" TO ITEM
      IF ITEM IS VOWEL DISPLAY ITEM END-IF
      MOVE "AE" TO ITEM
      IF ITEM IS VOWEL DISPLAY ITEM END-IF
    expect:
      stdout: |
        AEA

  - id: class-by-alphabet
    title: Letters, digits and spaces are in the character set of ISO 646
    rules: [class-condition/alphabet-name]
    special-names: |
      ALPHABET ISO IS STANDARD-2
    data: |
      01 ITEM PIC XXX.
    procedure: |
      MOVE "A 1" TO ITEM
      IF ITEM IS ISO DISPLAY ITEM END-IF
    expect:
      stdout: |
        A 1

  - id: class-negated
    title: NOT NUMERIC is true if any character is no digit
    rules: [class-condition/not]
    data: |
      01 ITEM PIC XXX.
    procedure: |
      MOVE "123" TO ITEM
      IF ITEM IS NOT NUMERIC DISPLAY ITEM END-IF
      MOVE "12A" TO ITEM
      IF ITEM IS NOT NUMERIC DISPLAY ITEM END-IF
      MOVE "ABC" TO ITEM
      IF ITEM IS NOT NUMERIC DISPLAY ITEM END-IF
    expect:
      stdout: |
        12A
        ABC

  - id: condition-name-range-includes-its-ends
    title: A range holds both ends, and the fractions between
    rules: [condition-name-condition/ranges, through-phrase/numeric-range]
    data: |
      01 N PIC 9V9.
         88 WITHIN VALUE 2 THRU 3.
      01 SHOWN PIC 9.9.
    procedure: |
      PERFORM VARYING N FROM 1.5 BY 0.5 UNTIL N > 3.5
          IF WITHIN MOVE N TO SHOWN DISPLAY SHOWN END-IF
      END-PERFORM
    expect:
      stdout: |
        2.0
        2.5
        3.0

  - id: condition-name-compares-as-a-relation
    title: A condition-name pads characters and aligns numbers
    rules: [condition-name-condition/comparison-rules]
    data: |
      01 WORD PIC X(5) VALUE "AB".
         88 IS-AB VALUE "AB".
         88 IS-A VALUE "A".
      01 N PIC 999V9 VALUE 7.
         88 IS-SEVEN VALUE 7.
    procedure: |
      IF IS-AB DISPLAY "AB" END-IF
      IF IS-A DISPLAY "A" END-IF
      IF IS-SEVEN DISPLAY "7" END-IF
    expect:
      stdout: |
        AB
        7

  - id: condition-name-any-value-matches
    title: A condition-name is true for each of its values
    rules: [condition-name-condition/any-value]
    data: |
      01 N PIC 9.
         88 ODD-ONE VALUES 5 1 3.
    procedure: |
      PERFORM VARYING N FROM 1 BY 1 UNTIL N > 6
          IF ODD-ONE DISPLAY N END-IF
      END-PERFORM
    expect:
      stdout: |
        1
        3
        5

  - id: sign-condition
    title: A sign condition tests the value of an expression
    rules: [sign-condition/format, sign-condition/truth-value]
    data: |
      01 N PIC 9.
    procedure: |
      PERFORM VARYING N FROM 1 BY 1 UNTIL N > 3
          IF N - 2 IS POSITIVE DISPLAY N " POSITIVE" END-IF
          IF N - 2 IS NEGATIVE DISPLAY N " NEGATIVE" END-IF
          IF N - 2 IS ZERO DISPLAY N " ZERO" END-IF
      END-PERFORM
    expect:
      stdout: |
        1 NEGATIVE
        2 ZERO
        3 POSITIVE

  - id: sign-condition-negated
    title: Zero is neither positive nor negative
    rules: [sign-condition/truth-value]
    data: |
      01 N PIC S9 VALUE 0.
    procedure: |
      IF N IS NOT POSITIVE DISPLAY "NOT POSITIVE" END-IF
      IF N IS NOT NEGATIVE DISPLAY "NOT NEGATIVE" END-IF
      IF N IS NOT ZERO DISPLAY "NOT ZERO" END-IF
    expect:
      stdout: |
        NOT POSITIVE
        NOT NEGATIVE

  - id: sign-condition-of-characters
    title: An alphanumeric item has no sign to test
    rules: [sign-condition/format]
    data: |
      01 LETTER PIC X VALUE "1".
      01 DIGIT PIC 9 VALUE 1.
    procedure: |
      IF LETTER IS POSITIVE DISPLAY "YES" END-IF
    expect:
      violation: { text: IF LETTER, repair: IF DIGIT }

  - id: range-follows-its-alphabet
    title: A range of characters holds what lies between its ends in the alphabet named
    rules: [through-phrase/character-range]
    special-names: |
      ALPHABET ODD IS "C" "Z" "A" "B"
    data: |
      01 LETTER PIC X VALUE "Z".
    procedure: |
      EVALUATE LETTER
          WHEN "C" THRU "A" IN ODD DISPLAY "WITHIN"
          WHEN OTHER DISPLAY "OUTSIDE"
      END-EVALUATE
    expect:
      stdout: |
        WITHIN

  - id: range-reversed-is-empty
    title: A reversed range raises EC-RANGE-INVALID, and then holds nothing
    rules: [through-phrase/character-range]
    directives: |
      >>TURN EC-RANGE-INVALID CHECKING ON
    special-names: |
      ALPHABET ODD IS "C" "B" "A"
    data: |
      01 LETTER PIC X VALUE "B".
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-RANGE-INVALID.
          DISPLAY "REVERSED".
    procedure: |
      EVALUATE LETTER
          WHEN "A" THRU "C" IN ODD DISPLAY "WITHIN"
          WHEN OTHER DISPLAY "OUTSIDE"
      END-EVALUATE
    expect:
      stdout: |
        REVERSED
        OUTSIDE
