export function compileStrictly(compiler, source) {
  const warnings = [];
  const note = (warning) => warnings.push(warning);
  compiler.addListener("warning", note); // expect
  const output = compiler.compile(source); // or-here
  if (warnings.length > 0) {
    throw new Error(warnings.join("\n")); // or-here
  }
  compiler.removeListener("warning", note); // or-here
  return output;
}
