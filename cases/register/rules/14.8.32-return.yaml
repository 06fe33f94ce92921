rules:
  return/format:
    gist: >-
      RETURN names a sort or merge file, and has an optional INTO, a required AT END phrase, and optional NOT AT END and
      END-RETURN.
    2002: 14.8.32.1 GF
    2014: 14.9.32.1 GF
    2023: 14.9.34.2 GF
  return/into-is-not-record-area:
    gist: >-
      In the 2002 text as first published, the INTO item of RETURN may not share storage with the file's record area;
      correction DF-4.1 drops the ban and leaves the result undefined.
    2002: 14.8.32.2 SR1
    2014:
      removed: The INTO item of RETURN may share the record area, as DF-4.1 had already allowed.
  return/file-has-sd-entry:
    gist: The file that RETURN names must have an SD entry.
    2002: 14.8.32.2 SR2
    2014: 14.9.32.2 SR1
    2023: 14.9.34.3 SR1
  return/into-allowed:
    gist: >-
      RETURN may have INTO only if the file has one record description, or if all its records and the INTO item are
      alphanumeric groups or elementary alphanumeric or national items.
    2002: 14.8.32.2 SR3
    2014: 14.9.32.2 SR2
    2023: 14.9.34.3 SR2
  return/into-with-one-record:
    gist: RETURN may have INTO when the SD entry has a single record description.
    2002: 14.8.32.2 SR3.a
    2014: 14.9.32.2 SR2.a
    2023: 14.9.34.3 SR2.a
  return/into-with-several-records:
    gist: >-
      RETURN may have INTO on a file with several record descriptions if they and the INTO item are all alphanumeric
      groups or elementary alphanumeric or national items.
    2002: 14.8.32.2 SR3.b
    2014: 14.9.32.2 SR2.b
    2023: 14.9.34.3 SR2.b
  return/into-strongly-typed:
    gist: >-
      RETURN INTO a strongly-typed group needs an SD entry with just one record, which is a strongly-typed group of the
      same type.
    2002: 14.8.32.2 SR4
    2014: 14.9.32.2 SR3
    2023: 14.9.34.3 SR3
  return/phrases-in-either-order:
    gist: In RETURN, NOT AT END may come before AT END as well as after it.
    2002: 14.8.32.2 SR5
    2014: 14.9.32.2 SR4
    2023: 14.9.34.3 SR4
  return/only-in-output-procedure:
    gist: >-
      RETURN sets EC-FLOW-RETURN unless it is executed in the range of the output procedure of a running SORT or MERGE
      of its file.
    2002: 14.8.32.3 GR1
    2014: 14.9.32.3 GR1
    2023: 14.9.34.4 GR1
  return/records-share-area:
    gist: >-
      All record descriptions of a sort or merge file overlay one area, and after RETURN any item beyond the end of the
      record just returned has undefined content.
    2002: 14.8.32.3 GR2
    2014:
      number: 14.9.32.3 GR2
      change: After RETURN, an item that lies only partly beyond the end of the record is now said to be undefined too.
      gist: >-
        After RETURN from a file with several record descriptions, any item that reaches beyond the end of the record
        just returned has undefined content.
    2023: 14.9.34.4 GR2
  return/next-record-or-at-end:
    gist: >-
      RETURN delivers the next record in key order or, if none is left, runs AT END with the record area undefined; a
      further RETURN in that output procedure sets EC-SORT-MERGE-RETURN.
    2002: 14.8.32.3 GR3
    2014: 14.9.32.3 GR3
    2023: 14.9.34.4 GR3
  return/not-at-end:
    gist: When RETURN gets a record, it does any INTO move and then runs NOT AT END, if written.
    2002: 14.8.32.3 GR4
    2014: 14.9.32.3 GR4
    2023: 14.9.34.4 GR4
  return/into:
    gist: RETURN INTO acts as a plain RETURN followed, if that succeeds, by a move of the record to the INTO item.
    2002: 14.8.32.3 GR5
    2014: 14.9.32.3 GR5
    2023: 14.9.34.4 GR5
  return/into-returns-first:
    gist: RETURN INTO first does all that the same RETURN would do without INTO.
    2002: 14.8.32.3 GR5.a
    2014: 14.9.32.3 GR5.a
    2023: 14.9.34.4 GR5.a
  return/into-moves-record:
    gist: >-
      Only after getting a record does RETURN INTO identify the INTO item and move the record to it at the record's own
      size, as a group move under RECORD VARYING; the record area keeps the record.
    2002: 14.8.32.3 GR5.b
    2014: 14.9.32.3 GR5.b
    2023: 14.9.34.4 GR5.b
