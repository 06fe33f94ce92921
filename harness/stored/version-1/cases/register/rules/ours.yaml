formatVersion: 1
rules:
  14.8.44.3:
    P7: A rule that only this register has.
    P7.a: Its first part.
    P7.b:
      gist: Its second part.
      ambiguity: The order of the receivers is left open.
      reading: They are filled from the left.
    P8:
      gist: A rule that no program can test.
      untestable: unobservable
      reason: Nothing depends on it.
  14.8.10.3:
    GR18a: A rule that our corrigendum inserts.
