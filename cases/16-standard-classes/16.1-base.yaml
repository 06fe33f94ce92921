cases:
  - id: new-makes-an-object-of-the-invoked-class
    title: New, inherited from BASE, makes an instance of the class on whose factory it is invoked
    rules: [base-class/new-creates-object, base-class/provided]
    definitions: &pet-dog |
      CLASS-ID. PET INHERITS BASE.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY.
          CLASS BASE.
      FACTORY.
      PROCEDURE DIVISION.
        METHOD-ID. BREED.
        PROCEDURE DIVISION.
            DISPLAY "PET FACTORY".
        END METHOD BREED.
      END FACTORY.
      OBJECT.
      PROCEDURE DIVISION.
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
      FACTORY.
      PROCEDURE DIVISION.
        METHOD-ID. BREED OVERRIDE.
        PROCEDURE DIVISION.
            DISPLAY "DOG FACTORY".
        END METHOD BREED.
      END FACTORY.
      OBJECT.
      PROCEDURE DIVISION.
        METHOD-ID. SPEAK OVERRIDE.
        PROCEDURE DIVISION.
            DISPLAY "DOG".
        END METHOD SPEAK.
        METHOD-ID. FETCH.
        PROCEDURE DIVISION.
            DISPLAY "FETCH".
        END METHOD FETCH.
      END OBJECT.
      END CLASS DOG.
    repository: |
      CLASS PET
      CLASS DOG
    data: |
      01 F OBJECT REFERENCE FACTORY OF PET.
      01 P OBJECT REFERENCE PET.
    procedure: |
      SET F TO DOG
      INVOKE F "New" RETURNING P
      INVOKE P "SPEAK"
    expect:
      stdout: |
        DOG

  - id: factoryobject-gives-the-factory-of-the-class
    title: FactoryObject gives the factory of the object's own class
    rules: [base-class/factory-object-method]
    definitions: *pet-dog
    repository: |
      CLASS PET
      CLASS DOG
    data: |
      01 F OBJECT REFERENCE FACTORY OF PET.
      01 G OBJECT REFERENCE FACTORY OF DOG.
      01 P OBJECT REFERENCE PET.
    procedure: |
      INVOKE DOG "New" RETURNING P
      INVOKE P "FactoryObject" RETURNING F
      INVOKE F "BREED"
      SET G TO DOG
      IF F = G DISPLAY "SAME FACTORY" END-IF
    expect:
      stdout: |
        DOG FACTORY
        SAME FACTORY

  - id: base-implements-its-interfaces
    title: The factory and the instances of BASE implement the two standard interfaces
    rules: [base-class/interfaces]
    repository: |
      CLASS BASE
      INTERFACE BaseFactoryInterface
      INTERFACE BaseInterface
    data: |
      01 F OBJECT REFERENCE BaseFactoryInterface.
      01 B OBJECT REFERENCE BaseInterface.
      01 U OBJECT REFERENCE.
    procedure: |
      SET F TO BASE
      INVOKE BASE "New" RETURNING B
      INVOKE B "FactoryObject" RETURNING U
      IF U = F DISPLAY "FACTORY OF BASE" END-IF
    expect:
      stdout: |
        FACTORY OF BASE

  - id: new-can-be-overridden
    title: A factory may override New, and reach the standard one through SUPER
    rules:
      - base-class/new-creates-object
      - returning-conformance/active-class-on-self-or-super
      - usage/active-class-object-reference
      - invoke/method-of-active-class
      - invoke/method-of-super-in-factory
    definitions: |
      CLASS-ID. CELL INHERITS BASE.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY.
          CLASS BASE.
      FACTORY.
      PROCEDURE DIVISION.
        METHOD-ID. New OVERRIDE.
        DATA DIVISION.
        LINKAGE SECTION.
        01 RESULT OBJECT REFERENCE ACTIVE-CLASS.
        PROCEDURE DIVISION RETURNING RESULT.
            INVOKE SUPER "New" RETURNING RESULT
            INVOKE RESULT "PREPARE".
        END METHOD New.
      END FACTORY.
      OBJECT.
      PROCEDURE DIVISION.
        METHOD-ID. PREPARE.
        PROCEDURE DIVISION.
            DISPLAY "CELL".
        END METHOD PREPARE.
      END OBJECT.
      END CLASS CELL.
      CLASS-ID. HEIR INHERITS CELL.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY.
          CLASS CELL.
      OBJECT.
      PROCEDURE DIVISION.
        METHOD-ID. PREPARE OVERRIDE.
        PROCEDURE DIVISION.
            DISPLAY "HEIR".
        END METHOD PREPARE.
      END OBJECT.
      END CLASS HEIR.
    repository: |
      CLASS CELL
      CLASS HEIR
    data: |
      01 A OBJECT REFERENCE CELL.
    procedure: |
      INVOKE CELL "New" RETURNING A
      INVOKE HEIR "New" RETURNING A
    expect:
      stdout: |
        CELL
        HEIR
