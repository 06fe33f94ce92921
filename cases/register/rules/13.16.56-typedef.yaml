rules:
  typedef/format:
    gist: The TYPEDEF clause is that word, optionally preceded by IS and optionally followed by STRONG.
    2002: 13.16.56.1 GF
    2014: 13.18.58.1 GF
    2023: 13.18.58.2 GF
  typedef/strong-group-only:
    gist: TYPEDEF STRONG is allowed only on a group, never on an elementary entry.
    2002: 13.16.56.2 SR1
    2014: 13.18.58.2 SR1
    2023: 13.18.58.3 SR1
  typedef/no-cycle:
    gist: A type declaration must not use its own type in a TYPE clause at any level, directly or through other types.
    2014:
      number: 13.18.58.2 SR2
      unlisted: true
    2023: 13.18.58.3 SR2
  typedef/external-level:
    gist: A type declaration with an EXTERNAL clause must be at level 1.
    feature: external-checks
    2023: 13.18.58.3 SR3
  typedef/declares-type:
    gist: >-
      TYPEDEF makes its entry a named type, whose subordinate items, condition-names and renamings can be referenced
      only as parts of an item of that type, with qualification if there are several such items.
    2002: 13.16.56.3 GR1
    2014: 13.18.58.3 GR1
    2023: 13.18.58.4 GR1
  typedef/no-storage:
    gist: An entry with TYPEDEF only declares a type and takes up no storage.
    2002: 13.16.56.3 GR2
    2014: 13.18.58.3 GR2
    2023: 13.18.58.4 GR2
  typedef/clauses-pass-to-items:
    gist: >-
      GLOBAL in a TYPEDEF entry widens the scope of the type-name only, while the other clauses and the subordinate
      entries pass to items of that type.
    2002: 13.16.56.3 GR3
    2014: 13.18.58.3 GR3
    2023: 13.18.58.4 GR3
