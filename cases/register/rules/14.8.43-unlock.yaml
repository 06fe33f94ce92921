rules:
  unlock/format:
    gist: UNLOCK names a file, optionally followed by RECORD or RECORDS.
    2002: 14.8.43.1 GF
    2014: 14.9.43.1 GF
    2023: 14.9.47.2 GF
  unlock/no-sort-file:
    gist: UNLOCK may not name a sort or merge file.
    2002: 14.8.43.2 SR1
    2014: 14.9.43.2 SR1
    2023: 14.9.47.3 SR1
  unlock/not-with-commit:
    gist: UNLOCK may not name a file that an APPLY COMMIT clause covers.
    feature: commit
    2023: 14.9.47.3 SR2
  unlock/releases-all-locks:
    gist: UNLOCK frees all record locks that the file connector holds, and succeeds just the same if it holds none.
    2002: 14.8.43.3 GR1
    2014: 14.9.43.3 GR1
    2023: 14.9.47.4 GR1
  unlock/file-is-open:
    gist: UNLOCK requires the file that it names to be open.
    2002: 14.8.43.3 GR2
    2014: 14.9.43.3 GR2
    2023: 14.9.47.4 GR2
  unlock/status-updated:
    gist: Every UNLOCK, successful or not, sets the I-O status of its file.
    2002: 14.8.43.3 GR3
    2014: 14.9.43.3 GR3
    2023: 14.9.47.4 GR3
