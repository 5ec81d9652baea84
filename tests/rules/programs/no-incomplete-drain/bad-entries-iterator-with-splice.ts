interface Upload {
  owner: string;
  abort(): void;
}

export function createUploads() {
  const active: Upload[] = [];
  return {
    start(upload: Upload): void {
      active.push(upload);
    },
    abortAllOf(owner: string): void {
      for (const [position, upload] of active.entries()) { // or-here
        if (upload.owner !== owner) continue;
        upload.abort();
        active.splice(position, 1); // expect
      }
    },
  };
}
