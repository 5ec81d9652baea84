export async function pack(archiver, files, { verbose }) {
  const log = (entry) => console.log(entry.name);
  if (verbose) archiver.on("entry", log);
  try {
    for (const file of files) {
      if (file.hidden) continue;
      if (file.last) return await archiver.finish(file);
      await archiver.add(file);
    }
  } finally {
    if (verbose) archiver.off("entry", log);
  }
}
