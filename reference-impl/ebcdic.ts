/** The ISO 8859-1 character that has each code of EBCDIC, code page 37. */
export const FROM_EBCDIC = Buffer.from(
  [
    '000102039c09867f978d8e0b0c0d0e0f101112139d8508871819928f1c1d1e1f',
    '80818283840a171b88898a8b8c050607909116939495960498999a9b14159e1a',
    '20a0e2e4e0e1e3e5e7f1a22e3c282b7c26e9eaebe8edeeefecdf21242a293bac',
    '2d2fc2c4c0c1c3c5c7d1a62c255f3e3ff8c9cacbc8cdcecfcc603a2340273d22',
    'd8616263646566676869abbbf0fdfeb1b06a6b6c6d6e6f707172aabae6b8c6a4',
    'b57e737475767778797aa1bfd0dddeae5ea3a5b7a9a7b6bcbdbe5b5dafa8b4d7',
    '7b414243444546474849adf4f6f2f3f57d4a4b4c4d4e4f505152b9fbfcf9faff',
    '5cf7535455565758595ab2d4d6d2d3d530313233343536373839b3dbdcd9da9f',
  ].join(''),
  'hex',
);

/** The characters in which a code page differs from page 37, by their codes. */
type CodePage = Readonly<Record<number, string>>;

const CODE_PAGES: Readonly<Record<string, CodePage>> = {
  37: {},
  500: { 0x4a: '[', 0x4f: '!', 0x5a: ']', 0x5f: '^', 0xb0: '¢', 0xba: '¬', 0xbb: '|' },
  1047: { 0x5f: '^', 0xad: '[', 0xb0: '¬', 0xba: 'Ý', 0xbb: '¨', 0xbd: ']' },
  1140: { 0x9f: '€' },
};
const NEW_LINE = 0x15;

export function ebcdicPageNamed(name: string): CodePage | undefined {
  if (/^ebcdic$/i.test(name)) return CODE_PAGES[37];
  return CODE_PAGES[/^(?:cp|ibm|ebcdic)[-_]?0*(\d+)$/i.exec(name)?.[1] ?? ''];
}

export function fromEbcdic(bytes: Uint8Array, page: CodePage): string {
  const characters = Object.assign([...FROM_EBCDIC.toString('latin1')], page, { [NEW_LINE]: '\n' });
  const utf16 = Buffer.alloc(2 * bytes.length);
  bytes.forEach((byte, at) => utf16.writeUInt16LE(characters[byte].charCodeAt(0), 2 * at));
  return utf16.toString('utf16le');
}
