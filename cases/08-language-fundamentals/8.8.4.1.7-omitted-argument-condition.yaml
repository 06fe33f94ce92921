cases:
  - id: omitted-test-of-working-storage
    title: Only a formal parameter can be tested
    rules: [omitted-argument-condition/own-parameter]
    procedure: |
      CONTINUE
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      DATA DIVISION.
      WORKING-STORAGE SECTION.
      01 W PIC X.
      LINKAGE SECTION.
      01 L PIC X(3).
      PROCEDURE DIVISION USING OPTIONAL L.
      IF W OMITTED CONTINUE END-IF.
      END PROGRAM SUB.
    expect:
      violation:
        text: IF W
        repair: IF L

  - id: omitted-test-of-a-containers-parameter
    title: A container's global parameter cannot be tested
    rules: [omitted-argument-condition/own-parameter]
    procedure: |
      CONTINUE
    units: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. MID.
      DATA DIVISION.
      LINKAGE SECTION.
      01 G PIC X GLOBAL.
      PROCEDURE DIVISION USING OPTIONAL G.
      CONTINUE.
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L PIC X(3).
      PROCEDURE DIVISION USING OPTIONAL L.
      IF G OMITTED CONTINUE END-IF.
      END PROGRAM SUB.
      END PROGRAM MID.
    expect:
      violation:
        text: IF G
        repair: IF L

  - id: omitted-by-the-word
    title: OMITTED makes the test true, for that call only
    rules:
      - omitted-argument-condition/format
      - omitted-argument-condition/word-omitted
      - call/omitted-argument
      - procedure-division/optional-parameter
    data: |
      01 A PIC X(3) VALUE "ABC".
    procedure: |
      CALL "SUB" AS NESTED USING A
      CALL "SUB" AS NESTED USING OMITTED
      CALL "SUB" AS NESTED USING A
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L PIC X(3).
      PROCEDURE DIVISION USING OPTIONAL L.
      IF L IS OMITTED
          DISPLAY "OMITTED"
      ELSE
          DISPLAY "GIVEN"
      END-IF.
      END PROGRAM SUB.
    expect:
      stdout: |
        GIVEN
        OMITTED
        GIVEN

  - id: omitted-at-the-end
    title: A trailing argument that is left off makes the test true
    rules: [omitted-argument-condition/trailing-argument, call/omitted-argument, parameter-conformance/argument-count]
    data: |
      01 A PIC X(3) VALUE "ABC".
    procedure: |
      CALL "SUB" AS NESTED USING A A
      CALL "SUB" AS NESTED USING A
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L PIC X(3).
      01 K PIC X(3).
      PROCEDURE DIVISION USING K OPTIONAL L.
      IF L IS OMITTED
          DISPLAY "OMITTED"
      ELSE
          DISPLAY "GIVEN"
      END-IF.
      END PROGRAM SUB.
    expect:
      stdout: |
        GIVEN
        OMITTED

  - id: omitted-is-passed-on
    title: An omitted parameter is omitted for the next program too, with no exception
    rules: [omitted-argument-condition/passed-on, call/omitted-parameter-referenced]
    directives: |
      >>TURN EC-PROGRAM-ARG-OMITTED CHECKING ON
    procedure: |
      CALL "MID" AS NESTED USING OMITTED
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. MID.
      DATA DIVISION.
      LINKAGE SECTION.
      01 K PIC X(3).
      PROCEDURE DIVISION USING OPTIONAL K.
      CALL "SUB" AS NESTED USING K.
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L PIC X(3).
      PROCEDURE DIVISION USING OPTIONAL L.
      IF L IS OMITTED
          DISPLAY "OMITTED"
      ELSE
          DISPLAY "GIVEN"
      END-IF.
      END PROGRAM SUB.
      END PROGRAM MID.
    expect:
      stdout: |
        OMITTED

  - id: omitted-negated
    title: NOT OMITTED is true just when there is an argument
    rules: [omitted-argument-condition/not]
    data: |
      01 A PIC X(3) VALUE "ABC".
    procedure: |
      CALL "SUB" AS NESTED USING OMITTED
      CALL "SUB" AS NESTED USING A
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L PIC X(3).
      PROCEDURE DIVISION USING OPTIONAL L.
      IF L NOT OMITTED DISPLAY L END-IF.
      END PROGRAM SUB.
    expect:
      stdout: |
        ABC
