rules:
  global/format:
    gist: The GLOBAL clause is that word, optionally preceded by IS.
    2002: 13.16.25.1 GF
    2014: 13.18.27.1 GF
    2023: 13.18.27.2 GF
  global/where-allowed:
    gist: >-
      GLOBAL is allowed only on constants, FD and RD entries, level 1 screen items, and level 1 items of the file,
      working-storage, local-storage or linkage section.
    2002: 13.16.25.2 SR1
    2014: 13.18.27.2 SR1
    2023: 13.18.27.3 SR1
  global/on-constant:
    gist: A constant entry is allowed to have the GLOBAL clause.
    2002: 13.16.25.2 SR1.a
    2014: 13.18.27.2 SR1.a
    2023: 13.18.27.3 SR1.a
  global/on-data-item:
    gist: A data item may have GLOBAL only at level 1 in the file, working-storage, local-storage or linkage section.
    2002: 13.16.25.2 SR1.b
    2014: 13.18.27.2 SR1.b
    2023: 13.18.27.3 SR1.b
  global/on-screen-item:
    gist: A screen item may have the GLOBAL clause only at level 1.
    2002: 13.16.25.2 SR1.c
    2014: 13.18.27.2 SR1.c
    2023: 13.18.27.3 SR1.c
  global/on-file:
    gist: An FD entry is allowed to have the GLOBAL clause.
    2002: 13.16.25.2 SR1.d
    2014: 13.18.27.2 SR1.d
    2023: 13.18.27.3 SR1.d
  global/on-report:
    gist: An RD entry is allowed to have the GLOBAL clause.
    2002: 13.16.25.2 SR1.e
    2014: 13.18.27.2 SR1.e
    2023: 13.18.27.3 SR1.e
  global/not-with-same-record-area:
    gist: Files named in a SAME RECORD AREA clause must not have GLOBAL on their FD entries or on their records.
    2002: 13.16.25.2 SR2
    2014: 13.18.27.2 SR2
    2023: 13.18.27.3 SR2
  global/file-needed-for-nested-i-o:
    gist: >-
      A nested program must not do input or output, even indirectly, on a containing program's file whose FD lacks
      GLOBAL.
    2002: 13.16.25.2 SR3
    2014: 13.18.27.2 SR3
    2023:
      number: 13.18.27.3 SR3
      change: >-
        A nested program may plainly use a containing program's file that lacks GLOBAL if both describe the file as
        EXTERNAL.
      gist: >-
        A nested program must not do input or output, even indirectly, on a containing program's file whose FD lacks
        GLOBAL, unless each of them describes the file as EXTERNAL.
  global/not-in-class:
    gist: A factory, an instance definition or a method must not use the GLOBAL clause.
    2002: 13.16.25.2 SR4
    2014: 13.18.27.2 SR4
    2023: 13.18.27.3 SR4
  global/extends-to-subordinates:
    gist: GLOBAL makes the entry's name global, along with all the data-names under it and their condition-names.
    2002: 13.16.25.3 GR1
    2014: 13.18.27.3 GR1
    2023: 13.18.27.4 GR1
  global/visible-in-nested-programs:
    gist: Programs nested at any depth can use a GLOBAL name of a program around them without declaring it themselves.
    2002: 13.16.25.3 GR2
    2014: 13.18.27.3 GR2
    2023: 13.18.27.4 GR2
  global/with-redefines:
    gist: GLOBAL on an entry with REDEFINES makes the redefining item global, but not the item that it redefines.
    2002: 13.16.25.3 GR3
    2014: 13.18.27.3 GR3
    2023: 13.18.27.4 GR3
