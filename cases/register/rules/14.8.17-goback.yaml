rules:
  goback/format:
    gist: GOBACK stands alone or has a RAISING phrase with an exception-name, an object reference or LAST EXCEPTION.
    ambiguity: The syntax rules that EXIT has for the phrase are not repeated for GOBACK.
    reading: GOBACK acts as an EXIT with the phrase, so the reference holds it to them. No case does.
    2002: 14.8.17.1 GF
  goback/not-in-global-declarative:
    gist: GOBACK must not be written in a declarative whose USE statement says GLOBAL.
    2002: 14.8.17.2 SR1
  goback/called-program:
    gist: GOBACK in a called program returns to the caller as EXIT PROGRAM does, with the same RAISING phrase.
    2002: 14.8.17.3 GR1
  goback/main-program:
    gist: >-
      GOBACK in a program that nothing called ends the run unit as a plain STOP RUN does, and its RAISING phrase is
      ignored.
    2002: 14.8.17.3 GR2
  goback/function:
    gist: GOBACK in a function returns as EXIT FUNCTION does, with the same RAISING phrase.
    2002: 14.8.17.3 GR3
  goback/method:
    gist: GOBACK in a method returns as EXIT METHOD does, with the same RAISING phrase.
    2002: 14.8.17.3 GR4
  goback/during-global-declarative:
    gist: A GOBACK that runs while a GLOBAL declarative of the same program is in progress sets EC-FLOW-GLOBAL-GOBACK.
    2002: 14.8.17.3 GR5
