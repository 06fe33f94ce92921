rules:
  program-id/format:
    gist: >-
      PROGRAM-ID gives the program's name and optionally AS with a literal, then either IS PROTOTYPE, or optionally
      COMMON and one of INITIAL and RECURSIVE, in either order.
    2002: 11.9.1 GF
    2014: 11.10.1 GF
    2023: 11.10.2 GF
  program-id/as-literal:
    gist: The literal after AS in PROGRAM-ID must be alphanumeric or national, and cannot be a figurative constant.
    2002: 11.9.2 SR1
    2014:
      number: 11.10.2 SR1
      change: The literal cannot be one of the new zero-length literals.
      gist: >-
        The literal after AS in PROGRAM-ID must be alphanumeric or national, and can be neither a figurative constant
        nor empty.
      feature: zero-length-literals
    2023: 11.10.3 SR1
  program-id/no-as-when-contained:
    gist: A program nested in another cannot have an AS phrase in its PROGRAM-ID paragraph.
    2002: 11.9.2 SR2
    2014: 11.10.2 SR2
    2023: 11.10.3 SR2
  program-id/contained-names-unique:
    gist: >-
      The PROGRAM-ID of a nested program must differ from that of every other program nested, at any depth, in the same
      outermost program.
    2002: 11.9.2 SR3
    2014: 11.10.2 SR3
    2023: 11.10.3 SR3
  program-id/common-only-when-contained:
    gist: Only a program nested in another can be declared COMMON.
    2002: 11.9.2 SR4
    2014: 11.10.2 SR4
    2023: 11.10.3 SR4
  program-id/no-initial-in-recursive:
    gist: A program nested, at any depth, in a recursive program cannot be declared INITIAL.
    2002: 11.9.2 SR5
    2014: 11.10.2 SR5
    2023: 11.10.3 SR5
  program-id/no-recursive-in-initial:
    gist: A program nested, at any depth, in an initial program cannot be declared RECURSIVE.
    2002: 11.9.2 SR6
    2014: 11.10.2 SR6
    2023: 11.10.3 SR6
  program-id/externalized-name:
    gist: >-
      PROGRAM-ID names the program, and the operating environment knows the program by the AS literal instead, if there
      is one.
    2002: 11.9.3 GR1
    2014: 11.10.3 GR1
    2023: 11.10.4 GR1
  program-id/common:
    gist: >-
      COMMON in PROGRAM-ID lets a nested program be called not only by its container but by other programs within that
      container.
    2002: 11.9.3 GR2
    2014: 11.10.3 GR2
    2023: 11.10.4 GR2
  program-id/initial:
    gist: >-
      Each activation of a program declared INITIAL resets its data items and file connectors, and those of every
      program nested in it, to their initial state.
    2002: 11.9.3 GR3
    2014: 11.10.3 GR3
    2023: 11.10.4 GR3
  program-id/recursive:
    gist: >-
      RECURSIVE in PROGRAM-ID lets that program, and every program nested in it, be called while active; no other
      program may be called while active.
    2002: 11.9.3 GR4
    2014: 11.10.3 GR4
    2023: 11.10.4 GR4
  program-id/further-attribute-rules:
    gist: >-
      A program declared INITIAL has its state initialized afresh on every call, and one declared RECURSIVE can be
      called while active, by itself or through other programs.
    untestable: definition
    reason: It only points to another clause.
    2002: 11.9.3 GR5
    2014: 11.10.3 GR5
    2023: 11.10.4 GR5
  program-id/prototype-name:
    gist: >-
      PROGRAM-ID with PROTOTYPE names a program prototype, which the operating environment knows by the AS literal
      instead, if there is one.
    2002: 11.9.3 GR6
    2014: 11.10.3 GR6
    2023: 11.10.4 GR6
