rules:
  options/format:
    gist: >-
      The OPTIONS paragraph consists of its header, an optional ARITHMETIC clause, an optional ENTRY-CONVENTION clause,
      and a period.
    2002: 11.8.1 GF
  options/empty-paragraph:
    gist: An OPTIONS paragraph without any clause may end after the period of its header, or have a second period.
    2002: 11.8.2 SR1
  options/inherited-by-contained:
    gist: >-
      Each clause of an OPTIONS paragraph also governs the source elements nested within, unless one of them gives that
      clause in its own OPTIONS paragraph.
    2002: 11.8.3 GR1
  arithmetic-clause/format:
    gist: The ARITHMETIC clause consists of ARITHMETIC, an optional IS, and NATIVE or STANDARD.
    2002: 11.8.4.1 GF
  arithmetic-clause/native:
    gist: >-
      ARITHMETIC IS NATIVE leaves it to the implementor how expressions, intrinsic functions, arithmetic statements and
      SUM clauses are computed.
    2002: 11.8.4.2 GR1
  arithmetic-clause/standard:
    gist: >-
      ARITHMETIC IS STANDARD makes expressions, arithmetic statements, SUM clauses and certain numeric and integer
      functions follow the rules of standard arithmetic.
    2002: 11.8.4.2 GR2
  arithmetic-clause/default:
    gist: A source element uses native arithmetic when neither it nor any element around it has an ARITHMETIC clause.
    2002: 11.8.4.2 GR3
  entry-convention/format:
    gist: The ENTRY-CONVENTION clause consists of ENTRY-CONVENTION, an optional IS, and the name of one convention.
    2002: 11.8.5.1 GF
  entry-convention/where-allowed:
    gist: >-
      ENTRY-CONVENTION is allowed only in an outermost program, function, program or function prototype, class or
      interface, and not in a nested program, method, factory or object.
    2002: 11.8.5.2 SR1
  entry-convention/activation:
    gist: >-
      The ENTRY-CONVENTION clause selects the convention by which the program, function or method compiled from its
      source element is activated.
    untestable: implementor-defined
    reason: The standard defines no convention and no name for one.
    2002: 11.8.5.3 GR1
  entry-convention/meaning-and-default:
    gist: >-
      The implementor defines what each ENTRY-CONVENTION name means, and the convention that applies without the clause,
      apart from the standard's rules for mapping program and method names.
    untestable: implementor-defined
    reason: Any meaning conforms.
    2002: 11.8.5.3 GR2
