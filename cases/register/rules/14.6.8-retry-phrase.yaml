rules:
  retry/format:
    gist: >-
      The RETRY phrase gives an expression followed by TIMES, or FOR an expression followed by SECONDS, or the word
      FOREVER.
    2002: 14.6.8.1 GF
    2014: 14.7.8.1 GF
    2023: 14.7.9.2 GF
  retry/times:
    gist: >-
      RETRY with TIMES makes up to that many further attempts on a locked file or record, rounding a fraction up, at
      intervals that the implementor defines.
    2002: 14.6.8.2 GR1
    2014: 14.7.8.2 GR1
    2023: 14.7.9.3 GR1
  retry/seconds:
    gist: >-
      RETRY with SECONDS keeps trying a locked file or record for that long, cut to the implementor's precision and
      capped at the implementor's maximum.
    2002: 14.6.8.2 GR2
    2014: 14.7.8.2 GR2
    2023: 14.7.9.3 GR2
  retry/forever:
    gist: RETRY FOREVER keeps trying a locked file or record until the input-output operation is done.
    2002: 14.6.8.2 GR3
    2014: 14.7.8.2 GR3
    2023: 14.7.9.3 GR3
  retry/conflict-outcome:
    gist: >-
      A statement that meets a file sharing or record lock conflict fails with the conflict's I-O status, unless a RETRY
      phrase allows further attempts and one of them succeeds.
    2002: 14.6.8.2 GR4
    2014: 14.7.8.2 GR4
    2023: 14.7.9.3 GR4
  retry/no-further-attempts:
    gist: >-
      With no RETRY phrase, or a count or time of zero or less, a file sharing or record lock conflict makes the
      statement fail at once with the conflict's I-O status.
    2002: 14.6.8.2 GR4.a
    2014: 14.7.8.2 GR4.a
    2023: 14.7.9.3 GR4.a
  retry/further-attempts:
    gist: >-
      If an attempt under RETRY gets access, the statement succeeds as if there had been no conflict; if none does, it
      fails with the conflict's I-O status.
    2002: 14.6.8.2 GR4.b
    2014: 14.7.8.2 GR4.b
    2023: 14.7.9.3 GR4.b
