rules:
  justified/format:
    gist: The JUSTIFIED clause is JUSTIFIED or JUST, optionally followed by RIGHT.
    2002: 13.16.30.1 GF
    2014: 13.18.32.1 GF
    2023: 13.18.32.2 GF
  justified/elementary-only:
    gist: Only an elementary item may have the JUSTIFIED clause.
    2002: 13.16.30.2 SR1
    2014: 13.18.32.2 SR1
    2023: 13.18.32.3 SR1
  justified/just:
    gist: The word JUST means the same as JUSTIFIED.
    2002: 13.16.30.2 SR2
    2014: 13.18.32.2 SR2
    2023: 13.18.32.3 SR2
  justified/category:
    gist: >-
      JUSTIFIED is allowed only on an item of category alphabetic, alphanumeric, boolean or national, so not on a
      numeric or edited one.
    2002: 13.16.30.2 SR3
    2014: 13.18.32.2 SR3
    2023: 13.18.32.3 SR3
  justified/not-dynamic-length:
    gist: A dynamic-length item must not have the JUSTIFIED clause.
    feature: dynamic-length-items
    2014: 13.18.32.2 SR4
    2023: 13.18.32.3 SR4
  justified/longer-sender:
    gist: A value too long for a JUSTIFIED receiver loses characters or boolean positions from its left end.
    2002: 13.16.30.3 GR1
    2014: 13.18.32.3 GR1
    2023: 13.18.32.4 GR1
  justified/shorter-sender:
    gist: >-
      A value shorter than a JUSTIFIED receiver goes at its right end, and the left is filled with spaces, or zeros for
      boolean data, in the receiver's usage.
    2002: 13.16.30.3 GR2
    2014: 13.18.32.3 GR2
    2023: 13.18.32.4 GR2
  justified/omitted:
    gist: >-
      An elementary item without JUSTIFIED receives character or boolean data from the left, padded or cut on the
      right, and a fixed-point number lined up on the decimal point.
    2002: 13.16.30.3 GR3
    2014: 13.18.32.3 GR3
    2023: 13.18.32.4 GR3
