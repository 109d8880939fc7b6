/** Where settings come from. */
export interface ConfigSource {
  /** Shown in errors. */
  readonly name: string;
  /** The setting's value, or `undefined` if this source has none. */
  get(setting: string): unknown;
  /** What the setting is called in this source, such as `DB_FILE`. Shown in errors. */
  spell?(setting: string): string;
}

export interface Conversion {
  /** Completes "The setting must be ...". */
  readonly expected: string;
  readonly convert: (value: unknown) => unknown;
}

/** The settings that one container sees, its ancestors' included. */
export interface SettingsView {
  conversion(type: string): Conversion | undefined;
  /** Every source in the order in which they are asked. */
  sources(): ConfigSource[];
}
