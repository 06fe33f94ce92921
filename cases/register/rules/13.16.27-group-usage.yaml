rules:
  group-usage/format:
    gist: The GROUP-USAGE clause takes either BIT or NATIONAL, optionally after IS.
    2002: 13.16.27.1 GF
    2014: 13.18.29.1 GF
    2023: 13.18.29.2 GF
  group-usage/where-allowed:
    gist: GROUP-USAGE is allowed only on a group item, and not on a strongly-typed one.
    2002: 13.16.27.2 SR1
    2014:
      number: 13.18.29.2 SR1
      change: A variable-length group cannot have GROUP-USAGE either.
      gist: GROUP-USAGE is allowed only on a group item that is neither strongly typed nor a variable-length group.
      feature: variable-length-groups
    2023: 13.18.29.3 SR1
  group-usage/bit-group-contents:
    gist: >-
      A GROUP-USAGE BIT group implies USAGE BIT and must have no USAGE clause; everything in it must be a boolean item
      of usage bit or a bit group.
    2002: 13.16.27.2 SR2
    2014: 13.18.29.2 SR2
    2023: 13.18.29.3 SR2
  group-usage/national-group-contents:
    gist: >-
      A GROUP-USAGE NATIONAL group implies USAGE NATIONAL and must have no USAGE clause; everything in it must be of
      usage national, with any sign SEPARATE, or a national group.
    2002: 13.16.27.2 SR3
    2014: 13.18.29.2 SR3
    2023: 13.18.29.3 SR3
  group-usage/bit:
    gist: >-
      GROUP-USAGE BIT makes a boolean group that acts as one elementary bit item unless a rule says otherwise, with its
      parts packed bit by bit as items of usage bit are.
    2002: 13.16.27.3 GR1
    2014: 13.18.29.3 GR1
    2023: 13.18.29.4 GR1
  group-usage/bit-group-is-boolean:
    gist: A group with GROUP-USAGE BIT is a bit data item of class and category boolean.
    2002: 13.16.27.3 GR1.a
    2014: 13.18.29.3 GR1.a
    2023: 13.18.29.4 GR1.a
  group-usage/bit-group-as-elementary:
    gist: >-
      Unless a rule says otherwise, a GROUP-USAGE BIT group acts as an elementary boolean item of usage bit with as many
      bits as the group.
    2002: 13.16.27.3 GR1.b
    2014: 13.18.29.3 GR1.b
    2023: 13.18.29.4 GR1.b
  group-usage/bit-group-layout:
    gist: >-
      The items in a GROUP-USAGE BIT group are packed as items of usage bit are: unless ALIGNED or SYNCHRONIZED, each
      starts at the very next bit after the one before it at its level.
    2002: 13.16.27.3 GR1.c
    2014: 13.18.29.3 GR1.c
    2023: 13.18.29.4 GR1.c
  group-usage/national:
    gist: >-
      GROUP-USAGE NATIONAL makes a group of class and category national that normally acts as one elementary national
      item.
    2002: 13.16.27.3 GR2
    2014: 13.18.29.3 GR2
    2023: 13.18.29.4 GR2
  group-usage/national-group-is-national:
    gist: A group with GROUP-USAGE NATIONAL is of class and category national.
    2002: 13.16.27.3 GR2.a
    2014: 13.18.29.3 GR2.a
    2023: 13.18.29.4 GR2.a
  group-usage/national-group-as-elementary:
    gist: >-
      Unless a rule says otherwise, a GROUP-USAGE NATIONAL group acts as an elementary PICTURE N item as long as the
      group.
    2002: 13.16.27.3 GR2.b
    2014: 13.18.29.3 GR2.b
    2023: 13.18.29.4 GR2.b
  group-usage/default:
    gist: A group that is not strongly typed and has no GROUP-USAGE, written or inherited, is an alphanumeric group.
    2002: 13.16.27.3 GR3
    2014:
      number: 13.18.29.3 GR3
      change: A variable-length group is not an alphanumeric group.
      gist: >-
        A group that is neither strongly typed nor a variable-length group, and has no GROUP-USAGE, written or
        inherited, is an alphanumeric group.
      feature: variable-length-groups
    2023: 13.18.29.4 GR3
