rules:
  continue/format:
    gist: The CONTINUE statement is that single word, with no operands.
    2002: 14.8.8.1 GF
    2014: 14.9.8.1 GF
    2023:
      number: 14.9.9.2 GF
      change: CONTINUE can have an AFTER phrase with a number of SECONDS.
      gist: The CONTINUE statement is that word, optionally followed by AFTER, an arithmetic expression and SECONDS.
      feature: continue-after
  continue/placement:
    gist: CONTINUE is allowed in every place that takes an imperative or a conditional statement.
    2002: 14.8.8.2 SR1
    2014: 14.9.8.2 SR1
    2023: 14.9.9.3 SR1
  continue/no-effect:
    gist: CONTINUE does nothing, and execution simply goes on after it.
    2002: 14.8.8.3 GR1
    2014: 14.9.8.3 GR1
    2023: 14.9.9.3 SR2
  continue/after:
    gist: >-
      CONTINUE AFTER pauses for the given number of seconds, cut to the implementor's precision and capped at the
      implementor's maximum.
    feature: continue-after
    2023: 14.9.9.4 GR1
  continue/negative-time-is-zero:
    gist: CONTINUE AFTER with a negative number of seconds does not pause.
    feature: continue-after
    2023: 14.9.9.4 GR1.a
  continue/negative-time-checked:
    gist: >-
      CONTINUE AFTER with a negative number of seconds raises the non-fatal EC-CONTINUE-LESS-THAN-ZERO if checking for
      it is on.
    feature: continue-after
    2023:
      number: 14.9.9.4 GR1.b
      slip: The exception's name is twice begun with FC for EC.
      reading: EC-CONTINUE-LESS-THAN-ZERO is meant.
  continue/negative-time-unchecked:
    gist: >-
      CONTINUE AFTER with a negative number of seconds goes straight on to the next statement if checking for
      EC-CONTINUE-LESS-THAN-ZERO is off.
    feature: continue-after
    2023: 14.9.9.4 GR1.c
  continue/implicit:
    gist: Where another statement is defined to act as CONTINUE, that implied CONTINUE does not pause.
    feature: continue-after
    2023: 14.9.9.4 GR2
