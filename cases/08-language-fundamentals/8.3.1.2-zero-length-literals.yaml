cases:
  - id: empty-literal-has-length-zero
    title: An alphanumeric or national literal with nothing in it has length zero
    rules: [literal/zero-length, zero-length-item/literal, alphanumeric-literal/value, national-literal/value, alphanumeric-literal/format, national-literal/format]
    since: 2014
    data: |
      01 N PIC 9 VALUE 9.
    procedure: |
      MOVE FUNCTION LENGTH ("") TO N DISPLAY N
      MOVE FUNCTION LENGTH ('') TO N DISPLAY N
      MOVE FUNCTION LENGTH (N"") TO N DISPLAY N
    expect:
      stdout: |
        0
        0
        0

  - id: empty-hexadecimal-literal-adds-nothing
    title: A hexadecimal literal without digits adds nothing to a concatenation
    rules: [alphanumeric-literal/hexadecimal-value, national-literal/hexadecimal-value, concatenation/value]
    since: 2014
    data: |
      01 N PIC 9 VALUE 9.
    procedure: |
      DISPLAY "A" & X"" & "B"
      MOVE FUNCTION LENGTH (N"A" & NX"") TO N DISPLAY N
      MOVE FUNCTION LENGTH ("" & X"") TO N DISPLAY N
    expect:
      stdout: |
        AB
        1
        0

  - id: empty-boolean-literal-adds-nothing
    title: A boolean literal with nothing in it adds no position to a concatenation
    rules: [boolean-literal/zero-length, boolean-literal/hexadecimal-zero-length, boolean-literal/format]
    data: |
      01 BITS PIC 1(4).
    procedure: |
      MOVE B"" & BX"" & B"11" TO BITS
      DISPLAY BITS
    expect:
      stdout: |
        1100

  - id: empty-literal-moves-as-space
    title: MOVE sends a zero-length literal as SPACE
    rules: [move/zero-length-characters]
    data: |
      01 ITEM PIC X(3) VALUE "ABC".
      01 EDITED PIC X/X VALUE "A/B".
      01 WIDE PIC N(2) VALUE N"AB".
    procedure: |
      MOVE "" TO ITEM EDITED
      MOVE N"" TO WIDE
      DISPLAY "[" ITEM "][" EDITED "]"
      IF WIDE = SPACES DISPLAY "SPACES" END-IF
    expect:
      stdout: |
        [   ][ / ]
        SPACES

  - id: empty-boolean-literal-moves-as-zero
    title: MOVE sends a zero-length boolean literal as ZERO, also to an alphanumeric item
    rules: [move/zero-length-boolean]
    data: |
      01 ITEM PIC X(3) VALUE "ABC".
      01 BITS PIC 1(3) VALUE B"111".
    procedure: |
      MOVE B"" TO BITS ITEM
      DISPLAY BITS " " ITEM
    expect:
      stdout: |
        000 000

  - id: empty-literal-is-not-displayed
    title: DISPLAY transfers nothing for a zero-length literal
    rules: [display/device-transfer]
    since: 2014
    procedure: |
      DISPLAY "[" "" "]"
    expect:
      stdout: |
        []

  - id: empty-literal-is-strung-as-nothing
    title: STRING sends nothing for a zero-length literal
    rules: [zero-length-item/literal]
    data: |
      01 ITEM PIC X(3) VALUE "ABC".
    procedure: |
      STRING "" "Z" DELIMITED SIZE INTO ITEM
      DISPLAY ITEM
    expect:
      stdout: |
        ZBC

  - id: empty-literal-after-all
    title: A zero-length literal cannot follow ALL
    rules: [figurative-constant/all-literal-operand]
    since: 2014
    data: |
      01 ITEM PIC X(3) VALUE "ABC".
    procedure: |
      MOVE ALL "" TO ITEM
    expect:
      violation: { text: 'ALL ""', repair: '""' }

  - id: empty-literal-implies-no-picture
    title: A zero-length literal cannot imply a picture
    rules: [data-description/implied-picture]
    since: 2014
    data: |
      01 ITEM VALUE "".
    expect:
      violation: { text: 'ITEM VALUE', repair: 'ITEM PIC X VALUE' }

  - id: empty-literal-implies-no-screen-picture
    title: A zero-length literal cannot imply the picture of a screen item
    rules: [screen-description/implied-picture]
    since: 2014
    screen: |
      01 FORM LINE 1 VALUE "".
    expect:
      violation: { text: '1 VALUE', repair: '1 PIC X VALUE' }

  - id: empty-literal-implies-no-report-picture
    title: A zero-length literal cannot imply the picture of a report item
    rules: [report-group/implied-picture]
    since: 2014
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}.
    file-section: |
      FD F REPORT IS R.
    report: |
      RD R.
      01 D TYPE DETAIL LINE PLUS 1.
         05 COLUMN 1 VALUE "".
    expect:
      violation: { text: '1 VALUE', repair: '1 PIC X VALUE' }

  - id: empty-literal-in-from-clause
    title: A zero-length literal cannot stand in the FROM clause of a screen item
    rules: [from-clause/no-zero-length-literal]
    since: 2014
    screen: |
      01 FORM LINE 1 PIC X FROM "".
    expect:
      violation: { text: '""', repair: '"A"' }

  - id: empty-literal-in-validate-status
    title: A zero-length literal cannot be a validation status
    rules: [validate-status/literal-not-empty]
    since: 2014
    data: |
      01 ITEM PIC X.
      01 VERDICT PIC X VALIDATE-STATUS IS "" WHEN ERROR FOR ITEM.
    procedure: |
      VALIDATE ITEM
    expect:
      violation: { text: '""', repair: '"E"' }

  - id: empty-literal-in-class-clause
    title: A zero-length literal cannot stand in a CLASS clause
    rules: [special-names/no-symbolic-character-literal]
    since: 2014
    special-names: |
      CLASS VOWEL IS "A" ""
    expect:
      violation: { text: '""', repair: '"E"' }

  - id: empty-literal-in-assign
    title: A zero-length literal cannot name a physical file
    rules: [assign/literal-is-alphanumeric]
    since: 2014
    file-control: |
      SELECT F ASSIGN TO "".
    file-section: |
      FD F.
      01 R PIC X.
    expect:
      violation: { text: '""', repair: '"DATA"' }

  - id: empty-literal-as-external-name
    title: A zero-length literal cannot be the name of an external item
    rules: [external/as-literal]
    since: 2014
    data: |
      01 ITEM PIC X EXTERNAL AS "".
    expect:
      violation: { text: '""', repair: '"SHARED"' }

  - id: empty-literal-in-repository
    title: A zero-length literal cannot follow AS in the REPOSITORY paragraph
    rules: [repository/as-literal]
    since: 2014
    definitions: |
      PROGRAM-ID. SUB AS "SUB" IS PROTOTYPE.
      PROCEDURE DIVISION.
      END PROGRAM SUB.
    repository: |
      PROGRAM SUB AS ""
    expect:
      violation: { text: '""', repair: '"SUB"' }

  - id: empty-literal-as-program-name
    title: A zero-length literal cannot be the externalized name of a program
    rules: [program-id/as-literal]
    since: 2014
    units: |
      PROGRAM-ID. SUB AS "".
      PROCEDURE DIVISION.
          GOBACK.
      END PROGRAM SUB.
    expect:
      violation: { text: '""', repair: '"SUB"' }

  - id: empty-literal-as-function-name
    title: A zero-length literal cannot be the externalized name of a function
    rules: [function-id/as-literal]
    since: 2014
    definitions: |
      FUNCTION-ID. ONE AS "".
      DATA DIVISION.
      LINKAGE SECTION.
      01 RESULT PIC 9.
      PROCEDURE DIVISION RETURNING RESULT.
          MOVE 1 TO RESULT.
      END FUNCTION ONE.
    expect:
      violation: { text: '""', repair: '"ONE"' }

  - id: empty-literal-as-interface-name
    title: A zero-length literal cannot be the externalized name of an interface
    rules: [interface-id/as-literal]
    since: 2014
    definitions: |
      INTERFACE-ID. TAME AS "".
      END INTERFACE TAME.
    expect:
      violation: { text: '""', repair: '"TAME"' }

  - id: empty-literal-as-method-name
    title: A zero-length literal cannot be the externalized name of a method
    rules: [method-id/as-literal]
    since: 2014
    definitions: |
      CLASS-ID. LAMP.
      FACTORY.
      PROCEDURE DIVISION.
        METHOD-ID. SHOW AS "".
        DATA DIVISION.
        LINKAGE SECTION.
        01 GIVEN PIC X.
        PROCEDURE DIVISION USING GIVEN.
            CONTINUE.
        END METHOD SHOW.
      END FACTORY.
      END CLASS LAMP.
    expect:
      violation: { text: '""', repair: '"SHOW"' }

  - id: empty-literal-is-invoked
    title: A zero-length literal cannot name the method of INVOKE
    rules: [invoke/method-literal-class]
    since: 2014
    data: |
      01 U OBJECT REFERENCE.
    procedure: |
      INVOKE U ""
    expect:
      violation: { text: '""', repair: '"SHOW"' }

  - id: empty-literal-as-invoke-argument
    title: A zero-length literal cannot be an argument of INVOKE
    rules: [invoke/no-zero-length-argument]
    since: 2014
    definitions: |
      CLASS-ID. LAMP.
      FACTORY.
      PROCEDURE DIVISION.
        METHOD-ID. SHOW.
        DATA DIVISION.
        LINKAGE SECTION.
        01 GIVEN PIC X.
        PROCEDURE DIVISION USING GIVEN.
            CONTINUE.
        END METHOD SHOW.
      END FACTORY.
      END CLASS LAMP.
    repository: |
      CLASS LAMP
    procedure: |
      INVOKE LAMP "SHOW" USING ""
    expect:
      violation: { text: '""', repair: '"A"' }

  - id: empty-literal-is-called
    title: A zero-length literal cannot name the program of CALL
    rules: [call/target-literal-class]
    since: 2014
    procedure: |
      CALL "" ON EXCEPTION CONTINUE END-CALL
    expect:
      violation: { text: '""', repair: '"SUB"' }

  - id: empty-literal-is-canceled
    title: A zero-length literal cannot name the program of CANCEL
    rules: [cancel/target-literal-class]
    since: 2014
    procedure: |
      CANCEL ""
    expect:
      violation: { text: '""', repair: '"SUB"' }

  - id: empty-literal-as-program-address
    title: A zero-length literal cannot name the program of ADDRESS OF
    rules: [program-address/literal-category]
    since: 2014
    data: |
      01 P USAGE PROGRAM-POINTER.
    procedure: |
      SET P TO ADDRESS OF PROGRAM ""
    expect:
      violation: { text: '""', repair: '"TESTCASE"' }

  - id: empty-literal-in-inspect
    title: A zero-length literal cannot stand in INSPECT
    rules: [inspect/literals]
    since: 2014
    data: |
      01 ITEM PIC X(3) VALUE "ABC".
      01 N PIC 9 VALUE 0.
    procedure: |
      INSPECT ITEM TALLYING N FOR ALL ""
    expect:
      violation: { text: '""', repair: '"A"' }

  - id: empty-literal-as-string-delimiter
    title: A zero-length literal cannot be a delimiter of STRING
    rules: [string/no-zero-length-delimiter]
    since: 2014
    data: |
      01 ITEM PIC X(3) VALUE "ABC".
    procedure: |
      STRING "" "AB" DELIMITED BY "" INTO ITEM
    expect:
      violation: { text: 'BY ""', repair: 'BY "B"' }

  - id: empty-literal-as-unstring-delimiter
    title: A zero-length literal cannot be a delimiter of UNSTRING
    rules: [unstring/delimiter-literal]
    since: 2014
    data: |
      01 ITEM PIC X(3) VALUE "ABC".
      01 PART PIC X.
    procedure: |
      UNSTRING ITEM DELIMITED BY "" INTO PART
    expect:
      violation: { text: '""', repair: '"B"' }

  - id: empty-literal-is-released
    title: A zero-length literal cannot follow FROM in RELEASE
    rules: [release/no-zero-length-literal]
    since: 2014
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}.
    file-section: |
      SD F.
      01 R PIC X.
    procedure: |
      MAIN.
          SORT F ASCENDING R INPUT PROCEDURE FEED
              OUTPUT PROCEDURE DRAIN
          STOP RUN.
      FEED.
          RELEASE R FROM "".
      DRAIN.
          RETURN F AT END CONTINUE END-RETURN.
    expect:
      violation: { text: '""', repair: '"A"' }

  - id: empty-literal-is-searched-for
    title: A zero-length literal cannot be sought by SEARCH ALL
    rules: [search/all-no-zero-length-literal]
    since: 2014
    data: |
      01 LETTERS VALUE "ABC".
         05 LETTER PIC X OCCURS 3 ASCENDING LETTER INDEXED IX.
    procedure: |
      SEARCH ALL LETTER WHEN LETTER (IX) = "" CONTINUE END-SEARCH
    expect:
      violation: { text: '""', repair: '"B"' }

  - id: empty-literal-as-stop-status
    title: A zero-length literal cannot be the status of STOP RUN
    rules: [stop/no-zero-length-status]
    since: 2014
    procedure: |
      STOP RUN WITH ERROR STATUS ""
    expect:
      violation: { text: '""', repair: '"1"' }

  - id: empty-literal-in-max
    title: A zero-length literal cannot be an argument of MAX
    rules: [function-max/no-zero-length-literal]
    since: 2014
    data: |
      01 RESULT PIC X.
    procedure: |
      MOVE FUNCTION MAX ("A" "") TO RESULT
    expect:
      violation: { text: '""', repair: '"B"' }

  - id: empty-literal-in-min
    title: A zero-length literal cannot be an argument of MIN
    rules: [function-min/no-zero-length-literal]
    since: 2014
    data: |
      01 RESULT PIC X.
    procedure: |
      MOVE FUNCTION MIN ("A" "") TO RESULT
    expect:
      violation: { text: '""', repair: '"B"' }

  - id: empty-literal-in-ord-max
    title: A zero-length literal cannot be an argument of ORD-MAX
    rules: [function-ord-max/no-zero-length-literal]
    since: 2014
    data: |
      01 RESULT PIC 9.
    procedure: |
      MOVE FUNCTION ORD-MAX ("A" "") TO RESULT
    expect:
      violation: { text: '""', repair: '"B"' }

  - id: empty-literal-in-ord-min
    title: A zero-length literal cannot be an argument of ORD-MIN
    rules: [function-ord-min/no-zero-length-literal]
    since: 2014
    data: |
      01 RESULT PIC 9.
    procedure: |
      MOVE FUNCTION ORD-MIN ("A" "") TO RESULT
    expect:
      violation: { text: '""', repair: '"B"' }

  - id: empty-literal-in-national-of
    title: A zero-length literal cannot be an argument of NATIONAL-OF
    rules: [function-national-of/no-zero-length-literal]
    since: 2014
    data: |
      01 RESULT PIC N.
    procedure: |
      MOVE FUNCTION NATIONAL-OF ("") TO RESULT
    expect:
      violation: { text: '""', repair: '"B"' }

  - id: empty-literal-in-standard-compare
    title: A zero-length literal cannot be an argument of STANDARD-COMPARE
    rules: [function-standard-compare/no-zero-length-literal]
    since: 2014
    data: |
      01 RESULT PIC X.
    procedure: |
      MOVE FUNCTION STANDARD-COMPARE ("A" "") TO RESULT
    expect:
      violation: { text: '""', repair: '"B"' }
