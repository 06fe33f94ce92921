import type { Edition } from '../standard/editions.js';
import type { RuleName } from '../standard/rules.js';

/** A pattern for one character out of code points and ranges in hexadecimal. */
function characterClass(ranges: string): RegExp {
  return new RegExp(`[${ranges.replace(/[\dA-F]{4}/g, '\\u$&').replace(/\s/g, '')}]`);
}

/** C.2 of 2002: the letters and digits beyond the basic ones. */
const LETTERS_AND_DIGITS = characterClass(`
  00AA 00BA 00C0-00D6 00D8-00F6 00F8-01F5 01FA-0217 0250-02A8 1E00-1E9B 1EA0-1EF9 207F
  0386 0388-038A 038C 038E-03A1 03A3-03CE 03D0-03D6 03DA 03DC 03DE 03E0 03E2-03F3 1F00-1F15 1F18-1F1D 1F20-1F45
  1F48-1F4D 1F50-1F57 1F59 1F5B 1F5D 1F5F-1F7D 1F80-1FB4 1FB6-1FBC 1FC2-1FC4 1FC6-1FCC 1FD0-1FD3 1FD6-1FDB 1FE0-1FEC
  1FF2-1FF4 1FF6-1FFC 0401-040C 040E-044F 0451-045C 045E-0481 0490-04C4 04C7-04C8 04CB-04CC 04D0-04EB 04EE-04F5
  04F8-04F9 0531-0556 0561-0587 05B0-05B9 05BB-05BD 05BF 05C1-05C2 05D0-05EA 05F0-05F2 0621-063A 0640-0652 0670-06B7
  06BA-06BE 06C0-06CE 06D0-06D3 06D5-06DC 06E5-06E8 06EA-06ED 0901-0903 0905-0939 093E-094D 0950-0952 0958-0963
  0981-0983 0985-098C 098F-0990 0993-09A8 09AA-09B0 09B2 09B6-09B9 09BE-09C4 09C7-09C8 09CB-09CD 09DC-09DD 09DF-09E3
  09F0-09F1 0A02 0A05-0A0A 0A0F-0A10 0A13-0A28 0A2A-0A30 0A32-0A33 0A35-0A36 0A38-0A39 0A3E-0A42 0A47-0A48 0A4B-0A4D
  0A59-0A5C 0A5E 0A74 0A81-0A83 0A85-0A8B 0A8D 0A8F-0A91 0A93-0AA8 0AAA-0AB0 0AB2-0AB3 0AB5-0AB9 0ABD-0AC5 0AC7-0AC9
  0ACB-0ACD 0AD0 0AE0 0B01-0B03 0B05-0B0C 0B0F-0B10 0B13-0B28 0B2A-0B30 0B32-0B33 0B36-0B39 0B3E-0B43 0B47-0B48
  0B4B-0B4D 0B5C-0B5D 0B5F-0B61 0B82-0B83 0B85-0B8A 0B8E-0B90 0B92-0B95 0B99-0B9A 0B9C 0B9E-0B9F 0BA3-0BA4 0BA8-0BAA
  0BAE-0BB5 0BB7-0BB9 0BBE-0BC2 0BC6-0BC8 0BCA-0BCD 0C01-0C03 0C05-0C0C 0C0E-0C10 0C12-0C28 0C2A-0C33 0C35-0C39
  0C3E-0C44 0C46-0C48 0C4A-0C4D 0C60-0C61 0C82-0C83 0C85-0C8C 0C8E-0C90 0C92-0CA8 0CAA-0CB3 0CB5-0CB9 0CBE-0CC4
  0CC6-0CC8 0CCA-0CCD 0CDE 0CE0-0CE1 0D02-0D03 0D05-0D0C 0D0E-0D10 0D12-0D28 0D2A-0D39 0D3E-0D43 0D46-0D48 0D4A-0D4D
  0D60-0D61 0E01-0E3A 0E40-0E4E 0E50-0E59 0E81-0E82 0E84 0E87-0E88 0E8A 0E8D 0E94-0E97 0E99-0E9F 0EA1-0EA3 0EA5 0EA7
  0EAA-0EAB 0EAD-0EAE 0EB0-0EB9 0EBB-0EBD 0EC0-0EC4 0EC6 0EC8-0ECD 0EDC-0EDD 0F00 0F18-0F19 0F35 0F37 0F39 0F40-0F47
  0F49-0F69 0F71-0F84 0F86-0F8B 0F90-0F95 0F97 0F99-0FAD 0FB1-0FB7 0FB9 10A0-10C5 10D0-10F6 3041-3093 30A1-30F6
  30FB-30FC 3105-312C 4E00-9FA5 AC00-D7A3 0660-0669 06F0-06F9 0966-096F 09E6-09EF 0A66-0A6F 0AE6-0AEF 0B66-0B6F
  0BE7-0BEF 0C66-0C6F 0CE6-0CEF 0D66-0D6F 0ED0-0ED9 0F20-0F29`);

