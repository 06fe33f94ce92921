# For the GnuCOBOL that install-debian-testing.js puts beside this file.
formatVersion: 1
name: gnucobol3
extends: gnucobol
edition: 2014
run: [inside, '{executable}']
environment:
  PATH: '{profileFolder}/bin:{env:PATH}'
fingerprint: '{profileFolder}/root/var/lib/dpkg/status'
