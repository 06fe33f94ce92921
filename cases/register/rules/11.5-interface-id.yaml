rules:
  interface-id/format:
    gist: >-
      INTERFACE-ID gives the interface's name, then optionally AS with a literal, INHERITS FROM with interfaces, and
      USING with parameter-names, in that order.
    2002: 11.5.1 GF
    2014: 11.6.1 GF
    2023: 11.6.2 GF
  interface-id/as-literal:
    gist: The literal after AS in INTERFACE-ID must be alphanumeric or national, and cannot be a figurative constant.
    2002: 11.5.2 SR1
    2014:
      number: 11.6.2 SR1
      change: The literal cannot be one of the new zero-length literals.
      gist: >-
        The literal after AS in INTERFACE-ID must be alphanumeric or national, and can be neither a figurative constant
        nor empty.
      feature: zero-length-literals
    2023: 11.6.3 SR1
  interface-id/inherited-in-repository:
    gist: >-
      Each interface after INHERITS in INTERFACE-ID must be declared in the inheriting interface's REPOSITORY paragraph.
    2002: 11.5.2 SR2
    2014: 11.6.2 SR2
    2023: 11.6.3 SR2
  interface-id/no-circular-inheritance:
    gist: An interface cannot inherit from an interface that inherits from it, directly or indirectly.
    2002: 11.5.2 SR3
    2014: 11.6.2 SR3
    2023: 11.6.3 SR3
  interface-id/parameter-in-repository:
    gist: >-
      Each parameter after USING in INTERFACE-ID must be declared as a class or an interface in that interface's
      REPOSITORY paragraph.
    2002: 11.5.2 SR4
    2014: 11.6.2 SR4
    2023: 11.6.3 SR4
  interface-id/clashing-methods-conform:
    gist: >-
      An interface may inherit one method-name from several interfaces only if their prototypes for it let the new
      interface conform to them all.
    2002: 11.5.2 SR5
    2014: 11.6.2 SR5
    2023: 11.6.3 SR5
  interface-id/inherited-listed-once:
    gist: The INHERITS clause of INTERFACE-ID cannot list the same interface twice.
    2014:
      number: 11.6.2 SR6
      unlisted: true
    2023: 11.6.3 SR6
  interface-id/parameter-listed-once:
    gist: The USING clause of INTERFACE-ID cannot list the same parameter twice.
    2014:
      number: 11.6.2 SR7
      unlisted: true
    2023: 11.6.3 SR7
  interface-id/externalized-name:
    gist: >-
      INTERFACE-ID names the interface, and the operating environment knows the interface by the AS literal instead, if
      there is one.
    2002: 11.5.3 GR1
    2014: 11.6.3 GR1
    2023: 11.6.4 GR1
  interface-id/inherits:
    gist: The INHERITS clause of INTERFACE-ID gives the interface the method prototypes of each interface that it lists.
    2002: 11.5.3 GR2
    2014: 11.6.3 GR2
    2023: 11.6.4 GR2
  interface-id/using:
    gist: USING in INTERFACE-ID makes the interface a parameterized interface, and names its formal parameters.
    2002: 11.5.3 GR3
    2014: 11.6.3 GR3
    2023: 11.6.4 GR3
  interface-id/parameter-use:
    gist: >-
      Within a parameterized interface, a parameter's name can stand only in the place of a class-name or an
      interface-name.
    2002: 11.5.3 GR4
    2014: 11.6.3 GR4
    2023: 11.6.4 GR4
