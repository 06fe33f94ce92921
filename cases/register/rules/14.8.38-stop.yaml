rules:
  stop/format:
    gist: >-
      STOP RUN may be followed by WITH ERROR STATUS or WITH NORMAL STATUS, and that in turn by an identifier or a
      literal.
    2002: 14.8.38.1 GF
    2014: 14.9.38.1 GF
    2023: 14.9.42.2 GF
  stop/last-in-sequence:
    gist: No statement may follow STOP in the same run of imperative statements within a sentence.
    2002: 14.8.38.2 SR1
    2014: 14.9.38.2 SR1
    2023:
      number: 14.9.42.3 SR1
      slip: The rule now has STOP last in a "discreet block of code", a term that nothing defines.
      reading: It means a run of imperative statements within a sentence, as before.
  stop/status-item:
    gist: The status item of STOP RUN must be an integer, or have usage display or national.
    2002: 14.8.38.2 SR2
    2014: 14.9.38.2 SR2
    2023: 14.9.42.3 SR2
  stop/status-literal:
    gist: A numeric literal given as the status of STOP RUN must be an integer.
    2002: 14.8.38.2 SR3
    2014: 14.9.38.2 SR3
    2023: 14.9.42.3 SR3
  stop/no-zero-length-status:
    gist: A literal given as the status of STOP RUN may not be of zero length.
    feature: zero-length-literals
    2014: 14.9.38.2 SR4
    2023: 14.9.42.3 SR4
  stop/normal-termination-steps:
    gist: STOP RUN carries out the steps of normal run unit termination, such as closing the files that are open.
    2002: 14.8.38.3 GR1
    2014: 14.9.38.3 GR1
    2023: 14.9.42.4 GR1
  stop/error-status:
    gist: STOP RUN WITH ERROR STATUS has the operating system report that the run ended in error, if it is able to.
    untestable: implementor-defined
    reason: >-
      Whether and how the operating system shows an error termination is outside the standard.
    2002: 14.8.38.3 GR2
    2014: 14.9.38.3 GR2
    2023: 14.9.42.4 GR2
  stop/normal-status:
    gist: STOP RUN WITH NORMAL STATUS has the operating system report that the run ended normally, if it is able to.
    2002: 14.8.38.3 GR3
    2014: 14.9.38.3 GR3
    2023: 14.9.42.4 GR3
  stop/default-status:
    gist: >-
      STOP RUN without a status phrase has the operating system report a normal end where it can, unless an error end
      was signalled by some means of the implementor's.
    2002: 14.8.38.3 GR4
    2014: 14.9.38.3 GR4
    2023: 14.9.42.4 GR4
  stop/status-value-passed:
    gist: >-
      STOP RUN hands its status literal or item to the operating system; the implementor defines any limits on that
      value.
    untestable: implementor-defined
    reason: The implementor says which values are allowed, and the system what becomes of them.
    2002: 14.8.38.3 GR5
    2014: 14.9.38.3 GR5
    2023: 14.9.42.4 GR5
  stop/ends-run-unit:
    gist: STOP RUN ends the whole run unit and gives control back to the operating system.
    2002: 14.8.38.3 GR6
    2014: 14.9.38.3 GR6
    2023: 14.9.42.4 GR6
