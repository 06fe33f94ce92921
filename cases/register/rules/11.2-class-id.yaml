rules:
  class-id/format:
    gist: >-
      CLASS-ID gives the class's name, then optionally AS with a literal, IS FINAL, INHERITS FROM with superclasses, and
      USING with parameter-names, in that order.
    2002: 11.2.1 GF
    2014: 11.3.1 GF
    2023: 11.3.2 GF
  class-id/as-literal:
    gist: The literal after AS in CLASS-ID must be alphanumeric or national, and cannot be a figurative constant.
    2002: 11.2.2 SR1
    2014:
      number: 11.3.2 SR1
      slip: Alone among the identifying paragraphs, CLASS-ID does not bar a zero-length literal after AS.
      reading: An empty name is left to the implementor, who defines externalized names, and no case judges it.
    2023:
      number: 11.3.3 SR1
      slip: Alone among the identifying paragraphs, CLASS-ID does not bar a zero-length literal after AS.
      reading: An empty name is left to the implementor, who defines externalized names, and no case judges it.
  class-id/superclass-in-repository:
    gist: Each class after INHERITS in CLASS-ID must be declared in the inheriting class's REPOSITORY paragraph.
    2002: 11.2.2 SR2
    2014: 11.3.2 SR2
    2023: 11.3.3 SR2
  class-id/no-self-inheritance:
    gist: A class cannot list its own name after INHERITS.
    2002: 11.2.2 SR3
    2014: 11.3.2 SR3
    2023: 11.3.3 SR3
  class-id/no-circular-inheritance:
    gist: >-
      A class cannot inherit, directly or indirectly, from a class that inherits from it, or from an expansion of a
      parameterized class that is made with the class itself.
    2002: 11.2.2 SR4
    2014:
      number: 11.3.2 SR4
      change: The rule no longer bars a superclass that is an expansion of the class itself.
      unlisted: true
      gist: A class cannot inherit from a class that inherits from it, whether directly or indirectly.
    2023: 11.3.3 SR4
  class-id/superclass-not-final:
    gist: A class cannot list after INHERITS a class that was declared FINAL.
    2002: 11.2.2 SR5
    2014: 11.3.2 SR5
    2023: 11.3.3 SR5
  class-id/clashing-final-methods:
    gist: >-
      A class cannot inherit different methods of one name if any of them is FINAL, though one FINAL method may reach it
      by several paths.
    2002: 11.2.2 SR6
    2014: 11.3.2 SR6
    2023: 11.3.3 SR6
  class-id/clashing-methods-overridden:
    gist: >-
      A class that inherits a method-name from several classes, with signatures that would keep it from conforming to
      them all, must declare its own conforming method of that name.
    ambiguity: >-
      It is unclear whether an override is needed when one of the methods, but not each, conforms to all the others.
    reading: >-
      The reference needs none if the method that 9.3.5 finds conforms to the rest. In the cases all conform, or none.
    2002: 11.2.2 SR7
    2014:
      removed: >-
        A class need no longer declare a method to settle a name that it inherits with different signatures, since
        methods may be overloaded.
  class-id/superclass-listed-once:
    gist: The INHERITS clause of CLASS-ID cannot list the same class twice.
    2002: 11.2.2 SR8
    2014: 11.3.2 SR7
    2023: 11.3.3 SR7
  class-id/parameter-in-repository:
    gist: >-
      Each parameter after USING in CLASS-ID must be declared as a class or an interface in that class's REPOSITORY
      paragraph.
    ambiguity: >-
      12.2.7.2 SR6 and SR9 ask that the external repository know every class and interface so specified, which a formal
      parameter cannot meet.
    reading: They do not apply to a formal parameter.
    2002: 11.2.2 SR9
    2014: 11.3.2 SR8
    2023: 11.3.3 SR8
  class-id/parameter-listed-once:
    gist: The USING clause of CLASS-ID cannot list the same parameter twice.
    2014:
      number: 11.3.2 SR9
      unlisted: true
    2023: 11.3.3 SR9
  class-id/externalized-name:
    gist: >-
      CLASS-ID names the class, and the operating environment knows the class by the AS literal instead, if there is
      one.
    2002: 11.2.3 GR1
    2014: 11.3.3 GR1
    2023: 11.3.4 GR1
  class-id/inherits:
    gist: The INHERITS clause of CLASS-ID makes the class a subclass of each class that it lists.
    2002: 11.2.3 GR2
    2014: 11.3.3 GR2
    2023: 11.3.4 GR2
  class-id/final:
    gist: FINAL in CLASS-ID forbids any other class to inherit from that class.
    2002: 11.2.3 GR3
    2014: 11.3.3 GR3
    2023: 11.3.4 GR3
  class-id/repeated-inheritance:
    gist: A class that inherits the same class along several paths gets that class's data only once.
    2002: 11.2.3 GR4
    2014: 11.3.3 GR4
    2023: 11.3.4 GR4
  class-id/using:
    gist: USING in CLASS-ID makes the class a parameterized class, and names its formal parameters.
    2002: 11.2.3 GR5
    2014: 11.3.3 GR5
    2023: 11.3.4 GR5
  class-id/parameter-use:
    gist: >-
      Within a parameterized class, a parameter's name can stand only in the place of a class-name or an interface-name.
    2002: 11.2.3 GR6
    2014: 11.3.3 GR6
    2023: 11.3.4 GR6
