export enum ShaderKind {
  Flat,
  Lit,
  Shadow,
}
declare function compileShader(kind: ShaderKind): WebGLProgram;

const programs: Partial<Record<ShaderKind, WebGLProgram>> = {};

export function programFor(material: { kind: ShaderKind }): WebGLProgram {
  return (programs[material.kind] ??= compileShader(material.kind));
}
