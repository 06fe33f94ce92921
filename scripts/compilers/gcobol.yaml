# For the gcobol that install-debian-testing.js puts beside this file.
formatVersion: 1
name: gcobol
extends: gcobol
run: [inside, '{executable}']
environment:
  PATH: '{profileFolder}/bin:{env:PATH}'
fingerprint: '{profileFolder}/root/var/lib/dpkg/status'
