rules:
  omitted-argument-condition/format:
    gist: An omitted-argument condition consists of a data-name, optional IS and NOT, and the word OMITTED.
    2002: 8.8.4.1.7.1 GF
    2014: 8.8.4.1.7.1 GF
    2023: 8.8.4.8.2 GF
  omitted-argument-condition/own-parameter:
    gist: IS OMITTED can test only a formal parameter of the very source element in which the test is written.
    2002: 8.8.4.1.7.2 SR1
    2014: 8.8.4.1.7.2 SR1
    2023: 8.8.4.8.3 SR1
  omitted-argument-condition/truth-value:
    gist: >-
      IS OMITTED is true of a parameter whose argument was written as OMITTED, was left off the end of the list, or was
      itself an omitted parameter.
    2002: 8.8.4.1.7.3 GR1
    2014: 8.8.4.1.7.3 GR1
    2023: 8.8.4.8.4 GR1
  omitted-argument-condition/word-omitted:
    gist: >-
      IS OMITTED is true of a parameter when the activating statement wrote the word OMITTED in its argument's place.
    2002: 8.8.4.1.7.3 GR1.a
    2014: 8.8.4.1.7.3 GR1.a
    2023: 8.8.4.8.4 GR1.a
  omitted-argument-condition/trailing-argument:
    gist: IS OMITTED is true of a parameter when the activating statement's list of arguments ended before reaching it.
    2002: 8.8.4.1.7.3 GR1.b
    2014: 8.8.4.1.7.3 GR1.b
    2023: 8.8.4.8.4 GR1.b
  omitted-argument-condition/passed-on:
    gist: >-
      IS OMITTED is true of a parameter when the activating element passed for it one of its own parameters that was
      omitted.
    2002: 8.8.4.1.7.3 GR1.c
    2014: 8.8.4.1.7.3 GR1.c
    2023: 8.8.4.8.4 GR1.c
  omitted-argument-condition/not:
    gist: IS NOT OMITTED is a single condition, which is true when an argument was supplied for the parameter.
    2002: 8.8.4.1.7.3 GR2
    2014: 8.8.4.1.7.3 GR2
    2023: 8.8.4.8.4 GR2
