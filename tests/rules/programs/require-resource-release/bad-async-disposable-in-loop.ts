// needs types
declare function openSandbox(): Promise<AsyncDisposable & { run(script: string): Promise<void> }>;

export async function runAll(scripts: string[]): Promise<void> {
  for (const script of scripts) {
    const sandbox = await openSandbox(); // expect
    await sandbox.run(script);
  }
}
