rules:
  float-binary-clause/format:
    gist: >-
      The FLOAT-BINARY clause consists of FLOAT-BINARY, the optional words DEFAULT and IS, and HIGH-ORDER-LEFT or
      HIGH-ORDER-RIGHT.
    feature: ieee-usages
    2014: 11.9.7.1 GF
    2023: 11.9.8.2 GF
  float-binary-clause/high-order-left:
    gist: >-
      FLOAT-BINARY with HIGH-ORDER-LEFT stores the most significant byte first in every FLOAT-BINARY-32, -64 or -128
      item that states no byte order.
    feature: ieee-usages
    2014: 11.9.7.2 SR2
    2023: 11.9.8.3 SR2
  float-binary-clause/high-order-right:
    gist: >-
      FLOAT-BINARY with HIGH-ORDER-RIGHT stores the most significant byte last in every FLOAT-BINARY-32, -64 or -128
      item that states no byte order.
    feature: ieee-usages
    2014: 11.9.7.2 SR3
    2023: 11.9.8.3 SR3
  float-binary-clause/default-order:
    gist: >-
      Without a FLOAT-BINARY clause, the implementor defines the byte order of FLOAT-BINARY-32, -64 or -128 items that
      state none.
    feature: ieee-usages
    untestable: implementor-defined
    reason: Either choice conforms.
    2014:
      number: 11.9.7.2 SR1
      slip: The rules of this clause are headed as syntax rules, but only say what the clause means.
      reading: We cite them as headed, and treat them as general rules.
    2023:
      number: 11.9.8.3 SR1
      slip: The rules of this clause are headed as syntax rules, but only say what the clause means.
      reading: We cite them as headed, and treat them as general rules.
