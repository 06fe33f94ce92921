cases:
  - id: method-outside-class
    title: A method that stands in no class or interface is a violation
    rules: [compilation-group/format, identification-division/format]
    source: |
      CLASS-ID. HOLDER.
      FACTORY.
      PROCEDURE DIVISION.
      METHOD-ID. OWN.
      PROCEDURE DIVISION.
          CONTINUE.
      END METHOD OWN.
      END FACTORY.
      END CLASS HOLDER.
      IDENTIFICATION DIVISION.
      METHOD-ID. TESTCASE.
      PROCEDURE DIVISION.
          STOP RUN.
    expect:
      violation: { text: METHOD-ID. TESTCASE, repair: PROGRAM-ID. TESTCASE }
