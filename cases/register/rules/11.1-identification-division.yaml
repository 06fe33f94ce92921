rules:
  identification-division/format:
    gist: >-
      An identification division has an optional header, one PROGRAM-ID, FUNCTION-ID, CLASS-ID, FACTORY, OBJECT,
      METHOD-ID or INTERFACE-ID paragraph, and an optional OPTIONS paragraph.
    2002: 11.1.1 GF
    2014: 11.2.1 GF
    2023: 11.2.1 GF
