import iconv from 'iconv-lite';

/** Gives a function that decodes a stream, whose pieces may end in the middle of a character. */
export function characterReader(encoding: string): (bytes: Buffer) => string {
  const open = () => iconv.getDecoder(encoding, { stripBOM: false });
  let decoder = open();
  return (bytes) => {
    // iconv-lite's decoder for East Asian encodings makes room for the new bytes only. It would lose half of a rare
    // character, or the line end after a damaged one, so the bytes that it holds are given to a fresh decoder.
    const { prevBytes: held } = decoder as { prevBytes?: number[] };
    if (!held?.length) return decoder.write(bytes);
    decoder = open();
    return decoder.write(Buffer.concat([Buffer.from(held), bytes]));
  };
}
