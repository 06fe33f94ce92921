cases:
  - id: inline-invocation-gives-the-result
    title: An inline invocation stands for the result, and takes literals, items, expressions and other invocations
    rules:
      - inline-invocation/format
      - inline-invocation/arguments
      - inline-invocation/result-description
      - operator/invocation
      - returned-result/function-and-inline-invocation
    definitions: &sums |
      CLASS-ID. SUMS.
      FACTORY.
      PROCEDURE DIVISION.
        METHOD-ID. TWICE.
        DATA DIVISION.
        LINKAGE SECTION.
        01 N PIC 99.
        01 RESULT PIC 99.
        PROCEDURE DIVISION USING N RETURNING RESULT.
            COMPUTE RESULT = 2 * N.
        END METHOD TWICE.
        METHOD-ID. IDLE.
        PROCEDURE DIVISION.
            CONTINUE.
        END METHOD IDLE.
      END FACTORY.
      END CLASS SUMS.
    repository: |
      CLASS SUMS
    data: |
      01 N PIC 99 VALUE 4.
    procedure: |
      DISPLAY SUMS :: "TWICE" (3)
      DISPLAY SUMS :: "TWICE" (N)
      DISPLAY SUMS :: "TWICE" (N + 1)
      DISPLAY SUMS :: "TWICE" (SUMS :: "TWICE" (N))
    expect:
      stdout: |
        06
        08
        10
        16

  - id: inline-invocations-chain
    title: Inline invocations apply from left to right, and each has an item of its own
    rules: [inline-invocation/result-is-temporary, identifier/invocation-binding]
    until: 2002
    definitions: |
      CLASS-ID. TICKETS INHERITS BASE.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY.
          CLASS BASE.
      OBJECT.
      DATA DIVISION.
      WORKING-STORAGE SECTION.
      01 N PIC 9 VALUE 0.
      PROCEDURE DIVISION.
        METHOD-ID. ISSUE.
        DATA DIVISION.
        LINKAGE SECTION.
        01 RESULT PIC 9.
        PROCEDURE DIVISION RETURNING RESULT.
            ADD 1 TO N
            MOVE N TO RESULT.
        END METHOD ISSUE.
      END OBJECT.
      END CLASS TICKETS.
    repository: |
      CLASS TICKETS
    data: |
      01 T OBJECT REFERENCE TICKETS.
      01 N PIC 99.
    procedure: |
      DISPLAY TICKETS :: "New" :: "ISSUE"
      SET T TO TICKETS :: "New"
      COMPUTE N = T :: "ISSUE" + T :: "ISSUE"
      DISPLAY N
    expect:
      stdout: |
        1
        03

  - id: inline-invocations-chain-on-an-instance
    title: Inline invocations apply from left to right, and each has an item of its own
    rules: [inline-invocation/result-is-temporary, identifier/invocation-binding]
    since: 2014
    definitions: |
      CLASS-ID. TICKETS INHERITS BASE.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY.
          CLASS BASE.
      OBJECT.
      DATA DIVISION.
      WORKING-STORAGE SECTION.
      01 N PIC 9 VALUE 0.
      PROCEDURE DIVISION.
        METHOD-ID. ISSUE.
        DATA DIVISION.
        LINKAGE SECTION.
        01 RESULT PIC 9.
        PROCEDURE DIVISION RETURNING RESULT.
            ADD 1 TO N
            MOVE N TO RESULT.
        END METHOD ISSUE.
        METHOD-ID. ITSELF.
        DATA DIVISION.
        LINKAGE SECTION.
        01 RESULT OBJECT REFERENCE TICKETS.
        PROCEDURE DIVISION RETURNING RESULT.
            SET RESULT TO SELF.
        END METHOD ITSELF.
      END OBJECT.
      END CLASS TICKETS.
    repository: |
      CLASS TICKETS
    data: |
      01 T OBJECT REFERENCE TICKETS.
      01 N PIC 99.
    procedure: |
      INVOKE TICKETS "New" RETURNING T
      DISPLAY T :: "ITSELF" :: "ISSUE"
      COMPUTE N = T :: "ISSUE" + T :: "ISSUE"
      DISPLAY N
    expect:
      stdout: |
        1
        05

  - id: inline-invocation-with-omitted
    title: OMITTED may be an argument of an inline invocation
    rules: [inline-invocation/format, inline-invocation/arguments]
    definitions: |
      CLASS-ID. ASKER.
      FACTORY.
      PROCEDURE DIVISION.
        METHOD-ID. ASK.
        DATA DIVISION.
        LINKAGE SECTION.
        01 P PIC 9.
        01 Q PIC 9.
        01 RESULT PIC X(7).
        PROCEDURE DIVISION USING OPTIONAL P Q RETURNING RESULT.
            MOVE "PRESENT" TO RESULT
            IF P IS OMITTED MOVE "OMITTED" TO RESULT END-IF.
        END METHOD ASK.
      END FACTORY.
      END CLASS ASKER.
    repository: |
      CLASS ASKER
    procedure: |
      DISPLAY ASKER :: "ASK" (OMITTED 1)
      DISPLAY ASKER :: "ASK" (1 1)
    expect:
      stdout: |
        OMITTED
        PRESENT

  - id: inline-invocation-receives
    title: An inline invocation as a receiver is a violation
    rules: [inline-invocation/not-receiving]
    definitions: *sums
    repository: |
      CLASS SUMS
    data: |
      01 N PIC 99 VALUE 4.
    procedure: |
      MOVE N TO SUMS :: "TWICE" (3)
    expect:
      violation:
        text: 'MOVE N TO SUMS :: "TWICE" (3)'
        repair: 'MOVE SUMS :: "TWICE" (3) TO N'

  - id: inline-invocation-on-a-universal-reference
    title: An inline invocation on a universal reference is a violation
    rules: [inline-invocation/typed-object]
    definitions: *sums
    repository: |
      CLASS SUMS
    data: |
      01 N PIC 99 VALUE 4.
      01 U OBJECT REFERENCE.
      01 F OBJECT REFERENCE FACTORY OF SUMS.
    procedure: |
      DISPLAY U :: "TWICE" (N)
    expect:
      violation:
        text: 'DISPLAY U :: "TWICE" (N)'
        repair: 'DISPLAY F :: "TWICE" (N)'

  - id: inline-invocation-on-null
    title: An inline invocation on NULL is a violation
    rules: [inline-invocation/typed-object]
    definitions: *sums
    repository: |
      CLASS SUMS
    procedure: |
      DISPLAY NULL :: "TWICE" (3)
    expect:
      violation:
        text: 'DISPLAY NULL :: "TWICE" (3)'
        repair: 'DISPLAY SUMS :: "TWICE" (3)'

  - id: inline-invocation-without-a-result
    title: An inline invocation of a method that returns nothing is a violation
    rules: [inline-invocation/valid-as-invoke]
    definitions: *sums
    repository: |
      CLASS SUMS
    procedure: |
      DISPLAY SUMS :: "IDLE"
    expect:
      violation:
        text: 'DISPLAY SUMS :: "IDLE"'
        repair: 'DISPLAY SUMS :: "TWICE" (3)'

  - id: inline-invocation-of-any-length
    title: An inline invocation of a method that returns ANY LENGTH is a violation
    rules: [inline-invocation/no-any-length-result]
    definitions: |
      CLASS-ID. TEXTS.
      FACTORY.
      PROCEDURE DIVISION.
        METHOD-ID. FILL.
        DATA DIVISION.
        LINKAGE SECTION.
        01 RESULT PIC X ANY LENGTH.
        PROCEDURE DIVISION RETURNING RESULT.
            MOVE ALL "*" TO RESULT.
        END METHOD FILL.
      END FACTORY.
      END CLASS TEXTS.
    repository: |
      CLASS TEXTS
    data: |
      01 T PIC X(3).
    procedure: |
      MOVE TEXTS :: "FILL" TO T
    expect:
      violation:
        text: 'MOVE TEXTS :: "FILL" TO T'
        repair: INVOKE TEXTS "FILL" RETURNING T

  - id: inline-invocation-of-active-class
    title: From 2014 on, a method that returns an ACTIVE-CLASS reference cannot be invoked inline
    rules: [inline-invocation/no-any-length-result]
    definitions: |
      CLASS-ID. PET.
      OBJECT.
      PROCEDURE DIVISION.
        METHOD-ID. PARTNER.
        DATA DIVISION.
        LINKAGE SECTION.
        01 MATE OBJECT REFERENCE ACTIVE-CLASS.
        PROCEDURE DIVISION RETURNING MATE.
            CONTINUE.
        END METHOD PARTNER.
      END OBJECT.
      END CLASS PET.
    repository: |
      CLASS PET
    data: |
      01 P OBJECT REFERENCE PET.
    procedure: |
      SET P TO P :: "PARTNER"
    expect: { accepted: true }
    changed:
      2014:
        violation:
          text: 'SET P TO P :: "PARTNER"'
          repair: INVOKE P "PARTNER" RETURNING P

  - id: inline-invocation-resumes-at-the-next-statement
    title: After an exception in an inline invocation, RESUME leaves the whole statement
    rules: [inline-invocation/resumption-point]
    directives: |
      >>TURN EC-OO-NULL CHECKING ON
    definitions: *sums
    repository: |
      CLASS SUMS
    data: |
      01 N PIC 99 VALUE 55.
      01 F OBJECT REFERENCE FACTORY OF SUMS.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EC EC-OO-NULL.
          DISPLAY "EC-OO-NULL"
          RESUME AT NEXT STATEMENT.
    procedure: |
      COMPUTE N = 1 + F :: "TWICE" (3)
      DISPLAY N
    expect:
      stdout: |
        EC-OO-NULL
        55

  - id: invocation-operator-without-spaces
    title: An invocation operator with no space before it is a violation
    rules: [operator/invocation]
    definitions: *sums
    repository: |
      CLASS SUMS
    procedure: |
      DISPLAY SUMS:: "TWICE" (3)
    expect:
      violation:
        text: 'DISPLAY SUMS:: "TWICE" (3)'
        repair: 'DISPLAY SUMS :: "TWICE" (3)'
