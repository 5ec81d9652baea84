export async function migrate(connection, steps, logger) {
  const logNotice = (notice) => logger.info(notice.message);
  connection.addListener("notice", logNotice); // expect
  try {
    for (const step of steps) await connection.query(step.sql); // or-here
  } catch (error) {
    logger.error(error);
    return { ok: false }; // or-here
  }
  connection.removeListener("notice", logNotice); // or-here
  return { ok: true };
}
