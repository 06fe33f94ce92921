# For the copy of GnuCOBOL 4.0-early that install-gnucobol4.js unpacks beside this file.
formatVersion: 1
name: gnucobol4
extends: gnucobol
version: ['{profileFolder}/usr/bin/cobc', --version]
environment:
  PATH: '{profileFolder}/usr/bin:{env:PATH}'
  LD_LIBRARY_PATH: '{profileFolder}/lib'
  COB_CONFIG_DIR: '{profileFolder}/etc/gnucobol'
  COB_COPY_DIR: '{profileFolder}/usr/share/gnucobol/copy'
  COB_CFLAGS: '-pipe -fsigned-char -w -I "{profileFolder}/usr/include"'
  COB_LIBS: '-L "{profileFolder}/lib" -lcob -lm'
fingerprint: '{profileFolder}/lib/libcob.so.*'
