import { Store } from '../hooks/store.js';
import { NO_SLOTS, type Slots, enlarged, indexOf, valueIn } from './slots.js';

/** A schedule. It keeps what it builds in a plain array, the draft, which is quicker to fill than the table. */
export interface Drafter {
  fileDraft(draft: readonly unknown[], table: ScopeTable): void;
}

/** Pairs enough for a few values beside a draft, and for a usual graph. */
const SMALL = 4;
const USUAL = 16;

/** A store that also keeps one instance of each component, by slot. It allocates nothing until it must. */
export abstract class ScopeTable extends Store {
  /** Unset once the scope has let go of everything. */
  slots: Slots | undefined = NO_SLOTS;
  /** Components that a schedule has built and that are not in `slots` yet. */
  draft: unknown[] | undefined = undefined;
  /** The place in the draft whose component is being built. */
  drafting = -1;
  /** `null` once `slots` may hold what a draft could. */
  private drafter: Drafter | undefined | null = undefined;
  private used = 0;
  /** The first value that no draft could hold stays here, so that a scope with one needs no table for it. */
  private firstSlot = -1;
  private firstValue: unknown = undefined;

  /** Has the framework's request and response, which are kept in no slot. */
  abstract readonly opener: { readonly request: object; readonly response: object } | undefined;

  constructor() {
    super(true);
  }

  /** Says whether a draft may be used: only in a scope that has built no class, as a draft does not see the table. */
  beginDraft(drafter: Drafter, draft: unknown[]): boolean {
    if (this.drafter !== undefined || this.ended) return false;
    this.drafter = drafter;
    this.draft = draft;
    return true;
  }

  private fileDraft(): void {
    const { drafter, draft, slots } = this;
    this.drafter = null;
    this.draft = undefined;
    if (slots!.length < USUAL * 2) this.slots = enlarged(slots!, USUAL);
    drafter?.fileDraft(draft!, this);
  }

  /** The value in a slot, which may be `EMPTY`, `BUILDING` or pending. */
  read(slot: number): unknown {
    if (this.drafter !== null) this.fileDraft();
    return this.peek(slot);
  }

  write(slot: number, value: unknown): void {
    if (this.drafter !== null) this.fileDraft();
    this.put(slot, value);
  }

  /** `read` that leaves the draft alone. That holds only request classes, and never a supplied value or a factory's. */
  peek(slot: number): unknown {
    return slot === this.firstSlot ? this.firstValue : valueIn(this.slots, slot);
  }

  /** `write` that leaves the draft alone. */
  put(slot: number, value: unknown): void {
    if (slot !== this.firstSlot && (this.firstSlot >= 0 || this.drafter === null))
      return this.putInTable(slot, value);
    this.firstSlot = slot;
    this.firstValue = value;
  }

  private putInTable(slot: number, value: unknown): void {
    const slots = this.slots === NO_SLOTS ? (this.slots = new Array<unknown>(SMALL * 2)) : this.slots;
    if (slots === undefined) return;
    const index = indexOf(slots, slot);
    slots[index + 1] = value;
    if (slots[index] !== undefined) return;
    slots[index] = slot;
    // It grows once seven eighths of its pairs are taken.
    if (++this.used * 16 > slots.length * 7) this.slots = enlarged(slots, slots.length * 2);
  }

  override keeps(instance: object): boolean {
    const { firstValue, slots, draft, opener } = this;
    if (instance === firstValue || instance === opener?.request || instance === opener?.response) return true;
    return slots?.includes(instance) === true || draft?.includes(instance) === true;
  }

  protected clearTable(): void {
    this.slots = this.draft = this.firstValue = undefined;
    this.firstSlot = -1;
    this.drafter = null;
  }
}
