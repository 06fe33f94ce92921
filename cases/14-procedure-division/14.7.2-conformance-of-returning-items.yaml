cases:
  - id: conformance-returning-is-missing
    title: A result needs a returning item
    rules: [returning-conformance/both-or-neither]
    data: |
      01 A PIC X(3) VALUE "ABC".
    procedure: |
      CALL "SUB" AS NESTED
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L PIC X(3).
      PROCEDURE DIVISION RETURNING L.
      CONTINUE.
      END PROGRAM SUB.
    expect:
      violation:
        text: CALL "SUB" AS NESTED
        repair: CALL "SUB" AS NESTED RETURNING A

  - id: conformance-returning-is-surplus
    title: A returning item needs a result
    rules: [returning-conformance/both-or-neither]
    data: |
      01 A PIC X(3) VALUE "ABC".
    procedure: |
      CALL "SUB" AS NESTED RETURNING A
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      PROCEDURE DIVISION.
      DISPLAY "SUB".
      END PROGRAM SUB.
    expect:
      violation:
        text: CALL "SUB" AS NESTED RETURNING A
        repair: CALL "SUB" AS NESTED

  - id: conformance-returning-at-run-time
    title: Format 2 finds a returning item of another picture at run time
    rules: [returning-conformance/same-description, call/argument-mismatch]
    directives: |
      >>TURN EC-PROGRAM-ARG-MISMATCH CHECKING ON
    data: |
      01 A PIC 9(3) VALUE 7.
      01 WHOM PIC X(3) VALUE "SUB".
    procedure: |
      CALL WHOM RETURNING A
          ON EXCEPTION DISPLAY "EXCEPTION" END-DISPLAY
          NOT ON EXCEPTION DISPLAY "CALLED"
      END-CALL
    units: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L PIC X(3).
      PROCEDURE DIVISION RETURNING L.
      MOVE "123" TO L.
      END PROGRAM SUB.
    expect:
      stdout: |
        EXCEPTION

  - id: conformance-returning-group-lengths
    title: A returned group needs an item of just its length
    rules: [returning-conformance/group]
    data: |
      01 A PIC X(3) VALUE "ABC".
      01 LONG PIC X(4).
    procedure: |
      CALL "SUB" AS NESTED RETURNING LONG
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L.
         05 PIC X(3).
      PROCEDURE DIVISION RETURNING L.
      CONTINUE.
      END PROGRAM SUB.
    expect:
      violation:
        text: NESTED RETURNING LONG
        repair: NESTED RETURNING A

  - id: conformance-returning-group-meets-a-number
    title: A returned group does not go to a numeric item
    rules: [returning-conformance/group]
    data: |
      01 A PIC 9(3) VALUE 7.
      01 T PIC X(3).
    procedure: |
      CALL "SUB" AS NESTED RETURNING A
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L.
         05 PIC X(3).
      PROCEDURE DIVISION RETURNING L.
      CONTINUE.
      END PROGRAM SUB.
    expect:
      violation:
        text: NESTED RETURNING A
        repair: NESTED RETURNING T

  - id: conformance-returning-strong-types-differ
    title: A strongly-typed result goes only to its own type
    rules: [returning-conformance/strongly-typed-group]
    data: |
      01 T TYPEDEF STRONG GLOBAL.
         05 F PIC X(3).
      01 U TYPEDEF STRONG GLOBAL.
         05 F PIC X(3).
      01 OF-T TYPE T.
      01 OF-U TYPE U.
      01 PLAIN.
         05 PIC X(3).
    procedure: |
      CALL "SUB" AS NESTED RETURNING OF-U
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L TYPE T.
      PROCEDURE DIVISION RETURNING L.
      CONTINUE.
      END PROGRAM SUB.
    expect:
      violation:
        text: NESTED RETURNING OF-U
        repair: NESTED RETURNING OF-T

  - id: conformance-returning-variable-group
    title: A variable group receives at its maximum length
    rules: [returning-conformance/variable-length-group]
    data: |
      01 N PIC 9 VALUE 3.
      01 G.
         05 PIC X OCCURS 1 TO 3 DEPENDING ON N.
    procedure: |
      MOVE "ABC" TO G
      MOVE 1 TO N
      CALL "SUB" AS NESTED RETURNING G
      MOVE 3 TO N
      DISPLAY G
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L.
         05 PIC X(3).
      PROCEDURE DIVISION RETURNING L.
      MOVE "XYZ" TO L.
      END PROGRAM SUB.
    expect:
      stdout: |
        XYZ

  - id: conformance-returning-picture-differs
    title: Returning items must agree in PICTURE
    rules: [returning-conformance/same-description]
    data: |
      01 GOOD PIC 9(3).
      01 BAD PIC 99V9.
    procedure: |
      CALL "SUB" AS NESTED RETURNING BAD
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L PIC 9(3).
      PROCEDURE DIVISION RETURNING L.
      CONTINUE.
      END PROGRAM SUB.
    expect:
      violation:
        text: NESTED RETURNING BAD
        repair: NESTED RETURNING GOOD

  - id: conformance-returning-usage-differs
    title: Returning items must agree in USAGE
    rules: [returning-conformance/same-description]
    data: |
      01 GOOD PIC 1(8).
      01 BAD PIC 1(8) USAGE BIT.
    procedure: |
      CALL "SUB" AS NESTED RETURNING BAD
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L PIC 1(8).
      PROCEDURE DIVISION RETURNING L.
      CONTINUE.
      END PROGRAM SUB.
    expect:
      violation:
        text: NESTED RETURNING BAD
        repair: NESTED RETURNING GOOD

  - id: conformance-returning-sign-differs
    title: Returning items must agree in SIGN
    rules: [returning-conformance/same-description]
    data: |
      01 GOOD PIC S9 SIGN LEADING SEPARATE.
      01 BAD PIC S9 SIGN TRAILING SEPARATE.
    procedure: |
      CALL "SUB" AS NESTED RETURNING BAD
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L PIC S9 SIGN LEADING SEPARATE.
      PROCEDURE DIVISION RETURNING L.
      CONTINUE.
      END PROGRAM SUB.
    expect:
      violation:
        text: NESTED RETURNING BAD
        repair: NESTED RETURNING GOOD

  - id: conformance-returning-justified-differs
    title: Returning items must agree in JUSTIFIED
    rules: [returning-conformance/same-description]
    data: |
      01 GOOD PIC X(3).
      01 BAD PIC X(3) JUSTIFIED.
    procedure: |
      CALL "SUB" AS NESTED RETURNING BAD
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L PIC X(3).
      PROCEDURE DIVISION RETURNING L.
      CONTINUE.
      END PROGRAM SUB.
    expect:
      violation:
        text: NESTED RETURNING BAD
        repair: NESTED RETURNING GOOD

  - id: conformance-returning-blank-when-zero-differs
    title: Returning items must agree in BLANK WHEN ZERO
    rules: [returning-conformance/same-description]
    data: |
      01 GOOD PIC ZZ9.
      01 BAD PIC ZZ9 BLANK WHEN ZERO.
    procedure: |
      CALL "SUB" AS NESTED RETURNING BAD
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L PIC ZZ9.
      PROCEDURE DIVISION RETURNING L.
      CONTINUE.
      END PROGRAM SUB.
    expect:
      violation:
        text: NESTED RETURNING BAD
        repair: NESTED RETURNING GOOD

  - id: conformance-returning-currency-strings
    title: Currency symbols match by their strings, not by their letters
    rules: [returning-conformance/currency-symbols, returning-conformance/same-description]
    source: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB IS PROTOTYPE.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      SPECIAL-NAMES. CURRENCY SIGN IS "EU" WITH PICTURE SYMBOL "U".
      DATA DIVISION.
      LINKAGE SECTION.
      01 L PIC U99.
      PROCEDURE DIVISION RETURNING L.
      END PROGRAM SUB.
      IDENTIFICATION DIVISION.
      PROGRAM-ID. MAIN.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      SPECIAL-NAMES. CURRENCY SIGN IS "US" WITH PICTURE SYMBOL "U"
          CURRENCY SIGN IS "EU" WITH PICTURE SYMBOL "W".
      REPOSITORY. PROGRAM SUB.
      DATA DIVISION.
      WORKING-STORAGE SECTION.
      01 BAD PIC U99.
      01 GOOD PIC W99.
      PROCEDURE DIVISION.
      CALL SUB RETURNING BAD
      STOP RUN.
      END PROGRAM MAIN.
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      SPECIAL-NAMES. CURRENCY SIGN IS "EU" WITH PICTURE SYMBOL "U".
      DATA DIVISION.
      LINKAGE SECTION.
      01 L PIC U99.
      PROCEDURE DIVISION RETURNING L.
      CONTINUE.
      END PROGRAM SUB.
    expect:
      violation:
        text: RETURNING BAD
        repair: RETURNING GOOD

  - id: conformance-returning-period-under-another-decimal-point
    title: A period does not match one under the other decimal point
    rules: [returning-conformance/periods, returning-conformance/same-description]
    source: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB IS PROTOTYPE.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      SPECIAL-NAMES. DECIMAL-POINT IS COMMA.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L PIC 9.999.
      PROCEDURE DIVISION RETURNING L.
      END PROGRAM SUB.
      IDENTIFICATION DIVISION.
      PROGRAM-ID. PLAIN IS PROTOTYPE.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L PIC 9.999.
      PROCEDURE DIVISION RETURNING L.
      END PROGRAM PLAIN.
      IDENTIFICATION DIVISION.
      PROGRAM-ID. MAIN.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY. PROGRAM SUB PROGRAM PLAIN.
      DATA DIVISION.
      WORKING-STORAGE SECTION.
      01 A PIC 9.999.
      PROCEDURE DIVISION.
      CALL SUB RETURNING A
      STOP RUN.
      END PROGRAM MAIN.
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      SPECIAL-NAMES. DECIMAL-POINT IS COMMA.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L PIC 9.999.
      PROCEDURE DIVISION RETURNING L.
      CONTINUE.
      END PROGRAM SUB.
      IDENTIFICATION DIVISION.
      PROGRAM-ID. PLAIN.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L PIC 9.999.
      PROCEDURE DIVISION RETURNING L.
      CONTINUE.
      END PROGRAM PLAIN.
    expect:
      violation:
        text: CALL SUB RETURNING A
        repair: CALL PLAIN RETURNING A

  - id: conformance-returning-comma-under-another-decimal-point
    title: A comma does not match one under the other decimal point
    rules: [returning-conformance/commas, returning-conformance/same-description]
    source: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB IS PROTOTYPE.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      SPECIAL-NAMES. DECIMAL-POINT IS COMMA.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L PIC 9,999.
      PROCEDURE DIVISION RETURNING L.
      END PROGRAM SUB.
      IDENTIFICATION DIVISION.
      PROGRAM-ID. MAIN.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY. PROGRAM SUB.
      DATA DIVISION.
      WORKING-STORAGE SECTION.
      01 A PIC 9,999.
      PROCEDURE DIVISION.
      CALL SUB RETURNING A
      STOP RUN.
      END PROGRAM MAIN.
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      SPECIAL-NAMES. DECIMAL-POINT IS COMMA.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L PIC 9,999.
      PROCEDURE DIVISION RETURNING L.
      CONTINUE.
      END PROGRAM SUB.
    expect:
      violation:
        text: CALL SUB RETURNING A
        repair: CONTINUE

  - id: conformance-returning-locale-sizes
    title: Locale pictures must have one SIZE
    rules: [returning-conformance/locale-pictures, returning-conformance/same-description]
    data: |
      01 GOOD PIC 9(3) LOCALE SIZE 10.
      01 BAD PIC 9(3) LOCALE SIZE 12.
    procedure: |
      CALL "SUB" AS NESTED RETURNING BAD
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L PIC 9(3) LOCALE SIZE 10.
      PROCEDURE DIVISION RETURNING L.
      CONTINUE.
      END PROGRAM SUB.
    expect:
      violation:
        text: NESTED RETURNING BAD
        repair: NESTED RETURNING GOOD

  - id: conformance-returning-bit-group
    title: A bit item is returned to a bit group
    rules: [returning-conformance/bit-group]
    data: |
      01 G GROUP-USAGE BIT.
         05 HEAD PIC 1(2) VALUE B"10".
         05 TAIL PIC 1(2) VALUE B"01".
    procedure: |
      CALL "SUB" AS NESTED RETURNING G
      IF HEAD = B"01" AND TAIL = B"11" DISPLAY "SAME" END-IF
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L PIC 1(4) USAGE BIT.
      PROCEDURE DIVISION RETURNING L.
      MOVE B"0111" TO L.
      END PROGRAM SUB.
    expect:
      stdout: |
        SAME

  - id: conformance-returning-national-group
    title: A national item is returned to a national group
    rules: [returning-conformance/national-group]
    data: |
      01 G GROUP-USAGE NATIONAL.
         05 HEAD PIC N VALUE N"A".
         05 TAIL PIC N VALUE N"B".
    procedure: |
      CALL "SUB" AS NESTED RETURNING G
      IF TAIL = N"Y" DISPLAY "SAME" END-IF
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L PIC N(2).
      PROCEDURE DIVISION RETURNING L.
      MOVE N"XY" TO L.
      END PROGRAM SUB.
    expect:
      stdout: |
        SAME
