// The codes of shaft ends, from what they are like.

/** `shape` is the code of a cylindrical or a conical end. Only a conical one has a thread in its code. */
export function endCode(shape: string, thread: 'inner' | 'outer' | undefined, isLong: boolean): string {
  const digit = shape === 'К' && thread ? { inner: 1, outer: 2 }[thread] : '';
  return `${shape}${digit}${isLong ? 'у' : ''}`;
}

/** A hollow shaft that is `splined`, `keyed`, `clamped` or `asymmetric`. Only worm units tell a keyed one from a plain one. */
export function hollowCode(traits: string[], isWorm: boolean): string {
  const offset = traits.includes('asymmetric') ? 1 : 0;
  if (traits.includes('clamped')) return 'ПМ';
  if (traits.includes('splined')) return `П${1 + offset}`;
  return offset || (traits.includes('keyed') && isWorm) ? `П${3 + offset}` : 'П';
}
