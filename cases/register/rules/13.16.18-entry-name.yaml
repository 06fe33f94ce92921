rules:
  entry-name/format:
    gist: >-
      The name that follows the level-number of a data, report group or screen entry is a data-name, a screen-name or
      the word FILLER.
    2002: 13.16.18.1 GF
    2014: 13.18.20.1 GF
    2023: 13.18.20.2 GF
  entry-name/omitted-means-filler:
    gist: A data, report group or screen entry that has no name is treated as FILLER.
    2002: 13.16.18.2 SR1
    2014: 13.18.20.2 SR2
    2023: 13.18.20.3 SR2
  entry-name/kind-of-name:
    gist: A data or report group entry is named by a data-name or FILLER, and a screen entry by a screen-name or FILLER.
    2002: 13.16.18.2 SR2
    2014: 13.18.20.2 SR3
    2023: 13.18.20.3 SR3
  entry-name/filler-not-referenced:
    gist: A data, report or screen item may be called FILLER, and can then never be referred to directly.
    2002: 13.16.18.3 GR1
    2014: 13.18.20.3 GR1
    2023: 13.18.20.4 GR1
  entry-name/no-qualifiers-or-subscripts:
    gist: The data-name that an entry declares must be written without qualifiers or subscripts.
    2014: 13.18.20.2 SR1
    2023: 13.18.20.3 SR1
