rules:
  external/format:
    gist: The EXTERNAL clause is that word, optionally preceded by IS and optionally followed by AS and a literal.
    2002: 13.16.20.1 GF
  external/where-allowed:
    gist: EXTERNAL is allowed only on an FD entry or on a record in working-storage.
    2002: 13.16.20.2 SR1
  external/unique-name:
    gist: No two EXTERNAL entries of one source element may have the same externalized name.
    2002: 13.16.20.2 SR2
  external/as-literal:
    gist: The literal of EXTERNAL AS must be alphanumeric or national, and not a figurative constant.
    2002: 13.16.20.2 SR3
  external/excluded-items:
    gist: An object reference, a pointer or a strongly-typed group must not be EXTERNAL.
    2002: 13.16.20.2 SR4
  external/shared-record:
    gist: >-
      The data of an EXTERNAL record is shared by every element of the run unit that describes that record as EXTERNAL.
    2002: 13.16.20.3 GR1
  external/shared-file:
    gist: >-
      EXTERNAL on an FD shares both the file connector and the record data among all elements of the run unit that
      describe the file so.
    2002: 13.16.20.3 GR2
  external/file-connector:
    gist: EXTERNAL on an FD makes the file's connector external, so that it belongs to the whole run unit.
    2002: 13.16.20.3 GR2.a
  external/file-records:
    gist: >-
      The data in the records of an EXTERNAL file is shared by every element of the run unit that describes the file and
      records as external.
    2002: 13.16.20.3 GR2.b
  external/externalized-name:
    gist: An EXTERNAL file or record is known outside by its AS literal, or by its own name if it has no AS phrase.
    2002: 13.16.20.3 GR3
  external/descriptions-agree:
    gist: >-
      All descriptions of one EXTERNAL record must agree in externalized name, size in bytes and any VALUE on the
      record, but each element may redefine the whole record differently.
    2002: 13.16.20.3 GR4