/** C.2 of 2002: the special characters, but for the hyphen and the underscore. */
const SPECIAL_CHARACTERS = characterClass(`
  00B5 00B7 02B0-02B8 02BB 02BD-02C1 02D0-02D1 02E0-02E4 037A 0559 093D 0B3D 1FBE 203F-2040 2102 2107 210A-2113 2115
  2118-211D 2124 2126 2128 212A-2131 2133-2138 2160-2182 3005-3007 3021-3029`);

/** B.3 of 2014: the letters and digits that it adds. Two of them were special characters before. */
const MORE_LETTERS_AND_DIGITS = characterClass(`
  01F6-01F9 0218-021F 0222-0233 02A9-02AD 03D7 03DA-03F3 0400-0481 048C-048F 04EC-04ED 06B8-06B9 06BF 06CF 06FA-06FC
  0710-072C 0780-07B0 093D 0A72-0A73 0B3D 0D82-0D83 0D85-0D96 0D9A-0DB1 0DB3-0DBB 0DBD 0DC0-0DC6 0DCA 0DCF-0DD4 0DD6
  0DD8-0DDF 0DF2-0DF3 0EAF 0F6A 0F96 0FAE-0FBC 1000-1021 1023-1027 1029-102A 102C-1032 1036-1039 1040-1049 1050-1059
  1200-1206 1208-1246 1248 124A-124D 1250-1256 1258 125A-125D 1260-1286 1288 128A-128D 1290-12AE 12B0 12B2-12B5
  12B8-12BE 12C0 12C2-12C5 12C8-12CE 12D0-12D6 12D8-12EE 12F0-130E 1310 1312-1315 1318-131E 1320-1346 1348-135A
  1369-1371 13A0-13F4 1401-166C 166F-1676 1681-169A 16A0-16EA 16EE-16F0 1780-17D3 17E0-17E9 1810-1819 1820-1877
  1880-18A9 3094 30F7-30FA 31A0-31B7 3400-4DB5 A000-A48C FA0E-FA0F FA11 FA13-FA14 FA1F FA21 FA23-FA24 FA27-FA29`);

/** B.3 of 2014: all its special characters, but for the hyphen and the underscore. */
const LATER_SPECIAL_CHARACTERS = characterClass(`
  00B5 00B7 02B0-02B8 02BB-02C1 02D0-02D1 02E0-02E4 02EE 037A 0559 1FBE 203F-2040 2102 2107 210A-2113 2115 2119-211D
  2124 2126 2128 212A-212D 212F-2131 2133-2139 2160-2183 3005-3007 3021-3029 3038-303A`);

/** The extended letters of an edition, and where in a word each may stand. */
interface Repertoire {
  readonly isLetter: (character: string) => boolean;
  readonly mayBegin: (character: string) => boolean;
  readonly mayEnd: (character: string) => boolean;
  readonly endsRule: RuleName;
}

/** A special or a combining character can neither begin nor end a word. */
function listed(special: RegExp, ...letters: RegExp[]): Repertoire {
  const mayBeOuter = (character: string): boolean => !special.test(character) && !/\p{M}/u.test(character);
  return {
    isLetter: (character) => [special, ...letters].some((list) => list.test(character)),
    mayBegin: mayBeOuter,
    mayEnd: mayBeOuter,
    endsRule: 'character-repertoire/special-not-at-ends',
  };
}

const REPERTOIRES: Readonly<Record<Edition, Repertoire>> = {
  1985: listed(SPECIAL_CHARACTERS, LETTERS_AND_DIGITS),
  2002: listed(SPECIAL_CHARACTERS, LETTERS_AND_DIGITS),
  2014: listed(LATER_SPECIAL_CHARACTERS, LETTERS_AND_DIGITS, MORE_LETTERS_AND_DIGITS),
  // Annex B lists the identifier characters of Unicode 13. Later versions add the three that are left out here.
  2023: {
    isLetter: (character) => /(?![\u200c\uff65]|\u200d)[\p{XID_Continue}\u30fb]/u.test(character),
    mayBegin: (character) => /[\p{XID_Start}\p{Nd}]/u.test(character),
    mayEnd: (character) => character !== '\u30fb',
    endsRule: 'character-repertoire/available-letters',
  },
};

export function repertoireOf(edition: Edition): Repertoire {
  return REPERTOIRES[edition];
}

const BEYOND_ASCII = /[\u0080-\uffff]/;

/**
 * One spelling, in upper case where there is one, for all that are equivalent
 * (character-repertoire/equivalent-characters, character-repertoire/extended-case-folding).
 */
export function foldCase(text: string): string {
  if (!BEYOND_ASCII.test(text)) return text.toUpperCase();
  return [...text].map(foldLetter).join('');
}

/** Annex D folds to lower case, one character to one, so ß is not SS and a final sigma is not a sigma. */
function foldLetter(character: string): string {
  const [lower] = character.toLowerCase();
  const upper = lower.toUpperCase();
  return upper.toLowerCase() === lower ? upper : lower;
}
