id: OUR-2
title: A report of which little is known
status: open
corrigendum: not known
missing: Only its title was seen.
concerns: [14.8.44.3 GR11, 14.8.10]
