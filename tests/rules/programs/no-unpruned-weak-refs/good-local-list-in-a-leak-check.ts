export async function survivors(make: () => object, collect: () => Promise<void>): Promise<number> {
  const refs: WeakRef<object>[] = [];
  for (let i = 0; i < 100; i++) refs.push(new WeakRef(make()));
  await collect();
  return refs.filter((ref) => ref.deref() !== undefined).length;
}
