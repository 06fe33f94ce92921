rules:
  delete/format:
    gist: >-
      DELETE names a file, followed by the optional word RECORD and optional RETRY, INVALID KEY, NOT INVALID KEY and
      END-DELETE.
    2002: 14.8.9.1 GF
  delete/not-sequential-file:
    gist: DELETE must not name a file whose organization is sequential.
    2002: 14.8.9.2 SR1
  delete/no-invalid-key-in-sequential-access:
    gist: A DELETE on a file with sequential access must have neither INVALID KEY nor NOT INVALID KEY.
    2002: 14.8.9.2 SR2
  delete/open-mode:
    gist: DELETE works only on a mass storage file that is open in I-O mode.
    2002: 14.8.9.3 GR1
  delete/sequential-access:
    gist: >-
      Under sequential access, DELETE removes the record just read, and the file's previous input-output statement must
      have been a successful READ.
    2002: 14.8.9.3 GR2
  delete/indexed-by-prime-key:
    gist: >-
      Under random or dynamic access, DELETE removes the indexed record whose prime key equals the record key item, and
      has an invalid key condition if there is none.
    2002: 14.8.9.3 GR3
  delete/relative-by-key:
    gist: >-
      Under random or dynamic access, DELETE removes the relative record whose number is in the RELATIVE KEY item, and
      has an invalid key condition if there is none.
    2002: 14.8.9.3 GR4
  delete/record-gone:
    gist: Once DELETE has succeeded, no statement can reach the deleted record.
    2002: 14.8.9.3 GR5
  delete/locked-record:
    gist: >-
      With record locking enabled, DELETE of a record that another file connector has locked is a record operation
      conflict, unless a RETRY phrase outlasts the lock.
    2002: 14.8.9.3 GR6
  delete/conflict-keeps-record:
    gist: A DELETE that is blocked by another file connector's lock leaves the record in the file and accessible.
    2002: 14.8.9.3 GR6.a
  delete/conflict-status:
    gist: >-
      A DELETE that is blocked by another file connector's lock sets an I-O status that shows a record operation
      conflict.
    2002: 14.8.9.3 GR6.b
  delete/conflict-fails:
    gist: A DELETE that is blocked by another file connector's lock counts as unsuccessful.
    2002: 14.8.9.3 GR6.c
  delete/own-locks:
    gist: >-
      A successful DELETE releases the locks on the deleted record, and under single record locking DELETE also drops
      the connector's lock on any other record.
    2002: 14.8.9.3 GR7
  delete/single-record-locking:
    gist: >-
      Under single record locking, DELETE drops the connector's lock on another record as it starts, and its lock on the
      deleted record when it succeeds.
    2002: 14.8.9.3 GR7.a
  delete/multiple-record-locking:
    gist: Under multiple record locking, a successful DELETE releases the locks on the deleted record and no others.
    2002: 14.8.9.3 GR7.b
  delete/record-area-unchanged:
    gist: DELETE changes neither the file's record area nor the DEPENDING ON item of its RECORD clause.
    2002: 14.8.9.3 GR8
  delete/file-position-unchanged:
    gist: DELETE leaves the file position for the next sequential READ as it was.
    2002: 14.8.9.3 GR9
  delete/status-updated:
    gist: Every DELETE sets the I-O status of its file.
    2002: 14.8.9.3 GR10
  delete/invalid-key-phrases:
    gist: >-
      After DELETE, the INVALID KEY phrase runs on an invalid key condition and the NOT INVALID KEY phrase on success,
      by the common rules for those phrases.
    2002: 14.8.9.3 GR11
