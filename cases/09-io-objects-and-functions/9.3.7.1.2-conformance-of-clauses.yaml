cases:
  - id: conformance-parameter-any-length
    title: A parameter with ANY LENGTH that its prototype lacks is a violation
    rules: [interface-conformance/data-parameter, method-id/conforms-to-inherited]
    definitions: |
      INTERFACE-ID. WANTED.
      PROCEDURE DIVISION.
        METHOD-ID. ACT.
        DATA DIVISION.
        LINKAGE SECTION.
        01 P PIC X.
        PROCEDURE DIVISION USING P.
        END METHOD ACT.
      END INTERFACE WANTED.
      CLASS-ID. OFFERED.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY.
          INTERFACE WANTED.
      OBJECT. IMPLEMENTS WANTED.
      PROCEDURE DIVISION.
        METHOD-ID. ACT.
        DATA DIVISION.
        LINKAGE SECTION.
        01 Q PIC X ANY LENGTH.
        PROCEDURE DIVISION USING Q.
        END METHOD ACT.
      END OBJECT.
      END CLASS OFFERED.
    expect:
      violation:
        text: 01 Q PIC X ANY LENGTH.
        repair: 01 Q PIC X.

  - id: conformance-parameter-blank-when-zero
    title: A parameter with BLANK WHEN ZERO that its prototype lacks is a violation
    rules: [interface-conformance/data-parameter, method-id/conforms-to-inherited]
    definitions: |
      INTERFACE-ID. WANTED.
      PROCEDURE DIVISION.
        METHOD-ID. ACT.
        DATA DIVISION.
        LINKAGE SECTION.
        01 P PIC Z9.
        PROCEDURE DIVISION USING P.
        END METHOD ACT.
      END INTERFACE WANTED.
      CLASS-ID. OFFERED.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY.
          INTERFACE WANTED.
      OBJECT. IMPLEMENTS WANTED.
      PROCEDURE DIVISION.
        METHOD-ID. ACT.
        DATA DIVISION.
        LINKAGE SECTION.
        01 Q PIC Z9 BLANK WHEN ZERO.
        PROCEDURE DIVISION USING Q.
        END METHOD ACT.
      END OBJECT.
      END CLASS OFFERED.
    expect:
      violation:
        text: 01 Q PIC Z9 BLANK WHEN ZERO.
        repair: 01 Q PIC Z9.

  - id: conformance-parameter-usage
    title: A parameter of another usage than its prototype has is a violation
    rules: [interface-conformance/data-parameter, method-id/conforms-to-inherited]
    definitions: |
      INTERFACE-ID. WANTED.
      PROCEDURE DIVISION.
        METHOD-ID. ACT.
        DATA DIVISION.
        LINKAGE SECTION.
        01 P PIC 9.
        PROCEDURE DIVISION USING P.
        END METHOD ACT.
      END INTERFACE WANTED.
      CLASS-ID. OFFERED.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY.
          INTERFACE WANTED.
      OBJECT. IMPLEMENTS WANTED.
      PROCEDURE DIVISION.
        METHOD-ID. ACT.
        DATA DIVISION.
        LINKAGE SECTION.
        01 Q PIC 9 USAGE NATIONAL.
        PROCEDURE DIVISION USING Q.
        END METHOD ACT.
      END OBJECT.
      END CLASS OFFERED.
    expect:
      violation:
        text: 01 Q PIC 9 USAGE NATIONAL.
        repair: 01 Q PIC 9.

  - id: conformance-result-currency-string
    title: A returning item whose currency symbol stands for another string is a violation
    rules: [interface-conformance/returned-currency, method-id/conforms-to-inherited]
    definitions: |
      INTERFACE-ID. WANTED.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      SPECIAL-NAMES.
          CURRENCY SIGN "EUR" WITH PICTURE SYMBOL "U".
      PROCEDURE DIVISION.
        METHOD-ID. ACT.
        DATA DIVISION.
        LINKAGE SECTION.
        01 P PIC U9.
        PROCEDURE DIVISION RETURNING P.
        END METHOD ACT.
      END INTERFACE WANTED.
      CLASS-ID. OFFERED.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      SPECIAL-NAMES.
          CURRENCY SIGN "USD" WITH PICTURE SYMBOL "U"
          CURRENCY SIGN "EUR" WITH PICTURE SYMBOL "W".
      REPOSITORY.
          INTERFACE WANTED.
      OBJECT. IMPLEMENTS WANTED.
      PROCEDURE DIVISION.
        METHOD-ID. ACT.
        DATA DIVISION.
        LINKAGE SECTION.
        01 Q PIC U9.
        PROCEDURE DIVISION RETURNING Q.
        END METHOD ACT.
      END OBJECT.
      END CLASS OFFERED.
    expect:
      violation:
        text: 01 Q PIC U9.
        repair: 01 Q PIC W9.

  - id: conformance-parameter-aligned
    title: A parameter with ALIGNED that its prototype lacks is a violation from 2023 on
    rules: [interface-conformance/data-parameter, method-id/conforms-to-inherited]
    definitions: |
      INTERFACE-ID. WANTED.
      PROCEDURE DIVISION.
        METHOD-ID. ACT.
        DATA DIVISION.
        LINKAGE SECTION.
        01 P PIC 1(8) USAGE BIT.
        PROCEDURE DIVISION USING P.
        END METHOD ACT.
      END INTERFACE WANTED.
      CLASS-ID. OFFERED.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY.
          INTERFACE WANTED.
      OBJECT. IMPLEMENTS WANTED.
      PROCEDURE DIVISION.
        METHOD-ID. ACT.
        DATA DIVISION.
        LINKAGE SECTION.
        01 Q PIC 1(8) USAGE BIT ALIGNED.
        PROCEDURE DIVISION USING Q.
        END METHOD ACT.
      END OBJECT.
      END CLASS OFFERED.
    expect:
      accepted: true
    changed:
      2023:
        violation: { text: ' ALIGNED', repair: '' }

  - id: conformance-result-aligned
    title: A returning item with ALIGNED that its prototype lacks is a violation from 2023 on
    rules: [interface-conformance/returned-data, method-id/conforms-to-inherited]
    definitions: |
      INTERFACE-ID. WANTED.
      PROCEDURE DIVISION.
        METHOD-ID. ACT.
        DATA DIVISION.
        LINKAGE SECTION.
        01 P PIC 1(8) USAGE BIT.
        PROCEDURE DIVISION RETURNING P.
        END METHOD ACT.
      END INTERFACE WANTED.
      CLASS-ID. OFFERED.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY.
          INTERFACE WANTED.
      OBJECT. IMPLEMENTS WANTED.
      PROCEDURE DIVISION.
        METHOD-ID. ACT.
        DATA DIVISION.
        LINKAGE SECTION.
        01 Q PIC 1(8) USAGE BIT ALIGNED.
        PROCEDURE DIVISION RETURNING Q.
        END METHOD ACT.
      END OBJECT.
      END CLASS OFFERED.
    expect:
      accepted: true
    changed:
      2023:
        violation: { text: ' ALIGNED', repair: '' }
