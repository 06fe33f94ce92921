rules:
  continue/format:
    gist: The CONTINUE statement is that single word, with no operands.
    2002: 14.8.8.1 GF
  continue/placement:
    gist: CONTINUE is allowed in every place that takes an imperative or a conditional statement.
    2002: 14.8.8.2 SR1
  continue/no-effect:
    gist: CONTINUE does nothing, and execution simply goes on after it.
    2002: 14.8.8.3 GR1
