/** A run's command-line options. They are plain JSON, as they cross into the Electron process. */
export interface RunOptions {
  readonly program: string;
  readonly display: 'kiosk' | 'window' | 'headless';
  /** From `--link APP=TARGET`. */
  readonly links: readonly (readonly [application: string, target: string])[];
  readonly station?: string;
  readonly state?: string;
  readonly record?: string;
  readonly watch?: boolean;
  /** From `-d`. */
  readonly overrides: readonly (readonly [variable: string, value: string])[];
  /** From `-e`: a file, or `false` for no errorlog at all. */
  readonly errorlog?: string | false;
  /** From `-f`. */
  readonly configuration?: string;
  /** `-apio`, `-debug` and `-nb`. */
  readonly logTraffic: boolean;
  readonly debug: boolean;
  readonly silent: boolean;
}
