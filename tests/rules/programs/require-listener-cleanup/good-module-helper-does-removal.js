function unhook(emitter, name, listener) {
  emitter.removeListener(name, listener);
}

export async function failuresOf(runner, suite) {
  const failures = [];
  const failed = (test) => failures.push(test.title);
  runner.on("fail", failed);
  try {
    await runner.run(suite);
  } finally {
    unhook(runner, "fail", failed);
  }
  return failures;
}
