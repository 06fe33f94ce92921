rules:
  based-item/association:
    gist: >-
      A BASED entry has no storage until its implicit pointer, which ADDRESS OF refers to, is given the address of an
      existing item or of storage from ALLOCATE.
    2002: 8.6.4 P1
    2014: 8.6.4 P1
    2023: 8.6.5 P1
  based-item/storage-ceases:
    gist: >-
      A BASED entry no longer describes any storage once the storage at its address ceases to exist, as after FREE, or
      its implicit pointer no longer refers to that storage.
    2002: 8.6.4 P2
    2014: 8.6.4 P2
    2023: 8.6.5 P2
  based-item/association-ends:
    gist: >-
      A BASED entry stops describing the storage at its address when that address is changed, when the data of its
      working-storage or local-storage section ends, or, in the linkage section, when the runtime element finishes.
    2002: 8.6.4 P3
    2014: 8.6.4 P3
    2023: 8.6.5 P3
