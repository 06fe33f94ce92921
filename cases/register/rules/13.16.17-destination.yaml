rules:
  destination/format:
    gist: The DESTINATION clause lists one or more identifiers, optionally after IS.
    2002: 13.16.17.1 GF
    2014: 13.18.18.1 GF
    2023: 13.18.18.2 GF
  destination/item-is-movable:
    gist: >-
      Each item named in a DESTINATION clause must be a legal receiver for a MOVE from the data item that has the
      clause.
    2002: 13.16.17.2 SR1
    2014: 13.18.18.2 SR1
    2023: 13.18.18.3 SR1
  destination/no-validate-status:
    gist: Neither a DESTINATION item nor any item within it may have a VALIDATE-STATUS clause.
    2002: 13.16.17.2 SR2
    2014: 13.18.18.2 SR2
    2023: 13.18.18.3 SR2
  destination/global-names:
    gist: In the DESTINATION clause of a global item, all the data-names used must be global too.
    2002: 13.16.17.2 SR3
    2014: 13.18.18.2 SR3
    2023: 13.18.18.3 SR3
  destination/only-in-validate:
    gist: >-
      DESTINATION makes its moves in the input distribution stage of a VALIDATE of the item or of a group over it, and
      no other statement heeds it.
    2002: 13.16.17.3 GR1
    2014: 13.18.18.3 GR1
    2023: 13.18.18.4 GR1
  destination/moves-content:
    gist: >-
      If VALIDATE has not had to use a default value for an item, as it does for a blank or badly formatted one, the
      item's own content goes to its DESTINATION.
    2002: 13.16.17.3 GR2
    2014: 13.18.18.3 GR2
    2023: 13.18.18.4 GR2
  destination/moves-default:
    gist: >-
      If VALIDATE uses a default value for a blank or badly formatted item, that value goes to the item's DESTINATION,
      unless the item has DEFAULT NONE.
    2002: 13.16.17.3 GR3
    2014: 13.18.18.3 GR3
    2023: 13.18.18.4 GR3
  destination/unchanged-with-none:
    gist: >-
      If VALIDATE uses a default value for a blank or badly formatted item that has DEFAULT NONE, the item's
      DESTINATION is left as it was.
    2002: 13.16.17.3 GR4
    2014: 13.18.18.3 GR4
    2023: 13.18.18.4 GR4
  destination/varying-subscripts:
    gist: >-
      A DESTINATION subscripted by VARYING counters lets VALIDATE store each occurrence of an item in a different
      occurrence of the receiver.
    2002: 13.16.17.3 GR5
    2014: 13.18.18.3 GR5
    2023: 13.18.18.4 GR5
  destination/order-of-moves:
    gist: VALIDATE fills the items of a DESTINATION clause in the order written, each as MOVE would.
    2002: 13.16.17.3 GR6
    2014: 13.18.18.3 GR6
    2023: 13.18.18.4 GR6
