rules:
  condition-name/format:
    gist: >-
      The condition-name of a switch is written alone, while that of a conditional variable may have qualifiers and
      subscripts.
    2002: 8.4.3.1 GF
    2014: 8.4.3.1 GF
    2023: 8.4.4.2 GF
  condition-name/of-switch:
    gist: A condition-name for a switch's status must be tied to that switch in the SPECIAL-NAMES paragraph.
    2002: 8.4.3.2 SR1
    2014: 8.4.3.2 SR1
    2023: 8.4.4.3 SR1
  condition-name/of-variable:
    gist: >-
      A reference to a level-88 condition-name needs enough qualifiers to be unique, and subscripts if its conditional
      variable is a table element.
    2002: 8.4.3.2 SR2
    2014: 8.4.3.2 SR2
    2023: 8.4.4.3 SR2
