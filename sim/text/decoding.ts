/** The encoding of a text file, from its byte-order mark or from the zero bytes of UTF-16 without one. */
export function detectEncoding(head: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if ((head[0] === 0xff && head[1] === 0xfe) || (head[0] > 0 && head[1] === 0 && head[3] === 0)) return 'utf-16le';
  if ((head[0] === 0xfe && head[1] === 0xff) || (head[0] === 0 && head[1] > 0 && head[2] === 0)) return 'utf-16be';
  return 'utf-8';
}

/** Older Windows editors save µ and ± as single bytes. Only the lines that are not UTF-8 are read that way. */
function decodeUtf8(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const middle = bytes.indexOf(0x0a, bytes.length >> 1) + 1;
    const split = middle > 0 && middle < bytes.length ? middle : bytes.lastIndexOf(0x0a, -2) + 1;
    if (split === 0) return new TextDecoder('windows-1252').decode(bytes);
    return decodeUtf8(bytes.subarray(0, split)) + decodeUtf8(bytes.subarray(split));
  }
}

/** A whole file as clean text: no byte-order mark, LF line ends and plain spaces. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes);
  const text = encoding === 'utf-8' ? decodeUtf8(bytes) : new TextDecoder(encoding).decode(bytes);
  return text
    .replace(/\r+\n?/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length)))
    .replace(/[\u00a0\u202f]/g, ' ')
    .replace(/[\ufeff\u200b]/g, '');
}

/** Replaces control and direction characters, so that a user's text cannot steer a terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}]/gu, (character) => (character === '\n' ? character : '\ufffd'));
}
