id: our-receivers
title: The order of receivers
date: 1999-05
problem: The draft gave no order.
outcome: The text gives one.
note: An invented paper.
changes:
  - item: '2.3'
    became: [14.8.44.3 P7, 14.8.44.3 GR11]
    change: Receivers are filled in turn.
