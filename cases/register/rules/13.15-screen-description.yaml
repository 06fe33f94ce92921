rules:
  screen-section/format:
    gist: The SCREEN SECTION holds any number of screen description entries and constants, or none.
    2002: 13.8.1 GF
    2014: 13.9.1 GF
    2023: 13.9.2 GF
  screen-section/where-allowed:
    gist: >-
      A program, function, factory or instance definition may have a SCREEN SECTION, but a method or an interface may
      not.
    2002: 13.8.2 SR1
    2014: 13.9.2 SR1
    2023: 13.9.3 SR1
  screen-description/format:
    gist: >-
      A screen entry is a level-number, an optional name and clauses for position, appearance and input; only elementary
      entries take PICTURE, FROM, TO, USING, VALUE, ERASE, BLANK LINE, JUSTIFIED or BLANK WHEN ZERO.
    2002: 13.15.1 GF
    2014: 13.17.1 GF
    2023: 13.17.2 GF
  screen-description/clause-order:
    gist: >-
      In a screen entry, the screen-name or FILLER (assumed if omitted) follows the level-number, and the other clauses
      can come in any order.
    2002: 13.15.2 SR1
    2014: 13.17.2 SR1
    2023: 13.17.3 SR1
  screen-description/global-level-and-name:
    gist: A screen entry with GLOBAL must be at level 1 and have a screen-name.
    2002: 13.15.2 SR2
    2014: 13.17.2 SR2
    2023: 13.17.3 SR2
  screen-description/group-level-range:
    gist: A group screen item must have a level-number from 1 to 48.
    2002: 13.15.2 SR3
    2014: 13.17.2 SR3
    2023: 13.17.3 SR3
  screen-description/group-form:
    gist: >-
      A screen entry that has only clauses allowed for a group, and no PICTURE, VALUE or other clause that makes an
      elementary item, must have screen items under it.
    2002: 13.15.2 SR4
    2014: 13.17.2 SR4
    2023: 13.17.3 SR4
  screen-description/elementary-level-range:
    gist: An elementary screen item must have a level-number from 1 to 49.
    2002: 13.15.2 SR5
    2014: 13.17.2 SR5
    2023: 13.17.3 SR5
  screen-description/elementary-form:
    gist: >-
      A screen entry with a clause that only elementary items take, such as PICTURE or VALUE, must have no screen items
      under it.
    2002: 13.15.2 SR6
    2014: 13.17.2 SR6
    2023: 13.17.3 SR6
  screen-description/required-clauses:
    gist: >-
      An elementary screen item needs at least a PICTURE with FROM, TO, USING or a numeric VALUE; an alphanumeric,
      boolean or national VALUE; or BLANK, ERASE or BELL.
    2002: 13.15.2 SR7
    2014: 13.17.2 SR7
    2023: 13.17.3 SR7
  screen-description/full-excludes-justified:
    gist: An elementary screen item must not have both FULL and JUSTIFIED.
    2002: 13.15.2 SR8
    2014: 13.17.2 SR8
    2023: 13.17.3 SR8
  screen-description/no-sign-with-locale:
    gist: A screen item whose PICTURE has the LOCALE phrase must not have a SIGN clause.
    2002: 13.15.2 SR9
    2014: 13.17.2 SR9
    2023: 13.17.3 SR9
  screen-description/innermost-clause-wins:
    gist: >-
      When the same clause, other than OCCURS, is written at several levels on or over a screen item, the innermost one
      counts.
    2002: 13.15.3 GR1
    2014: 13.17.3 GR1
    2023: 13.17.4 GR1
  screen-description/innermost-intensity-wins:
    gist: When HIGHLIGHT and LOWLIGHT are written at different levels over a screen item, the innermost one counts.
    2002: 13.15.3 GR2
    2014: 13.17.3 GR2
    2023: 13.17.4 GR2
  screen-description/implied-picture:
    gist: >-
      A screen item whose VALUE is an alphanumeric, boolean or national literal needs no PICTURE, and gets one of that
      kind and length.
    2002: 13.15.3 GR3
    2014:
      number: 13.17.2 SR10
      change: A VALUE literal of length zero implies no PICTURE in a screen entry.
      feature: zero-length-literals
    2023: 13.17.3 SR10
  screen-description/implied-alphanumeric-picture:
    gist: >-
      A screen item with an alphanumeric VALUE and no PICTURE gets a picture of one X for each character of the literal.
    2002: 13.15.3 GR3.a
    2014: 13.17.2 SR10.a
    2023: 13.17.3 SR10.a
  screen-description/implied-boolean-picture:
    gist: A screen item with a boolean VALUE and no PICTURE gets a picture of one 1 for each position of the literal.
    2002: 13.15.3 GR3.b
    2014: 13.17.2 SR10.b
    2023: 13.17.3 SR10.b
  screen-description/implied-national-picture:
    gist: A screen item with a national VALUE and no PICTURE gets a picture of one N for each character of the literal.
    2002: 13.15.3 GR3.c
    2014: 13.17.2 SR10.c
    2023: 13.17.3 SR10.c
  screen-section/initial-values:
    gist: >-
      Items in the SCREEN SECTION start with what their VALUE clauses give, and an INITIALIZE clause in OPTIONS can
      fill those that have no VALUE.
    feature: options-initialize
    2023: 13.9.4 GR1
    untestable: unobservable
    reason: >-
      No statement can read the storage of a screen item itself: what it shows comes from its VALUE, FROM or USING
      clause, or from the rules of ACCEPT and DISPLAY.
