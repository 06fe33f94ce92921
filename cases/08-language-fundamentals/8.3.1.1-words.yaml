cases:
  - id: word-needs-separators
    title: An operator cannot touch its operands
    rules: [separator/delimits-character-string]
    since: 1985
    data: |
      01 ITEM PIC 9 VALUE 1.
    procedure: |
      COMPUTE ITEM = ITEM*2
    expect:
      violation: { text: ITEM*2, repair: ITEM * 2 }

  - id: word-of-31-characters
    title: All 31 characters of a word count
    rules: [cobol-word/length]
    data: |
      01 A23456789012345678901234567890X PIC X VALUE "1".
      01 A23456789012345678901234567890Y PIC X VALUE "2".
    procedure: |
      DISPLAY A23456789012345678901234567890X
      DISPLAY A23456789012345678901234567890Y
    expect:
      stdout: |
        1
        2

  - id: word-of-32-characters
    title: A word cannot have 32 characters, until 2023
    rules: [cobol-word/length]
    data: |
      01 A23456789012345678901234567890XY PIC X.
    expect:
      violation: { text: 0XY, repair: 0X }
    changed:
      2023: { accepted: true }

  - id: word-of-64-characters
    title: From 2023 on, a word may have 63 characters, and no more
    rules: [cobol-word/length]
    since: 2023
    data: |
      01 A2345678901234567890123456789012345678901234567890123456789012XY PIC X.
    expect:
      violation: { text: 2XY, repair: 2X }

  - id: words-differ-in-their-63rd-character
    title: From 2023 on, all 63 characters of a word count
    rules: [cobol-word/length]
    since: 2023
    data: |
      01 A2345678901234567890123456789012345678901234567890123456789012X PIC X VALUE "1".
      01 A2345678901234567890123456789012345678901234567890123456789012Y PIC X VALUE "2".
    procedure: |
      DISPLAY A2345678901234567890123456789012345678901234567890123456789012Y
    expect:
      stdout: |
        2

  - id: word-of-31-characters-in-1985
    title: In 1985 a word cannot have 31 characters
    rules: [cobol-word/length]
    edition: 1985
    data: |
      01 A23456789012345678901234567890X PIC X.
    expect:
      violation: { text: 90X, repair: '90' }

  - id: word-underscore-is-not-a-hyphen
    title: A word may hold underscores, which differ from hyphens
    rules: [cobol-word/characters]
    data: |
      01 AN_ITEM PIC X VALUE "1".
      01 AN-ITEM PIC X VALUE "2".
    procedure: |
      DISPLAY AN_ITEM AN-ITEM
    expect:
      stdout: |
        12

  - id: word-may-start-with-a-digit
    title: A word may start with a digit, and hold hyphens side by side
    rules: [cobol-word/characters]
    since: 1985
    data: |
      01 1ST--ITEM PIC X VALUE "A".
    procedure: |
      DISPLAY 1ST--ITEM
    expect:
      stdout: |
        A

  - id: word-has-no-other-characters
    title: A word cannot hold a currency sign
    rules: [cobol-word/characters]
    data: |
      01 AN$ITEM PIC X.
    expect:
      violation: { text: AN$ITEM, repair: AN-ITEM }

  - id: word-cannot-end-with-a-hyphen
    title: A word cannot end with a hyphen
    rules: [cobol-word/first-and-last-character]
    data: |
      01 ITEM- PIC X.
    expect:
      violation: { text: ITEM-, repair: ITEM }

  - id: word-cannot-start-with-an-underscore
    title: A word cannot start with an underscore
    rules: [cobol-word/first-and-last-character]
    data: |
      01 _ITEM PIC X.
    expect:
      violation: { text: _ITEM, repair: ITEM }

  - id: word-reserved-is-no-data-name
    title: A reserved word cannot name a data item
    rules: [cobol-word/reserved-not-a-name, reserved-word/list]
    data: |
      01 TABLE PIC X.
    expect:
      violation: { text: TABLE, repair: TABLES }

  - id: word-reserved-since-2002
    title: A word that 2002 reserved cannot name a data item
    rules: [reserved-word/list, cobol-word/reserved-not-a-name]
    data: |
      01 RESUME PIC X.
    expect:
      violation: { text: RESUME, repair: RESUMED }

  - id: word-function-name-that-is-reserved
    title: The function name RANDOM cannot name a data item
    rules: [cobol-word/function-name-as-name, cobol-word/reserved-not-a-name]
    data: |
      01 RANDOM PIC X.
    expect:
      violation: { text: RANDOM, repair: RANGE }

  - id: word-needs-a-letter
    title: A data-name needs a letter
    rules: [user-defined-word/needs-a-letter]
    data: |
      01 12-34 PIC X.
    expect:
      violation: { text: '12-34', repair: 12-A4 }

  - id: word-directive-word-as-data-name
    title: A compiler-directive word may name a data item
    rules: [cobol-word/directive-word-as-name]
    data: |
      01 DEFINE PIC X VALUE "1".
      01 LISTING PIC X VALUE "2".
      01 CHECKING PIC X VALUE "3".
      01 PARAMETER PIC X VALUE "4".
    procedure: |
      DISPLAY DEFINE LISTING CHECKING PARAMETER
    expect:
      stdout: |
        1234

  - id: word-context-sensitive-as-data-name
    title: A context-sensitive word may name a data item
    rules: [cobol-word/context-sensitive-as-name, context-sensitive-word/keyword-in-context]
    data: |
      01 CYCLE PIC X VALUE "1".
      01 PARAGRAPH PIC X VALUE "2".
      01 PREVIOUS PIC X VALUE "3".
      01 STEP PIC X VALUE "4".
      01 YYYYMMDD PIC X VALUE "5".
    procedure: |
      DISPLAY CYCLE PARAGRAPH PREVIOUS STEP YYYYMMDD
    expect:
      stdout: |
        12345

  - id: words-context-sensitive-since-2014
    title: The context-sensitive words that came with 2014 may still name data items
    rules: [cobol-word/context-sensitive-as-name, context-sensitive-word/keyword-in-context]
    since: 2014
    data: |
      01 AWAY-FROM-ZERO PIC X VALUE "A".
      01 BINARY-ENCODING PIC X VALUE "B".
      01 CAPACITY PIC X VALUE "C".
      01 DECIMAL-ENCODING PIC X VALUE "D".
      01 FLOAT-BINARY PIC X VALUE "E".
      01 FLOAT-DECIMAL PIC X VALUE "F".
      01 HIGH-ORDER-LEFT PIC X VALUE "G".
      01 HIGH-ORDER-RIGHT PIC X VALUE "H".
      01 INTERMEDIATE PIC X VALUE "I".
      01 NEAREST-EVEN PIC X VALUE "J".
      01 PREFIXED PIC X VALUE "K".
      01 PROHIBITED PIC X VALUE "L".
      01 ROUNDING PIC X VALUE "M".
      01 SHORT PIC X VALUE "N".
      01 STANDARD-BINARY PIC X VALUE "O".
      01 STANDARD-DECIMAL PIC X VALUE "P".
      01 STRUCTURE PIC X VALUE "Q".
      01 TOWARD-GREATER PIC X VALUE "R".
      01 TOWARD-LESSER PIC X VALUE "S".
      01 TRUNCATION PIC X VALUE "T".
    procedure: |
      DISPLAY AWAY-FROM-ZERO BINARY-ENCODING CAPACITY
          DECIMAL-ENCODING FLOAT-BINARY FLOAT-DECIMAL
          HIGH-ORDER-LEFT HIGH-ORDER-RIGHT INTERMEDIATE
          NEAREST-EVEN PREFIXED PROHIBITED ROUNDING SHORT
          STANDARD-BINARY STANDARD-DECIMAL STRUCTURE
          TOWARD-GREATER TOWARD-LESSER TRUNCATION
    expect:
      stdout: |
        ABCDEFGHIJKLMNOPQRST

  - id: words-context-sensitive-since-2023
    title: The context-sensitive words that came with 2023 may still name data items
    rules: [cobol-word/context-sensitive-as-name, context-sensitive-word/keyword-in-context]
    since: 2023
    data: |
      01 ACTIVATING PIC X VALUE "A".
      01 ANUM PIC X VALUE "B".
      01 APPLY PIC X VALUE "C".
      01 BACKWARD PIC X VALUE "D".
      01 BYTE PIC X VALUE "E".
      01 BYTES PIC X VALUE "F".
      01 CURRENT PIC X VALUE "G".
      01 HEX PIC X VALUE "H".
      01 NAT PIC X VALUE "I".
      01 STACK PIC X VALUE "J".
      01 TOP-LEVEL PIC X VALUE "K".
    procedure: |
      DISPLAY ACTIVATING ANUM APPLY BACKWARD BYTE BYTES CURRENT
          HEX NAT STACK TOP-LEVEL
    expect:
      stdout: |
        ABCDEFGHIJK

  - id: word-function-name-as-data-name
    title: The name of an intrinsic function may name a data item
    rules: [cobol-word/function-name-as-name]
    data: |
      01 MAX PIC X VALUE "1".
      01 REVERSE PIC X VALUE "2".
      01 PI PIC X VALUE "3".
    procedure: |
      DISPLAY MAX REVERSE PI
    expect:
      stdout: |
        123

  - id: word-exception-name-as-data-name
    title: An exception-name may name a data item
    rules: [context-sensitive-word/exception-names]
    data: |
      01 EC-SIZE PIC X VALUE "1".
      01 EC-ALL PIC X VALUE "2".
    procedure: |
      DISPLAY EC-SIZE EC-ALL
    expect:
      stdout: |
        12

  - id: word-no-longer-reserved
    title: A word that only 1985 reserved may name a data item
    rules: [reserved-word/list]
    data: |
      01 ALTER PIC X VALUE "1".
      01 LABEL PIC X VALUE "2".
      01 MEMORY PIC X VALUE "3".
      01 TAPE PIC X VALUE "4".
    procedure: |
      DISPLAY ALTER LABEL MEMORY TAPE
    expect:
      stdout: |
        1234

  - id: word-in-arithmetic-range-reserved-since-2014
    title: IN-ARITHMETIC-RANGE may name a data item until 2014 reserves it
    rules: [reserved-word/list, cobol-word/reserved-not-a-name]
    data: |
      01 IN-ARITHMETIC-RANGE PIC X.
    expect: { accepted: true }
    changed:
      2014: { violation: { text: IN-ARITHMETIC-RANGE, repair: ITEM } }

  - id: word-nearest-to-zero-reserved-since-2014
    title: NEAREST-TO-ZERO may name a data item until 2014 reserves it
    rules: [reserved-word/list, cobol-word/reserved-not-a-name]
    data: |
      01 NEAREST-TO-ZERO PIC X.
    expect: { accepted: true }
    changed:
      2014: { violation: { text: NEAREST-TO-ZERO, repair: ITEM } }

  - id: word-editing-reserved-since-2023
    title: EDITING may name a data item until 2023 reserves it
    rules: [reserved-word/list, cobol-word/reserved-not-a-name]
    data: |
      01 EDITING PIC X.
    expect: { accepted: true }
    changed:
      2023: { violation: { text: EDITING, repair: ITEM } }

  - id: word-location-reserved-since-2023
    title: LOCATION may name a data item until 2023 reserves it
    rules: [reserved-word/list, cobol-word/reserved-not-a-name]
    data: |
      01 LOCATION PIC X.
    expect: { accepted: true }
    changed:
      2023: { violation: { text: LOCATION, repair: ITEM } }

  - id: word-xor-reserved-since-2023
    title: XOR may name a data item until 2023 reserves it
    rules: [reserved-word/list, cobol-word/reserved-not-a-name]
    data: |
      01 XOR PIC X.
    expect: { accepted: true }
    changed:
      2023: { violation: { text: XOR, repair: ITEM } }

  - id: words-freed-in-2014
    title: The words of communications, debugging and padding may name data items from 2014 on
    rules: [reserved-word/list]
    since: 2014
    data: |
      01 CD PIC X VALUE "A".
      01 COMMUNICATION PIC X VALUE "B".
      01 DEBUGGING PIC X VALUE "C".
      01 DISABLE PIC X VALUE "D".
      01 EGI PIC X VALUE "E".
      01 EMI PIC X VALUE "F".
      01 ENABLE PIC X VALUE "G".
      01 ESI PIC X VALUE "H".
      01 MESSAGE PIC X VALUE "I".
      01 PADDING PIC X VALUE "J".
      01 PURGE PIC X VALUE "K".
      01 QUEUE PIC X VALUE "L".
      01 SEGMENT PIC X VALUE "M".
      01 SUB-QUEUE-1 PIC X VALUE "N".
      01 SUB-QUEUE-2 PIC X VALUE "O".
      01 SUB-QUEUE-3 PIC X VALUE "P".
      01 TERMINAL PIC X VALUE "Q".
      01 TEXT PIC X VALUE "R".
    procedure: |
      DISPLAY CD COMMUNICATION DEBUGGING DISABLE EGI EMI ENABLE
          ESI MESSAGE PADDING PURGE QUEUE SEGMENT SUB-QUEUE-1
          SUB-QUEUE-2 SUB-QUEUE-3 TERMINAL TEXT
    expect:
      stdout: |
        ABCDEFGHIJKLMNOPQR

  - id: word-send-is-free-in-2014-alone
    title: SEND is freed by 2014, and reserved again by 2023
    rules: [reserved-word/list, cobol-word/reserved-not-a-name]
    data: |
      01 SEND PIC X.
    expect:
      violation: { text: SEND, repair: SENT }
    changed:
      2014: { accepted: true }
      2023: { violation: { text: SEND, repair: SENT } }

  - id: word-not-yet-reserved-in-1985
    title: In 1985 a word that 2002 reserved may name a data item
    rules: [reserved-word/list]
    edition: 1985
    data: |
      01 OBJECT PIC X VALUE "1".
      01 RESUME PIC X VALUE "2".
    procedure: |
      DISPLAY OBJECT RESUME
    expect:
      stdout: |
        12

  - id: word-context-sensitive-is-a-keyword-in-place
    title: Where its format allows it, a context-sensitive word is a keyword though a data item has its name
    rules: [context-sensitive-word/keyword-in-context]
    data: |
      01 CYCLE PIC 9 VALUE 0.
    procedure: |
      PERFORM 2 TIMES
          ADD 1 TO CYCLE
          EXIT PERFORM CYCLE
      END-PERFORM
      DISPLAY CYCLE
    expect:
      stdout: |
        2

  - id: word-shared-with-a-compilation-variable
    title: A compilation variable and a data item may have one name
    rules: [cobol-word/compilation-variable-overlap, user-defined-word/compilation-variable]
    data: |
      >>DEFINE LEVEL AS "VARIABLE"
      01 LEVEL PIC X(4) VALUE "ITEM".
    procedure: |
      >>IF LEVEL = "VARIABLE"
      DISPLAY LEVEL
      >>END-IF
    expect:
      stdout: |
        ITEM

  - id: word-shared-with-a-system-name
    title: A text-name and a data item may have one name
    rules: [cobol-word/system-name-as-name]
    data: |
      01 BOOK PIC X VALUE "A".
    procedure: |
      COPY BOOK.
    files:
      BOOK.cpy: |
        DISPLAY BOOK
    expect:
      stdout: |
        A

  - id: word-has-one-type
    title: A paragraph and a data item cannot have one name
    rules: [user-defined-word/one-type]
    since: 1985
    data: |
      01 TWICE PIC X.
    procedure: |
      TWICE. CONTINUE.
    expect:
      violation: { text: TWICE. CONTINUE, repair: ONCE. CONTINUE }

  - id: word-program-name-as-data-name
    title: A data item cannot have the name of its program
    rules: [user-defined-word/one-type]
    since: 1985
    data: |
      01 TESTCASE PIC X.
    procedure: |
      CONTINUE
    expect:
      violation: { text: 01 TESTCASE, repair: 01 ITEM }

  - id: word-section-name-as-paragraph-name
    title: A section and a paragraph cannot have one name
    rules: [user-defined-word/one-type]
    since: 1985
    procedure: |
      TWICE SECTION.
      TWICE. CONTINUE.
    expect:
      violation: { text: TWICE. CONTINUE, repair: ONCE. CONTINUE }

  - id: word-symbolic-character-as-data-name
    title: A symbolic-character, unlike a constant, cannot have the name of a data item
    rules: [user-defined-word/one-type]
    since: 1985
    special-names: |
      SYMBOLIC CHARACTERS TWICE IS 1
    data: |
      01 TWICE PIC X.
    procedure: |
      CONTINUE
    expect:
      violation: { text: 01 TWICE, repair: 01 ONCE }

  - id: word-condition-name-as-data-name-in-1985
    title: In 1985 a condition-name and a data item may have one name
    rules: [user-defined-word/one-type]
    edition: 1985
    data: |
      01 WHOLE.
         05 TWICE PIC X VALUE "A".
      01 STATE PIC X VALUE "Y".
         88 TWICE VALUE "Y".
    procedure: |
      IF TWICE OF STATE DISPLAY TWICE OF WHOLE
    expect:
      stdout: |
        A

  - id: word-level-number-as-paragraph-name
    title: A level-number may also name a paragraph
    rules: [user-defined-word/level-number-as-procedure, user-defined-word/needs-a-letter]
    since: 1985
    data: |
      01 ITEM PIC X VALUE "A".
    procedure: |
      GO TO 01.
      SKIPPED. DISPLAY "WRONG".
      01. DISPLAY ITEM.
    expect:
      stdout: |
        A

  - id: word-record-name-as-data-name
    title: A record and an item in another record may have one name
    rules: [user-defined-word/shared-data-names]
    since: 1985
    data: |
      01 TWICE PIC X VALUE "1".
      01 HOLDER.
         05 TWICE PIC X VALUE "2".
    procedure: |
      DISPLAY TWICE OF HOLDER
    expect:
      stdout: |
        2

  - id: word-level-number-of-one-digit
    title: A level-number may have one digit or two
    rules: [user-defined-word/level-number-digits]
    since: 1985
    data: |
      1 HOLDER.
        5 PIC X VALUE "A".
        05 PIC X VALUE "B".
    procedure: |
      DISPLAY HOLDER
    expect:
      stdout: |
        AB

  - id: word-paragraph-names-keep-their-zeros
    title: Paragraph-names that differ in leading zeros are different
    rules: [user-defined-word/paragraph-name-equality]
    since: 1985
    procedure: |
      GO TO 7.
      007. DISPLAY "WRONG".
      7. DISPLAY "SEVEN".
    expect:
      stdout: |
        SEVEN

  - id: word-keyword-is-required
    title: A keyword cannot be left out
    rules: [reserved-word/keyword-required, move/format]
    since: 1985
    data: |
      01 ITEM PIC X.
    procedure: |
      MOVE "A" ITEM
    expect:
      violation: { text: '"A" ITEM', repair: '"A" TO ITEM' }

  - id: word-special-characters-are-listed
    title: The two characters <> are no special character word, until 2014
    rules: [reserved-word/special-character-required]
    since: 1985
    data: |
      01 ITEM PIC X VALUE "A".
    procedure: |
      IF ITEM <> "B" CONTINUE END-IF
    expect:
      violation: { text: <>, repair: NOT = }
    changed:
      2014: { accepted: true }

  - id: word-optional-changes-nothing
    title: Optional words may be written or left out
    rules: [reserved-word/optional-word]
    since: 1985
    data: |
      01 ONE PICTURE IS X USAGE IS DISPLAY VALUE IS "A".
      01 TWO PICTURE X DISPLAY VALUE "A".
    procedure: |
      IF ONE IS EQUAL TO TWO THEN DISPLAY "WITH" END-IF
      IF ONE EQUAL TWO DISPLAY "WITHOUT" END-IF
    expect:
      stdout: |
        WITH
        WITHOUT
