rules:
  function-address/format:
    gist: >-
      The address of a function is written as ADDRESS, an optional OF, FUNCTION, and a function prototype's name or an
      identifier.
    feature: function-pointers
    2014: 8.4.2.12.1 GF
    2023: 8.4.3.12.2 GF
  function-address/identifier-category:
    gist: A data item that names the function after ADDRESS OF FUNCTION must be alphanumeric or national.
    feature: function-pointers
    2014: 8.4.2.12.2 SR1
    2023: 8.4.3.12.3 SR1
  function-address/prototype-in-repository:
    gist: A function prototype named after ADDRESS OF FUNCTION must be declared in the REPOSITORY paragraph.
    feature: function-pointers
    2014: 8.4.2.12.2 SR2
    2023: 8.4.3.12.3 SR2
  function-address/not-receiving:
    gist: ADDRESS OF FUNCTION cannot be the receiving operand of any statement.
    feature: function-pointers
    2014: 8.4.2.12.2 SR3
    2023: 8.4.3.12.3 SR3
  function-address/value:
    gist: >-
      ADDRESS OF FUNCTION yields a function-pointer to the function that a prototype or a data item's content names,
      which must be one that the REPOSITORY paragraph declares.
    feature: function-pointers
    2014: 8.4.2.12.3 GR1
    2023: 8.4.3.12.4 GR1
  function-address/named-by-item:
    gist: ADDRESS OF FUNCTION with a data item points to the function whose name the item holds at that time.
    feature: function-pointers
    2014: 8.4.2.12.3 GR1.a
    2023: 8.4.3.12.4 GR1.a
  function-address/named-by-prototype:
    gist: ADDRESS OF FUNCTION with a function prototype's name points to the function that the prototype stands for.
    feature: function-pointers
    2014: 8.4.2.12.3 GR1.b
    2023: 8.4.3.12.4 GR1.b
  function-address/externalized-name:
    gist: >-
      ADDRESS OF FUNCTION gives the address of the COBOL function with that externalized name; for a function in another
      language, the implementor defines the address.
    feature: function-pointers
    2014: 8.4.2.12.3 GR2
    2023: 8.4.3.12.4 GR2
  function-address/restricted-pointer:
    gist: ADDRESS OF FUNCTION with a prototype's name yields a function-pointer that is restricted to that prototype.
    feature: function-pointers
    2014: 8.4.2.12.3 GR3
    2023: 8.4.3.12.4 GR3
  function-address/not-found:
    gist: >-
      ADDRESS OF FUNCTION yields NULL and raises EC-FUNCTION-NOT-FOUND when the function cannot be located at run time.
    feature: function-pointers
    2014: 8.4.2.12.3 GR4
    2023: 8.4.3.12.4 GR4
