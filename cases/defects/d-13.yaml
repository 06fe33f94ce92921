cases:
  - id: d-13-only-refuses-a-subclass-name
    title: A factory reference with ONLY is not set to the name of a subclass
    rules: [set/class-from-class-name, set/only-factory-from-class-name, set/factory-from-subclass-name]
    defects: [D-13]
    source: |
      IDENTIFICATION DIVISION.
      CLASS-ID. ELDER.
      END CLASS ELDER.

      IDENTIFICATION DIVISION.
      CLASS-ID. HEIR INHERITS FROM ELDER.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY.
          CLASS ELDER.
      END CLASS HEIR.

      IDENTIFICATION DIVISION.
      PROGRAM-ID. TESTCASE.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY.
          CLASS ELDER
          CLASS HEIR.
      DATA DIVISION.
      WORKING-STORAGE SECTION.
      01 EXACT USAGE OBJECT REFERENCE FACTORY OF ELDER ONLY.
      01 LOOSE USAGE OBJECT REFERENCE FACTORY OF ELDER.
      PROCEDURE DIVISION.
          SET EXACT TO HEIR
          STOP RUN.
      END PROGRAM TESTCASE.
    expect:
      violation: { text: SET EXACT TO HEIR, repair: SET LOOSE TO HEIR }
    published: { accepted: true }
    changed:
      2014:
        violation: { text: 'SET EXACT TO HEIR', repair: 'SET LOOSE TO HEIR' }

  - id: d-13-only-takes-its-own-class-name
    title: A factory reference with ONLY is set to the name of its own class
    rules: [set/class-from-class-name]
    defects: [D-13]
    source: |
      IDENTIFICATION DIVISION.
      CLASS-ID. ELDER.
      END CLASS ELDER.

      IDENTIFICATION DIVISION.
      CLASS-ID. HEIR INHERITS FROM ELDER.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY.
          CLASS ELDER.
      END CLASS HEIR.

      IDENTIFICATION DIVISION.
      PROGRAM-ID. TESTCASE.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY.
          CLASS ELDER
          CLASS HEIR.
      DATA DIVISION.
      WORKING-STORAGE SECTION.
      01 EXACT USAGE OBJECT REFERENCE FACTORY OF ELDER ONLY.
      01 LOOSE USAGE OBJECT REFERENCE FACTORY OF ELDER.
      PROCEDURE DIVISION.
          SET EXACT TO ELDER
          STOP RUN.
      END PROGRAM TESTCASE.
    expect:
      accepted: true
