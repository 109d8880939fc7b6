import type { GraphComponent } from './page/model.js';
import { printable } from './printable.js';

/** A component's name, and under it whatever sets it apart from a plain class. */
export function captionOf({ name, kind, implementation, behaviors }: GraphComponent): string[] {
  const traits = [implementation ?? [], kind === 'class' ? [] : kind, behaviors].flat();
  return (traits.length === 0 ? [name] : [name, traits.join(', ')]).map(printable);
}
