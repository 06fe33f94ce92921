rules:
  entry-name/format:
    gist: The name part of an entry is a data-name, a screen-name or the word FILLER.
    2002: 13.16.18.1 GF
  entry-name/omitted-means-filler:
    gist: A data, report group or screen entry that has no name is treated as FILLER.
    2002: 13.16.18.2 SR1
  entry-name/kind-of-name:
    gist: A data or report group entry is named by a data-name or FILLER, and a screen entry by a screen-name or FILLER.
    2002: 13.16.18.2 SR2
  entry-name/filler-not-referenced:
    gist: A data, report or screen item may be called FILLER, and can then never be referred to directly.
    2002: 13.16.18.3 GR1
