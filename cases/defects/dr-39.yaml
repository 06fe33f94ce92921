cases:
  - id: dr-39-instance-type-serves-its-methods
    title: A type that an instance declares may be used in its methods
    rules: [scope-of-names/object-definition-names]
    defects: [DR-39]
    definitions: |
      CLASS-ID. PET INHERITS BASE.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY.
          CLASS BASE.
      OBJECT.
      DATA DIVISION.
      WORKING-STORAGE SECTION.
      01 TAG TYPEDEF PIC X(3) VALUE "REX".
      PROCEDURE DIVISION.
        METHOD-ID. SHOW.
        DATA DIVISION.
        LOCAL-STORAGE SECTION.
        01 T TYPE TAG.
        PROCEDURE DIVISION.
            DISPLAY T.
        END METHOD SHOW.
      END OBJECT.
      END CLASS PET.
    repository: |
      CLASS PET
    data: |
      01 P OBJECT REFERENCE PET.
    procedure: |
      INVOKE PET "New" RETURNING P
      INVOKE P "SHOW"
    expect:
      stdout: |
        REX
    published:
      violation:
        text: '01 T TYPE TAG.'
        repair: '01 T PIC X(3).'

  - id: dr-39-factory-type-describes-a-parameter
    title: A type that a factory declares may describe the parameters of its methods
    rules: [scope-of-names/object-definition-names]
    defects: [DR-39]
    definitions: |
      CLASS-ID. PET.
      FACTORY.
      DATA DIVISION.
      WORKING-STORAGE SECTION.
      01 TAG TYPEDEF PIC X(3).
      PROCEDURE DIVISION.
        METHOD-ID. SHOW.
        DATA DIVISION.
        LINKAGE SECTION.
        01 P TYPE TAG.
        PROCEDURE DIVISION USING P.
            DISPLAY P.
        END METHOD SHOW.
      END FACTORY.
      END CLASS PET.
    repository: |
      CLASS PET
    procedure: |
      INVOKE PET "SHOW" USING "REX"
    expect:
      stdout: |
        REX
    published:
      violation:
        text: '01 P TYPE TAG.'
        repair: '01 P PIC X(3).'

  - id: dr-39-factory-type-is-hidden-from-the-instance
    title: A factory's type in an instance method is a violation, with the correction or without
    rules: [scope-of-names/object-definition-names, qualification/unique-reference]
    defects: [DR-39]
    definitions: |
      CLASS-ID. PET.
      FACTORY.
      DATA DIVISION.
      WORKING-STORAGE SECTION.
      01 TAG TYPEDEF PIC X(3).
      END FACTORY.
      OBJECT.
      PROCEDURE DIVISION.
        METHOD-ID. SHOW.
        DATA DIVISION.
        LOCAL-STORAGE SECTION.
        01 T TYPE TAG.
        PROCEDURE DIVISION.
            CONTINUE.
        END METHOD SHOW.
      END OBJECT.
      END CLASS PET.
    expect:
      violation:
        text: '01 T TYPE TAG.'
        repair: '01 T PIC X(3).'
