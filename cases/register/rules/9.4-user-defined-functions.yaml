rules:
  user-defined-function/returns-value:
    gist: >-
      A user-defined function, declared by FUNCTION-ID, behaves much like a program but yields the value of its
      RETURNING item.
    2002: 9.4 P1
    2014: 9.4 P1
    2023: 9.4 P1
  user-defined-function/no-all-subscript:
    gist: The subscript ALL is not allowed in the arguments or the returned value of a user-defined function.
    2002: 9.4 P2
    2014: 9.4 P2
    2023: 9.4 P2
  user-defined-function/always-recursive:
    gist: Every user-defined function is recursive, so it may be invoked again while it is active.
    2002: 9.4 P3
    2014: 9.4 P3
    2023: 9.4 P3
