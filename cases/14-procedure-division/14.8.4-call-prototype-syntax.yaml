cases:
  - id: call-nested-in-a-function
    title: A function cannot call AS NESTED
    rules: [call/nested-in-program-only, call/nested-target]
    source: |
      IDENTIFICATION DIVISION.
      FUNCTION-ID. F.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L PIC X(3).
      01 R PIC X(3).
      PROCEDURE DIVISION USING L RETURNING R.
      CALL "SUB" AS NESTED
      MOVE L TO R.
      END FUNCTION F.
      IDENTIFICATION DIVISION.
      PROGRAM-ID. MAIN.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY. FUNCTION F.
      PROCEDURE DIVISION.
      DISPLAY F ("ABC")
      CALL "INNER" AS NESTED
      STOP RUN.
      IDENTIFICATION DIVISION.
      PROGRAM-ID. INNER.
      PROCEDURE DIVISION.
      CONTINUE.
      END PROGRAM INNER.
      END PROGRAM MAIN.
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      PROCEDURE DIVISION.
      DISPLAY "SUB".
      END PROGRAM SUB.
    expect:
      violation:
        text: CALL "SUB" AS NESTED
        repair: CALL "SUB"

  - id: call-nested-needs-a-literal
    title: AS NESTED does not take an identifier
    rules: [call/nested-target]
    data: |
      01 A PIC X(3) VALUE "SUB".
    procedure: |
      CALL A AS NESTED
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      PROCEDURE DIVISION.
      DISPLAY "SUB".
      END PROGRAM SUB.
    expect:
      violation:
        text: CALL A AS
        repair: CALL "SUB" AS

  - id: call-nested-refuses-a-deeper-program
    title: AS NESTED cannot name an indirectly contained program
    rules: [call/nested-target]
    procedure: |
      CALL "SUB" AS NESTED
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. MID.
      PROCEDURE DIVISION.
      CONTINUE.
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      PROCEDURE DIVISION.
      DISPLAY "SUB".
      END PROGRAM SUB.
      END PROGRAM MID.
    expect:
      violation:
        text: CALL "SUB" AS NESTED
        repair: CALL "MID" AS NESTED

  - id: call-nested-refuses-an-outermost-program
    title: AS NESTED cannot name an outermost program
    rules: [call/nested-target]
    procedure: |
      CALL "SUB" AS NESTED
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. INNER.
      PROCEDURE DIVISION.
      CONTINUE.
      END PROGRAM INNER.
    units: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      PROCEDURE DIVISION.
      DISPLAY "SUB".
      END PROGRAM SUB.
    expect:
      violation:
        text: CALL "SUB" AS NESTED
        repair: CALL "INNER" AS NESTED

  - id: call-prototype-needs-a-specifier
    title: A prototype is of no use without a program-specifier
    rules: [call/prototype-declared, scope-of-names/program-prototype-name]
    source: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB IS PROTOTYPE.
      PROCEDURE DIVISION.
      END PROGRAM SUB.
      IDENTIFICATION DIVISION.
      PROGRAM-ID. OTHER-SUB IS PROTOTYPE.
      PROCEDURE DIVISION.
      END PROGRAM OTHER-SUB.
      IDENTIFICATION DIVISION.
      PROGRAM-ID. MAIN.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY. PROGRAM SUB.
      PROCEDURE DIVISION.
      CALL "SUB" AS OTHER-SUB
      STOP RUN.
      END PROGRAM MAIN.
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      PROCEDURE DIVISION.
      DISPLAY "SUB".
      END PROGRAM SUB.
    expect:
      violation:
        text: AS OTHER-SUB
        repair: AS SUB

  - id: call-format-3-operands-are-sent
    title: A function-identifier can go by content and by value
    rules: [call/copied-operands-send]
    data: |
      01 A PIC X(3) VALUE "ABC".
    procedure: |
      CALL "SUB" AS NESTED USING
          BY CONTENT FUNCTION REVERSE (A)
          BY VALUE FUNCTION LENGTH (A)
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L PIC X(3).
      01 V USAGE BINARY-LONG.
      PROCEDURE DIVISION USING L BY VALUE V.
      DISPLAY L
      IF V = 3 DISPLAY "THREE" END-IF.
      END PROGRAM SUB.
    expect:
      stdout: |
        CBA
        THREE

  - id: call-by-reference-to-a-value-parameter
    title: BY REFERENCE does not suit a parameter by value
    rules: [call/reference-parameter-required]
    data: |
      01 A PIC 9(3) VALUE 7.
    procedure: |
      CALL "SUB" AS NESTED USING BY REFERENCE A
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L PIC 9(3).
      PROCEDURE DIVISION USING BY VALUE L.
      CONTINUE.
      END PROGRAM SUB.
    expect:
      violation:
        text: BY REFERENCE A
        repair: BY VALUE A

  - id: call-by-content-to-a-value-parameter
    title: BY CONTENT does not suit a parameter by value
    rules: [call/reference-parameter-required]
    data: |
      01 A PIC 9(3) VALUE 7.
    procedure: |
      CALL "SUB" AS NESTED USING BY CONTENT A
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L PIC 9(3).
      PROCEDURE DIVISION USING BY VALUE L.
      CONTINUE.
      END PROGRAM SUB.
    expect:
      violation:
        text: BY CONTENT A
        repair: BY VALUE A

  - id: call-by-value-to-a-reference-parameter
    title: BY VALUE does not suit a parameter by reference
    rules: [call/value-parameter-required]
    data: |
      01 A PIC 9(3) VALUE 7.
    procedure: |
      CALL "SUB" AS NESTED USING BY VALUE A
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L PIC 9(3).
      PROCEDURE DIVISION USING L.
      CONTINUE.
      END PROGRAM SUB.
    expect:
      violation:
        text: BY VALUE A
        repair: BY CONTENT A

  - id: call-by-value-alphanumeric-item
    title: An alphanumeric item cannot go by value
    rules: [call/by-value-item-class]
    data: |
      01 A PIC 9(3) VALUE 7.
      01 T PIC X(3) VALUE "007".
    procedure: |
      CALL "SUB" AS NESTED USING BY VALUE T
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L PIC 9(3).
      PROCEDURE DIVISION USING BY VALUE L.
      CONTINUE.
      END PROGRAM SUB.
    expect:
      violation:
        text: BY VALUE T
        repair: BY VALUE A

  - id: call-by-value-alphanumeric-literal
    title: An alphanumeric literal cannot go by value
    rules: [call/by-value-literal-numeric]
    procedure: |
      CALL "SUB" AS NESTED USING "007"
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L PIC 9(3).
      PROCEDURE DIVISION USING BY VALUE L.
      CONTINUE.
      END PROGRAM SUB.
    expect:
      violation:
        text: "\"007\""
        repair: "7"

  - id: call-omitted-needs-optional
    title: OMITTED does not suit a parameter that is not OPTIONAL
    rules: [call/omitted-needs-optional, procedure-division/optional-parameter]
    data: |
      01 A PIC X(3) VALUE "ABC".
    procedure: |
      CALL "SUB" AS NESTED USING OMITTED
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L PIC X(3).
      PROCEDURE DIVISION USING L.
      DISPLAY L.
      END PROGRAM SUB.
    expect:
      violation:
        text: OMITTED
        repair: "A"
