rules:
  external/format:
    gist: The EXTERNAL clause is that word, optionally preceded by IS and optionally followed by AS and a literal.
    2002: 13.16.20.1 GF
    2014: 13.18.22.1 GF
    2023: 13.18.22.2 GF
  external/where-allowed:
    gist: EXTERNAL is allowed only on an FD entry or on a record in working-storage.
    2002: 13.16.20.2 SR1
    2014:
      number: 13.18.22.2 SR1
      change: >-
        In working-storage, EXTERNAL is now plainly allowed only at level 1, where the text could be read to allow it
        anywhere in a record.
      gist: EXTERNAL is allowed only on an FD entry or on a level 1 entry in working-storage.
    2023:
      number: 13.18.22.3 SR1
      change: EXTERNAL is also allowed on a type declaration.
      gist: EXTERNAL is allowed only on an FD entry, a level 1 entry in working-storage, or a type declaration.
      feature: external-checks
  external/unique-name:
    gist: No two EXTERNAL entries of one source element may have the same externalized name.
    2002: 13.16.20.2 SR2
    2014: 13.18.22.2 SR2
    2023: 13.18.22.3 SR2
  external/as-literal:
    gist: The literal of EXTERNAL AS must be alphanumeric or national, and not a figurative constant.
    2002: 13.16.20.2 SR3
    2014:
      number: 13.18.22.2 SR3
      change: The literal of EXTERNAL AS cannot be of length zero.
      gist: >-
        The literal of EXTERNAL AS must be alphanumeric or national, and neither a figurative constant nor of length
        zero.
      feature: zero-length-literals
    2023: 13.18.22.3 SR3
  external/excluded-items:
    gist: An object reference, a pointer or a strongly-typed group must not be EXTERNAL.
    2002: 13.16.20.2 SR4
    2014: 13.18.22.2 SR4
    2023:
      number: 13.18.22.3 SR4
      change: A strongly-typed group can be EXTERNAL.
      gist: An object reference or a pointer must not be EXTERNAL.
      feature: external-checks
  external/strong-type-is-external:
    gist: An external record can be of a strong type only if that type's declaration is EXTERNAL too.
    feature: external-checks
    2023: 13.18.22.3 SR5
  external/shared-record:
    gist: >-
      The data of an EXTERNAL record is shared by every element of the run unit that describes that record as EXTERNAL.
    2002: 13.16.20.3 GR1
    2014: 13.18.22.3 GR1
    2023: 13.18.22.4 GR1
  external/type-only-at-level-one:
    gist: A type whose declaration is EXTERNAL can be used only by entries at level 1.
    feature: external-checks
    2023: 13.18.22.4 GR2
  external/type-makes-record-external:
    gist: A record whose type is declared EXTERNAL is itself external.
    feature: external-checks
    2023: 13.18.22.4 GR3
  external/shared-file:
    gist: >-
      EXTERNAL on an FD shares both the file connector and the record data among all elements of the run unit that
      describe the file so.
    2002: 13.16.20.3 GR2
    2014: 13.18.22.3 GR2
    2023: 13.18.22.4 GR4
  external/file-connector:
    gist: EXTERNAL on an FD makes the file's connector external, so that it belongs to the whole run unit.
    2002: 13.16.20.3 GR2.a
    2014: 13.18.22.3 GR2.a
    2023: 13.18.22.4 GR4.a
  external/file-records:
    gist: >-
      The data in the records of an EXTERNAL file is shared by every element of the run unit that describes the file and
      records as external.
    2002: 13.16.20.3 GR2.b
    2014: 13.18.22.3 GR2.b
    2023: 13.18.22.4 GR4.b
  external/externalized-name:
    gist: >-
      An EXTERNAL file or record is known to the rest of the run unit by its AS literal, or by its own name if it has
      no AS phrase.
    2002: 13.16.20.3 GR3
    2014: 13.18.22.3 GR3
    2023: 13.18.22.4 GR5
  external/descriptions-agree:
    gist: >-
      All descriptions of one EXTERNAL record must agree in externalized name, size in bytes and any VALUE on the
      record, but each source element may redefine the whole record differently.
    2002: 13.16.20.3 GR4
    2014: 13.18.22.3 GR4
    2023:
      number: 13.18.22.4 GR6
      change: >-
        The descriptions of a strongly-typed EXTERNAL record must be of equivalent types, and such a record cannot be
        redefined.
      feature: external-checks
