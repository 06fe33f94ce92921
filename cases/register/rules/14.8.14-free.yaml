rules:
  free/format:
    gist: The FREE statement is the word FREE followed by the names of one or more pointers.
    2002: 14.8.14.1 GF
    2014: 14.9.14.1 GF
    2023: 14.9.15.2 GF
  free/operand-is-data-pointer:
    gist: Every operand of FREE must be a data-pointer.
    2002: 14.8.14.2 SR1
    2014: 14.9.14.2 SR1
    2023: 14.9.15.3 SR1
  free/effect-by-address:
    gist: >-
      FREE releases the storage and nulls the pointer if it addresses the start of an ALLOCATE area, ignores a NULL
      pointer, and sets EC-STORAGE-NOT-ALLOC for any other address.
    2002: 14.8.14.3 GR1
    2014: 14.9.14.3 GR1
    2023: 14.9.15.4 GR1
  free/storage-released:
    gist: >-
      FREE of a pointer to the start of storage still held from ALLOCATE releases that whole area, whose content becomes
      undefined, and sets the pointer to NULL.
    2002: 14.8.14.3 GR1.a
    2014: 14.9.14.3 GR1.a
    2023: 14.9.15.4 GR1.a
  free/null-pointer:
    gist: FREE of a pointer that is NULL does nothing and is no error.
    2002: 14.8.14.3 GR1.b
    2014: 14.9.14.3 GR1.b
    2023: 14.9.15.4 GR1.b
  free/not-allocated:
    gist: >-
      FREE of a pointer that is neither NULL nor the start of storage still held from ALLOCATE sets
      EC-STORAGE-NOT-ALLOC.
    2002: 14.8.14.3 GR1.c
    2014: 14.9.14.3 GR1.c
    2023: 14.9.15.4 GR1.c
  free/several-pointers:
    gist: >-
      FREE of several pointers acts as one FREE per pointer in the order written, and RESUME NEXT STATEMENT in a
      declarative goes on with the next pointer.
    2002: 14.8.14.3 GR2
    2014: 14.9.14.3 GR2
    2023:
      number: 14.9.15.4 GR2
      change: >-
        FREE of several pointers goes on with the next pointer after any exception that does not end the run unit, and
        not only after RESUME NEXT STATEMENT.
      gist: >-
        FREE of several pointers acts as one FREE per pointer in the order written, and goes on with the next pointer
        after any exception that does not end the run unit.
