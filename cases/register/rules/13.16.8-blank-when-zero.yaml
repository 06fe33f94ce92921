rules:
  blank-when-zero/format:
    gist: The BLANK WHEN ZERO clause is those words alone, and WHEN may be left out.
    2002: 13.16.8.1 GF
    2014: 13.18.8.1 GF
    2023: 13.18.8.2 GF
  blank-when-zero/category:
    gist: BLANK WHEN ZERO is allowed only on an elementary item whose picture is numeric-edited, or numeric with no S.
    2002: 13.16.8.2 SR1
    2014: 13.18.8.2 SR1
    2023: 13.18.8.3 SR1
  blank-when-zero/usage:
    gist: An item with BLANK WHEN ZERO must be of usage display or national.
    2002: 13.16.8.2 SR2
    2014: 13.18.8.2 SR2
    2023: 13.18.8.3 SR2
  blank-when-zero/stores-spaces:
    gist: Storing a value of zero in a BLANK WHEN ZERO item fills the item with spaces.
    2002: 13.16.8.3 GR1
    2014: 13.18.8.3 GR1
    2023: 13.18.8.4 GR1
  blank-when-zero/makes-item-edited:
    gist: BLANK WHEN ZERO turns an item with a numeric picture into a numeric-edited item.
    2002: 13.16.8.3 GR2
    2014: 13.18.8.3 GR2
    2023: 13.18.8.4 GR2
  blank-when-zero/spaces-count-as-zero:
    gist: >-
      A BLANK WHEN ZERO item that holds only spaces has the value zero when it is sent to a numeric or numeric-edited
      item.
    2023: 13.18.8.4 GR3
