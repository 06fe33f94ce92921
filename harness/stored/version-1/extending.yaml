name: our-build
extends: gnucobol
version: Our build 7
environment:
  PATH: '{profileFolder}/install/bin:{env:PATH}'
