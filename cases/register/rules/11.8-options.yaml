rules:
  options/format:
    gist: >-
      The OPTIONS paragraph consists of its header, an optional ARITHMETIC clause, an optional ENTRY-CONVENTION clause,
      and a period.
    2002: 11.8.1 GF
    2014:
      number: 11.9.1 GF
      change: The paragraph gains the DEFAULT ROUNDED, FLOAT-BINARY, FLOAT-DECIMAL and INTERMEDIATE ROUNDING clauses.
      gist: >-
        The OPTIONS paragraph consists of its header, the optional clauses ARITHMETIC, DEFAULT ROUNDED,
        ENTRY-CONVENTION, FLOAT-BINARY, FLOAT-DECIMAL and INTERMEDIATE ROUNDING in that order, and a period.
      feature: rounded-modes
    2023:
      number: 11.9.2 GF
      change: The paragraph gains the INITIALIZE clause.
      gist: >-
        The OPTIONS paragraph consists of its header, the optional clauses ARITHMETIC, DEFAULT ROUNDED,
        ENTRY-CONVENTION, FLOAT-BINARY, FLOAT-DECIMAL, INITIALIZE and INTERMEDIATE ROUNDING in that order, and a period.
      feature: options-initialize
  options/empty-paragraph:
    gist: An OPTIONS paragraph without any clause may end after the period of its header, or have a second period.
    2002: 11.8.2 SR1
    2014: 11.9.2 SR1
    2023: 11.9.3 SR1
  options/inherited-by-contained:
    gist: >-
      Each clause of an OPTIONS paragraph also governs the source elements nested within, unless one of them gives that
      clause in its own OPTIONS paragraph.
    2002: 11.8.3 GR1
    2014: 11.9.3 GR1
    2023: 11.9.4 GR1
  arithmetic-clause/format:
    gist: The ARITHMETIC clause consists of ARITHMETIC, an optional IS, and NATIVE or STANDARD.
    2002: 11.8.4.1 GF
    2014:
      number: 11.9.4.1 GF
      change: STANDARD-BINARY and STANDARD-DECIMAL are new modes.
      gist: >-
        The ARITHMETIC clause consists of ARITHMETIC, an optional IS, and NATIVE, STANDARD, STANDARD-BINARY or
        STANDARD-DECIMAL.
      feature: standard-decimal
    2023:
      number: 11.9.5.1 GF
      change: STANDARD is no longer a mode.
      gist: >-
        The ARITHMETIC clause consists of ARITHMETIC, an optional IS, and NATIVE, STANDARD-BINARY or STANDARD-DECIMAL.
  arithmetic-clause/native:
    gist: >-
      ARITHMETIC IS NATIVE leaves it to the implementor how expressions, intrinsic functions, arithmetic statements and
      SUM clauses are computed.
    2002: 11.8.4.2 GR1
    2014: 11.9.4.2 GR1
    2023: 11.9.5.2 GR1
  arithmetic-clause/standard-binary:
    gist: >-
      ARITHMETIC IS STANDARD-BINARY makes expressions, arithmetic statements, SUM clauses and numeric and integer
      functions use standard-binary arithmetic, whose intermediate values are 128-bit IEEE binary floating point.
    feature: standard-binary
    2014: 11.9.4.2 GR3
    2023: 11.9.5.2 GR2
  arithmetic-clause/standard-decimal:
    gist: >-
      ARITHMETIC IS STANDARD-DECIMAL makes expressions, arithmetic statements, SUM clauses and numeric and integer
      functions use standard-decimal arithmetic, whose intermediate values are 128-bit IEEE decimal floating point.
    feature: standard-decimal
    2014: 11.9.4.2 GR4
    2023: 11.9.5.2 GR3
  arithmetic-clause/standard:
    gist: >-
      ARITHMETIC IS STANDARD makes expressions, arithmetic statements, SUM clauses and certain numeric and integer
      functions use standard arithmetic, whose intermediate values have 32 significant decimal digits.
    2002: 11.8.4.2 GR2
    2014: 11.9.4.2 GR2
    2023:
      removed: ARITHMETIC IS STANDARD was removed; STANDARD-DECIMAL takes its place.
  arithmetic-clause/default:
    gist: A source element uses native arithmetic when neither it nor any element around it has an ARITHMETIC clause.
    2002: 11.8.4.2 GR3
    2014: 11.9.4.2 GR5
    2023: 11.9.5.2 GR4
  entry-convention/format:
    gist: The ENTRY-CONVENTION clause consists of ENTRY-CONVENTION, an optional IS, and the name of one convention.
    2002: 11.8.5.1 GF
    2014:
      number: 11.9.6.1 GF
      change: COBOL is a convention that every compiler must accept, where all names were the implementor's.
      unlisted: true
      gist: >-
        The ENTRY-CONVENTION clause consists of ENTRY-CONVENTION, an optional IS, and COBOL or the name of one of the
        implementor's conventions.
    2023: 11.9.7.2 GF
  entry-convention/where-allowed:
    gist: >-
      ENTRY-CONVENTION is allowed only in an outermost program, function, program or function prototype, class or
      interface, and not in a nested program, method, factory or object.
    2002: 11.8.5.2 SR1
    2014: 11.9.6.2 SR1
    2023: 11.9.7.3 SR1
  entry-convention/activation:
    gist: >-
      The ENTRY-CONVENTION clause selects the convention by which the program, function or method compiled from its
      source element is activated.
    untestable: implementor-defined
    reason: The standard defines no convention and no name for one.
    2002: 11.8.5.3 GR1
    2014: 11.9.6.3 GR1
    2023: 11.9.7.4 GR1
  entry-convention/cobol:
    gist: >-
      Under ENTRY-CONVENTION IS COBOL, program and method names are treated as COBOL words when mapped to externalized
      names, and the implementor defines the rest of the convention.
    2014: 11.9.6.3 GR2
    2023: 11.9.7.4 GR2
  entry-convention/meaning-and-default:
    gist: >-
      The implementor defines what each ENTRY-CONVENTION name means, and the convention that applies without the
      clause, apart from what the standard lays down on mapping program and method names to externalized names.
    untestable: implementor-defined
    reason: Any meaning conforms.
    2002: 11.8.5.3 GR2
    2014:
      number: 11.9.6.3 GR3
      change: >-
        The convention that applies without the clause is now given by another rule, where it was the implementor's.
      gist: The implementor defines what each ENTRY-CONVENTION name other than COBOL means.
    2023: 11.9.7.4 GR3
  entry-convention/default:
    gist: >-
      Without an ENTRY-CONVENTION clause, a class or interface has the entry convention of the first class or interface
      that it lists after INHERITS, and any other source unit has the COBOL convention.
    2014: 11.9.6.3 GR4
    2023: 11.9.7.4 GR4
  entry-convention/inherited-by-class:
    gist: A class without an ENTRY-CONVENTION clause has the convention of the first class that it lists after INHERITS.
    untestable: implementor-defined
    reason: Only a convention other than COBOL could show it, and all of those are the implementor's.
    2014: 11.9.6.3 GR4.a
    2023: 11.9.7.4 GR4.a
  entry-convention/inherited-by-interface:
    gist: >-
      An interface without an ENTRY-CONVENTION clause has the convention of the first interface that it lists after
      INHERITS.
    untestable: implementor-defined
    reason: Only a convention other than COBOL could show it, and all of those are the implementor's.
    2014: 11.9.6.3 GR4.b
    2023: 11.9.7.4 GR4.b
  entry-convention/cobol-by-default:
    gist: A source unit that has no ENTRY-CONVENTION clause and inherits from nothing has the COBOL convention.
    2014: 11.9.6.3 GR4.c
    2023: 11.9.7.4 GR4.c
