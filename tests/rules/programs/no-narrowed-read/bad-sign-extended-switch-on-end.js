export function deltas(input, emit) {
  for (;;) {
    const delta = input.read() << 24 >> 24; // expect
    switch (delta) { // or-here
      case -1: // or-here
        return; // end of input
      case 0:
        break;
      default:
        emit(delta);
    }
  }
}
