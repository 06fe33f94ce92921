cases:
  - id: method-outside-class
    title: A method that stands in no class or interface is a violation
    rules: [10.5.1 GF, 11.1.1 GF]
    requires: [objects]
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
