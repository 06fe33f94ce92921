features:
  - id: our-tape-robot
    title: A tape robot
    status: optional
    basis: [14.8.6]
