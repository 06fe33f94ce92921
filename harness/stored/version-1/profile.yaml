formatVersion: 1
name: our-cobol
version: [cobc, --version]
check: [cobc, -fsyntax-only, -Wall, '{options}', '{sources}']
compile: [cobc, -x, '{options}', -o, '{executable}', '{sources}']
compileModule: [cobc, -m, '{options}', -o, '{name}.so', '{source}']
run: ['{executable}']
form: fixed
options:
  edition: { 1985: [-std=cobol85], 2002: [-std=cobol2002] }
  form: { fixed: [], free: [-free] }
  flag: { archaic: [-Warchaic], obsolete: [-Wobsolete] }
  library: [-I, '{folder}']
environment:
  LC_ALL: C
  OUR_HOME: '{profileFolder}'
switches: { variable: 'COB_SWITCH_{number}', on: 'ON', off: 'OFF' }
debug: { COB_SET_DEBUG: 'Y' }
mcs: { OUR_NETWORK: '{file}' }
names: { switch-1: SWITCH-1, assign: '"{file}"', locale: '"C"' }
ccvsSlots: { '082': OUR-MACHINE }
unclaimed: [our-tape-robot, communication]
warningStatuses: [4]
trailingSpaces: ignore
fingerprint: ['{profileFolder}/lib/*.so']
reportFiles: { pages: asa, recordLength: 133 }
diagnostics: '^(?<file>.+?):(?:(?<line>\d+):)? (?<severity>error|warning): (?<text>.*?)(?: \[-W[\w-]+\])?$'
missingFeature: 'not implemented'
crash: 'cobc: aborting'
