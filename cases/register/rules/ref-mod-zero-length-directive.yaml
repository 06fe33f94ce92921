rules:
  ref-mod-zero-length-directive/format:
    gist: The REF-MOD-ZERO-LENGTH directive takes ON or OFF, and means ON when it has neither.
    feature: ref-mod-zero-length
    2023:
      number: 7.3.23.2 GF
      slip: The directive is said here to act during text manipulation, and in the table of stages during compilation.
      reading: It governs the reference modifications written after it, which comes to the same in either stage.
  ref-mod-zero-length-directive/off:
    gist: Unless REF-MOD-ZERO-LENGTH is on, a reference modification of length zero raises EC-BOUND-REF-MOD.
    feature: ref-mod-zero-length
    2023: 7.3.23.3 GR1
