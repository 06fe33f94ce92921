cases:
  - id: super-of-a-named-class
    title: A class before OF SUPER picks the superclass to search
    rules: [self-and-super/named-superclass]
    definitions: |
      CLASS-ID. NORTH.
      FACTORY.
      PROCEDURE DIVISION.
        METHOD-ID. SHOW.
        PROCEDURE DIVISION.
            DISPLAY "NORTH".
        END METHOD SHOW.
      END FACTORY.
      END CLASS NORTH.
      CLASS-ID. SOUTH.
      FACTORY.
      PROCEDURE DIVISION.
        METHOD-ID. SHOW.
        PROCEDURE DIVISION.
            DISPLAY "SOUTH".
        END METHOD SHOW.
      END FACTORY.
      END CLASS SOUTH.
      CLASS-ID. JOINED INHERITS NORTH SOUTH.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY.
          CLASS NORTH
          CLASS SOUTH.
      FACTORY.
      PROCEDURE DIVISION.
        METHOD-ID. SHOW OVERRIDE.
        PROCEDURE DIVISION.
            INVOKE SOUTH OF SUPER "SHOW"
            INVOKE NORTH OF SUPER "SHOW".
        END METHOD SHOW.
      END FACTORY.
      END CLASS JOINED.
    repository: |
      CLASS JOINED
    procedure: |
      INVOKE JOINED "SHOW"
    expect:
      stdout: |
        SOUTH
        NORTH

  - id: super-of-another-class
    title: OF SUPER after a class that INHERITS does not name is a violation
    rules: [self-and-super/class-is-inherited]
    definitions: &north-south |
      CLASS-ID. NORTH.
      FACTORY.
      PROCEDURE DIVISION.
        METHOD-ID. SHOW.
        PROCEDURE DIVISION.
            DISPLAY "NORTH".
        END METHOD SHOW.
      END FACTORY.
      END CLASS NORTH.
      CLASS-ID. SOUTH.
      FACTORY.
      PROCEDURE DIVISION.
        METHOD-ID. SHOW.
        PROCEDURE DIVISION.
            DISPLAY "SOUTH".
        END METHOD SHOW.
      END FACTORY.
      END CLASS SOUTH.
    units: |
      CLASS-ID. HEIR INHERITS NORTH.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY.
          CLASS NORTH
          CLASS SOUTH.
      FACTORY.
      PROCEDURE DIVISION.
        METHOD-ID. PEEK.
        PROCEDURE DIVISION.
            INVOKE SOUTH OF SUPER "SHOW".
        END METHOD PEEK.
      END FACTORY.
      END CLASS HEIR.
    expect:
      violation:
        text: INVOKE SOUTH OF SUPER "SHOW".
        repair: INVOKE NORTH OF SUPER "SHOW".

  - id: super-is-ambiguous
    title: A bare SUPER in a class with two superclasses is a violation
    rules: [self-and-super/several-superclasses]
    definitions: *north-south
    units: |
      CLASS-ID. JOINED INHERITS NORTH SOUTH.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY.
          CLASS NORTH
          CLASS SOUTH.
      FACTORY.
      PROCEDURE DIVISION.
        METHOD-ID. PEEK.
        PROCEDURE DIVISION.
            INVOKE SUPER "SHOW".
        END METHOD PEEK.
      END FACTORY.
      END CLASS JOINED.
    expect:
      violation:
        text: INVOKE SUPER "SHOW".
        repair: INVOKE NORTH OF SUPER "SHOW".

  - id: self-in-a-program
    title: SELF outside a method is a violation
    rules: [self-and-super/only-in-method]
    data: |
      01 U OBJECT REFERENCE.
    procedure: |
      SET U TO SELF
    expect:
      violation:
        text: SET U TO SELF
        repair: SET U TO NULL

  - id: self-receives
    title: SELF as a receiver is a violation
    rules: [self-and-super/not-receiving]
    definitions: |
      CLASS-ID. PET.
      OBJECT.
      PROCEDURE DIVISION.
        METHOD-ID. SPEAK.
        DATA DIVISION.
        LOCAL-STORAGE SECTION.
        01 U OBJECT REFERENCE.
        PROCEDURE DIVISION.
            SET SELF TO NULL.
        END METHOD SPEAK.
      END OBJECT.
      END CLASS PET.
    expect:
      violation:
        text: SET SELF TO NULL.
        repair: SET U TO SELF.

  - id: super-is-sent
    title: SUPER as the sender of SET is a violation
    rules: [self-and-super/uses-of-super, set/object-sender]
    definitions: |
      CLASS-ID. PET INHERITS BASE.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY.
          CLASS BASE.
      OBJECT.
      PROCEDURE DIVISION.
        METHOD-ID. SPEAK.
        DATA DIVISION.
        LOCAL-STORAGE SECTION.
        01 U OBJECT REFERENCE.
        PROCEDURE DIVISION.
            SET U TO SUPER.
        END METHOD SPEAK.
      END OBJECT.
      END CLASS PET.
    expect:
      violation:
        text: SET U TO SUPER.
        repair: SET U TO SELF.

  - id: super-is-a-function-argument
    title: SUPER as the argument of an intrinsic function is a violation
    rules: [intrinsic-function/object-argument, self-and-super/uses-of-super]
    definitions: |
      CLASS-ID. PET INHERITS BASE.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY.
          CLASS BASE.
      OBJECT.
      PROCEDURE DIVISION.
        METHOD-ID. SPEAK.
        DATA DIVISION.
        LOCAL-STORAGE SECTION.
        01 U OBJECT REFERENCE.
        01 N PIC 99.
        PROCEDURE DIVISION.
            MOVE FUNCTION BYTE-LENGTH (SUPER) TO N.
        END METHOD SPEAK.
      END OBJECT.
      END CLASS PET.
    expect:
      violation:
        text: MOVE FUNCTION BYTE-LENGTH (SUPER) TO N.
        repair: MOVE FUNCTION BYTE-LENGTH (U) TO N.

  - id: self-is-not-universal
    title: SELF with a method named by an item is a violation
    rules: [self-and-super/description, invoke/method-item-needs-universal]
    definitions: |
      CLASS-ID. PET.
      OBJECT.
      PROCEDURE DIVISION.
        METHOD-ID. SPEAK.
        DATA DIVISION.
        LOCAL-STORAGE SECTION.
        01 WANTED PIC X(5) VALUE "SPEAK".
        PROCEDURE DIVISION.
            INVOKE SELF WANTED.
        END METHOD SPEAK.
      END OBJECT.
      END CLASS PET.
    expect:
      violation:
        text: INVOKE SELF WANTED.
        repair: INVOKE SELF AS UNIVERSAL WANTED.
