cases:
  - id: gate-objects
    title: INVOKE runs a method of a factory
    gate: [objects, invoke-statement]
    subjects: [class-id, invoke, method-id, method-invocation, factory-paragraph, object-paragraph, base-class, object-life-cycle, self-and-super, polymorphism, method, object]
    rules: [class-id/format]
    definitions: |
      IDENTIFICATION DIVISION.
      CLASS-ID. LAMP.
      IDENTIFICATION DIVISION.
      FACTORY.
      PROCEDURE DIVISION.
      IDENTIFICATION DIVISION.
      METHOD-ID. SHOW.
      PROCEDURE DIVISION.
          DISPLAY "LAMP".
      END METHOD SHOW.
      END FACTORY.
      END CLASS LAMP.
    repository: |
      CLASS LAMP
    procedure: |
      INVOKE LAMP "SHOW"
    expect:
      stdout: |
        LAMP

  - id: gate-usage-object-reference
    title: An object reference refers to a factory
    gate: usage-object-reference
    subjects: [object-reference, null-object, category/object-reference, usage/universal-object-reference, usage/class-object-reference, set/object-assignment]
    rules: [usage/object-reference]
    definitions: |
      IDENTIFICATION DIVISION.
      CLASS-ID. LAMP.
      IDENTIFICATION DIVISION.
      FACTORY.
      PROCEDURE DIVISION.
      IDENTIFICATION DIVISION.
      METHOD-ID. SHOW.
      PROCEDURE DIVISION.
          DISPLAY "LAMP".
      END METHOD SHOW.
      END FACTORY.
      END CLASS LAMP.
    repository: |
      CLASS LAMP
    data: |
      01 THING USAGE OBJECT REFERENCE FACTORY OF LAMP.
    procedure: |
      SET THING TO LAMP
      INVOKE THING "SHOW"
    expect:
      stdout: |
        LAMP

  - id: gate-class-inheritance
    title: A class has the methods of its superclass
    gate: class-inheritance
    subjects: class-inheritance
    rules: [class-id/inherits]
    definitions: |
      IDENTIFICATION DIVISION.
      CLASS-ID. LAMP.
      IDENTIFICATION DIVISION.
      FACTORY.
      PROCEDURE DIVISION.
      IDENTIFICATION DIVISION.
      METHOD-ID. SHOW.
      PROCEDURE DIVISION.
          DISPLAY "LAMP".
      END METHOD SHOW.
      END FACTORY.
      END CLASS LAMP.
      IDENTIFICATION DIVISION.
      CLASS-ID. TORCH INHERITS FROM LAMP.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY.
          CLASS LAMP.
      END CLASS TORCH.
    repository: |
      CLASS TORCH
    procedure: |
      INVOKE TORCH "SHOW"
    expect:
      stdout: |
        LAMP

  - id: gate-multiple-class-inheritance
    title: A class has the methods of two superclasses
    gate: multiple-class-inheritance
    rules: [class-id/repeated-inheritance]
    definitions: |
      IDENTIFICATION DIVISION.
      CLASS-ID. LAMP.
      IDENTIFICATION DIVISION.
      FACTORY.
      PROCEDURE DIVISION.
      IDENTIFICATION DIVISION.
      METHOD-ID. SHOW.
      PROCEDURE DIVISION.
          DISPLAY "LAMP".
      END METHOD SHOW.
      END FACTORY.
      END CLASS LAMP.
      IDENTIFICATION DIVISION.
      CLASS-ID. GONG.
      IDENTIFICATION DIVISION.
      FACTORY.
      PROCEDURE DIVISION.
      IDENTIFICATION DIVISION.
      METHOD-ID. RING.
      PROCEDURE DIVISION.
          DISPLAY "GONG".
      END METHOD RING.
      END FACTORY.
      END CLASS GONG.
      IDENTIFICATION DIVISION.
      CLASS-ID. ALARM INHERITS FROM LAMP GONG.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY.
          CLASS LAMP CLASS GONG.
      END CLASS ALARM.
    repository: |
      CLASS ALARM
    procedure: |
      INVOKE ALARM "SHOW"
      INVOKE ALARM "RING"
    expect:
      stdout: |
        LAMP
        GONG

  - id: gate-interfaces
    title: A compilation group may define an interface
    gate: interfaces
    subjects: [interface-id, interface, interface-conformance, interface-implementation, interface-inheritance, method-prototype]
    rules: [interface-id/format]
    definitions: |
      IDENTIFICATION DIVISION.
      INTERFACE-ID. VISIBLE.
      PROCEDURE DIVISION.
      IDENTIFICATION DIVISION.
      METHOD-ID. SHOW.
      PROCEDURE DIVISION.
      END METHOD SHOW.
      END INTERFACE VISIBLE.
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-multiple-interface-inheritance
    title: An interface may inherit from two others
    gate: multiple-interface-inheritance
    rules: [interface-id/inherits]
    definitions: |
      IDENTIFICATION DIVISION.
      INTERFACE-ID. VISIBLE.
      PROCEDURE DIVISION.
      IDENTIFICATION DIVISION.
      METHOD-ID. SHOW.
      PROCEDURE DIVISION.
      END METHOD SHOW.
      END INTERFACE VISIBLE.
      IDENTIFICATION DIVISION.
      INTERFACE-ID. AUDIBLE.
      PROCEDURE DIVISION.
      IDENTIFICATION DIVISION.
      METHOD-ID. RING.
      PROCEDURE DIVISION.
      END METHOD RING.
      END INTERFACE AUDIBLE.
      IDENTIFICATION DIVISION.
      INTERFACE-ID. ALARMING INHERITS FROM VISIBLE AUDIBLE.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY.
          INTERFACE VISIBLE INTERFACE AUDIBLE.
      END INTERFACE ALARMING.
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-parameterized-classes
    title: The expansion of a class uses its actual parameter
    gate: parameterized-classes
    subjects: [parameterized-class, parameterized-interface, repository/class-expansion, repository/interface-expansion]
    rules: [class-id/using]
    definitions: |
      IDENTIFICATION DIVISION.
      CLASS-ID. LAMP.
      IDENTIFICATION DIVISION.
      FACTORY.
      PROCEDURE DIVISION.
      IDENTIFICATION DIVISION.
      METHOD-ID. SHOW.
      PROCEDURE DIVISION.
          DISPLAY "LAMP".
      END METHOD SHOW.
      END FACTORY.
      END CLASS LAMP.
      IDENTIFICATION DIVISION.
      CLASS-ID. HOLDER USING HELD.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY.
          CLASS HELD.
      IDENTIFICATION DIVISION.
      FACTORY.
      PROCEDURE DIVISION.
      IDENTIFICATION DIVISION.
      METHOD-ID. SHOW.
      PROCEDURE DIVISION.
          INVOKE HELD "SHOW".
      END METHOD SHOW.
      END FACTORY.
      END CLASS HOLDER.
    repository: |
      CLASS LAMP
      CLASS HOLDER
      CLASS LAMP-HOLDER EXPANDS HOLDER USING LAMP
    procedure: |
      INVOKE LAMP-HOLDER "SHOW"
    expect:
      stdout: |
        LAMP

  - id: gate-inline-invocation
    title: An inline invocation gives the result of a method
    gate: [inline-invocation, invocation-operator]
    subjects: inline-invocation
    rules: [inline-invocation/format]
    definitions: |
      IDENTIFICATION DIVISION.
      CLASS-ID. LAMP.
      IDENTIFICATION DIVISION.
      FACTORY.
      PROCEDURE DIVISION.
      IDENTIFICATION DIVISION.
      METHOD-ID. SHADE.
      DATA DIVISION.
      LINKAGE SECTION.
      01 ANSWER PIC X.
      PROCEDURE DIVISION RETURNING ANSWER.
          MOVE "B" TO ANSWER.
      END METHOD SHADE.
      END FACTORY.
      END CLASS LAMP.
    repository: |
      CLASS LAMP
    data: |
      01 ITEM PIC X VALUE "A".
    procedure: |
      MOVE LAMP :: "SHADE" TO ITEM
      DISPLAY ITEM
    expect:
      stdout: |
        B

  - id: gate-property-clause
    title: A property gives the value of its item
    gate: property-clause
    subjects: [property-clause, object-property]
    rules: [property-clause/format]
    definitions: |
      IDENTIFICATION DIVISION.
      CLASS-ID. LAMP.
      IDENTIFICATION DIVISION.
      FACTORY.
      DATA DIVISION.
      WORKING-STORAGE SECTION.
      01 SHADE PIC X VALUE "B" PROPERTY.
      PROCEDURE DIVISION.
      END FACTORY.
      END CLASS LAMP.
    repository: |
      CLASS LAMP
      PROPERTY SHADE
    data: |
      01 ITEM PIC X VALUE "A".
    procedure: |
      MOVE SHADE OF LAMP TO ITEM
      DISPLAY ITEM
    expect:
      stdout: |
        B

  - id: gate-object-views
    title: An object-view gives a reference another description
    gate: object-views
    subjects: object-view
    rules: [object-view/format]
    definitions: |
      IDENTIFICATION DIVISION.
      CLASS-ID. LAMP.
      IDENTIFICATION DIVISION.
      FACTORY.
      PROCEDURE DIVISION.
      IDENTIFICATION DIVISION.
      METHOD-ID. SHOW.
      PROCEDURE DIVISION.
          DISPLAY "LAMP".
      END METHOD SHOW.
      END FACTORY.
      END CLASS LAMP.
    repository: |
      CLASS LAMP
    data: |
      01 ANYTHING USAGE OBJECT REFERENCE.
      01 THING USAGE OBJECT REFERENCE FACTORY OF LAMP.
    procedure: |
      SET ANYTHING TO LAMP
      SET THING TO ANYTHING AS FACTORY OF LAMP
      INVOKE THING "SHOW"
    expect:
      stdout: |
        LAMP

  - id: gate-exit-method
    title: EXIT METHOD returns from a method
    gate: exit-method
    subjects: exit/method-placement
    rules: [exit/method]
    definitions: |
      IDENTIFICATION DIVISION.
      CLASS-ID. LAMP.
      IDENTIFICATION DIVISION.
      FACTORY.
      PROCEDURE DIVISION.
      IDENTIFICATION DIVISION.
      METHOD-ID. SHOW.
      PROCEDURE DIVISION.
      ONE.
          EXIT METHOD.
      TWO.
          DISPLAY "WENT ON".
      END METHOD SHOW.
      END FACTORY.
      END CLASS LAMP.
    repository: |
      CLASS LAMP
    procedure: |
      INVOKE LAMP "SHOW"
      DISPLAY "BACK"
    expect:
      stdout: |
        BACK

  - id: gate-use-exception-object
    title: A declarative handles an exception object of its class
    gate: use-exception-object
    subjects: [exception-object, exception-object-reference, use/select-by-interface, use/object-selection-order, use/eo-abbreviation]
    rules: [use/select-by-class]
    definitions: |
      IDENTIFICATION DIVISION.
      CLASS-ID. LAMP.
      IDENTIFICATION DIVISION.
      FACTORY.
      PROCEDURE DIVISION.
      IDENTIFICATION DIVISION.
      METHOD-ID. SHOW.
      PROCEDURE DIVISION.
          DISPLAY "LAMP".
      END METHOD SHOW.
      END FACTORY.
      END CLASS LAMP.
    repository: |
      CLASS LAMP
    data: |
      01 THING USAGE OBJECT REFERENCE FACTORY OF LAMP.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION OBJECT LAMP.
      HANDLER-1.
          DISPLAY "HANDLED".
    procedure: |
      SET THING TO LAMP
      RAISE THING
    expect:
      stdout: |
        HANDLED

  - id: gate-method-overloading
    title: Two methods of one name differ in their parameters
    gate: method-overloading
    rules: [scope-of-names/class-methods-unique]
    since: 2014
    definitions: |
      IDENTIFICATION DIVISION.
      CLASS-ID. LAMP.
      IDENTIFICATION DIVISION.
      FACTORY.
      PROCEDURE DIVISION.
      IDENTIFICATION DIVISION.
      METHOD-ID. SHOW.
      PROCEDURE DIVISION.
          DISPLAY "LAMP".
      END METHOD SHOW.
      IDENTIFICATION DIVISION.
      METHOD-ID. SHOW.
      DATA DIVISION.
      LINKAGE SECTION.
      01 GIVEN PIC X.
      PROCEDURE DIVISION USING GIVEN.
          DISPLAY GIVEN.
      END METHOD SHOW.
      END FACTORY.
      END CLASS LAMP.
    repository: |
      CLASS LAMP
    data: |
      01 ITEM PIC X VALUE "A".
    procedure: |
      INVOKE LAMP "SHOW"
      INVOKE LAMP "SHOW" USING ITEM
    expect:
      stdout: |
        LAMP
        A
