import { Fault } from '../language/values';
import type { Bitmap, Image } from '../scene/pictures/image';

/** `occupied` is a folder that is not empty. */
export type FileTrouble = 'missing' | 'exists' | 'occupied' | 'denied' | 'failed';

export class FileFailure extends Fault {
  constructor(
    readonly trouble: FileTrouble,
    message: string,
  ) {
    super(message);
  }
}

/** `create` fails if the file exists. */
export type WriteMode = 'create' | 'replace' | 'append';

/** The files that a program may use, by the names that it gives them. Every method throws `FileFailure`. */
export interface Files {
  readBytes(name: string): Uint8Array;
  /** Decoded as a source is. Line ends are left as they are, and only a final Ctrl-Z is dropped. */
  readText(name: string): string;
  /** The bytes of `text` in an encoding that a link or a file may have. */
  encode(text: string, encoding: string): Uint8Array;
  readImage(name: string): Image;
  /** Replaces the file with a BMP. */
  writeBitmap(name: string, bitmap: Bitmap): void;
  writeBytes(name: string, bytes: Uint8Array, mode: WriteMode): void;
  /** Before it appends, it ends an unfinished last record with `recordEnd`: by default the line end that `text` has. */
  writeText(name: string, text: string, mode: WriteMode, recordEnd?: string): void;
  describe(name: string): { readonly isFolder: boolean; readonly modified: Date };
  /** The names in a folder, sorted. */
  list(name: string): string[];
  remove(name: string): void;
  /** Makes the last part of the path only. */
  makeFolder(name: string): void;
  removeFolder(name: string): void;
  fullPath(name: string): string;
  /** An absolute path that ends in a slash. */
  temporaryFolder(): string;
  /** It too exists, and ends with a separator. */
  stateFolder(): string;
}
