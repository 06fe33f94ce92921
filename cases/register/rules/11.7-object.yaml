rules:
  object-paragraph/format:
    gist: >-
      The OBJECT paragraph is the word OBJECT and a period, optionally followed by IMPLEMENTS, one or more
      interface-names and another period.
    2002: 11.7.1 GF
    2014: 11.8.1 GF
    2023: 11.8.2 GF
  object-paragraph/interface-in-repository:
    gist: Each interface that an OBJECT paragraph IMPLEMENTS must be declared in the REPOSITORY paragraph of its class.
    2002: 11.7.2 SR1
    2014: 11.8.2 SR1
    2023: 11.8.3 SR1
  object-paragraph/conforms-to-interfaces:
    gist: >-
      A class's instance objects must have methods that conform to every method prototype of every interface that they
      implement.
    2002: 11.7.2 SR2
    2014: 11.8.2 SR2
    2023: 11.8.3 SR2
  object-paragraph/implements:
    gist: IMPLEMENTS in the OBJECT paragraph lists interfaces that the class's instance objects implement.
    2002: 11.7.3 GR1
    2014: 11.8.3 GR1
    2023: 11.8.4 GR1
  object-paragraph/implemented-interfaces:
    gist: >-
      An instance object implements the interfaces that it lists after IMPLEMENTS, those that they inherit, and those
      that the instances of its superclasses implement.
    2002: 11.7.3 GR2
    2014: 11.8.3 GR2
    2023: 11.8.4 GR2
  object-paragraph/listed-interface:
    gist: An instance object implements each interface that the IMPLEMENTS clause of its OBJECT paragraph lists.
    2002: 11.7.3 GR2.a
    2014: 11.8.3 GR2.a
    2023: 11.8.4 GR2.a
  object-paragraph/inherited-interface:
    gist: An instance object that implements an interface also implements every interface from which that one inherits.
    2002: 11.7.3 GR2.b
    2014: 11.8.3 GR2.b
    2023: 11.8.4 GR2.b
  object-paragraph/superclass-interface:
    gist: An instance object implements every interface that the instances of one of its superclasses implement.
    2002: 11.7.3 GR2.c
    2014: 11.8.3 GR2.c
    2023: 11.8.4 GR2.c
