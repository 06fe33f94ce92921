rules:
  compilation-group/number-of-units:
    gist: A compilation group may hold any number of compilation units, even none.
    2002: 10 P1
    2014: 10.1 P1
    2023: 10.1 P1
  compilation-group/kinds-of-unit:
    gist: >-
      The compilation units are program and function prototypes, functions, classes, interfaces, and outermost programs
      together with the programs nested in them.
    untestable: definition
    reason: It only says what the term covers.
    2002: 10.1 P1
    2014: 10.2 P1
    2023: 10.2 P1
  compilation-group/unrelated-units:
    gist: >-
      The units of one compilation group may form a whole run unit or part of one, or have nothing to do with each
      other.
    2002: 10.1 P2
    2014: 10.2 P2
    2023: 10.2 P2
  source-unit/extent:
    gist: >-
      A source unit runs from its identification division to its end marker or the end of the compilation group, and
      includes the units nested in it.
    2002: 10.2 P1
    2014: 10.3 P1
    2023: 10.3 P1
  source-unit/start-of-division:
    gist: >-
      Each division starts at its header, but an identification division without a header starts at its first paragraph,
      such as PROGRAM-ID.
    2002: 10.2 P2
    2014: 10.3 P2
    2023: 10.3 P2
  source-unit/identification-first:
    gist: The identification division comes before every other division of a source unit.
    2002: 10.2 R1
    2014: 10.3 R1
    2023: 10.3 R1
  source-unit/environment-second:
    gist: >-
      A source unit's environment division, if it has one, comes after the identification division and before the data
      and procedure divisions.
    2002: 10.2 R2
    2014: 10.3 R2
    2023: 10.3 R2
  source-unit/data-third:
    gist: >-
      A source unit's data division, if it has one, comes after the identification and environment divisions and before
      the procedure division.
    2002: 10.2 R3
    2014: 10.3 R3
    2023: 10.3 R3
  source-unit/procedure-last:
    gist: A source unit's procedure division, if it has one, comes after all its other divisions.
    2002: 10.2 R4
    2014: 10.3 R4
    2023: 10.3 R4
  source-unit/nesting:
    gist: >-
      Source units may be nested, programs through several levels, and a nested unit can use those names of its
      containers that are visible to it, such as global ones.
    2002: 10.3 P1
    2014: 10.4 P1
    2023: 10.4 P1
  source-unit/source-and-runtime-elements:
    gist: >-
      A source element is a source unit without the units nested in it, and a runtime element is the compiled form of
      one function, method or program.
    untestable: definition
    reason: It only defines the two terms.
    2002: 10.4 P1
    2014: 10.5 P1
    2023: 10.5 P1
  compilation-group/format:
    gist: >-
      A compilation group is a series of prototypes, programs, functions, classes and interfaces, each with an
      identifying paragraph, its optional divisions and nested units in order, and an end marker that only a program may
      lack.
    2002: 10.5.1 GF
    2014: 10.6.1 GF
    2023: 10.6.1 GF
  compilation-group/prototypes-first:
    gist: >-
      All program and function prototypes must come before the first source unit of any other kind in a compilation
      group.
    2002: 10.5.2 SR1
    2014: 10.6.2 SR1
    2023: 10.6.2 SR1
  compilation-group/program-matches-prototype:
    gist: >-
      A program and a program prototype that share an externalized name in one compilation group must have the same
      signature.
    2002: 10.5.2 SR2
    2014: 10.6.2 SR2
    2023: 10.6.2 SR2
  compilation-group/function-matches-prototype:
    gist: >-
      A function and a function prototype that share an externalized name in one compilation group must have the same
      signature.
    2002: 10.5.2 SR3
    2014: 10.6.2 SR3
    2023: 10.6.2 SR3
  compilation-group/method-no-communication:
    gist: A method of a class cannot have a communication section.
    2002: 10.5.2 SR4
    2014:
      removed: The communication facility was removed.
  prototype/content:
    gist: >-
      A program, function or method prototype has no ARITHMETIC clause, OBJECT-COMPUTER paragraph, input-output section
      or statements, no data outside linkage, and in SPECIAL-NAMES only LOCALE, CURRENCY and DECIMAL-POINT.
    2002: 10.5.2 SR5
    2014: 10.6.2 SR4
    2023:
      number: 10.6.2 SR4
      change: A prototype may also have ALPHABET and SYMBOLIC CHARACTERS clauses.
      gist: >-
        A program, function or method prototype has no ARITHMETIC clause, OBJECT-COMPUTER paragraph, input-output
        section or statements, no data outside linkage, and in SPECIAL-NAMES only ALPHABET, CURRENCY, DECIMAL-POINT,
        LOCALE and SYMBOLIC CHARACTERS.
  prototype/no-arithmetic-clause:
    gist: A program, function or method prototype cannot have an ARITHMETIC clause in its OPTIONS paragraph.
    2002: 10.5.2 SR5.a
    2014: 10.6.2 SR4.a
    2023: 10.6.2 SR4.a
  prototype/no-object-computer:
    gist: A program, function or method prototype cannot have an OBJECT-COMPUTER paragraph.
    2002: 10.5.2 SR5.b
    2014: 10.6.2 SR4.b
    2023: 10.6.2 SR4.b
  prototype/special-names:
    gist: >-
      In a program, function or method prototype, SPECIAL-NAMES may hold no clauses but LOCALE, CURRENCY and
      DECIMAL-POINT.
    2002: 10.5.2 SR5.c
    2014: 10.6.2 SR4.c
    2023:
      number: 10.6.2 SR4.c
      change: A prototype may also have ALPHABET and SYMBOLIC CHARACTERS clauses.
      gist: >-
        In a program, function or method prototype, SPECIAL-NAMES may hold no clauses but ALPHABET, CURRENCY,
        DECIMAL-POINT, LOCALE and SYMBOLIC CHARACTERS.
  prototype/no-input-output-section:
    gist: A program, function or method prototype cannot have an input-output section.
    2002: 10.5.2 SR5.d
    2014: 10.6.2 SR4.d
    2023: 10.6.2 SR4.d
  prototype/linkage-only:
    gist: A program, function or method prototype can declare data in the linkage section and in no other.
    2002: 10.5.2 SR5.e
    2014: 10.6.2 SR4.e
    2023: 10.6.2 SR4.e
  prototype/header-only:
    gist: A program, function or method prototype has nothing in its procedure division after the header.
    2002: 10.5.2 SR5.f
    2014: 10.6.2 SR4.f
    2023: 10.6.2 SR4.f
  compilation-group/directives:
    gist: >-
      Compiler directives may stand before, between and within the units of a compilation group, except in places
      barred to a particular directive, such as LEAP-SECOND within a unit.
    2002: 10.5.2 SR6
    2014: 10.6.2 SR5
    2023: 10.6.2 SR5
  prototype/feeds-repository:
    gist: Compiling a program or function prototype yields the name and signature that the external repository needs.
    2002: 10.5.3 GR1
    2014: 10.6.3 GR1
    2023: 10.6.3 GR1
  end-marker/format:
    gist: >-
      An end marker is END, then PROGRAM, FUNCTION, CLASS or INTERFACE with a name, METHOD with an optional name, or
      FACTORY or OBJECT alone, and a period.
    2002: 10.6.1 GF
    2014: 10.7.1 GF
    2023: 10.7.2 GF
  end-marker/when-required:
    gist: >-
      A source unit needs an end marker if it is nested in another, has another nested in it, or is followed by another.
    2002: 10.6.2 SR1
    2014: 10.7.2 SR1
    2023: 10.7.3 SR1
  end-marker/program-name:
    gist: The name after END PROGRAM must be one that an earlier PROGRAM-ID paragraph declared.
    2002: 10.6.2 SR2
    2014: 10.7.2 SR2
    2023: 10.7.3 SR2
  end-marker/inner-program-first:
    gist: A nested program's END PROGRAM must come before that of the program that contains it.
    2002: 10.6.2 SR3
    2014: 10.7.2 SR3
    2023: 10.7.3 SR3
  end-marker/class-name:
    gist: END CLASS must repeat the name given in the class's CLASS-ID paragraph.
    2002: 10.6.2 SR4
    2014: 10.7.2 SR4
    2023: 10.7.3 SR4
  end-marker/method-name:
    gist: >-
      A name after END METHOD must be the one in the method's METHOD-ID paragraph, and a GET or SET PROPERTY method ends
      without a name.
    2002: 10.6.2 SR5
    2014: 10.7.2 SR5
    2023: 10.7.3 SR5
  end-marker/interface-name:
    gist: END INTERFACE must repeat the name given in the interface's INTERFACE-ID paragraph.
    2002: 10.6.2 SR6
    2014: 10.7.2 SR6
    2023: 10.7.3 SR6
  end-marker/function-name:
    gist: END FUNCTION must repeat the name given in the function's FUNCTION-ID paragraph.
    2002: 10.6.2 SR7
    2014: 10.7.2 SR7
    2023: 10.7.3 SR7
  end-marker/program-prototype-name:
    gist: The END PROGRAM of a program prototype must repeat the name given in the prototype's PROGRAM-ID paragraph.
    2002: 10.6.2 SR8
    2014: 10.7.2 SR8
    2023: 10.7.3 SR8
  end-marker/function-prototype-name:
    gist: The END FUNCTION of a function prototype must repeat the name given in the prototype's FUNCTION-ID paragraph.
    2002: 10.6.2 SR9
    2014: 10.7.2 SR9
    2023: 10.7.3 SR9
  end-marker/ends-unit:
    gist: An end marker closes the source unit that it specifies, so the text after it lies outside that unit.
    2002: 10.6.3 GR1
    2014: 10.7.3 GR1
    2023: 10.7.4 GR1
