rules:
  float-decimal-clause/binary-encoding:
    gist: >-
      FLOAT-DECIMAL with BINARY-ENCODING gives that encoding to every FLOAT-DECIMAL-16 or -34 item that states none.
    feature: ieee-usages
    2014:
      number: 11.9.8.2 SR1
      slip: The rules of this clause are headed as syntax rules, but only say what the clause means.
      reading: We cite them as headed, and treat them as general rules.
    2023:
      number: 11.9.9.3 SR1
      slip: The rules of this clause are headed as syntax rules, but only say what the clause means.
      reading: We cite them as headed, and treat them as general rules.
  float-decimal-clause/decimal-encoding:
    gist: >-
      FLOAT-DECIMAL with DECIMAL-ENCODING gives that encoding to every FLOAT-DECIMAL-16 or -34 item that states none.
    feature: ieee-usages
    2014: 11.9.8.2 SR2
    2023: 11.9.9.3 SR2
  float-decimal-clause/default-encoding:
    gist: >-
      Where no FLOAT-DECIMAL clause gives an encoding, the implementor defines that of FLOAT-DECIMAL-16 or -34 items
      that state none.
    feature: ieee-usages
    untestable: implementor-defined
    reason: Either choice conforms.
    2014: 11.9.8.2 SR3
    2023: 11.9.9.3 SR3
  float-decimal-clause/high-order-left:
    gist: >-
      FLOAT-DECIMAL with HIGH-ORDER-LEFT stores the most significant byte first in every FLOAT-DECIMAL-16 or -34 item
      that states no byte order.
    feature: ieee-usages
    2014: 11.9.8.2 SR4
    2023: 11.9.9.3 SR4
  float-decimal-clause/high-order-right:
    gist: >-
      FLOAT-DECIMAL with HIGH-ORDER-RIGHT stores the most significant byte last in every FLOAT-DECIMAL-16 or -34 item
      that states no byte order.
    feature: ieee-usages
    2014: 11.9.8.2 SR5
    2023: 11.9.9.3 SR5
  float-decimal-clause/default-order:
    gist: >-
      Where no FLOAT-DECIMAL clause gives a byte order, the implementor defines that of FLOAT-DECIMAL-16 or -34 items
      that state none.
    feature: ieee-usages
    untestable: implementor-defined
    reason: Either choice conforms.
    2014: 11.9.8.2 SR6
    2023: 11.9.9.3 SR6
  float-decimal-clause/format:
    gist: >-
      The FLOAT-DECIMAL clause consists of FLOAT-DECIMAL, the optional words DEFAULT and IS, and an encoding
      (BINARY-ENCODING or DECIMAL-ENCODING), a byte order (HIGH-ORDER-LEFT or HIGH-ORDER-RIGHT) or both, in either
      order.
    feature: ieee-usages
    2014: 11.9.8.1 GF
    2023: 11.9.9.2 GF
