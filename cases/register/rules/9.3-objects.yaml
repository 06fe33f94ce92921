rules:
  object/own-data-and-files:
    gist: >-
      Every object has a separate copy of its data and file connectors, while all objects of a class use the same
      methods.
    2002: 9.3.1 P1
  object/one-factory-per-class:
    gist: A run unit has no more than one factory object for each class, but may have any number of its instances.
    2002: 9.3.1 P2
  object-reference/unique-value:
    gist: >-
      An object reference value stands for one object as long as that object lives, and different objects never have
      equal values.
    2002: 9.3.2 P1
  method/always-recursive:
    gist: Every method is recursive, so it may be invoked again while it is active.
    2002: 9.3.4 P1
  method-invocation/runtime-class:
    gist: >-
      The method that an invocation runs is chosen by the object's actual class at run time, not by the class declared
      for the reference.
    2002: 9.3.5 P1
  method-invocation/on-factory-object:
    gist: Invoking a method through a reference to a factory object selects a factory method.
    2002: 9.3.5 R1
  method-invocation/on-instance-object:
    gist: Invoking a method through a reference to an instance object selects an instance method.
    2002: 9.3.5 R2
  method-invocation/through-super:
    gist: Invoking a method on SUPER restricts the search for the method to inherited classes.
    2002: 9.3.5 P2
  method-invocation/on-class-name:
    gist: Invoking a method on a class-name runs a factory method on that class's factory object.
    2002: 9.3.5 P3
  method-invocation/own-class-first:
    gist: If the object's own class defines a method with the invoked name, that method is the one that runs.
    2002: 9.3.5 R3
  method-invocation/superclass-search:
    gist: >-
      A method that the object's class does not define is sought up through its superclasses, left to right as INHERITS
      lists them; if none has it, EC-OO-METHOD is raised.
    ambiguity: The text does not say whether the ancestors of the first superclass come before the second superclass.
    reading: The reference takes each superclass with all its ancestors before the next. No case depends on it.
    2002: 9.3.5 R4
  method-prototype/in-interface:
    gist: >-
      The methods of an interface definition are prototypes, which have no code and only describe how to invoke and
      check the method.
    2002: 9.3.6 P1
  interface/includes-inherited-methods:
    gist: >-
      An object's interface covers the names and parameters of all its methods, inherited ones included; a class has one
      for its factory and one for its instances.
    2002: 9.3.7.1.1 P1
  interface-conformance/methods:
    gist: >-
      An interface conforms to a target interface only if it has a namesake for each target method, with as many
      parameters and matching BY REFERENCE and BY VALUE.
    2002: 9.3.7.1.2 R1
  interface-conformance/object-parameter:
    gist: >-
      For an interface to conform to a target, each object reference parameter of a target method must be described the
      same way in the matching method.
    2002: 9.3.7.1.2 R2
  interface-conformance/universal-parameter:
    gist: >-
      Where a target interface's method takes a universal object reference, the matching parameter in a conforming
      interface must be universal too.
    2002: 9.3.7.1.2 R2.a
  interface-conformance/interface-parameter:
    gist: >-
      Where a target interface's method takes an object reference typed by an interface, the matching parameter in a
      conforming interface must name that same interface.
    2002: 9.3.7.1.2 R2.b
  interface-conformance/class-parameter:
    gist: >-
      Where a target interface's method takes an object reference typed by a class, the matching parameter in a
      conforming interface must agree in class, FACTORY and ONLY.
    2002: 9.3.7.1.2 R2.c
  interface-conformance/active-class-parameter:
    gist: >-
      Where a target interface's method takes an ACTIVE-CLASS reference, the matching parameter in a conforming
      interface must be ACTIVE-CLASS and agree in FACTORY.
    2002: 9.3.7.1.2 R2.d
  interface-conformance/data-parameter:
    gist: >-
      For an interface to conform to a target, matching parameters other than object references must agree in PICTURE
      (with its locale), USAGE, SIGN, JUSTIFIED, BLANK WHEN ZERO and ANY LENGTH.
    2002: 9.3.7.1.2 R3
  interface-conformance/parameter-currency:
    gist: >-
      When parameter pictures are compared for conformance between interfaces, two currency symbols match exactly when
      they stand for the same currency string.
    2002: 9.3.7.1.2 R3.a
  interface-conformance/parameter-decimal-point:
    gist: >-
      When parameter pictures are compared for conformance between interfaces, periods and commas match only if both
      interfaces or neither have DECIMAL-POINT IS COMMA.
    2002: 9.3.7.1.2 R3.b
  interface-conformance/returning-presence:
    gist: For an interface to conform to a target, matching methods must both have a RETURNING phrase or both lack one.
    2002: 9.3.7.1.2 R4
  interface-conformance/returned-object:
    gist: >-
      Where a target interface's method returns an object reference, a conforming interface's method must return the
      same or a narrower kind, and the two returning items must not each refer to the other's interface.
    ambiguity: >-
      Its last paragraph forbids two returning items to refer "indirectly" to each other's interface, and does not say
      what that covers.
    reading: >-
      It may mean through inheritance or through the results of methods. The reference refuses what breaks it both ways,
      where the wanted method returns the offering class, and that class has a method that returns the wanted one. No
      case depends on it.
    2002: 9.3.7.1.2 R5
  interface-conformance/returned-universal:
    gist: >-
      Where a target interface's method returns a universal object reference, the method of a conforming interface may
      return an object reference of any kind.
    2002: 9.3.7.1.2 R5.a
  interface-conformance/returned-interface:
    gist: >-
      Where a target interface's method returns a reference typed by an interface, a conforming method must return that
      interface, one inheriting it, or a class's factory or instance that implements it.
    2002: 9.3.7.1.2 R5.b
  interface-conformance/returned-class:
    gist: >-
      Where a target interface's method returns a reference typed by a class, a conforming method must return that class
      or a subclass, agreeing in FACTORY; ONLY demands the same class with ONLY.
    2002: 9.3.7.1.2 R5.c
  interface-conformance/returned-active-class:
    gist: >-
      Where a target interface's method returns an ACTIVE-CLASS reference, the method of a conforming interface must do
      so too, and agree in FACTORY.
    2002: 9.3.7.1.2 R5.d
  interface-conformance/returned-data:
    gist: >-
      For an interface to conform to a target, matching returning items other than object references must agree in
      PICTURE (with its locale), USAGE, SIGN, JUSTIFIED, BLANK WHEN ZERO and ANY LENGTH.
    2002: 9.3.7.1.2 R6
  interface-conformance/returned-currency:
    gist: >-
      When the pictures of returning items are compared for conformance between interfaces, two currency symbols match
      exactly when they stand for the same currency string.
    2002: 9.3.7.1.2 R6.a
  interface-conformance/returned-decimal-point:
    gist: >-
      When the pictures of returning items are compared for conformance between interfaces, periods and commas match
      only if both interfaces or neither have DECIMAL-POINT IS COMMA.
    2002: 9.3.7.1.2 R6.b
  interface-conformance/strongly-typed-group:
    gist: >-
      For an interface to conform to a target, a parameter or returning item that is a strongly-typed group in either
      must have that same type in the other.
    2002: 9.3.7.1.2 R7
  interface-conformance/optional-parameter:
    gist: For an interface to conform to a target, matching parameters must be OPTIONAL in both or in neither.
    2002: 9.3.7.1.2 R8
  interface-conformance/raising:
    gist: >-
      For an interface to conform to a target, everything in the RAISING phrase of one of its methods must be covered by
      RAISING in the target's matching method.
    2002: 9.3.7.1.2 R9
  interface-conformance/raising-exception-name:
    gist: >-
      An exception-name in RAISING of a conforming interface's method must also appear in RAISING of the target
      interface's method.
    2002: 9.3.7.1.2 R9.a
  interface-conformance/raising-class:
    gist: >-
      For a class in RAISING of a conforming interface's method, the target's method must list that class or a
      superclass, agreeing in FACTORY, or an interface that the raised object implements.
    2002: 9.3.7.1.2 R9.b
  interface-conformance/raising-interface:
    gist: >-
      For an interface in RAISING of a conforming interface's method, the target's method must list that interface or
      one that it inherits.
    2002: 9.3.7.1.2 R9.c
  interface-conformance/entry-convention:
    gist: An interface conforms to a target interface only if the two use the same entry convention.
    untestable: implementor-defined
    reason: >-
      To break it takes two conventions. Their names and the default are the implementor's (11.8.5.3 GR2), and there may
      be only one.
    2002: 9.3.7.1.2 R10
  interface-conformance/alphanumeric-group:
    gist: >-
      When conformance between interfaces is checked, an alphanumeric group without a strong type counts as an
      elementary alphanumeric item of equal length.
    2002: 9.3.7.1.2 P1
  interface-conformance/parameterized:
    gist: >-
      A parameterized class or interface is checked for conformance with its actual parameters put in place of the
      formal ones throughout.
    2002: 9.3.7.1.3 P1
  polymorphism/class-reference:
    gist: An object reference declared with a class can hold objects of that class and of any of its subclasses.
    2002: 9.3.8 P1
  polymorphism/interface-reference:
    gist: >-
      An object reference declared with an interface can hold any object that implements the interface, even if the
      classes are unrelated.
    2002: 9.3.8 P2
  class-inheritance/methods-and-data:
    gist: A subclass gets all the methods and data of its superclasses, including those that they inherited in turn.
    2002: 9.3.9 P1
  class-inheritance/own-copy-of-data:
    gist: >-
      Each instance of a subclass, and its factory object, has a separate copy of the inherited data, initialized when
      that object is created.
    2002: 9.3.9 P2
  class-inheritance/files:
    gist: >-
      A subclass inherits the files of its superclasses just as it inherits their data, so each object has its own
      connectors.
    2002: 9.3.9 P3
  class-inheritance/names-hidden:
    gist: >-
      A subclass cannot see the user-defined words of its superclasses, and may use the same words for any purpose of
      its own.
    2002: 9.3.9 P4
  class-inheritance/subclass-conforms:
    gist: A subclass may override inherited methods, but its interface must still conform to that of each superclass.
    2002: 9.3.9 P5
  class-inheritance/final:
    gist: No class may inherit from a FINAL class, and no subclass may override a FINAL method.
    2002: 9.3.9 P6
  interface-inheritance/prototypes:
    gist: >-
      An interface gets all the method prototypes of the interfaces that it inherits, directly or indirectly, and may
      add more.
    2002: 9.3.10 P1
  interface-inheritance/heir-conforms:
    gist: An interface must conform to every interface from which it inherits.
    2002: 9.3.10 P2
  interface-implementation/all-methods:
    gist: >-
      A factory or instance that implements an interface must have a conforming method for each of its prototypes,
      inherited prototypes included.
    2002: 9.3.11 P1
  parameterized-class/expansion:
    gist: >-
      A parameterized class is a skeleton; filling in its parameters with classes or interfaces yields a class that
      behaves like any ordinary one.
    2002: 9.3.12 P1
  parameterized-class/own-factory:
    gist: Each expansion of a parameterized class is a separate class with a factory object of its own.
    2002: 9.3.12 P2
  parameterized-class/identity:
    gist: >-
      In a run unit, expansions of a parameterized class with equal parameters and externalized names are one class;
      those with different parameters must have different externalized names.
    2002: 9.3.12 P3
  parameterized-interface/expansion:
    gist: >-
      A parameterized interface is a skeleton; filling in its parameters with classes or interfaces yields an interface
      that behaves like any ordinary one.
    2002: 9.3.13 P1
  parameterized-interface/made-in-repository:
    gist: Expanding a parameterized interface in the REPOSITORY paragraph creates a new interface from it.
    2002: 9.3.13 P2
  parameterized-interface/identity:
    gist: >-
      In a run unit, expansions of a parameterized interface with equal parameters and externalized names are one
      interface; those with different parameters must have different externalized names.
    2002: 9.3.13 P3
  object-life-cycle/factory:
    gist: A factory object exists from before the run unit's first reference to it until after the last.
    2002: 9.3.14.1 P1
  object-life-cycle/instance-creation:
    gist: Invoking the method NEW on a factory object creates an instance object.
    2002: 9.3.14.2 P1
  object-life-cycle/instance-destruction:
    gist: >-
      An instance object lasts until it is found unable to play any further part in the run, or until the run unit ends.
    2002: 9.3.14.2 P2
  object-life-cycle/garbage-collection:
    gist: The implementor defines when and how instance objects that can no longer be used are detected.
    untestable: implementor-defined
    reason: Any timing conforms, even keeping every object to the end of the run.
    2002: 9.3.14.2 P3
