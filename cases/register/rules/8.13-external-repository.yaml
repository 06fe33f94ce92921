rules:
  external-repository/content:
    gist: >-
      The external repository holds the externalized name and signature of each program, function, class and interface:
      all that is needed to activate it and check conformance.
    untestable: implementor-defined
    reason: >-
      How and when a compilation adds to the repository is the implementor's, so no portable run can depend on what it
      holds.
    2002: 8.13 P1
    2014: 8.13 P1
    2023: 8.13 P1
  external-repository/update-option:
    gist: A compiler must let the user choose whether compiling a unit updates the external repository.
    untestable: implementor-defined
    reason: The mechanism is the implementor's, and lies outside the source text.
    2002: 8.13 P2
    2014: 8.13 P2
    2023: 8.13 P2
  external-repository/flag-differences:
    gist: >-
      A compiler must let the user ask to be told where the prototypes and definitions being compiled differ from the
      external repository.
    untestable: implementor-defined
    reason: The mechanism is the implementor's, and lies outside the source text.
    2002: 8.13 P3
    2014: 8.13 P3
    2023: 8.13 P3
  external-repository/prototype-or-definition:
    gist: >-
      The external repository records the same signature for a program or function whether it comes from the prototype
      or the definition.
    2002: 8.13 P4
    2014: 8.13 P4
    2023: 8.13 P4
