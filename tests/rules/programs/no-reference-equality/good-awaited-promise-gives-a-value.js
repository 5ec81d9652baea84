export async function freePort(taken, listen) {
  const port = await new Promise((resolve) => listen(resolve));
  return taken.has(port) || [80].includes(port) ? undefined : port;
}
