rules:
  program-address/format:
    gist: >-
      The address of a program is written as ADDRESS, an optional OF, PROGRAM, and an identifier, a literal or a program
      prototype's name.
    2002: 8.4.2.12.1 GF
    2014: 8.4.2.13.1 GF
    2023: 8.4.3.13.2 GF
  program-address/identifier-category:
    gist: A data item that names the program after ADDRESS OF PROGRAM must be alphanumeric or national.
    2002: 8.4.2.12.2 SR1
    2014: 8.4.2.13.2 SR1
    2023: 8.4.3.13.3 SR1
  program-address/literal-category:
    gist: A literal that names the program after ADDRESS OF PROGRAM must be alphanumeric or national.
    2002: 8.4.2.12.2 SR2
    2014:
      number: 8.4.2.13.2 SR2
      change: The literal cannot be one of the new zero-length literals.
      gist: A literal that names the program after ADDRESS OF PROGRAM must be alphanumeric or national, and not empty.
      feature: zero-length-literals
    2023: 8.4.3.13.3 SR2
  program-address/prototype-in-repository:
    gist: A program prototype named after ADDRESS OF PROGRAM must be declared in the REPOSITORY paragraph.
    2002: 8.4.2.12.2 SR3
    2014: 8.4.2.13.2 SR3
    2023: 8.4.3.13.3 SR3
  program-address/not-receiving:
    gist: ADDRESS OF PROGRAM cannot be the receiving operand of any statement.
    2002: 8.4.2.12.2 SR4
    2014: 8.4.2.13.2 SR4
    2023: 8.4.3.13.3 SR4
  program-address/value:
    gist: >-
      ADDRESS OF PROGRAM yields a program-pointer to the program that a data item's content, a literal or a prototype
      names.
    2002: 8.4.2.12.3 GR1
    2014: 8.4.2.13.3 GR1
    2023: 8.4.3.13.4 GR1
  program-address/named-by-item:
    gist: ADDRESS OF PROGRAM with a data item points to the program whose name the item holds at that time.
    2002: 8.4.2.12.3 GR1.a
    2014: 8.4.2.13.3 GR1.a
    2023: 8.4.3.13.4 GR1.a
  program-address/named-by-literal:
    gist: ADDRESS OF PROGRAM with a literal points to the program whose name is the literal's value.
    2002: 8.4.2.12.3 GR1.b
    2014: 8.4.2.13.3 GR1.b
    2023: 8.4.3.13.4 GR1.b
  program-address/named-by-prototype:
    gist: ADDRESS OF PROGRAM with a program prototype's name points to the program that the prototype stands for.
    2002: 8.4.2.12.3 GR1.c
    2014: 8.4.2.13.3 GR1.c
    2023: 8.4.3.13.4 GR1.c
  program-address/outermost-program:
    gist: >-
      ADDRESS OF PROGRAM gives the address of the outermost COBOL program with that externalized name; for a program in
      another language, the implementor defines the address.
    ambiguity: 8.4.5.2 lets this identifier name a contained program too.
    reading: >-
      The reference looks only among outermost programs. No case takes the address where a contained program of that
      name is in scope.
    2002: 8.4.2.12.3 GR2
    2014: 8.4.2.13.3 GR2
    2023: 8.4.3.13.4 GR2
  program-address/restricted-pointer:
    gist: ADDRESS OF PROGRAM with a prototype's name yields a program-pointer that is restricted to that prototype.
    2002: 8.4.2.12.3 GR3
    2014: 8.4.2.13.3 GR3
    2023: 8.4.3.13.4 GR3
  program-address/not-found:
    gist: ADDRESS OF PROGRAM yields NULL and raises EC-PROGRAM-NOT-FOUND when the program cannot be located at run time.
    2002: 8.4.2.12.3 GR4
    2014: 8.4.2.13.3 GR4
    2023: 8.4.3.13.4 GR4
