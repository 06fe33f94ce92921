rules:
  factory-paragraph/format:
    gist: >-
      The FACTORY paragraph is the word FACTORY and a period, optionally followed by IMPLEMENTS, one or more
      interface-names and another period.
    2002: 11.3.1 GF
    2014: 11.4.1 GF
    2023: 11.4.2 GF
  factory-paragraph/interface-in-repository:
    gist: Each interface that a FACTORY paragraph IMPLEMENTS must be declared in the REPOSITORY paragraph of its class.
    2002: 11.3.2 SR1
    2014: 11.4.2 SR1
    2023: 11.4.3 SR1
  factory-paragraph/conforms-to-interfaces:
    gist: >-
      A class's factory must have methods that conform to every method prototype of every interface that it implements.
    2002: 11.3.2 SR2
    2014: 11.4.2 SR2
    2023: 11.4.3 SR2
  factory-paragraph/implements:
    gist: IMPLEMENTS in the FACTORY paragraph lists interfaces that the class's factory object implements.
    2002: 11.3.3 GR1
    2014: 11.4.3 GR1
    2023: 11.4.4 GR1
  factory-paragraph/implemented-interfaces:
    gist: >-
      A factory object implements the interfaces that it lists after IMPLEMENTS, those that they inherit, and those that
      the factories of its superclasses implement.
    2002: 11.3.3 GR2
    2014: 11.4.3 GR2
    2023: 11.4.4 GR2
  factory-paragraph/listed-interface:
    gist: A factory object implements each interface that its own IMPLEMENTS clause lists.
    2002: 11.3.3 GR2.a
    2014: 11.4.3 GR2.a
    2023: 11.4.4 GR2.a
  factory-paragraph/inherited-interface:
    gist: A factory object that implements an interface also implements every interface from which that one inherits.
    2002: 11.3.3 GR2.b
    2014: 11.4.3 GR2.b
    2023: 11.4.4 GR2.b
  factory-paragraph/superclass-interface:
    gist: A factory object implements every interface that the factory of one of its superclasses implements.
    2002: 11.3.3 GR2.c
    2014: 11.4.3 GR2.c
    2023: 11.4.4 GR2.c
