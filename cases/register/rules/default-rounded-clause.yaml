rules:
  default-rounded-clause/format:
    gist: >-
      The DEFAULT ROUNDED clause consists of those two words, the optional words MODE and IS, and one of the eight
      rounding modes.
    feature: rounded-modes
    2014: 11.9.5.1 GF
    2023: 11.9.6.2 GF
  default-rounded-clause/mode-of-plain-rounded:
    gist: The DEFAULT ROUNDED clause gives the rounding mode of every ROUNDED phrase that has no MODE of its own.
    feature: rounded-modes
    2014: 11.9.5.2 GR1
    2023: 11.9.6.3 GR1
  default-rounded-clause/default:
    gist: >-
      Without a DEFAULT ROUNDED clause, a ROUNDED phrase without MODE rounds to the nearest value, and away from zero on
      a tie.
    feature: rounded-modes
    2014: 11.9.5.2 GR2
    2023: 11.9.6.3 GR2
