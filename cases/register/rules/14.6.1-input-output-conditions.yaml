rules:
  at-end-condition/file:
    gist: A file other than a sort-merge file is at end when its I-O status begins with 1.
    2002: 14.6.1 P1
    2014: 14.7.1 P1
    2023: 14.7.2 P1
  at-end-condition/sort-merge-file:
    gist: >-
      A sort-merge file is at end once it has no more records to return, and stays so until its SORT or MERGE finishes.
    2002: 14.6.1 P2
    2014: 14.7.1 P2
    2023: 14.7.2 P2
  invalid-key-condition/status:
    gist: A file has an invalid key condition when its I-O status begins with 2.
    2002: 14.6.2 P1
    2014: 14.7.2 P1
    2023: 14.7.3 P1
