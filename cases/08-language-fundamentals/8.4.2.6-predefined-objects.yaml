cases:
  - id: null-refers-to-no-object
    title: NULL equals no object, and may be set into any reference
    rules: [null-object/format, null-object/description, null-object/value, set/class-from-null]
    definitions: &pet |
      CLASS-ID. PET INHERITS BASE.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY.
          CLASS BASE.
      END CLASS PET.
    repository: |
      CLASS PET
    data: |
      01 P OBJECT REFERENCE PET ONLY.
    procedure: |
      INVOKE PET "New" RETURNING P
      IF P NOT = NULL DISPLAY "AN OBJECT" END-IF
      SET P TO NULL
      IF P = NULL DISPLAY "NO OBJECT" END-IF
    expect:
      stdout: |
        AN OBJECT
        NO OBJECT

  - id: null-receives
    title: NULL as a receiver is a violation
    rules: [null-object/not-receiving, null-address/where-allowed]
    data: |
      01 U OBJECT REFERENCE.
    procedure: |
      SET NULL TO U
    expect:
      violation:
        text: SET NULL TO U
        repair: SET U TO NULL

  - id: exception-object-receives
    title: EXCEPTION-OBJECT as a receiver is a violation
    rules: [exception-object-reference/not-receiving]
    data: |
      01 U OBJECT REFERENCE.
    procedure: |
      SET EXCEPTION-OBJECT TO U
    expect:
      violation:
        text: SET EXCEPTION-OBJECT TO U
        repair: SET U TO EXCEPTION-OBJECT

  - id: exception-object-is-universal
    title: Setting a typed reference to EXCEPTION-OBJECT, with no view, is a violation
    rules: [exception-object-reference/description, set/class-receiver]
    definitions: *pet
    repository: |
      CLASS PET
    data: |
      01 P OBJECT REFERENCE PET.
    procedure: |
      SET P TO EXCEPTION-OBJECT
    expect:
      violation:
        text: SET P TO EXCEPTION-OBJECT
        repair: SET P TO EXCEPTION-OBJECT AS PET

  - id: exception-object-is-shared
    title: Every element of the run unit sees the same EXCEPTION-OBJECT
    rules:
      - exception-object-reference/one-per-run-unit
      - exception-object-reference/description
      - exception-object-reference/format
    definitions: |
      CLASS-ID. FAULT INHERITS BASE.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY.
          CLASS BASE.
      OBJECT.
      PROCEDURE DIVISION.
        METHOD-ID. CHECK-IT.
        PROCEDURE DIVISION.
            IF EXCEPTION-OBJECT = SELF DISPLAY "THE SAME" END-IF.
        END METHOD CHECK-IT.
      END OBJECT.
      END CLASS FAULT.
    repository: |
      CLASS FAULT
    data: |
      01 F OBJECT REFERENCE FAULT.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION OBJECT FAULT.
          INVOKE F "CHECK-IT".
    procedure: |
      INVOKE FAULT "New" RETURNING F
      RAISE F
    expect:
      stdout: |
        THE SAME

  - id: self-is-the-invoked-object
    title: SELF and SUPER are the object on which the method was invoked
    rules: [self-and-super/current-object, self-and-super/format]
    definitions: |
      CLASS-ID. PET INHERITS BASE.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY.
          CLASS BASE.
      OBJECT.
      PROCEDURE DIVISION.
        METHOD-ID. MYSELF.
        DATA DIVISION.
        LINKAGE SECTION.
        01 RESULT OBJECT REFERENCE.
        PROCEDURE DIVISION RETURNING RESULT.
            SET RESULT TO SELF.
        END METHOD MYSELF.
      END OBJECT.
      END CLASS PET.
      CLASS-ID. DOG INHERITS PET.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY.
          CLASS PET.
      OBJECT.
      PROCEDURE DIVISION.
        METHOD-ID. ANCESTOR.
        DATA DIVISION.
        LINKAGE SECTION.
        01 RESULT OBJECT REFERENCE.
        PROCEDURE DIVISION RETURNING RESULT.
            INVOKE SUPER "MYSELF" RETURNING RESULT.
        END METHOD ANCESTOR.
      END OBJECT.
      END CLASS DOG.
    repository: |
      CLASS DOG
    data: |
      01 D OBJECT REFERENCE DOG.
    procedure: |
      INVOKE DOG "New" RETURNING D
      IF D :: "MYSELF" = D DISPLAY "SELF" END-IF
      IF D :: "ANCESTOR" = D DISPLAY "SUPER" END-IF
    expect:
      stdout: |
        SELF
        SUPER

  - id: self-searches-from-the-object
    title: SELF reaches the override of a subclass
    rules: [self-and-super/self-resolution, invoke/method-of-self-in-instance]
    definitions: |
      CLASS-ID. PET INHERITS BASE.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY.
          CLASS BASE.
      OBJECT.
      PROCEDURE DIVISION.
        METHOD-ID. GREET.
        PROCEDURE DIVISION.
            INVOKE SELF "SPEAK".
        END METHOD GREET.
        METHOD-ID. SPEAK.
        PROCEDURE DIVISION.
            DISPLAY "PET".
        END METHOD SPEAK.
      END OBJECT.
      END CLASS PET.
      CLASS-ID. DOG INHERITS PET.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY.
          CLASS PET.
      OBJECT.
      PROCEDURE DIVISION.
        METHOD-ID. SPEAK OVERRIDE.
        PROCEDURE DIVISION.
            DISPLAY "DOG".
        END METHOD SPEAK.
      END OBJECT.
      END CLASS DOG.
    repository: |
      CLASS DOG
    data: |
      01 D OBJECT REFERENCE DOG.
    procedure: |
      INVOKE DOG "New" RETURNING D
      INVOKE D "GREET"
    expect:
      stdout: |
        DOG

  - id: super-searches-above-its-class
    title: SUPER searches above the class in which it is written, whatever the class of the object
    rules: [self-and-super/super-resolution, method-invocation/through-super, self-and-super/single-superclass]
    definitions: |
      CLASS-ID. PET.
      FACTORY.
      PROCEDURE DIVISION.
        METHOD-ID. SPEAK.
        PROCEDURE DIVISION.
            DISPLAY "PET".
        END METHOD SPEAK.
      END FACTORY.
      END CLASS PET.
      CLASS-ID. DOG INHERITS PET.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY.
          CLASS PET.
      FACTORY.
      PROCEDURE DIVISION.
        METHOD-ID. SPEAK OVERRIDE.
        PROCEDURE DIVISION.
            DISPLAY "DOG"
            INVOKE SUPER "SPEAK".
        END METHOD SPEAK.
      END FACTORY.
      END CLASS DOG.
      CLASS-ID. PUP INHERITS DOG.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY.
          CLASS DOG.
      FACTORY.
      PROCEDURE DIVISION.
        METHOD-ID. SPEAK OVERRIDE.
        PROCEDURE DIVISION.
            DISPLAY "PUP"
            INVOKE DOG OF SUPER "SPEAK".
        END METHOD SPEAK.
      END FACTORY.
      END CLASS PUP.
    repository: |
      CLASS PUP
    procedure: |
      INVOKE PUP "SPEAK"
    expect:
      stdout: |
        PUP
        DOG
        PET
