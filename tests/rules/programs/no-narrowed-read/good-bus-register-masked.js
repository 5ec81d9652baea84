export function stepCpu(cpu, bus) {
  const opcode = bus.read(cpu.pc++) & 0xff;
  if (opcode === 0xd0) {
    const offset = (bus.read(cpu.pc++) << 24) >> 24;
    if (!cpu.zero) cpu.pc = (cpu.pc + offset) & 0xffff;
  }
  return opcode;
}
