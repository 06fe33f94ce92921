rules:
  justified/format:
    gist: The JUSTIFIED clause is JUSTIFIED or JUST, optionally followed by RIGHT.
    2002: 13.16.30.1 GF
  justified/elementary-only:
    gist: Only an elementary item may have the JUSTIFIED clause.
    2002: 13.16.30.2 SR1
  justified/just:
    gist: The word JUST means the same as JUSTIFIED.
    2002: 13.16.30.2 SR2
  justified/category:
    gist: >-
      JUSTIFIED is allowed only on an item of category alphabetic, alphanumeric, boolean or national, so not on a
      numeric or edited one.
    2002: 13.16.30.2 SR3
  justified/longer-sender:
    gist: A value too long for a JUSTIFIED receiver loses characters or boolean positions from its left end.
    2002: 13.16.30.3 GR1
  justified/shorter-sender:
    gist: >-
      A value shorter than a JUSTIFIED receiver goes at its right end, and the left is filled with spaces, or zeros for
      boolean data, in the receiver's usage.
    2002: 13.16.30.3 GR2
  justified/omitted:
    gist: Data stored in an elementary item without JUSTIFIED is aligned by the ordinary rules for its category.
    2002: 13.16.30.3 GR3
