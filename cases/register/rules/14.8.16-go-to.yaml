rules:
  go-to/format:
    gist: GO TO names one procedure, or a list of procedures followed by DEPENDING ON and a data item.
    2002: 14.8.16.1 GF
    2014: 14.9.16.1 GF
    2023: 14.9.17.2 GF
  go-to/depending-item-is-integer:
    gist: The DEPENDING ON item of GO TO must be an elementary numeric integer.
    2002: 14.8.16.2 SR1
    2014: 14.9.16.2 SR1
    2023: 14.9.17.3 SR1
  go-to/last-in-sequence:
    gist: A GO TO without DEPENDING ON must come last in any run of imperative statements that it is part of.
    2002: 14.8.16.2 SR2
    2014: 14.9.16.2 SR2
    2023: 14.9.17.3 SR2
  go-to/not-in-when-phrase:
    gist: GO TO must not be written in a WHEN phrase of an exception-checking PERFORM.
    feature: exception-checking-perform
    2023: 14.9.17.3 SR3
  go-to/unconditional:
    gist: GO TO without DEPENDING ON makes execution continue at the paragraph or section named.
    2002: 14.8.16.3 GR1
    2014: 14.9.16.3 GR1
    2023: 14.9.17.4 GR1
  go-to/depending:
    gist: >-
      GO TO DEPENDING ON jumps to the procedure whose position in the list equals the item's value, and falls through
      for any other value; non-numeric content sets EC-DATA-INCOMPATIBLE.
    2002: 14.8.16.3 GR2
    2014: 14.9.16.3 GR2
    2023: 14.9.17.4 GR2
