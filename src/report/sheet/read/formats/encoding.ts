/** The encodings that the bytes could be in, likeliest first. */
export function encodingsOf(bytes: Uint8Array): string[] {
  const head = bytes.subarray(0, 2000);
  const zerosAt = (parity: number): number =>
    head.filter((byte, i) => i % 2 === parity && (byte === 0 || byte === 4)).length;
  if ((head[0] === 0xff && head[1] === 0xfe) || zerosAt(1) > head.length / 4) return ['utf-16le'];
  if ((head[0] === 0xfe && head[1] === 0xff) || zerosAt(0) > head.length / 4) return ['utf-16be'];
  // Text in a code page has hardly any valid UTF-8 in it, so a few stray bytes do not make a file one.
  const wide = new TextDecoder().decode(bytes).replace(/\p{ASCII}+/gu, '');
  const isUtf8 = 2 * wide.replaceAll('\ufffd', '').length >= wide.length;
  return isUtf8 ? ['utf-8'] : ['windows-1251', 'ibm866', 'koi8-r', 'x-mac-cyrillic'];
}
