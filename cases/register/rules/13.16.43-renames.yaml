rules:
  renames/format:
    gist: A level 66 entry gives a new name, the word RENAMES and one item, or two items joined by THROUGH or THRU.
    2002: 13.16.43.1 GF
    2014: 13.18.45.1 GF
    2023: 13.18.45.2 GF
  renames/any-number:
    gist: There is no limit on how many level 66 RENAMES entries one record can have.
    2002: 13.16.43.2 SR1
    2014: 13.18.45.2 SR1
    2023: 13.18.45.3 SR1
  renames/follows-record:
    gist: The RENAMES entries for a record must come directly after the last entry of that record's description.
    2002: 13.16.43.2 SR2
    2014: 13.18.45.2 SR2
    2023: 13.18.45.3 SR2
  renames/qualification-and-tables:
    gist: >-
      A level 66 name cannot qualify another name and is qualified only by its record, FD, SD or CD; the items named
      after RENAMES must not have or lie under OCCURS.
    2002: 13.16.43.2 SR3
    2014:
      number: 13.18.45.2 SR3
      change: >-
        A level 66 name can no longer be qualified by a communication description, and the rule now says that it takes
        no subscripts.
      gist: >-
        A level 66 name cannot qualify another name, takes no subscripts and is qualified only by its record, FD or SD;
        the items named after RENAMES must not have or lie under OCCURS.
    2023: 13.18.45.3 SR3
  renames/distinct-items-of-record:
    gist: >-
      The items named after RENAMES must be elementary or group items of the same record, and the two ends of a range
      must be different names.
    2002: 13.16.43.2 SR4
    2014: 13.18.45.2 SR4
    2023: 13.18.45.3 SR4
  renames/excluded-levels:
    gist: RENAMES must not name an entry at level 1, 66, 77 or 88.
    2002: 13.16.43.2 SR5
    2014: 13.18.45.2 SR5
    2023: 13.18.45.3 SR5
  renames/not-in-constant-record:
    gist: RENAMES must not name an item of a CONSTANT RECORD.
    feature: constant-record
    2014: 13.18.45.2 SR6
    2023: 13.18.45.3 SR6
  renames/qualified-names:
    gist: The items named after RENAMES and THROUGH can be written with qualifiers.
    2002: 13.16.43.2 SR6
    2014:
      number: 13.18.45.2 SR7
      change: >-
        The rule now forbids subscripts on the items named after RENAMES and THROUGH, where it used to permit
        qualifiers, which any data-name may now have.
      gist: The items named after RENAMES and THROUGH can be written with qualifiers but not with subscripts.
    2023: 13.18.45.3 SR7
  renames/excluded-content:
    gist: >-
      What RENAMES covers must include no object reference, pointer, OCCURS DEPENDING ON table, strongly-typed group or
      part of such a group.
    2002: 13.16.43.2 SR7
    2014:
      number: 13.18.45.2 SR8
      change: What RENAMES covers cannot include a dynamic-length item or a dynamic table either.
      feature: variable-length-groups
    2023:
      number: 13.18.45.3 SR8
      change: What RENAMES covers cannot include a message-tag either.
      feature: messaging
  renames/thru-abbreviation:
    gist: In a RENAMES clause, THRU means the same as THROUGH.
    2002: 13.16.43.2 SR8
    2014: 13.18.45.2 SR9
    2023: 13.18.45.3 SR9
  renames/whole-bytes:
    gist: The storage covered by RENAMES with THROUGH must come to a whole number of bytes.
    ambiguity: It does not say whether a range of whole bytes may start inside a byte.
    reading: A range must start on a byte, since the result is an alphanumeric group. Cases break the rule by length.
    2002: 13.16.43.2 SR9
    2014: 13.18.45.2 SR10
    2023: 13.18.45.3 SR10
  renames/range-order:
    gist: >-
      In RENAMES with THROUGH, the second item must start no earlier than the first and must end later than the first.
    2002: 13.16.43.2 SR10
    2014: 13.18.45.2 SR11
    2023: 13.18.45.3 SR11
  renames/single-item:
    gist: RENAMES without THROUGH gives another name to the same storage, with every attribute of the renamed item.
    2002: 13.16.43.3 GR1
    2014: 13.18.45.3 GR1
    2023: 13.18.45.4 GR1
  renames/range-is-group:
    gist: >-
      RENAMES with THROUGH defines an alphanumeric group that runs from the start of the first item named to the end of
      the second.
    2002: 13.16.43.3 GR2
    2014: 13.18.45.3 GR2
    2023: 13.18.45.4 GR2
