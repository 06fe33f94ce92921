# Two things tell the modes of arithmetic apart: standard arithmetic keeps just 32 digits of an intermediate result, and
# only native arithmetic limits the composite of operands to 31 digits.
cases:
  - id: options-empty-one-period
    title: An empty OPTIONS paragraph may have one period
    rules: [options/empty-paragraph]
    source: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. TESTCASE.
      OPTIONS.
      PROCEDURE DIVISION.
          DISPLAY "RAN"
          STOP RUN.
    expect:
      stdout: |
        RAN

  - id: options-empty-two-periods
    title: An empty OPTIONS paragraph may have two periods
    rules: [options/format]
    source: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. TESTCASE.
      OPTIONS. .
      PROCEDURE DIVISION.
          DISPLAY "RAN"
          STOP RUN.
    expect:
      stdout: |
        RAN

  - id: options-both-clauses
    title: The paragraph may have an ARITHMETIC clause and then an ENTRY-CONVENTION clause
    rules: [options/format, arithmetic-clause/format, entry-convention/format]
    options: |
      ARITHMETIC NATIVE
      ENTRY-CONVENTION IS {{entry-convention}}
    procedure: |
      DISPLAY "RAN"
    expect:
      accepted: true

  - id: entry-convention-cobol
    title: A program of the COBOL convention is called by its name
    rules: [entry-convention/cobol, entry-convention/format]
    procedure: |
      CALL "SUB"
    units: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      OPTIONS. ENTRY-CONVENTION IS COBOL.
      PROCEDURE DIVISION.
          DISPLAY "CALLED".
      END PROGRAM SUB.
    expect:
      stdout: |
        CALLED

  - id: entry-convention-is-cobol-by-default
    title: A prototype of the COBOL convention suits a program that names no convention
    rules: [entry-convention/cobol-by-default, entry-convention/default]
    source: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB IS PROTOTYPE.
      OPTIONS. ENTRY-CONVENTION IS COBOL.
      PROCEDURE DIVISION.
      END PROGRAM SUB.
      IDENTIFICATION DIVISION.
      PROGRAM-ID. MAIN.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY. PROGRAM SUB.
      PROCEDURE DIVISION.
          CALL SUB
          STOP RUN.
      END PROGRAM MAIN.
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      PROCEDURE DIVISION.
          DISPLAY "CALLED".
      END PROGRAM SUB.
    expect:
      stdout: |
        CALLED

  - id: options-two-arithmetic-clauses
    title: A second ARITHMETIC clause is a violation
    rules: [options/format]
    options: |
      ARITHMETIC IS {{standard-arithmetic}} ARITHMETIC IS NATIVE
    expect:
      violation: { text: ' ARITHMETIC IS NATIVE', repair: '' }

  - id: options-standard-arithmetic
    title: STANDARD loses what lies beyond the 32 digits of an intermediate result
    rules: [arithmetic-clause/standard]
    options: |
      ARITHMETIC IS STANDARD
    data: |
      01 BIG PIC 9(21) VALUE 100000000000000000000.
      01 RESULT PIC 9.
    procedure: |
      COMPUTE RESULT = BIG * BIG + 1 - BIG * BIG
      DISPLAY RESULT
    expect:
      stdout: |
        0

  - id: options-standard-arithmetic-is-obsolete
    title: ARITHMETIC IS STANDARD is flagged as obsolete
    rules: [obsolete/standard-arithmetic]
    options: ARITHMETIC IS STANDARD
    expect:
      flagged: { as: obsolete, text: IS STANDARD, repair: IS NATIVE }

  - id: options-standard-arithmetic-is-removed
    title: STANDARD is no mode of arithmetic from 2023 on
    rules: [arithmetic-clause/format, removed-in-2023/obsolete-elements]
    options: ARITHMETIC IS STANDARD
    expect: { accepted: true }
    changed:
      2023: { violation: { text: IS STANDARD, repair: IS NATIVE } }

  - id: options-native-arithmetic
    title: Under NATIVE, a composite of operands of 40 digits is a violation
    rules: [arithmetic-clause/native, arithmetic-statements/composite-of-operands]
    options: |
      ARITHMETIC IS NATIVE
    data: |
      01 WHOLE PIC 9(20) VALUE 1.
      01 FRACTION PIC V9(20) VALUE 0.5.
    procedure: |
      ADD FRACTION TO WHOLE
    expect:
      violation: { text: ADD FRACTION, repair: ADD 1 }

  - id: options-native-by-default
    title: With no ARITHMETIC clause, a composite of operands of 40 digits is a violation
    rules: [arithmetic-clause/default, arithmetic-statements/composite-of-operands]
    data: |
      01 WHOLE PIC 9(20) VALUE 1.
      01 FRACTION PIC V9(20) VALUE 0.5.
    procedure: |
      ADD FRACTION TO WHOLE
    expect:
      violation: { text: ADD FRACTION, repair: ADD 1 }

  - id: options-reach-contained-program
    title: A contained program inherits standard arithmetic
    rules: [options/inherited-by-contained]
    options: |
      ARITHMETIC IS {{standard-arithmetic}}
    procedure: |
      CALL "INNER"
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. INNER.
      DATA DIVISION.
      WORKING-STORAGE SECTION.
      01 WHOLE PIC 9(20) VALUE 1.
      01 FRACTION PIC V9(20) VALUE 0.5.
      PROCEDURE DIVISION.
          ADD FRACTION TO WHOLE
          DISPLAY WHOLE (20:1).
      END PROGRAM INNER.
    expect:
      stdout: |
        1

  - id: options-contained-program-overrides
    title: A contained program's own ARITHMETIC clause overrides its container's
    rules: [options/inherited-by-contained]
    options: |
      ARITHMETIC IS NATIVE
    procedure: |
      CALL "INNER"
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. INNER.
      OPTIONS. ARITHMETIC IS {{standard-arithmetic}}.
      DATA DIVISION.
      WORKING-STORAGE SECTION.
      01 WHOLE PIC 9(20) VALUE 1.
      01 FRACTION PIC V9(20) VALUE 0.5.
      PROCEDURE DIVISION.
          ADD FRACTION TO WHOLE
          DISPLAY WHOLE (20:1).
      END PROGRAM INNER.
    expect:
      stdout: |
        1

  - id: options-entry-convention-in-contained-program
    title: An entry convention in a contained program is a violation
    rules: [entry-convention/where-allowed]
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. INNER.
      OPTIONS. ENTRY-CONVENTION IS {{entry-convention}}.
      PROCEDURE DIVISION.
          GOBACK.
      END PROGRAM INNER.
    expect:
      violation: { text: 'ENTRY-CONVENTION IS {{entry-convention}}', repair: ARITHMETIC IS NATIVE }
